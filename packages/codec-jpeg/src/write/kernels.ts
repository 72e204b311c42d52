import { KernelPool, type Workspace } from "@scanline/core/support";
import type { McuKernels } from "../block-planes.js";
import { wasm } from "../generated/encode.js";

type AcTokenizer = (at: number, count: number, low: number, first: number, last: number) => number;

/** The exports of `assembly/encode.kernels.ts`, where they are described. */
export interface EncodeKernels extends McuKernels {
  rgbToYcc(pixels: number, y: number, cb: number, cr: number, width: number): void;
  extractBand(samples: number, numBands: number, target: number, width: number, inverts: boolean): void;
  halveColumns(upper: number, lower: number, target: number, width: number): void;
  halveRows(upper: number, lower: number, target: number, width: number): void;
  quarterColumns(row: number, target: number, width: number): void;
  prepareDivisors(table: number, divisors: number): void;
  forwardDct(source: number, stride: number, count: number, divisors: number, block: number): void;
  beginScan(): void;
  tokenizeSequential(at: number, count: number): number;
  tokenizeDcFirst(at: number, count: number, low: number): number;
  tokenizeDcRefinement(at: number, count: number, low: number): number;
  tokenizeAcFirst: AcTokenizer;
  tokenizeAcRefinement: AcTokenizer;
  countsOf(isAc: boolean, id: number): number;
  buildTable(isAc: boolean, id: number, specification: number): void;
  emitTokens(token: number, end: number, target: number): number;
  emitPadding(target: number): number;
}

export type EncodeWorkspace = Workspace<EncodeKernels>;

export const encodeKernels = new KernelPool<EncodeKernels>(wasm);
