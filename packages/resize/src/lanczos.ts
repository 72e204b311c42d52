import type { Raster } from "@scanline/core";
import type { Arithmetic } from "./arithmetic.js";
import { checkBytes } from "./checks.js";
import { fitsFixedPoint, fixedPoint } from "./fixed-point.js";
import { floatingPoint } from "./floating-point.js";
import { BAND_BYTES, type Columns, type Job, type Pass } from "./job.js";
import { type Lease, leaseWorkspace, TAP_BYTES, TAP_WEIGHT } from "./kernels.js";
import { hasSpecialSamples } from "./sample-coder.js";
import { bandRowsOf, SourceRows } from "./source-rows.js";

// The filter runs down first, since that pass is the cheaper one for each sample and leaves fewer rows to run across.
//
// The latest source lines are held in a ring. When the filter is taller than the ring, the ring's lines are added to
// the partial sums of every result row that needs them before they are overwritten. So memory does not grow with the
// factor.

const MAX_RING_LINES = 16;
/** The filter is six result rows tall, so no more rows than this share a source line in a reduction. */
const MAX_OPEN_ROWS = 8;

/** A row of the result that is being summed. */
interface OpenRow {
  y: number;
  firstLine: number;
  endLine: number;
  /** The lines before this one are in `sums`. */
  nextLine: number;
  readonly sums: number;
  /** For the source rows from the start of `firstLine` on. */
  readonly weights: Float64Array;
}

export const startLanczos = async (job: Job, columns: Columns): Promise<Pass> =>
  new LanczosPass(job, columns, await leaseWorkspace());

class LanczosPass implements Pass {
  readonly close: () => void;
  readonly #job: Job;
  readonly #arithmetic: Arithmetic;
  readonly #rows: SourceRows;
  readonly #ring: number[];
  readonly #openRows: OpenRow[];
  readonly #taps: number;
  readonly #words: Uint32Array;
  /** The line after the latest one in the ring. */
  #endLine = 0;

  constructor(job: Job, columns: Columns, { workspace, release }: Lease) {
    const { source, across, down } = job;
    const x = across.start(columns.x);
    const sourceColumns = { x, width: across.end(columns.x + columns.width - 1) - x };
    const bandLength = bandRowsOf(source, sourceColumns) * sourceColumns.width * source.type.numBands;
    let numBytes = MAX_OPEN_ROWS * down.maxTaps * Float64Array.BYTES_PER_ELEMENT;
    const allocate = (length: number) => {
      numBytes += length;
      checkBytes(job.limits, numBytes, `resizing a ${source.width}x${source.height} image`);
      return workspace.allocate(length);
    };
    const isFixed = fitsFixedPoint(source.type) && !hasSpecialSamples(source.type, source.metadata?.standard ?? {});
    const layout = { job, workspace, columns, sourceColumns, bandLength, allocate };
    const arithmetic = isFixed ? fixedPoint(layout) : floatingPoint(layout);
    const { rowsPerLine, lineBytes } = arithmetic;
    const maxLines = Math.ceil((down.maxTaps + rowsPerLine - 1) / rowsPerLine);
    this.#ring = Array.from({ length: Math.min(maxLines, MAX_RING_LINES) }, () => allocate(lineBytes));
    const needsSums = maxLines > MAX_RING_LINES;
    this.#openRows = Array.from({ length: needsSums ? MAX_OPEN_ROWS : 1 }, () => {
      const sums = needsSums ? allocate(lineBytes) : 0;
      return { y: -1, firstLine: 0, endLine: 0, nextLine: 0, sums, weights: new Float64Array(maxLines * rowsPerLine) };
    });
    this.#taps = allocate(MAX_RING_LINES * TAP_BYTES);
    this.#words = new Uint32Array(workspace.bytes.buffer);
    this.#rows = new SourceRows(source, sourceColumns, down.end(down.length - 1), arithmetic.start());
    this.#job = job;
    this.#arithmetic = arithmetic;
    this.close = release;
  }

  async fill({ minY, width, height, numBands, data }: Raster): Promise<void> {
    const arithmetic = this.#arithmetic;
    const { rowsPerLine } = arithmetic;
    const rowLength = width * numBands;
    const stepRows = Math.ceil(BAND_BYTES / rowLength);
    for (let y = minY; y < minY + height; y++) {
      const row = this.#open(y);
      this.#endLine = Math.max(this.#endLine, row.firstLine);
      if ((y - minY) % stepRows === 0) await this.#job.advance(this.#endLine * rowsPerLine, y);
      for (; this.#endLine < row.endLine; this.#endLine++) {
        const sourceY = this.#endLine * rowsPerLine;
        if (!this.#rows.has(sourceY)) {
          await this.#job.advance(sourceY, y);
          await this.#rows.pull(sourceY);
        }
        if (this.#endLine - row.nextLine === this.#ring.length) this.#emptyRing(y);
        arithmetic.loadLine(this.#rows, sourceY, this.#ring[this.#endLine % this.#ring.length]!);
      }
      const partial = partialSumsOf(row);
      arithmetic.finishRow(this.#taps, this.#takeLines(row), partial, data, (y - minY) * rowLength);
    }
  }

  #open(y: number): OpenRow {
    const row = this.#openRows[y % this.#openRows.length]!;
    if (row.y === y) return row;
    const { down } = this.#job;
    const { rowsPerLine } = this.#arithmetic;
    row.y = y;
    row.firstLine = row.nextLine = Math.floor(down.start(y) / rowsPerLine);
    row.endLine = Math.ceil(down.end(y) / rowsPerLine);
    down.weigh(y, row.firstLine * rowsPerLine, row.weights);
    this.#arithmetic.prepareWeights(row.weights);
    return row;
  }

  /** Lists as taps the lines in the ring that a row has yet to add, and gives their number. */
  #takeLines(row: OpenRow): number {
    const arithmetic = this.#arithmetic;
    let numTaps = 0;
    for (; row.nextLine < Math.min(row.endLine, this.#endLine); row.nextLine++) {
      const tap = this.#taps + numTaps++ * TAP_BYTES;
      this.#words[tap >> 2] = this.#ring[row.nextLine % this.#ring.length]!;
      arithmetic.setTap(tap + TAP_WEIGHT, row.weights, (row.nextLine - row.firstLine) * arithmetic.rowsPerLine);
    }
    return numTaps;
  }

  /** Adds the ring's lines to every row from `firstY` on that needs them. */
  #emptyRing(firstY: number): void {
    const { down } = this.#job;
    const endRow = this.#endLine * this.#arithmetic.rowsPerLine;
    for (let y = firstY; y < down.length && down.start(y) < endRow; y++) {
      const row = this.#open(y);
      const partial = partialSumsOf(row);
      this.#arithmetic.accumulate(this.#taps, this.#takeLines(row), partial, row.sums);
    }
  }
}

/** 0 when nothing has been added yet. */
const partialSumsOf = (row: OpenRow): number => (row.nextLine > row.firstLine ? row.sums : 0);
