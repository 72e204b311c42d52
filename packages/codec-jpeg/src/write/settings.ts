import type { WriteOptions } from "@scanline/core";
import type { JPEGWriteOptions } from "../options.js";
import type { OriginalQuality } from "./original.js";
import { quantizationTable } from "./quantization.js";

/** The same default as Java's. */
const DEFAULT_QUALITY = 0.75;

export interface WriteSettings extends Required<JPEGWriteOptions> {
  /** The quantization tables for luminance and chrominance, in zigzag order. */
  readonly tables: readonly (readonly number[])[];
}

/** A given quality replaces both defaults of the original, so that it means the same for every source. */
export function toWriteSettings({ jpeg, compressionQuality }: WriteOptions, original?: OriginalQuality): WriteSettings {
  const defaults = compressionQuality == null ? original : undefined;
  return {
    chromaSubsampling: jpeg?.chromaSubsampling ?? defaults?.chromaSubsampling ?? "4:2:0",
    optimizeHuffman: jpeg?.optimizeHuffman ?? true,
    colorTransform: jpeg?.colorTransform ?? true,
    bare: jpeg?.bare ?? false,
    tables: defaults?.tables ?? [0, 1].map((id) => quantizationTable(id, compressionQuality ?? DEFAULT_QUALITY)),
  };
}
