// The engine for Node. engine.ts has the same exports.

export { crc32 } from "node:zlib";
export { deflate } from "./node/deflate.js";
export { inflateAside } from "./node/inflate.js";
