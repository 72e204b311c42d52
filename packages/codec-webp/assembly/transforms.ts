// VP8's 4x4 DCT. RFC 6386 section 14.4 defines the inverse; the forward one rounds as libwebp's does.

import { high32, high64, loadBlock, low32, low64, ROW_BYTES, weigh } from "./lanes";

const BLOCK_SIZE = 4;
const COEFFICIENT_BYTES = 32;

/** sqrt(2) times the cosine and the sine of pi / 8, in units of 2 ** -12. */
const COSINE = 5352;
const SINE = 2217;

function rounded(values: v128, bias: i32, shift: i32): v128 {
  return i32x4.shr_s(i32x4.add(values, i32x4.splat(bias)), shift);
}

/** Samples 0 and 1 of rows 0, 1, 3 and 2, and then their samples 3 and 2: each lies opposite its mirror image. */
function mirrored(block: v128): v128 {
  return v128.swizzle(block, i8x16(0, 1, 4, 5, 12, 13, 8, 9, 3, 2, 7, 6, 15, 14, 11, 10));
}

/** Transforms the difference between a block and its prediction. */
export function forwardTransform(source: usize, prediction: usize, coefficients: usize): void {
  const actual = mirrored(loadBlock(source));
  const predicted = mirrored(loadBlock(prediction));
  const left = i16x8.sub(i16x8.extend_low_i8x16_u(actual), i16x8.extend_low_i8x16_u(predicted));
  const right = i16x8.sub(i16x8.extend_high_i8x16_u(actual), i16x8.extend_high_i8x16_u(predicted));
  let sums = i16x8.add(left, right);
  let differences = i16x8.sub(left, right);
  const evenColumns = i16x8.narrow_i32x4_s(weigh(sums, 8, 8), weigh(sums, 8, -8));
  const oddColumns = i16x8.narrow_i32x4_s(
    rounded(weigh(differences, COSINE, SINE), 1812, 9),
    rounded(weigh(differences, SINE, -COSINE), 937, 9),
  );

  const columns01 = low32(evenColumns, oddColumns);
  const columns23 = high32(evenColumns, oddColumns);
  const upper = low64(columns01, columns23);
  const lower = high64(columns01, columns23);
  sums = i16x8.add(upper, lower);
  differences = i16x8.sub(upper, lower);
  // Row 1 gains 1 unless the outer samples of the column are equal.
  const isLevel = i32x4.eq(i32x4.shl(differences, 16), i32x4.splat(0));
  const row0 = rounded(weigh(sums, 8, 8), 56, 7);
  const row1 = i32x4.add(rounded(weigh(differences, COSINE, SINE), 12000 + (1 << 16), 16), isLevel);
  const row2 = rounded(weigh(sums, 8, -8), 56, 7);
  const row3 = rounded(weigh(differences, SINE, -COSINE), 51000, 16);
  v128.store(coefficients, i16x8.narrow_i32x4_s(row0, row1));
  v128.store(coefficients, i16x8.narrow_i32x4_s(row2, row3), 16);
}

/** The same for two blocks side by side. */
export function forwardTransformPair(source: usize, prediction: usize, coefficients: usize): void {
  forwardTransform(source, prediction, coefficients);
  forwardTransform(source + BLOCK_SIZE, prediction + BLOCK_SIZE, coefficients + COEFFICIENT_BYTES);
}

// The RFC's cospi8sqrt2minus1 and sinpi8sqrt2. The values fit in the low halves of their 32-bit lanes.

function timesCosine(values: v128): v128 {
  return i32x4.add(values, i32x4.shr_s(weigh(values, 20091, 0), 16));
}

function timesSine(values: v128): v128 {
  return i32x4.shr_s(weigh(values, 35468 / 2, 0), 15);
}

function withResidue(block: v128, coefficients: usize): v128 {
  // The 4 in the DC coefficient rounds every sample in the final shift.
  const row0 = i32x4.add(v128.load16x4_s(coefficients), i32x4(4, 0, 0, 0));
  const row1 = v128.load16x4_s(coefficients, 8);
  const row2 = v128.load16x4_s(coefficients, 16);
  const row3 = v128.load16x4_s(coefficients, 24);
  let a = i32x4.add(row0, row2);
  let b = i32x4.sub(row0, row2);
  let c = i32x4.sub(timesSine(row1), timesCosine(row3));
  let d = i32x4.add(timesCosine(row1), timesSine(row3));

  const upperLeft = low32(i32x4.add(a, d), i32x4.add(b, c));
  const upperRight = high32(i32x4.add(a, d), i32x4.add(b, c));
  const lowerLeft = low32(i32x4.sub(b, c), i32x4.sub(a, d));
  const lowerRight = high32(i32x4.sub(b, c), i32x4.sub(a, d));
  const column0 = low64(upperLeft, lowerLeft);
  const column1 = high64(upperLeft, lowerLeft);
  const column2 = low64(upperRight, lowerRight);
  const column3 = high64(upperRight, lowerRight);
  a = i32x4.add(column0, column2);
  b = i32x4.sub(column0, column2);
  c = i32x4.sub(timesSine(column1), timesCosine(column3));
  d = i32x4.add(timesCosine(column1), timesSine(column3));

  // The residue is now in columns, so the prediction is transposed to meet it, and the sum is transposed back.
  const left = i16x8.shr_s(i16x8.narrow_i32x4_s(i32x4.add(a, d), i32x4.add(b, c)), 3);
  const right = i16x8.shr_s(i16x8.narrow_i32x4_s(i32x4.sub(b, c), i32x4.sub(a, d)), 3);
  const predicted = transposed(block);
  return transposed(
    i8x16.narrow_i16x8_u(
      i16x8.add(left, i16x8.extend_low_i8x16_u(predicted)),
      i16x8.add(right, i16x8.extend_high_i8x16_u(predicted)),
    ),
  );
}

function addResidue(prediction: usize, coefficients: usize, target: usize): void {
  let block = loadBlock(prediction);
  if (v128.any_true(v128.or(v128.load(coefficients), v128.load(coefficients, 16))))
    block = withResidue(block, coefficients);
  v128.store32_lane(target, block, 0);
  v128.store32_lane(target + ROW_BYTES, block, 1);
  v128.store32_lane(target + 2 * ROW_BYTES, block, 2);
  v128.store32_lane(target + 3 * ROW_BYTES, block, 3);
}

function transposed(block: v128): v128 {
  return v128.swizzle(block, i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15));
}

/** Adds the inverse transform to the prediction, for one block or for two side by side. */
export function inverseTransform(prediction: usize, coefficients: usize, target: usize, isPair: i32): void {
  addResidue(prediction, coefficients, target);
  if (isPair) addResidue(prediction + BLOCK_SIZE, coefficients + COEFFICIENT_BYTES, target + BLOCK_SIZE);
}
