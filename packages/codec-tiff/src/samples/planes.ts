import type { SampleArray } from "@scanline/core";
import type { Coding } from "../structure/coding.js";

/** Both arrays are of one kind, which may be of `bigint`. */
function copySamples(
  source: SampleArray,
  from: number,
  sourceStep: number,
  target: SampleArray,
  to: number,
  targetStep: number,
  count: number,
): void {
  const [input, output] = [source as Uint8Array, target as Uint8Array];
  for (let i = 0, s = from, t = to; i < count; i++, s += sourceStep, t += targetStep) output[t] = input[s]!;
}

/** Copies one band of `pixels` to `plane`. */
export function extractBand(pixels: SampleArray, band: number, numBands: number, plane: SampleArray): void {
  copySamples(pixels, band, numBands, plane, 0, 1, pixels.length / numBands);
}

/** Where a band's samples are among a plane's. Each stands for `spanX` by `spanY` pixels, as libtiff has it. */
interface BandSource {
  readonly band: number;
  readonly first: number;
  readonly step: number;
  readonly spanX: number;
  readonly spanY: number;
}

function spread(
  plane: SampleArray,
  samplesPerRow: number,
  source: BandSource,
  pixels: SampleArray,
  numRows: number,
  coding: Coding,
): void {
  const { band, first, step, spanX, spanY } = source;
  const { numBands } = coding.type;
  const width = coding.grid.segmentWidth;
  for (let y = 0; y < numRows; y++) {
    const from = Math.floor(y / spanY) * samplesPerRow + first;
    for (let x = 0; x < spanX; x++) {
      copySamples(
        plane,
        from,
        step,
        pixels,
        (y * width + x) * numBands + band,
        spanX * numBands,
        Math.ceil((width - x) / spanX),
      );
    }
  }
}

/** TIFF 6.0 section 21: each data unit is the luma of a block of pixels, then its Cb and Cr. */
function spreadDataUnits(units: SampleArray, pixels: SampleArray, numRows: number, coding: Coding): void {
  const { x: spanX, y: spanY } = coding.subsampling;
  const { samplesPerRow, bits } = coding.planes[0]!;
  const width = coding.grid.segmentWidth;
  for (let y = 0; y < numRows; y++) {
    const from = Math.floor(y / spanY) * samplesPerRow + (y % spanY) * spanX;
    for (let x = 0; x < spanX; x++) {
      copySamples(units, from + x, bits.length, pixels, (y * width + x) * 3, spanX * 3, Math.ceil((width - x) / spanX));
    }
  }
  for (const band of [1, 2]) {
    const source = { band, first: spanX * spanY + band - 1, step: bits.length, spanX, spanY };
    spread(units, samplesPerRow, source, pixels, numRows, coding);
  }
}

/** Puts the samples of a plane in their places among `numRows` rows of whole pixels. */
export function interleave(
  samples: SampleArray,
  planeIndex: number,
  pixels: SampleArray,
  numRows: number,
  coding: Coding,
): void {
  if (coding.planes.length === 1) {
    spreadDataUnits(samples, pixels, numRows, coding);
    return;
  }
  const { samplesPerRow, rowSpan } = coding.planes[planeIndex]!;
  const spanX = samplesPerRow < coding.grid.segmentWidth ? coding.subsampling.x : 1;
  spread(
    samples,
    samplesPerRow,
    { band: planeIndex, first: 0, step: 1, spanX, spanY: rowSpan },
    pixels,
    numRows,
    coding,
  );
}
