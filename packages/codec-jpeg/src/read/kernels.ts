import { KernelPool, type Workspace } from "@scanline/core/support";
import type { McuKernels } from "../block-planes.js";
import { wasm } from "../generated/decode.js";

type AcDecoder = (count: number, low: number, first: number, last: number, histories: number) => number;

/** The exports of `assembly/decode.kernels.ts`, where they are described. */
export interface DecodeKernels extends McuKernels {
  restart(maxMcuBytes: number): void;
  appendData(from: number, to: number): number;
  endData(): void;
  bitsLeft(): number;
  buildTable(isAc: boolean, id: number, specification: number, hasEobRuns: boolean): void;
  takeBadCode(): number;
  decodeSequential(count: number): number;
  decodeDcFirst(count: number, low: number): number;
  decodeDcRefinement(count: number, low: number): number;
  decodeAcFirst: AcDecoder;
  decodeAcRefinement: AcDecoder;
  arrangeBlock(values: number, block: number): void;
  inverseDct(block: number, count: number, table: number, target: number, stride: number): void;
  reducedDct(block: number, count: number, table: number, target: number, stride: number, size: number): void;
  padRows(row: number, stride: number, numRows: number, width: number): void;
  smoothColumns(near: number, far: number, target: number, width: number, halvesRows: boolean): void;
  smoothRows(near: number, far: number, target: number, width: number, isLower: boolean): void;
  repeatColumns(source: number, target: number, width: number, factor: number, maxFactor: number): void;
  yccToRgb(y: number, cb: number, cr: number, target: number, width: number): void;
  smoothYccToRgb(
    y: number,
    cbNear: number,
    cbFar: number,
    crNear: number,
    crFar: number,
    target: number,
    width: number,
    halvesRows: boolean,
  ): void;
  interleave2(a: number, b: number, target: number, width: number): void;
  interleave3(a: number, b: number, c: number, target: number, width: number): void;
  interleave4(a: number, b: number, c: number, d: number, target: number, width: number, inverts: boolean): void;
  appendBlack(pixels: number, black: number, target: number, width: number): void;
}

export type DecodeWorkspace = Workspace<DecodeKernels>;

export const decodeKernels = new KernelPool<DecodeKernels>(wasm);
