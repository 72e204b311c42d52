/**
 * Scanline's reader and writer of Windows icons, and its reader of cursors.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { ICOImageReader } from "./reader.js";
import { ICOImageWriter } from "./writer.js";

export { ICO_METADATA, type ICOMetadata } from "./metadata.js";
export { ICOImageReader, ICOImageWriter };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { ICOImageReader, ICOImageWriter });
export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { ICOImageReader }, "reader");
