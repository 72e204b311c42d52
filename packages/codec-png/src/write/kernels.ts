import { KernelPool } from "@scanline/codec-support";
import { wasm } from "../generated/encode.js";

/** See assembly/encode.kernels.ts. */
export interface EncodeKernels {
  readonly memory: WebAssembly.Memory;
  swapBytePairs(source: number, target: number, length: number): void;
  filterRows(row: number, target: number, numRows: number, length: number, pixelBytes: number, predicts: boolean): void;
  estimateBits(start: number, numRows: number, stride: number, rowStep: number, runsOnly: boolean): number;

  startMatches(start: number): void;
  findMatches(start: number, end: number, pixelBytes: number, stride: number, depth: number): number;
  findRuns(start: number, end: number): number;
  slideWindow(start: number, end: number): void;
  putBlock(start: number, end: number, isFinal: boolean): void;
  putStored(start: number, end: number, isFinal: boolean): void;
  adler32(checksum: number, start: number, end: number): number;

  startBits(): void;
  padToByte(): void;
  setOutput(address: number): void;
  getOutput(): number;
}

export const encodeKernels = new KernelPool<EncodeKernels>(wasm);
