/**
 * WebP stills and animations for Scanline, over libwebp's WebAssembly build.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { WebPImageReader } from "./reader.js";
import { WebPImageWriter } from "./writer.js";

export { WEBP_METADATA, type WebPMetadata } from "./metadata.js";
export type { WebPWriteOptions } from "./options.js";
export { WebPImageReader, WebPImageWriter };

/** The codec as a plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { WebPImageReader, WebPImageWriter });

export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { WebPImageReader }, "reader");
