export { bytesOf, concatBytes, viewOf } from "./bytes.js";
export { eachRow } from "./each-row.js";
export { corrupt, isDamage } from "./errors.js";
export { checkExpansion, isLargeClaim } from "./expansion.js";
export { grayRamp } from "./gray-ramp.js";
export { KernelPool } from "./kernel-pool.js";
export { packedRowBytes, packRows, swapBytes, unpackRows } from "./packing.js";
export type { KernelExports, Workspace } from "./workspace.js";
