import type { ByteOrder, IIOMetadata, MetadataFormat } from "@scanline/core";
import type { Layout } from "@scanline/exif";
import { illegalArgument } from "../errors.js";

/** What a TIFF's header says. */
export interface TIFFStreamMetadata {
  readonly byteOrder?: ByteOrder;
  readonly bigTiff?: boolean;
}

/** The format of a TIFF's stream metadata, for `metadata.as` and `new IIOMetadata`. */
export const TIFF_STREAM_METADATA: MetadataFormat<TIFFStreamMetadata> = {
  name: "tiff-stream",
  toStandard: () => ({}),
  fromStandard: (_standard, base = {}) => base,
};

export const byteOrderOf = ({ littleEndian }: Partial<Layout>): ByteOrder =>
  littleEndian ? "LITTLE_ENDIAN" : "BIG_ENDIAN";

/** The layout that stream metadata asks for, as far as it says. */
export function layoutOf(
  metadata: IIOMetadata | null,
  defaults: Layout = { littleEndian: true, bigTiff: false },
): Layout {
  const { byteOrder = byteOrderOf(defaults), bigTiff = defaults.bigTiff } =
    metadata?.as(TIFF_STREAM_METADATA).native ?? {};
  if (byteOrder !== "LITTLE_ENDIAN" && byteOrder !== "BIG_ENDIAN") {
    throw illegalArgument(`byteOrder must be LITTLE_ENDIAN or BIG_ENDIAN, not ${String(byteOrder)}`);
  }
  return { littleEndian: byteOrder === "LITTLE_ENDIAN", bigTiff: Boolean(bigTiff) };
}
