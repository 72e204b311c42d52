import type { ImageTypeSpecifier } from "@scanline/core";
import { type Arithmetic, type PassLayout, weighColumns } from "./arithmetic.js";
import type { Axis } from "./axis.js";

const MAX_BANDS = 4;
/** The vertical pass takes this many samples at a time. */
const SAMPLES_PER_STEP = 32;

/** Whether the integer kernels take this type: up to four bytes, with alpha only as the second or the fourth. */
export function fitsFixedPoint(type: ImageTypeSpecifier): boolean {
  const { numBands, alpha } = type;
  const hasBytes = type.sampleFormat === "unsigned" && type.bitsPerSample.every((bits) => bits === 8);
  const endsInAlpha = alpha === "straight" && numBands % 2 === 0 && type.numColorBands === numBands - 1;
  return hasBytes && numBands <= MAX_BANDS && (alpha === "none" || endsInAlpha);
}

/** Weights must fit 16 bits, and sums 32. The weights of a strong reduction are small, so they get more fraction. */
const fractionBitsOf = ({ scale }: Axis): number => (scale < 4 ? 14 : 16);

/** Rounds the running total and not each weight, so that flat areas keep their value however many weights there are. */
function roundWeights(weights: Float64Array, fractionBits: number): void {
  const one = 1 << fractionBits;
  for (let i = 0, total = 0, given = 0; i < weights.length; i++) {
    total += weights[i]!;
    weights[i] = Math.floor(total * one + 0.5) - given;
    given += weights[i]!;
  }
}

/** Filters 8-bit samples with 16-bit integers. */
export function fixedPoint(layout: PassLayout): Arithmetic {
  const { job, workspace, columns, sourceColumns, bandLength, allocate } = layout;
  const { kernels } = workspace;
  const { numBands } = job.source.type;
  const hasAlpha = job.source.type.alpha !== "none";
  const [shiftAcross, shiftDown] = [fractionBitsOf(job.across), fractionBitsOf(job.down)];
  const tapsPerStep = numBands === 1 ? 8 : 2;
  const numTaps = Math.ceil(job.across.maxTaps / tapsPerStep) * tapsPerStep;
  const { width } = columns;
  const [sourceLength, length] = [sourceColumns.width * numBands, width * numBands];
  // The last columns' taps run past the end of the row with weights of 0, and columns are filtered four at a time.
  const paddedLength = sourceLength + numTaps * numBands;
  const starts = allocate((width + 3) * 4);
  const weights = allocate((width + 3) * numTaps * 2);
  const band = allocate(bandLength);
  const summed = allocate(paddedLength * 2);
  const pairs = numBands > 1 ? allocate(paddedLength * 4) : 0;
  const filtered = allocate(length * 2);
  const result = allocate(length);
  let shorts: Int16Array;
  let resultBytes: Uint8Array;

  return {
    rowsPerLine: 2,
    lineBytes: Math.ceil(sourceLength / SAMPLES_PER_STEP) * SAMPLES_PER_STEP * 4,
    start() {
      const { buffer } = workspace.bytes;
      shorts = new Int16Array(buffer);
      resultBytes = workspace.view(result, length);
      weighColumns(layout, new Uint32Array(buffer, starts, width), numTaps, (column, x) => {
        roundWeights(column, shiftAcross);
        // Gray pixels have their weights in a row. Others have them two by two, in turn with three neighbours.
        const first = (weights >> 1) + (numBands === 1 ? x * numTaps : (x & ~3) * numTaps + (x & 3) * 2);
        for (let i = 0; i < numTaps; i++) shorts[first + (numBands === 1 ? i : (i & ~1) * 4 + (i & 1))] = column[i]!;
      });
      return workspace.view(band, bandLength);
    },
    loadLine(rows, y, line) {
      const upper = band + rows.indexOf(y);
      // A last row without a partner is paired with itself, at a weight of 0.
      const lower = rows.has(y + 1) ? upper + sourceLength : upper;
      if (hasAlpha) kernels.loadLineWithAlpha(upper, lower, sourceLength, line, numBands);
      else kernels.loadLine(upper, lower, sourceLength, line);
    },
    prepareWeights: (rowWeights) => roundWeights(rowWeights, shiftDown),
    setTap(address, rowWeights, index) {
      shorts[address >> 1] = rowWeights[index]!;
      shorts[(address >> 1) + 1] = rowWeights[index + 1]!;
    },
    accumulate: (taps, count, partial, sums) =>
      kernels.sumLines(taps, count, sourceLength, partial, sums, 0, !hasAlpha),
    finishRow(taps, count, partial, target, index) {
      kernels.sumLines(taps, count, sourceLength, partial, summed, shiftDown, !hasAlpha);
      if (numBands === 1) kernels.filterGrayRow(summed, starts, weights, numTaps, width, filtered, shiftAcross);
      else {
        kernels.pairPixels(summed, sourceLength, numBands, pairs);
        kernels.filterPairedRow(pairs, starts, weights, numTaps, width, filtered, shiftAcross, numBands);
      }
      if (hasAlpha) kernels.storeRowWithAlpha(filtered, length, result, numBands);
      else kernels.storeRow(filtered, length, result);
      (target as Uint8Array).set(resultBytes, index);
    },
  };
}
