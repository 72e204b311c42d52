/**
 * Scanline's GIF reader and writer.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { GIFImageReader } from "./reader.js";
import { GIFImageWriter } from "./writer.js";

export { GIF_METADATA, GIF_STREAM_METADATA, type GIFMetadata, type GIFStreamMetadata } from "./metadata.js";
export type { GIFWriteOptions } from "./options.js";
export { GIFImageReader, GIFImageWriter };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { GIFImageReader, GIFImageWriter });
export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { GIFImageReader }, "reader");
