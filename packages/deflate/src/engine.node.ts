// The engine for Node. engine.ts has the same exports.

export { crc32 } from "node:zlib";
export { deflate } from "./node/deflate.js";
export { inflateAtOnce, inflateChunks } from "./node/inflate.js";
