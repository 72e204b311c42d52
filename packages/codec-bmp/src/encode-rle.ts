import type { EncodeJob, Raster } from "@scanline/core";
import { packRows } from "@scanline/core/support";
import { Escape } from "./format.js";

const MAX_COUNT = 255;
/** Counts of 1 and 2 after an escape mean something else. */
const MIN_LITERAL = 3;

/**
 * RLE4 or RLE8. The bottom row comes first and rows differ in length, while images are best pulled from the top; so
 * one pass measures the data, and a second writes it from back to front.
 */
export class RleEncoder {
  readonly #job: EncodeJob;
  readonly #bitsPerPixel: number;
  /** A run shorter than this costs more than it saves by breaking up literal pixels. */
  readonly #minRun: number;
  #bytes = new Uint8Array(0);
  #length = 0;

  constructor(job: EncodeJob, bitsPerPixel: number) {
    this.#job = job;
    this.#bitsPerPixel = bitsPerPixel;
    this.#minRun = 32 / bitsPerPixel;
  }

  /** The length of the data. */
  async measure(): Promise<number> {
    let length = 0;
    for await (const bytes of this.#encodeBands(0)) length += bytes.length;
    return length;
  }

  /** Writes the data from the output's position on. */
  async write(length: number): Promise<void> {
    const { output } = this.#job;
    const end = output.getStreamPosition() + length;
    let position = end;
    for await (const bytes of this.#encodeBands(1)) {
      position -= bytes.length;
      await output.writeAt(position, bytes);
    }
    await output.seek(end);
  }

  async *#encodeBands(pass: number): AsyncGenerator<Uint8Array> {
    const job = this.#job;
    job.progress(pass / 2);
    for await (const band of job.bands()) {
      yield this.#encodeBand(band);
      job.progress((pass + (band.minY + band.height) / job.height) / 2);
    }
  }

  #encodeBand({ minY, width, height, data }: Raster): Uint8Array {
    // At worst every pixel is a run of its own.
    const capacity = (width + 1) * 2 * height + 2;
    if (this.#bytes.length < capacity) this.#bytes = new Uint8Array(capacity);
    this.#length = 0;
    for (let row = height - 1; row >= 0; row--) {
      this.#encodeRow(data.subarray(row * width, (row + 1) * width) as Uint8Array);
      this.#emit(0, Escape.END_OF_LINE);
    }
    if (minY === 0) this.#emit(0, Escape.END_OF_BITMAP);
    return this.#bytes.subarray(0, this.#length);
  }

  #encodeRow(row: Uint8Array): void {
    let literalStart = 0;
    for (let x = 0; x < row.length; ) {
      const count = runAt(row, x, row.length);
      if (count >= this.#minRun) {
        this.#emitLiterals(row, literalStart, x);
        this.#emitRun(count, row[x]!);
        literalStart = x + count;
      }
      x += count;
    }
    this.#emitLiterals(row, literalStart, row.length);
  }

  #emitLiterals(row: Uint8Array, start: number, end: number): void {
    const bitsPerSample = this.#bitsPerPixel;
    for (let x = start, count = 0; x < end; x += count) {
      count = Math.min(end - x, MAX_COUNT - 1);
      // Decoders disagree on the padding of an odd number of 4-bit pixels.
      if (bitsPerSample === 4) count -= count % 2;
      if (count < MIN_LITERAL) {
        count = runAt(row, x, end);
        this.#emitRun(count, row[x]!);
        continue;
      }
      this.#emit(0, count);
      const target = this.#bytes.subarray(this.#length);
      packRows(row.subarray(x), target, { bitsPerSample, samplesPerRow: count, numRows: 1 });
      this.#length += (count * bitsPerSample) / 8;
      if (this.#length % 2 === 1) this.#bytes[this.#length++] = 0;
    }
  }

  #emitRun(count: number, index: number): void {
    this.#emit(count, this.#bitsPerPixel === 4 ? (index & 0xf) * 0x11 : index);
  }

  #emit(first: number, second: number): void {
    this.#bytes[this.#length++] = first;
    this.#bytes[this.#length++] = second;
  }
}

function runAt(row: Uint8Array, x: number, end: number): number {
  const limit = Math.min(end, x + MAX_COUNT);
  let next = x + 1;
  while (next < limit && row[next] === row[x]) next++;
  return next - x;
}
