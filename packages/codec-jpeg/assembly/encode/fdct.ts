// The DCT of A.3.3 as two products with a matrix of cosines, down the columns and then along the rows, and the
// quantization of A.3.4.
import { splat, zipHigh, zipLow } from "../vectors";
import { BLOCK_BYTES, LAST_COEFFICIENT } from "../zigzag";
import { indexOf } from "./block";

// 2^13 * sqrt(2) * cos. The even frequencies weigh the sums of mirrored samples, at the positions (0, 1) and (2, 3);
// the odd ones weigh their differences.
// biome-ignore format: a matrix
const COSINES = memory.data<i16>([
   8192, 8192,   10703,   4433,    8192,  -8192,   4433, -10703,
   8192, 8192,   -4433, -10703,   -8192,   8192,  10703,  -4433,
  11363, 9633,    9633,  -2260,    6436, -11363,   2260,  -6436,
   6436, 2260,  -11363,  -6436,    2260,   9633,   9633, -11363,
], 16);

/** Leaves three bits of fraction between the passes. */
const COLUMN_SHIFT = 10;
/** What both passes together multiply by. */
const GAIN: f32 = 8 * 8 * 8192;
/** Adding 1.5 * 2^23 to a float rounds it to an integer, which is then the difference of their bits. */
const ROUNDER = memory.data<f32>([12582912]);
const HALF = memory.data<i32>([1 << (COLUMN_SHIFT - 1)]);
const TWO_LEVELS = memory.data<i16>([256, 256], 4);
const MIRROR = memory.data<i8>([14, 15, 12, 13, 10, 11, 8, 9, 6, 7, 4, 5, 2, 3, 0, 1], 16);

/** The result of the column pass. */
const ROWS = memory.data(128, 16);

/** Turns a quantization table of 64 bytes in zigzag order into the 64 floats that `forwardDct` multiplies by. */
export function prepareDivisors(table: usize, divisors: usize): void {
  for (let k = 0; k <= LAST_COEFFICIENT; k++) store<f32>(divisors + indexOf(k) * 4, 1 / (GAIN * load<u8>(table + k)));
}

function weighColumns(pairs01: v128, pairs23: v128, cosines: usize): v128 {
  const first = i32x4.dot_i16x8_s(pairs01, splat(cosines));
  const sum = i32x4.add(first, i32x4.dot_i16x8_s(pairs23, splat(cosines + 16)));
  return i32x4.shr_s(i32x4.add(sum, splat(HALF)), COLUMN_SHIFT);
}

function storeRow(left01: v128, left23: v128, right01: v128, right23: v128, parity: usize, i: usize): void {
  const cosines = COSINES + parity * 32 + i * 4;
  const row = i16x8.narrow_i32x4_s(weighColumns(left01, left23, cosines), weighColumns(right01, right23, cosines));
  v128.store(ROWS + i * 32 + parity * 16, row);
}

/** Makes the four even or the four odd rows. Written out, since in a loop V8 computes every address anew. */
function transformHalf(a: v128, b: v128, c: v128, d: v128, parity: usize): void {
  const left01 = zipLow(a, b);
  const left23 = zipLow(c, d);
  const right01 = zipHigh(a, b);
  const right23 = zipHigh(c, d);
  storeRow(left01, left23, right01, right23, parity, 0);
  storeRow(left01, left23, right01, right23, parity, 1);
  storeRow(left01, left23, right01, right23, parity, 2);
  storeRow(left01, left23, right01, right23, parity, 3);
}

/** With the level shift of A.3.1. */
function mirroredSum(source: usize, stride: usize, y: usize): v128 {
  const sum = i16x8.add(v128.load8x8_u(source + y * stride), v128.load8x8_u(source + (7 - y) * stride));
  return i16x8.sub(sum, splat(TWO_LEVELS));
}

function mirroredDifference(source: usize, stride: usize, y: usize): v128 {
  return i16x8.sub(v128.load8x8_u(source + y * stride), v128.load8x8_u(source + (7 - y) * stride));
}

function transformColumns(source: usize, stride: usize): void {
  const sum0 = mirroredSum(source, stride, 0);
  const sum1 = mirroredSum(source, stride, 1);
  const sum2 = mirroredSum(source, stride, 2);
  const sum3 = mirroredSum(source, stride, 3);
  const difference0 = mirroredDifference(source, stride, 0);
  const difference1 = mirroredDifference(source, stride, 1);
  const difference2 = mirroredDifference(source, stride, 2);
  const difference3 = mirroredDifference(source, stride, 3);
  transformHalf(sum0, sum1, sum2, sum3, 0);
  transformHalf(difference0, difference1, difference2, difference3, 1);
}

/** The four even or odd frequencies of a row, quantized, from its first four sums or differences. */
function transformRow(values: v128, cosines01: v128, cosines23: v128, divisors: v128, rounder: v128): v128 {
  const first = i32x4.dot_i16x8_s(v128.shuffle<i32>(values, values, 0, 0, 0, 0), cosines01);
  const second = i32x4.dot_i16x8_s(v128.shuffle<i32>(values, values, 1, 1, 1, 1), cosines23);
  const quotient = f32x4.mul(f32x4.convert_i32x4_s(i32x4.add(first, second)), divisors);
  return i32x4.sub(f32x4.add(quotient, rounder), rounder);
}

function transformRows(divisors: usize, block: usize): void {
  const even01 = v128.load(COSINES);
  const even23 = v128.load(COSINES, 16);
  const odd01 = v128.load(COSINES, 32);
  const odd23 = v128.load(COSINES, 48);
  const mirror = v128.load(MIRROR);
  const rounder = splat(ROUNDER);
  for (let at: usize = 0; at < BLOCK_BYTES; at += 16, divisors += 32) {
    const row = v128.load(at, ROWS);
    const mirrored = i8x16.swizzle(row, mirror);
    const even = transformRow(i16x8.add(row, mirrored), even01, even23, v128.load(divisors), rounder);
    const odd = transformRow(i16x8.sub(row, mirrored), odd01, odd23, v128.load(divisors, 16), rounder);
    v128.store(block + at, i16x8.narrow_i32x4_s(even, odd));
  }
}

/** Turns 8 rows of samples into a row of `count` quantized blocks. */
export function forwardDct(source: usize, stride: usize, count: i32, divisors: usize, block: usize): void {
  for (; count > 0; count--, source += 8, block += BLOCK_BYTES) {
    transformColumns(source, stride);
    transformRows(divisors, block);
  }
}
