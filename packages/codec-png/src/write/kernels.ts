import type { DeflateKernels } from "@scanline/codec-support";
import { KernelPool } from "@scanline/core/support";
import { wasm } from "../generated/encode.js";

/** See assembly/encode.kernels.ts. */
export interface EncodeKernels extends DeflateKernels {
  swapBytePairs(source: number, target: number, length: number): void;
  filterRows(row: number, target: number, numRows: number, length: number, pixelBytes: number, predicts: boolean): void;
}

export const encodeKernels = new KernelPool<EncodeKernels>(wasm);
