// The engine for Node. engine.ts has the same exports.

export { crc32 } from "node:zlib";
export { inflateAside } from "./inflate.node.js";
