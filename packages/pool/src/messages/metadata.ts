import { IIOMetadata, type ImageIOInstance, type StandardMetadata } from "@scanline/core";
import { compact } from "./buffers.js";

export interface PackedMetadata {
  readonly format: string;
  readonly standard: StandardMetadata;
  readonly native: unknown;
}

export const packMetadata = (metadata: IIOMetadata | null | undefined): PackedMetadata | null =>
  metadata ? compact(metadata.toJSON()) : null;

/** The format's own view needs its code, which this thread has if it has the format's writer. */
export async function unpackMetadata(io: ImageIOInstance, packed: PackedMetadata | null): Promise<IIOMetadata | null> {
  if (!packed) return null;
  const writers = await io.getImageWritersByFormatName(packed.format).catch(() => []);
  const formats = writers.map((writer) => writer.getDefaultImageMetadata()?.format);
  const format = formats.find((each) => each?.name === packed.format);
  return format ? new IIOMetadata(format, packed.native) : IIOMetadata.of(packed.standard);
}
