import { type KernelExports, KernelPool } from "@scanline/core/support";
import { wasm } from "./generated/shuffle.js";

interface ShuffleKernels extends KernelExports {
  shuffleRows(
    source: number,
    sourceSize: number,
    sourceStride: number,
    target: number,
    targetSize: number,
    targetStride: number,
    order: number,
    width: number,
    numRows: number,
  ): void;
}

/** A rearrangement of the bytes of each pixel, such as from B, G, R to R, G, B. */
export interface Shuffle {
  readonly width: number;
  readonly maxRows: number;
  /** The bytes in a source pixel: 3 or 4. */
  readonly sourceSize: number;
  readonly sourceStride: number;
  /** For each of a target pixel's 3 or 4 bytes, the source's that it takes. */
  readonly order: readonly number[];
  readonly targetStride: number;
}

/** Shuffles rows, the last one first if `flip`. The result lasts until the next call. */
export type Shuffler = (rows: Uint8Array, numRows: number, flip?: boolean) => Uint8Array;

const pool = new KernelPool<ShuffleKernels>(wasm);

export function withShuffler<T>(shuffle: Shuffle, work: (shuffler: Shuffler) => Promise<T>): Promise<T> {
  const { width, maxRows, sourceSize, sourceStride, order, targetStride } = shuffle;
  const packedOrder = order.reduce((packed, byte, i) => packed | (byte << (i * 8)), 0);
  return pool.use((workspace) => {
    const source = workspace.allocate(sourceStride * maxRows);
    const target = workspace.allocate(targetStride * maxRows);
    return work((rows, numRows, flip = false) => {
      workspace.bytes.set(rows.subarray(0, sourceStride * numRows), source);
      const [first, step] = flip ? [source + (numRows - 1) * sourceStride, -sourceStride] : [source, sourceStride];
      const { shuffleRows } = workspace.kernels;
      shuffleRows(first, sourceSize, step, target, order.length, targetStride, packedOrder, width, numRows);
      return workspace.view(target, targetStride * numRows);
    });
  });
}
