/**
 * Helpers for those who write codecs and stages.
 * @packageDocumentation
 */

export { bytesOf } from "./checks.js";
export { convertPixels } from "./image/convert.js";
export { halfToFloat } from "./image/unit-color.js";
export { closestName } from "./param/closest-name.js";
export { checkOption } from "./param/declared-options.js";
export { hasLength } from "./read/expansion.js";
export { releaseSource } from "./stream/release-source.js";
export { ByteCursor } from "./support/byte-cursor.js";
export { concatBytes, viewOf } from "./support/bytes.js";
export { type EmscriptenOptions, instantiateEmscripten } from "./support/emscripten.js";
export { corrupt, isDamage } from "./support/errors.js";
export { KernelPool } from "./support/kernel-pool.js";
export { deriveMetadata } from "./support/metadata.js";
export { type PackedRows, packedRowBytes, packRows, swapBytes, unpackRows } from "./support/packing.js";
export { checkpoint, createStage, type StageInit } from "./support/stage.js";
export { loadWasm, type WasmSource } from "./support/wasm.js";
export type { KernelExports, Workspace } from "./support/workspace.js";
