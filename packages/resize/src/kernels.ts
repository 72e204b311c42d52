import { type KernelExports, KernelPool, type Workspace } from "@scanline/core/support";
import { wasm } from "./generated/resize.js";

type FilterArguments = [row: number, starts: number, weights: number, numTaps: number, width: number, target: number];
type SumArguments = [taps: number, numTaps: number, length: number, partial: number, target: number];

/** See assembly/resize.kernels.ts. */
export interface Kernels extends KernelExports {
  loadLine(upper: number, lower: number, length: number, line: number): void;
  loadLineWithAlpha(upper: number, lower: number, length: number, line: number, numBands: number): void;
  sumLines(...args: [...SumArguments, shift: number, hasBytes: boolean]): void;
  filterGrayRow(...args: [...FilterArguments, shift: number]): void;
  pairPixels(row: number, length: number, numBands: number, pairs: number): void;
  filterPairedRow(...args: [...FilterArguments, shift: number, numBands: number]): void;
  storeRow(row: number, length: number, target: number): void;
  storeRowWithAlpha(row: number, length: number, target: number, numBands: number): void;
  sumFloatLines(...args: SumArguments): void;
  filterFloatRow(...args: [...FilterArguments, numBands: number]): void;
}

/** A tap of the vertical pass: a line's address, and at `TAP_WEIGHT` its weights. */
export const TAP_BYTES = 16;
export const TAP_WEIGHT = 8;

/** A workspace that stays borrowed between calls. */
export interface Lease {
  readonly workspace: Workspace<Kernels>;
  release(): void;
}

const pool = new KernelPool<Kernels>(wasm);

/** The pool keeps no hold on a workspace that is out, so one that is never released is collected with its lease. */
export function leaseWorkspace(): Promise<Lease> {
  return new Promise((resolve, reject) => {
    pool.use((workspace) => new Promise<void>((release) => resolve({ workspace, release }))).catch(reject);
  });
}
