import type { ImageTypeSpecifier, SampleArray, StandardMetadata } from "@scanline/core";

/**
 * A sample is valid when about half of the filter's weight lies on valid ones, which keeps the edge of the data in its
 * place. At exactly a half, rounding would decide the fate of a regular pattern.
 */
const MIN_COVERAGE = 0.49;
const MAX_FLOAT32 = 3.4028234663852886e38;

/** The least and the greatest value of a band. */
type Range = readonly [min: number, max: number];

function rangeOf({ sampleFormat, bitsPerSample }: ImageTypeSpecifier, band: number): Range {
  const bits = bitsPerSample[band]!;
  if (sampleFormat === "float")
    return bits === 32 ? [-MAX_FLOAT32, MAX_FLOAT32] : [-Number.MAX_VALUE, Number.MAX_VALUE];
  const min = sampleFormat === "signed" ? -(2 ** (bits - 1)) : 0;
  // Above 53 bits, the greatest integer would round up to a double that is out of range.
  return [min, min + 2 ** bits - 2 ** Math.max(0, bits - 53)];
}

/** The no-data value as the samples hold it, or NaN when none of them can equal it. */
function noDataOf(type: ImageTypeSpecifier, { noData = Number.NaN }: StandardMetadata): number {
  if (type.sampleFormat === "float") return type.bitDepth === 32 ? Math.fround(noData) : noData;
  const [min, max] = rangeOf(type, 0);
  return Number.isInteger(noData) && noData >= min && noData <= max + 1 ? noData : Number.NaN;
}

/** Whether the samples need more than plain filtering, for what the metadata says of them. */
export const hasSpecialSamples = (type: ImageTypeSpecifier, standard: StandardMetadata): boolean =>
  standard.lab === "cielab" || !Number.isNaN(noDataOf(type, standard));

const isBig = (samples: SampleArray): samples is BigInt64Array | BigUint64Array => typeof samples[0] === "bigint";

/**
 * Moves rows between an image's type and doubles that can be filtered. Colours are multiplied by alpha. Where samples
 * can be missing, they become 0, and the row is followed by one that has 1 for each valid sample.
 */
export class SampleCoder {
  readonly canMiss: boolean;
  readonly #type: ImageTypeSpecifier;
  readonly #isFloat: boolean;
  readonly #noData: number;
  readonly #ranges: Range[];
  /** -1 without alpha. */
  readonly #alphaBand: number;
  /** CIELAB has an unsigned L* and signed a* and b* in one array, so the values of some bands wrap around. */
  readonly #wrappedBands: readonly number[];

