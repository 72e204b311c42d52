const LOBES = 3;
/** A centre that lies exactly between two pixels takes the later one, however it was rounded. */
const TIE_MARGIN = 1e-7;

/** Lanczos 3, apart from a constant factor. It takes one sine, since sin 3a = 3 sin a - 4 sin³ a. */
function lanczos(distance: number): number {
  const angle = (distance * Math.PI) / LOBES;
  if (Math.abs(angle) < 1e-9) return LOBES;
  const sine = Math.sin(angle);
  return (sine * sine * (3 - 4 * sine * sine)) / (angle * angle);
}

/** Which source pixels make each pixel of the result, along the rows or along the columns. */
export class Axis {
  /** Source pixels for each pixel of the result. */
  readonly scale: number;
  /** No pixel of the result takes more source pixels than this. */
  readonly maxTaps: number;
  readonly #offset: number;
  readonly #sourceLength: number;
  /** The filter widens with a reduction, to remove the detail that the result cannot hold. */
  readonly #stretch: number;

  constructor(
    sourceLength: number,
    windowStart: number,
    windowLength: number,
    /** The pixels of the result. */
    readonly length: number,
  ) {
    this.scale = windowLength / length;
    this.#offset = windowStart;
    this.#sourceLength = sourceLength;
    this.#stretch = Math.max(1, this.scale);
    this.maxTaps = Math.min(sourceLength, Math.ceil(2 * LOBES * this.#stretch));
  }

  /** Whether each pixel of the result is exactly one source pixel. */
  get isCopy(): boolean {
    return this.scale === 1 && Number.isInteger(this.#offset);
  }

  /** The source pixel under the centre of a pixel of the result. */
  nearest(index: number): number {
    return Math.min(this.#sourceLength - 1, Math.floor(this.#center(index) + TIE_MARGIN));
  }

  /** The first source pixel under the filter. */
  start(index: number): number {
    return Math.max(0, Math.floor(this.#center(index) - LOBES * this.#stretch + 0.5));
  }

  /** The source pixel after the last one under the filter. */
  end(index: number): number {
    const end = Math.ceil(this.#center(index) + LOBES * this.#stretch - 0.5);
    // Rounding can let in one more pixel, whose weight is 0.
    return Math.min(this.#sourceLength, end, this.start(index) + this.maxTaps);
  }

  /**
   * Fills `weights` with those of the source pixels from `first` on, and with 0 outside the filter. They add up to 1,
   * also where the edge of the image cuts the filter short.
   */
  weigh(index: number, first: number, weights: Float64Array): void {
    const from = this.start(index) - first;
    const to = this.end(index) - first;
    const center = this.#center(index) - 0.5 - first;
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      weights[i] = i >= from && i < to ? lanczos((i - center) / this.#stretch) : 0;
      total += weights[i]!;
    }
    for (let i = from; i < to; i++) weights[i]! /= total;
  }

  #center(index: number): number {
    return this.#offset + (index + 0.5) * this.scale;
  }
}
