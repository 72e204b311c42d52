/**
 * Scanline's WBMP reader and writer.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { WBMPImageReader } from "./reader.js";
import { WBMPImageWriter } from "./writer.js";

export { WBMPImageReader, WBMPImageWriter };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { WBMPImageReader, WBMPImageWriter });
export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { WBMPImageReader }, "reader");
