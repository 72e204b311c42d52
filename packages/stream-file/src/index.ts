/**
 * Files, and streams cached in temporary files, as Scanline streams.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import * as providers from "./providers.js";

export type { ByteDestination, ByteSource } from "@scanline/stream-cache";
export { FileCacheImageInputStream, FileCacheImageOutputStream } from "./file-cache-streams.js";
export { FileImageInputStream } from "./file-input-stream.js";
export { FileImageOutputStream } from "./file-output-stream.js";
export type { FileTarget } from "./file-target.js";

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = definePlugin(manifest, providers);
export default plugin;
