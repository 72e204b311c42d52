import type { EncodeJob, SampleArray } from "@scanline/core";
import type { Grid } from "../structure/grid.js";
import type { LayerEncoder } from "../write/layer-encoder.js";
import type { HalveRows } from "./halve.js";

/** One size of a pyramid. It gathers one row of tiles at a time, and passes its rows on to the next smaller size. */
export class Level {
  readonly #grid: Grid;
  readonly #encoders: readonly LayerEncoder[];
  readonly #halve: HalveRows;
  readonly #smaller: Level | undefined;
  readonly #rowLength: number;
  readonly #rows: SampleArray;
  #numRows = 0;

  /** @param encoders - For the image, and then for its mask if it has one. */
  constructor(
    job: EncodeJob,
    grid: Grid,
    encoders: readonly LayerEncoder[],
    halve: HalveRows,
    smaller: Level | undefined,
  ) {
    const numPixels = grid.width * Math.min(grid.height, grid.segmentHeight);
    job.checkLimit("maxImageBytes", numPixels * job.type.bytesPerPixel, "one row of tiles");
    this.#grid = grid;
    this.#encoders = encoders;
    this.#halve = halve;
    this.#smaller = smaller;
    this.#rowLength = grid.width * job.type.numBands;
    this.#rows = job.type.createSamples(numPixels);
  }

  /** Takes the next rows of the image. */
  async write(rows: SampleArray, numRows: number): Promise<void> {
    for (let y = 0; y < numRows; y++) {
      const row = rows.subarray(y * this.#rowLength, (y + 1) * this.#rowLength);
      (this.#rowAt(this.#numRows) as Uint8Array).set(row as Uint8Array);
      await this.#endRow();
    }
  }

  #rowAt(y: number): SampleArray {
    const start = (y % this.#grid.segmentHeight) * this.#rowLength;
    return this.#rows.subarray(start, start + this.#rowLength);
  }

  /** A tile's height is even, so both rows of a pair are always held. An odd last row pairs with itself. */
  async #endRow(): Promise<void> {
    const { height, segmentHeight, across } = this.#grid;
    const y = this.#numRows++;
    const isLast = y === height - 1;
    const smaller = this.#smaller;
    if (smaller && (y % 2 === 1 || isLast)) {
      this.#halve(this.#rowAt(y - (y % 2)), this.#rowAt(y), smaller.#rowAt(smaller.#numRows));
      await smaller.#endRow();
    }
    if (!isLast && this.#numRows % segmentHeight !== 0) return;
    const first = Math.floor(y / segmentHeight) * across;
    for (let index = first; index < first + across; index++) {
      for (const encoder of this.#encoders) await encoder.encode(index, this.#rows);
    }
  }
}