  constructor(type: ImageTypeSpecifier, standard: StandardMetadata) {
    this.#type = type;
    this.#isFloat = type.sampleFormat === "float";
    this.#noData = noDataOf(type, standard);
    this.canMiss = this.#isFloat || !Number.isNaN(this.#noData);
    this.#alphaBand = type.alpha === "none" ? -1 : type.numColorBands;
    this.#ranges = type.bitsPerSample.map((_, band) =>
      this.#isFloat && band === this.#alphaBand ? [0, 1] : rangeOf(type, band),
    );
    const wrapped = { unsigned: [1, 2], signed: [0], float: [] }[type.sampleFormat];
    this.#wrappedBands = standard.lab === "cielab" ? wrapped.filter((band) => band < type.numColorBands) : [];
  }

  load(samples: SampleArray, line: Float64Array): void {
    const values = line.subarray(0, samples.length);
    if (isBig(samples)) for (let i = 0; i < values.length; i++) values[i] = Number(samples[i]);
    else values.set(samples);
    this.#rewrap(values);
    if (this.canMiss) this.#markMissing(values, line.subarray(values.length));
    if (this.#type.alpha === "straight") this.#premultiply(values);
  }

  /** Overwrites `line` on the way. */
  store(line: Float64Array, samples: SampleArray): void {
    const values = line.subarray(0, samples.length);
    const coverage = line.subarray(values.length);
    if (this.canMiss) for (let i = 0; i < values.length; i++) values[i]! /= Math.max(coverage[i]!, MIN_COVERAGE);
    if (this.#type.alpha === "straight") this.#unpremultiply(values);
    this.#roundAndClamp(values);
    if (this.#type.alpha === "premultiplied" && !this.#isFloat) this.#clampToAlpha(values);
    if (this.canMiss) this.#restoreMissing(values, coverage);
    this.#rewrap(values);
    if (isBig(samples)) for (let i = 0; i < values.length; i++) samples[i] = BigInt(values[i]!);
    else samples.set(values);
  }

  /** Swaps the halves of a band's range, which turns two's complement into an ordered scale and back. */
  #rewrap(values: Float64Array): void {
    const { numBands, bitsPerSample } = this.#type;
    for (const band of this.#wrappedBands) {
      const half = 2 ** (bitsPerSample[band]! - 1);
      const middle = this.#ranges[band]![0] + half;
      for (let i = band; i < values.length; i += numBands) values[i]! += values[i]! < middle ? half : -half;
    }
  }

  /** Infinities count as missing too, since the filter's negative weights would make NaN of them. */
  #markMissing(values: Float64Array, coverage: Float64Array): void {
    const { numBands } = this.#type;
    for (let band = 0; band < numBands; band++) {
      const noData = band === this.#alphaBand ? Number.NaN : this.#noData;
      for (let i = band; i < values.length; i += numBands) {
        const isValid = values[i] !== noData && Number.isFinite(values[i]);
        coverage[i] = isValid ? 1 : 0;
        if (!isValid) values[i] = 0;
      }
    }
  }

  #restoreMissing(values: Float64Array, coverage: Float64Array): void {
    const { numBands } = this.#type;
    const noData = this.#noData;
    for (let band = 0; band < numBands; band++) {
      if (band === this.#alphaBand) continue;
      // A valid result that happens to be the no-data value, as overshoot that is clamped can be, steps aside.
      const step = this.#isFloat ? Math.max(Math.abs(noData) * 2 ** -22, 2 ** -126) : 1;
      const beside = noData + (noData >= this.#ranges[band]![1] ? -step : step);
      for (let i = band; i < values.length; i += numBands) {
        if (coverage[i]! < MIN_COVERAGE) values[i] = noData;
        else if (values[i] === noData) values[i] = beside;
      }
    }
  }

  #premultiply(values: Float64Array): void {
    const { numBands } = this.#type;
    const alphaBand = this.#alphaBand;
    const [transparent] = this.#ranges[alphaBand]!;
    for (let i = 0; i < values.length; i += numBands) {
      const alpha = values[i + alphaBand]! - transparent;
      for (let band = 0; band < alphaBand; band++) values[i + band]! *= alpha;
    }
  }

  #unpremultiply(values: Float64Array): void {
    const { numBands } = this.#type;
    const alphaBand = this.#alphaBand;
    const [transparent] = this.#ranges[alphaBand]!;
    const leastAlpha = this.#isFloat ? 1e-9 : 0.5;
    for (let i = 0; i < values.length; i += numBands) {
      const alpha = values[i + alphaBand]! - transparent;
      for (let band = 0; band < alphaBand; band++)
        values[i + band] = alpha < leastAlpha ? 0 : values[i + band]! / alpha;
    }
  }

  #roundAndClamp(values: Float64Array): void {
    const { numBands, bitDepth } = this.#type;
    const isFloat = this.#isFloat;
    for (let band = 0; band < numBands; band++) {
      const [min, max] = this.#ranges[band]!;
      for (let i = band; i < values.length; i += numBands) {
        const value = Math.max(min, Math.min(values[i]!, max));
        values[i] = isFloat ? (bitDepth === 32 ? Math.fround(value) : value) : Math.floor(value + 0.5);
      }
    }
  }

  /** A premultiplied colour cannot exceed its alpha, but the filter's overshoot can. */
  #clampToAlpha(values: Float64Array): void {
    const { numBands } = this.#type;
    const alphaBand = this.#alphaBand;
    for (let i = 0; i < values.length; i += numBands) {
      for (let band = 0; band < alphaBand; band++)
        values[i + band] = Math.min(values[i + band]!, values[i + alphaBand]!);
    }
  }
}
