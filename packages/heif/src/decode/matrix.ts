import { IIOError } from "@scanline/core";
import type { Picture } from "../coding.js";

// The equations of ITU-T H.273 section 8.3, solved for R, G and B.

/** For each of red, green and blue: the weights of Y, Cb and Cr. */
type Matrix = readonly (readonly [number, number, number])[];
type LumaShares = readonly [red: number, blue: number];

export const UNSPECIFIED = 2;
const IDENTITY = 0;
const YCGCO = 8;
const FROM_PRIMARIES = 12;

const BT601: LumaShares = [0.299, 0.114];
const BT709: LumaShares = [0.2126, 0.0722];
const BT2020: LumaShares = [0.2627, 0.0593];
const SMPTE240: LumaShares = [0.212, 0.087];

/** An unspecified matrix is BT.601's, as MIAF says. */
const BY_MATRIX: Readonly<Record<number, LumaShares>> = {
  1: BT709,
  [UNSPECIFIED]: BT601,
  4: [0.3, 0.11],
  5: BT601,
  6: BT601,
  7: SMPTE240,
  9: BT2020,
};

/** The luminance of the red and of the blue primary, where the white point's is 1. */
const BY_PRIMARIES: Readonly<Record<number, LumaShares>> = {
  1: BT709,
  [UNSPECIFIED]: BT709,
  4: [0.29897, 0.11461],
  5: [0.222, 0.07134],
  6: [0.21238, 0.08656],
  7: [0.21238, 0.08656],
  9: BT2020,
  11: [0.20949, 0.06891],
  12: [0.22897, 0.07929],
};

// biome-ignore format: a row of the matrix on each line would only make it longer
const FIXED: Readonly<Record<number, Matrix>> = {
  [IDENTITY]: [[0, 0, 1], [1, 0, 0], [0, 1, 0]],
  [YCGCO]: [[1, -1, 1], [1, 1, 0], [1, -1, -1]],
};

function matrixOf({ matrix, primaries }: Picture["color"]): Matrix {
  if (FIXED[matrix]) return FIXED[matrix];
  const shares = matrix === FROM_PRIMARIES ? BY_PRIMARIES[primaries] : BY_MATRIX[matrix];
  if (!shares) throw new IIOError("UNSUPPORTED", `the colours are coded with matrix coefficients ${matrix}`);
  const [red, blue] = shares;
  const green = 1 - red - blue;
  return [
    [1, 0, 2 * (1 - red)],
    [1, (-2 * blue * (1 - blue)) / green, (-2 * red * (1 - red)) / green],
    [1, 2 * (1 - blue), 0],
  ];
}

/** A sample `s` stands for the value `(s - zero) / span`. */
export interface Range {
  readonly zero: number;
  readonly span: number;
}

export const lumaRange = (bitDepth: number, isFullRange: boolean): Range =>
  isFullRange ? { zero: 0, span: 2 ** bitDepth - 1 } : { zero: 16 << (bitDepth - 8), span: 219 << (bitDepth - 8) };

function chromaRange(bitDepth: number, { matrix, isFullRange }: Picture["color"]): Range {
  if (matrix === IDENTITY) return lumaRange(bitDepth, isFullRange);
  const span = isFullRange || matrix === YCGCO ? lumaRange(bitDepth, isFullRange).span : 224 << (bitDepth - 8);
  return { zero: 2 ** (bitDepth - 1), span };
}

/**
 * For each of red, green and blue: the weights of the Y, Cb and Cr samples and an offset, for results of `bitDepth` bits.
 * @param chromaGain - The factor by which upsampling has multiplied the chroma samples.
 */
export function weightsOf(
  { planes, color }: Picture,
  bitDepth: number,
  chromaGain: number,
  maxCbWeight: number,
): number[] {
  const max = 2 ** bitDepth - 1;
  const luma = lumaRange(planes[0]!.bitDepth, color.isFullRange);
  const chroma = planes[1] ? chromaRange(planes[1].bitDepth, color) : luma;
  const matrix: Matrix = planes[1] ? matrixOf(color) : new Array(3).fill([1, 0, 0]);
  return matrix.flatMap(([y, cb, cr]) => {
    const [wy, wb, wr] = [
      (y * max) / luma.span,
      Math.min(maxCbWeight, (cb * max) / chroma.span),
      (cr * max) / chroma.span,
    ];
    return [wy, wb / chromaGain, wr / chromaGain, -(wy * luma.zero + (wb + wr) * chroma.zero)];
  });
}
