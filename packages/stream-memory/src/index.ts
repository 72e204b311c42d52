/**
 * Web streams, Node streams, responses and blobs as Scanline streams.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import * as providers from "./providers.js";

export type { ByteDestination, ByteSource } from "@scanline/stream-cache";
export { BlobImageInputStream } from "./blob-input-stream.js";
export { MemoryCacheImageInputStream, MemoryCacheImageOutputStream } from "./memory-cache-streams.js";

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = definePlugin(manifest, providers);
export default plugin;
