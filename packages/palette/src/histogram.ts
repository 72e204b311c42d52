import { viewOf } from "@scanline/core/support";
import { ALPHA, blendSample, OPAQUE } from "./blend.js";

const MAX_CELLS = 1 << 15;
const GOLDEN_RATIO = 0x9e3779b1;
const ALPHA_SHIFT = 24;
const OPAQUE_BITS = OPAQUE << ALPHA_SHIFT;
/** The lowest bit of the bands that lose a bit next: blue with alpha, then red, then green. */
const COARSENING_BITS = [0x01010000, 0x00000001, 0x00000100];
/** With binary alpha, pixels with less than this become transparent, and the others opaque. */
const MIN_BINARY_ALPHA = 128;

/** The numbers for each cell: the sums of the blended red, green and blue and of alpha, then the count. */
export const CELL = 5;
export const COUNT = 4;

/**
 * Counts the colours of visible pixels exactly. When there are too many, close ones share a cell, so that its size does
 * not grow with the image's. An opaque colour never shares with one that is not.
 */
export class Histogram {
  numCells = 0;
  hasTransparency = false;
  hasPartialAlpha = false;
  readonly #isBinary: boolean;
  readonly #maxCells: number;
  readonly #sums: Float64Array;
  /** A hash table of colours. Their alpha is never 0, so 0 is an empty slot. */
  readonly #keys: Int32Array;
  /** The cell that each slot of `keys` stands for. */
  readonly #cells: Uint16Array;
  readonly #hashShift: number;
  #mask = -1;
  #numCoarsenings = 0;

  constructor(numPixels: number, isBinary: boolean) {
    this.#isBinary = isBinary;
    this.#maxCells = Math.min(MAX_CELLS, numPixels + 1);
    this.#hashShift = Math.clz32(this.#maxCells - 1) - 1;
    this.#sums = new Float64Array(this.#maxCells * CELL);
    this.#keys = new Int32Array(2 ** (32 - this.#hashShift));
    this.#cells = new Uint16Array(this.#keys.length);
  }

  get sums(): Float64Array {
    return this.#sums.subarray(0, this.numCells * CELL);
  }

  /** Whether each cell is a single colour. */
  get isExact(): boolean {
    return this.#numCoarsenings === 0;
  }

  /** The RGBA colour of each cell of an exact histogram, in the order of their first pixels. */
  listColors(): Uint8Array {
    const colors = new Uint8Array(this.numCells * 4);
    const view = viewOf(colors);
    const keys = this.#keys;
    for (let slot = 0; slot < keys.length; slot++) {
      if (keys[slot] !== 0) view.setInt32(this.#cells[slot]! * 4, keys[slot]!, true);
    }
    return colors;
  }

  add(rgba: Uint8Array): void {
    const view = viewOf(rgba);
    const sums = this.#sums;
    const minAlpha = this.#isBinary ? MIN_BINARY_ALPHA : 1;
    for (let at = 0; at < rgba.length; ) {
      const start = at;
      const pixel = view.getInt32(at, true);
      do at += 4;
      while (at < rgba.length && view.getInt32(at, true) === pixel);
      const alpha = pixel >>> ALPHA_SHIFT;
      const count = (at - start) >> 2;
      if (alpha !== 0 && alpha !== OPAQUE) this.hasPartialAlpha = true;
      if (alpha < minAlpha) this.hasTransparency = true;
      else if (alpha === OPAQUE || this.#isBinary) {
        const cell = this.#cellOf((pixel & this.#mask) | OPAQUE_BITS);
        sums[cell]! += (pixel & 0xff) * count;
        sums[cell + 1]! += ((pixel >> 8) & 0xff) * count;
        sums[cell + 2]! += ((pixel >> 16) & 0xff) * count;
        sums[cell + ALPHA]! += OPAQUE * count;
        sums[cell + COUNT]! += count;
      } else this.#addPartial(pixel, alpha, count);
      while (this.numCells === this.#maxCells) this.#coarsen();
    }
  }

  #addPartial(pixel: number, alpha: number, count: number): void {
    const sums = this.#sums;
    const cell = this.#cellOf(this.#keyOf(pixel));
    for (let band = 0; band < ALPHA; band++)
      sums[cell + band]! += blendSample((pixel >> (8 * band)) & 0xff, alpha) * count;
    sums[cell + ALPHA]! += alpha * count;
    sums[cell + COUNT]! += count;
  }

  #keyOf(color: number): number {
    const key = color & this.#mask;
    if (color >>> ALPHA_SHIFT === OPAQUE) return key | OPAQUE_BITS;
    return key >>> ALPHA_SHIFT === 0 ? key | (1 << ALPHA_SHIFT) : key;
  }

  /** Where a key's numbers start in `sums`. */
  #cellOf(key: number): number {
    const keys = this.#keys;
    let slot = Math.imul(key, GOLDEN_RATIO) >>> this.#hashShift;
    while (keys[slot] !== key && keys[slot] !== 0) slot = (slot + 1) & (keys.length - 1);
    if (keys[slot] === 0) {
      keys[slot] = key;
      this.#cells[slot] = this.numCells++;
    }
    return this.#cells[slot]! * CELL;
  }

  #coarsen(): void {
    const [sums, keys, cells] = [this.#sums.slice(), this.#keys.slice(), this.#cells.slice()];
    const step = this.#numCoarsenings++;
    this.#mask &= ~(COARSENING_BITS[step % 3]! << Math.floor(step / 3));
    this.#sums.fill(0);
    this.#keys.fill(0);
    this.numCells = 0;
    for (let slot = 0; slot < keys.length; slot++) {
      if (keys[slot] !== 0) addCell(sums, cells[slot]! * CELL, this.#sums, this.#cellOf(this.#keyOf(keys[slot]!)));
    }
  }
}

/** Adds the cell that starts at `from` to the one that starts at `to`. */
export function addCell(source: Float64Array, from: number, target: Float64Array, to: number): void {
  target[to]! += source[from]!;
  target[to + 1]! += source[from + 1]!;
  target[to + 2]! += source[from + 2]!;
  target[to + ALPHA]! += source[from + ALPHA]!;
  target[to + COUNT]! += source[from + COUNT]!;
}

/** The mean of each cell, as blended RGBA. */
export function meansOf(sums: Float64Array): Uint8Array {
  const means = new Uint8Array((sums.length / CELL) * 4);
  for (let at = 0, i = 0; at < sums.length; at += CELL) {
    for (let band = 0; band < 4; band++) means[i++] = sums[at + band]! / sums[at + COUNT]! + 0.5;
  }
  return means;
}
