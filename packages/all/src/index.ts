/**
 * Scanline with every codec, stream and event adapter: core's API, `convert` and `resize`, and the plug-ins as the default export.
 * @packageDocumentation
 */

import type { Plugin } from "@scanline/core";
import { plugins } from "#plugins";

// Naming a type of each package also brings in its additions to core's options, such as `jpeg: {...}`.
export type { AVIFWriteOptions } from "@scanline/codec-avif";
export type { BMPMetadata, BMPWriteOptions } from "@scanline/codec-bmp";
export type { GIFMetadata, GIFWriteOptions } from "@scanline/codec-gif";
export type { JPEGMetadata, JPEGReadOptions, JPEGWriteOptions } from "@scanline/codec-jpeg";
export type { PNGMetadata } from "@scanline/codec-png";
export type { TIFFMetadata, TIFFWriteOptions } from "@scanline/codec-tiff";
export type { WebPMetadata, WebPWriteOptions } from "@scanline/codec-webp";
export {
  type ConvertOptions,
  type ConvertResult,
  convert,
  type FileInfo,
  type InfoOptions,
  info,
  join,
  split,
} from "@scanline/convert";
// package.json must not call this file free of side effects: esbuild would then drop it from a bundle together with
// the call that initializes core, and `ImageIO` would be undefined.
export * from "@scanline/core";
export type { EventMap } from "@scanline/event-adapters";
export { type ResizeOptions, resize } from "@scanline/resize";
export type { HttpOptions } from "@scanline/stream-http";

/** Every plug-in that runs on this platform, for `ImageIO.use` in a bundle. Unbundled on Node, they are found without it. */
const preset: readonly Plugin[] = plugins;

export default preset;
