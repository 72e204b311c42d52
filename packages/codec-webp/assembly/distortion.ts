// How far a 4x4 block is from the source, as libwebp measures it to choose a prediction mode.

import { high16, high32, high64, loadBlock, low16, low32, low64, ROW_BYTES, sumLanes } from "./lanes";

const TEXTURE_SHIFT = 5;

export function squaredError(a: usize, b: usize): i32 {
  const first = loadBlock(a);
  const second = loadBlock(b);
  const distances = v128.or(i8x16.sub_sat_u(first, second), i8x16.sub_sat_u(second, first));
  const low = i16x8.extend_low_i8x16_u(distances);
  const high = i16x8.extend_high_i8x16_u(distances);
  return sumLanes(i32x4.add(i32x4.dot_i16x8_s(low, low), i32x4.dot_i16x8_s(high, high)));
}

/** A row of each block, side by side. */
function loadRows(a: usize, b: usize, row: usize): v128 {
  return i16x8.extend_low_i8x16_u(v128.load32_lane(b + row * ROW_BYTES, v128.load32_zero(a + row * ROW_BYTES), 1));
}

/** The first block's weighted magnitudes in two rows of coefficients, less the second block's. */
function weighDifference(upper: v128, lower: v128, weights: v128): v128 {
  const first = i16x8.abs(upper);
  const second = i16x8.abs(lower);
  return i32x4.dot_i16x8_s(i16x8.sub(low64(first, second), high64(first, second)), weights);
}

/** The difference between the weighted sums of two blocks' Hadamard coefficients. The weights are a symmetric matrix. */
export function textureError(a: usize, b: usize, weights: usize): i32 {
  let x0 = loadRows(a, b, 0);
  let x1 = loadRows(a, b, 1);
  let x2 = loadRows(a, b, 2);
  let x3 = loadRows(a, b, 3);
  let evenSum = i16x8.add(x0, x2);
  let oddSum = i16x8.add(x1, x3);
  let evenDifference = i16x8.sub(x0, x2);
  let oddDifference = i16x8.sub(x1, x3);
  x0 = i16x8.add(evenSum, oddSum);
  x1 = i16x8.add(evenDifference, oddDifference);
  x2 = i16x8.sub(evenDifference, oddDifference);
  x3 = i16x8.sub(evenSum, oddSum);

  const leftOfA = low32(low16(x0, x1), low16(x2, x3));
  const rightOfA = high32(low16(x0, x1), low16(x2, x3));
  const leftOfB = low32(high16(x0, x1), high16(x2, x3));
  const rightOfB = high32(high16(x0, x1), high16(x2, x3));
  x0 = low64(leftOfA, leftOfB);
  x1 = high64(leftOfA, leftOfB);
  x2 = low64(rightOfA, rightOfB);
  x3 = high64(rightOfA, rightOfB);
  evenSum = i16x8.add(x0, x2);
  oddSum = i16x8.add(x1, x3);
  evenDifference = i16x8.sub(x0, x2);
  oddDifference = i16x8.sub(x1, x3);
  const upper = weighDifference(
    i16x8.add(evenSum, oddSum),
    i16x8.add(evenDifference, oddDifference),
    v128.load(weights),
  );
  const lower = weighDifference(
    i16x8.sub(evenDifference, oddDifference),
    i16x8.sub(evenSum, oddSum),
    v128.load(weights, 16),
  );
  return abs(sumLanes(i32x4.add(upper, lower))) >> TEXTURE_SHIFT;
}
