/**
 * Scanline's BMP reader and writer.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { BMPImageReader } from "./reader.js";
import { BMPImageWriter } from "./writer.js";

export { BMP_METADATA, type BMPCompression, type BMPMetadata } from "./metadata.js";
export type { BMPWriteOptions } from "./options.js";
export { BMPImageReader, BMPImageWriter };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { BMPImageReader, BMPImageWriter });
export default plugin;

/** The plug-in without its writer, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ definePlugin(manifest, { BMPImageReader }, "reader");
