import type { ByteOrder, MetadataFormat } from "@scanline/core";
import type { Directory } from "@scanline/exif";
import { deriveFields } from "./derive.js";
import { fromStandard, toStandard } from "./standard.js";

/** The fields of one image of a TIFF. */
export interface TIFFMetadata {
  /**
   * By tag, known or not, without the offsets and lengths of strips, tiles and child images. A writer ignores those that
   * say how pixels are stored.
   */
  readonly fields: Directory;
  /** Of the file that the fields came from. Opaque values, such as maker notes, depend on it. */
  readonly byteOrder?: ByteOrder;
}

/** The format of a TIFF image's metadata, for `metadata.as` and `new IIOMetadata`. */
export const TIFF_METADATA: MetadataFormat<TIFFMetadata> = {
  name: "tiff",
  toStandard,
  fromStandard,
  derive: (native, change) => ({ ...native, fields: deriveFields(native.fields, change) }),
};
