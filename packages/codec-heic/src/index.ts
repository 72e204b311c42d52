/**
 * HEIC for Scanline, over the libde265 in libheif-js.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { HEICImageReader } from "./reader.js";

export { HEICImageReader };

/** The codec as a plug-in, for `ImageIO.use`. It has no writer. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { HEICImageReader });

export default plugin;

/** The same plug-in, under the name that the other codecs give to their reader alone. */
export const readOnly: Plugin = plugin;
