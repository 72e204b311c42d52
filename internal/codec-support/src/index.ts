export { concatBytes, decodeBase64 } from "./bytes.js";
export { grayRamp } from "./gray-ramp.js";
export { KernelPool } from "./kernel-pool.js";
export { packedRowBytes, packRows, swapBytes, unpackRows } from "./packing.js";
export type { KernelExports, Workspace } from "./workspace.js";
