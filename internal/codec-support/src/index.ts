export { decodeBase64 } from "./base64.js";
export { KernelPool } from "./kernel-pool.js";
export { packedRowBytes, packRows, swapBytes, unpackRows } from "./packing.js";
export type { KernelExports, Workspace } from "./workspace.js";
