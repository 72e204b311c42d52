import { type DecodeJob, IIOError } from "@scanline/core";
import { rowsPerBand } from "./format.js";
import type { Header } from "./header.js";
import { type RleCursor, type RleWindow, runCommands } from "./rle-commands.js";
import { bandsOf, RowOrder, type RowRange } from "./rows.js";

const READ_BYTES = 64 * 1024;
const END_OF_BITMAP_BYTES = 2;

/** One decode of RLE4, RLE8 or RLE24. Pixels that the data skips are 0: the first colour, or black. */
export class RleDecoder {
  readonly #header: Header;
  readonly #job: DecodeJob;
  readonly #order: RowOrder;
  readonly #rowBytes: number;
  readonly #bandRows: number;
  readonly #data: Uint8Array;

  constructor(header: Header, job: DecodeJob) {
    this.#header = header;
    this.#job = job;
    this.#order = new RowOrder(header, job);
    this.#rowBytes = job.region.width * Math.ceil(header.bitsPerPixel / 8);
    job.checkLimit("maxImageBytes", this.#rowBytes, "a row");
    this.#bandRows = Math.min(job.region.height, rowsPerBand(this.#rowBytes));
    this.#data = new Uint8Array(this.#rowBytes * this.#bandRows);
  }

  /** Returns the position after the pixels. */
  async decode(): Promise<number> {
    const { pixelOffset, sizeImage } = this.#header;
    // A few bytes can skip any number of rows.
    await this.#job.spend({ bytes: this.#rowBytes * this.#job.region.height });
    const cursor = { position: pixelOffset, x: 0, row: 0 };
    if (this.#order.goesBackward) await this.#decodeBackward(cursor);
    else for (const band of bandsOf(this.#order.wanted, this.#bandRows)) await this.#decodeBand(band, cursor);
    const end = cursor.position + (Number.isFinite(cursor.row) ? END_OF_BITMAP_BYTES : 0);
    return Math.max(end, pixelOffset + sizeImage);
  }

  /** Rows cannot be found by seeking, so a first pass notes where each band starts. */
  async #decodeBackward(cursor: RleCursor): Promise<void> {
    const starts: [RowRange, RleCursor][] = [];
    try {
      for (const band of bandsOf(this.#order.wanted, this.#bandRows)) {
        await this.#skipTo(band.first, cursor);
        starts.push([band, { ...cursor }]);
      }
      await this.#skipTo(this.#order.wanted.end, cursor);
    } catch (error) {
      if (!(this.#job.param.allowPartial && error instanceof IIOError && error.code === "EOF")) throw error;
      // The last band is the one that is cut short, and fails once the others are out.
      for (const start of starts) await this.#decodeBand(...start);
      throw error;
    }
    for (const start of starts.reverse()) await this.#decodeBand(...start);
  }

  async #skipTo(row: number, cursor: RleCursor): Promise<void> {
    while (cursor.row < row) await this.#advance(cursor, this.#windowOn({ first: row, end: row }));
  }

  async #decodeBand(band: RowRange, cursor: RleCursor): Promise<void> {
    const window = this.#windowOn(band);
    this.#data.fill(0);
    for (let first = band.first; first < band.end; ) {
      if (cursor.row < band.end) await this.#advance(cursor, window);
      const end = Math.min(cursor.row, band.end);
      if (end > first) {
        const data = this.#data.subarray((first - band.first) * this.#rowBytes);
        await this.#order.put({ first, end }, { x: window.x, width: window.width, data, rowStride: this.#rowBytes });
        first = end;
      }
      await this.#order.release(cursor.position);
    }
  }

  #windowOn(rows: RowRange): RleWindow {
    const { x, width } = this.#job.region;
    return { x, width, first: rows.first, end: rows.end, data: this.#data };
  }

  /** Runs the commands that have arrived, and at least one. */
  async #advance(cursor: RleCursor, window: RleWindow): Promise<void> {
    const { bitsPerPixel, width, height } = this.#header;
    const { position, row } = cursor;
    for (let needed = 1; cursor.position === position; ) {
      const bytes = await this.#job.input.readAt(position, READ_BYTES, needed);
      if (bytes.length < needed) {
        if (cursor.row < height - 1 || cursor.x < width) {
          const reason = `the pixel data ends before row ${cursor.row + 1} of ${height} is whole`;
          throw new IIOError("EOF", reason, { offset: position });
        }
        this.#job.warn("missing-end-of-bitmap", "the pixel data lacks its end marker");
        cursor.row = Number.POSITIVE_INFINITY;
        return;
      }
      needed = runCommands(bytes, bitsPerPixel, cursor, window);
    }
    // Asking about the rows before the region lets core count them as progress.
    const end = Math.min(cursor.row, this.#order.wanted.first);
    if (end > row) this.#order.wants({ first: row, end });
  }
}
