import { viewOf } from "@scanline/core/support";
import { MIN_VISIBLE_ALPHA, OPAQUE } from "./pixels.js";

const MAX_CELLS = 1 << 15;
const GOLDEN_RATIO = 0x9e3779b1;
/** Set in every key, so that 0 is an empty slot. */
const OCCUPIED = 1 << 24;
/** The band that loses a bit next: blue, red, green. */
const COARSENING_SHIFTS = [16, 0, 8];

/** The numbers for each cell: the sums of red, green and blue, then the count. */
export const CELL = 4;
export const COUNT = 3;

/** Counts colours exactly. When there are too many, close ones share a cell, so its size does not grow with the image's. */
export class Histogram {
  numCells = 0;
  hasTransparency = false;
  hasPartialAlpha = false;
  readonly #maxCells: number;
  readonly #sums: Float64Array;
  readonly #keys: Int32Array;
  /** The cell that each slot of `keys` stands for. */
  readonly #cells: Uint16Array;
  readonly #hashShift: number;
  #mask = OCCUPIED - 1;
  #numDroppedBits = 0;

  constructor(numPixels: number) {
    this.#maxCells = Math.min(MAX_CELLS, numPixels + 1);
    this.#hashShift = Math.clz32(this.#maxCells - 1) - 1;
    this.#sums = new Float64Array(this.#maxCells * CELL);
    this.#keys = new Int32Array(2 ** (32 - this.#hashShift));
    this.#cells = new Uint16Array(this.#keys.length);
  }

  get sums(): Float64Array {
    return this.#sums.subarray(0, this.numCells * CELL);
  }

  /** Whether a palette of this size holds every colour, and transparency. */
  fits(numColors: number): boolean {
    return this.#numDroppedBits === 0 && this.numCells + (this.hasTransparency ? 1 : 0) <= numColors;
  }

  add(rgba: Uint8Array): void {
    const view = viewOf(rgba);
    for (let at = 0; at < rgba.length; ) {
      const start = at;
      const pixel = view.getInt32(at, true);
      do at += 4;
      while (at < rgba.length && view.getInt32(at, true) === pixel);
      const alpha = pixel >>> 24;
      if (alpha !== 0 && alpha !== OPAQUE) this.hasPartialAlpha = true;
      if (alpha < MIN_VISIBLE_ALPHA) {
        this.hasTransparency = true;
        continue;
      }
      const count = (at - start) >> 2;
      this.#count(pixel, (pixel & 0xff) * count, ((pixel >> 8) & 0xff) * count, ((pixel >> 16) & 0xff) * count, count);
      while (this.numCells === this.#maxCells) this.#coarsen();
    }
  }

  #count(color: number, red: number, green: number, blue: number, count: number): void {
    const keys = this.#keys;
    const key = (color & this.#mask) | OCCUPIED;
    let slot = Math.imul(key, GOLDEN_RATIO) >>> this.#hashShift;
    while (keys[slot] !== key && keys[slot] !== 0) slot = (slot + 1) & (keys.length - 1);
    if (keys[slot] === 0) {
      keys[slot] = key;
      this.#cells[slot] = this.numCells++;
    }
    const sums = this.#sums;
    const at = this.#cells[slot]! * CELL;
    sums[at]! += red;
    sums[at + 1]! += green;
    sums[at + 2]! += blue;
    sums[at + COUNT]! += count;
  }

  #coarsen(): void {
    const [sums, keys, cells] = [this.#sums.slice(), this.#keys.slice(), this.#cells.slice()];
    const step = this.#numDroppedBits++;
    this.#mask &= ~(1 << (COARSENING_SHIFTS[step % 3]! + Math.floor(step / 3)));
    this.#sums.fill(0);
    this.#keys.fill(0);
    this.numCells = 0;
    for (let slot = 0; slot < keys.length; slot++) {
      const at = cells[slot]! * CELL;
      if (keys[slot] !== 0) this.#count(keys[slot]!, sums[at]!, sums[at + 1]!, sums[at + 2]!, sums[at + COUNT]!);
    }
  }
}

/** The mean colour of each cell, as opaque RGBA. */
export function meansOf(sums: Float64Array): Uint8Array {
  const means = new Uint8Array(sums.length).fill(OPAQUE);
  for (let at = 0; at < sums.length; at += CELL) {
    for (let band = 0; band < 3; band++) means[at + band] = Math.round(sums[at + band]! / sums[at + COUNT]!);
  }
  return means;
}
