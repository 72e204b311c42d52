import type { SampleArray } from "@scanline/core";
import { numbersOf } from "@scanline/exif";
import type { Coding } from "../structure/coding.js";
import { Tag } from "../tags.js";

const REC_601 = [0.299, 0.587, 0.114] as const;

function valuesOr<Values extends readonly number[]>(given: number[], defaults: Values): Values {
  return given.length === defaults.length && given.every(Number.isFinite) ? (given as unknown as Values) : defaults;
}

/** A conversion of whole pixels to RGB, in place: TIFF 6.0 sections 20 and 21. */
export function ycbcrConverter({ fields, type: { bitDepth, numBands } }: Coding): (pixels: SampleArray) => void {
  const max = 2 ** bitDepth - 1;
  const middle = 2 ** (bitDepth - 1);
  const [lumaRed, lumaGreen, lumaBlue] = valuesOr(numbersOf(fields[Tag.YCbCrCoefficients]), REC_601);
  const [black, white, cbZero, cbMax, crZero, crMax] = valuesOr(numbersOf(fields[Tag.ReferenceBlackWhite]), [
    0,
    max,
    middle,
    max,
    middle,
    max,
  ] as const);
  const yScale = max / (white - black || 1);
  const cbScale = ((middle - 1) / (cbMax - cbZero || 1)) * (2 - 2 * lumaBlue);
  const crScale = ((middle - 1) / (crMax - crZero || 1)) * (2 - 2 * lumaRed);
  const toSample = (value: number) => (value < max ? (value > 0 ? value + 0.5 : 0) : max);
  return (samples) => {
    const pixels = samples as Uint8Array | Uint16Array;
    for (let i = 0; i < pixels.length; i += numBands) {
      const y = (pixels[i]! - black) * yScale;
      const blue = (pixels[i + 1]! - cbZero) * cbScale + y;
      const red = (pixels[i + 2]! - crZero) * crScale + y;
      pixels[i] = toSample(red);
      pixels[i + 1] = toSample((y - lumaBlue * blue - lumaRed * red) / lumaGreen);
      pixels[i + 2] = toSample(blue);
    }
  };
}
