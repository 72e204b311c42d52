import type { ImageTypeSpecifier, SampleArray } from "@scanline/core";
import { transparentAlphaOf } from "../samples/alpha.js";

/** Reduces two rows to one of half their width, rounded up. At the right edge, the last pixel counts twice. */
export type HalveRows = (upper: SampleArray, lower: SampleArray, target: SampleArray) => void;

/** For samples whose mean has no meaning, such as palette indices. */
function pickTopLeft(numBands: number): HalveRows {
  return (upper, _lower, target) => {
    const [input, output] = [upper as Uint8Array, target as Uint8Array];
    for (let to = 0; to < output.length; to += numBands) {
      for (let band = 0; band < numBands; band++) output[to + band] = input[2 * to + band]!;
    }
  };
}

/** The usual case, of unsigned samples of up to 16 bits that all count. */
function averageAll(numBands: number): HalveRows {
  return (upper, lower, target) => {
    const [a, b, output] = [upper, lower, target] as [Uint8Array, Uint8Array, Uint8Array];
    for (let to = 0; to < output.length; to += numBands) {
      const left = 2 * to;
      const right = left + numBands < a.length ? left + numBands : left;
      for (let band = 0; band < numBands; band++) {
        output[to + band] = (a[left + band]! + a[right + band]! + b[left + band]! + b[right + band]! + 2) >> 2;
      }
    }
  };
}

/** Leaves out no-data and NaN, and weighs colours by their alpha, so that hidden pixels do not bleed into visible ones. */
function averageValid(type: ImageTypeSpecifier, noData: number | undefined): HalveRows {
  const { numBands, numColorBands, alpha, sampleFormat, bitDepth } = type;
  const alphaBand = alpha === "none" ? -1 : numColorBands;
  const round = sampleFormat !== "float" ? Math.round : bitDepth === 32 ? Math.fround : Number;
  const transparent = transparentAlphaOf(type);
  const weights = new Float64Array(4);
  return (upper, lower, target) => {
    const [a, b, output] = [upper, lower, target] as [Uint8Array, Uint8Array, Uint8Array];
    for (let to = 0; to < output.length; to += numBands) {
      const left = 2 * to;
      const right = left + numBands < a.length ? left + numBands : left;
      let visible = 0;
      for (let i = 0; alpha === "straight" && i < 4; i++) {
        weights[i] = (i < 2 ? a : b)[(i & 1 ? right : left) + alphaBand]! - transparent;
        visible += weights[i]!;
      }
      for (let band = 0; band < numBands; band++) {
        const isAlpha = band === alphaBand;
        let sum = 0;
        let total = 0;
        let valid = a[left + band]!;
        for (let i = 0; i < 4; i++) {
          const value = (i < 2 ? a : b)[(i & 1 ? right : left) + band]!;
          const weight = visible > 0 && !isAlpha ? weights[i]! : 1;
          if (weight === 0 || Number.isNaN(value) || (value === noData && !isAlpha)) continue;
          sum += value * weight;
          total += weight;
          valid = value;
        }
        const mean = round(sum / total);
        // A mean that happens to equal the no-data value would make a hole.
        output[to + band] = total > 0 && (mean !== noData || isAlpha) ? mean : valid;
      }
    }
  };
}

/** @param isLinear - False when the samples' order is not that of their values, as for CIELab's signed a* and b*. */
export function halverFor(type: ImageTypeSpecifier, noData: number | undefined, isLinear: boolean): HalveRows {
  const { palette, numBands, sampleFormat, bitDepth, alpha } = type;
  // Half floats are held as their bits, and integers of over 32 bits as `bigint`.
  const holdsNumbers = sampleFormat === "float" ? bitDepth > 16 : bitDepth <= 32;
  // Rounding the mean of 1-bit samples would erase thin lines of one of the two colours.
  if (palette || !holdsNumbers || !isLinear || type.bitsPerSample[0] === 1) return pickTopLeft(numBands);
  const isPlain = sampleFormat === "unsigned" && bitDepth <= 16 && alpha !== "straight" && noData === undefined;
  return isPlain ? averageAll(numBands) : averageValid(type, noData);
}
