import type { ImageInputStream, ImageOutputStream, StreamFactory } from "@scanline/core";
import type { ByteDestination, ByteSource } from "@scanline/stream-cache";
import { BlobImageInputStream } from "./blob-input-stream.js";
import { MemoryCacheImageInputStream, MemoryCacheImageOutputStream } from "./memory-cache-streams.js";

// The constructors check what they are given.

export const openBlob: StreamFactory<ImageInputStream> = (blob) => new BlobImageInputStream(blob as Blob);

export const openCachedInput: StreamFactory<ImageInputStream> = (source, options) =>
  new MemoryCacheImageInputStream(source as ByteSource, options);

export const openCachedOutput: StreamFactory<ImageOutputStream> = (destination, options) =>
  new MemoryCacheImageOutputStream(destination as ByteDestination, options);
