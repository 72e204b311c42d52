/**
 * AVIF for Scanline, over libaom's WebAssembly builds.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { AVIFImageReader } from "./reader.js";
import { AVIFImageWriter } from "./writer.js";

export type { AVIFWriteOptions } from "./options.js";
export { AVIFImageReader, AVIFImageWriter };

/** The codec as a plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { AVIFImageReader, AVIFImageWriter });

export default plugin;

/** The plug-in without its writer, which leaves the large encoder out of a bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { AVIFImageReader }, "reader");
