/**
 * PNG and APNG for Scanline.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { PNGImageReader } from "./reader.js";
import { PNGImageWriter } from "./writer.js";

export type { PNGChunk } from "./chunk.js";
export { PNG_METADATA } from "./metadata/format.js";
export type { PNGChromaticities, PNGMetadata, PNGText } from "./metadata/types.js";
export { PNGImageReader, PNGImageWriter };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { PNGImageReader, PNGImageWriter });

export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { PNGImageReader }, "reader");
