/**
 * LERC decompression for Scanline's TIFF reader.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { decompressLerc } from "./decompress.js";

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { decompressLerc });
export default plugin;
