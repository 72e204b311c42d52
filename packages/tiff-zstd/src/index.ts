/**
 * Zstandard compression for Scanline's TIFF reader and writer.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { compressZstd } from "./compress.js";
import { decompressZstd } from "./decompress.js";

export { decompressZstd };

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { decompressZstd, compressZstd });
export default plugin;

function defineReadOnly(): Plugin {
  const providers = manifest.scanline.providers.filter(({ data }) => data.reads);
  return definePlugin({ ...manifest, scanline: { ...manifest.scanline, providers } }, { decompressZstd });
}

/** The plug-in without its compressor, for a smaller bundle. */
export const readOnly: Plugin = /* @__PURE__ */ defineReadOnly();
