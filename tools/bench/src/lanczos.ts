import { channelsOf, type Pixels } from "./pixels.js";

const LOBES = 3;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** Reduces the number of rows, and turns rows into columns, so that two calls reduce both sides. */
function reduceAndTranspose(
  source: ArrayLike<number>,
  width: number,
  height: number,
  newHeight: number,
  bands: number,
) {
  const target = new Float64Array(width * newHeight * bands);
  const scale = height / newHeight;
  for (let y = 0; y < newHeight; y++) {
    const center = (y + 0.5) * scale - 0.5;
    const sums = new Float64Array(width * bands);
    let total = 0;
    const last = Math.min(height - 1, center + LOBES * scale);
    for (let row = Math.max(0, Math.ceil(center - LOBES * scale)); row <= last; row++) {
      const weight = sinc((row - center) / scale) * sinc((row - center) / scale / LOBES);
      for (let i = 0; i < sums.length; i++) sums[i]! += weight * source[row * sums.length + i]!;
      total += weight;
    }
    for (let i = 0; i < sums.length; i++) {
      target[(Math.floor(i / bands) * newHeight + y) * bands + (i % bands)] = sums[i]! / total;
    }
  }
  return target;
}

/** A reduction with Lanczos 3 as it is defined, in doubles and with no shortcut. */
export function plainLanczos(pixels: Pixels, width: number, height: number): Pixels {
  const bands = channelsOf(pixels);
  const columns = reduceAndTranspose(pixels.data, pixels.width, pixels.height, height, bands);
  return {
    width,
    height,
    data: new Uint8ClampedArray(reduceAndTranspose(columns, height, pixels.width, width, bands)),
  };
}
