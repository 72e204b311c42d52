/**
 * Scanline's JPEG reader and writer.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { JPEGImageReader } from "./reader.js";
import { JPEGImageWriter } from "./writer.js";

export type { JPEGColorModel } from "./color-model.js";
export type { JPEGComponent } from "./frame.js";
export type { JPEGSegment } from "./markers.js";
export { JPEG_METADATA } from "./metadata/format.js";
export type { JPEGDensity, JPEGMetadata, JPEGThumbnail } from "./metadata/types.js";
export type { JPEGChromaSubsampling, JPEGReadOptions, JPEGWriteOptions } from "./options.js";
export { JPEGImageReader, JPEGImageWriter };

/** The plug-in, for `ImageIO.use`. */
const jpeg: Plugin = /* @__PURE__ */ definePlugin(manifest, { JPEGImageReader, JPEGImageWriter });
export default jpeg;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { JPEGImageReader }, "reader");
