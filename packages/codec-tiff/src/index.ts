/**
 * Scanline's TIFF reader, writer and in-place editor.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { TIFFImageReader } from "./reader.js";
import { TIFFImageWriter } from "./writer.js";

export type {
  TIFFCompressionData,
  TIFFCompressor,
  TIFFDecompressor,
  TIFFSegment,
  TIFFSegmentSource,
} from "./extension.js";
export { TIFF_METADATA, type TIFFMetadata } from "./metadata/format.js";
export { TIFF_STREAM_METADATA, type TIFFStreamMetadata } from "./metadata/stream.js";
export type { TIFFWriteOptions } from "./options.js";
export { TIFFImageReader, TIFFImageWriter };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { TIFFImageReader, TIFFImageWriter });
export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { TIFFImageReader }, "reader");
