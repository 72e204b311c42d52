import { type KernelExports, KernelPool, type Workspace } from "@scanline/core/support";
import { wasm } from "./generated/tiff.js";

type RowKernel = (source: number, target: number, rowLength: number, numRows: number, ...rest: number[]) => void;

/** The exports of assembly/tiff.kernels.ts, which describes them. */
export interface Kernels extends KernelExports {
  readonly numConsumed: WebAssembly.Global;
  readonly outputStart: WebAssembly.Global;
  readonly hasEnded: WebAssembly.Global;
  readonly isDamaged: WebAssembly.Global;
  inflateExactly(source: number, sourceLength: number, target: number, length: number): number;
  lzwDecoderSize(): number;
  lzwStartDecoding(state: number, window: number, isOldStyle: boolean): void;
  lzwDecode(state: number, input: number, inputLength: number, wanted: number): number;
  lzwEncoderSize(): number;
  lzwStartEncoding(state: number, output: number): void;
  lzwEncode(state: number, input: number, length: number): void;
  lzwFinishEncoding(state: number): number;
  packBitsDecode(input: number, inputLength: number, output: number, wanted: number): number;
  packBitsEncode(input: number, rowBytes: number, numRows: number, output: number): number;
  swapBytes(source: number, target: number, length: number, size: number): void;
  readonly accumulate: RowKernel;
  readonly differentiate: RowKernel;
  readonly splitBytePlanes: RowKernel;
  readonly joinBytePlanes: RowKernel;
  readonly packBilevel: RowKernel;
  readonly unpackBilevel: RowKernel;
}

export type TiffWorkspace = Workspace<Kernels>;

export const kernelPool = new KernelPool<Kernels>(wasm);

/** The most bytes that are worked on between two chances for the event loop to turn. */
export const STEP_BYTES = 256 * 1024;

/** Working memory up to this size is not held against `maxImageBytes`, which may be set to fit a small region. */
export const FREE_BYTES = 16 * 2 ** 20;
