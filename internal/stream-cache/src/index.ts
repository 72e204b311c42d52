export { CachedInputStream } from "./cached-input-stream.js";
export { CachedOutputStream } from "./cached-output-stream.js";
export { checkArgument, hasMethod, maxCacheBytesOf } from "./checks.js";
export { type ByteDestination, type ChunkSink, sinkOf } from "./chunk-sink.js";
export { type ByteSource, bytesOfChunk, type ChunkSource, sourceOf } from "./chunk-source.js";
export { ReadBuffer } from "./read-buffer.js";
export { type ByteStore, MemoryStore, piecesOf } from "./store.js";
export { TaskQueue } from "./task-queue.js";
