// The inverse DCT as two products with a matrix of 13-bit cosines: down the columns, then along the rows. Constants
// and rounding are those of libjpeg's accurate integer method, so the samples are the same.
import { pick, splat } from "../vectors";
import { BLOCK_BYTES } from "../zigzag";

// For the frequency pairs (0, 2), (1, 3), (4, 6) and (5, 7), the weights at positions 0 to 3. Positions 7 to 4 mirror
// them, with the odd frequencies negated.
// biome-ignore format: a matrix
const COSINES = memory.data<i16>([
   8192, 10703,    8192,   4433,    8192,  -4433,   8192, -10703,
  11363,  9633,    9633,  -2259,    6437, -11362,   2260,  -6436,
   8192,  4433,   -8192, -10704,   -8192,  10704,   8192,  -4433,
   6437,  2260,  -11362,  -6436,    2261,   9633,   9633, -11363,
], 16);

const COLUMN_SHIFT = 11;
const ROW_SHIFT = 18;
const HALF = 1 << (COLUMN_SHIFT - 1);
/** Added to the first column, this rounds the row pass and undoes the level shift of A.3.1. */
const LEVEL = (128 * 32 + 16) << COLUMN_SHIFT;
const BIASES = memory.data<i32>([HALF + LEVEL, HALF, HALF, HALF, HALF, HALF, HALF, HALF], 16);
const UNMIRROR = memory.data<i8>([0, 1, 2, 3, 7, 6, 5, 4, 8, 9, 10, 11, 15, 14, 13, 12], 16);

/** The result of the column pass: eight rows, each of the four frequency pairs. */
const ROWS = memory.data(128, 16);
/** A whole block that is about to be reduced. */
const SAMPLES = memory.data(64, 16);

function dequantize(block: usize, table: usize, vector: usize): v128 {
  return i16x8.mul(v128.load(block + vector * 16), v128.load(table + vector * 16));
}

function weigh(pairs: v128, pair: usize, y: usize): v128 {
  return i32x4.dot_i16x8_s(pairs, splat(COSINES + pair * 16 + y * 4));
}

function sum(low: v128, high: v128, parity: usize, y: usize): v128 {
  return i32x4.add(weigh(low, parity, y), weigh(high, parity + 2, y));
}

function descale(left: v128, right: v128, shift: i32): v128 {
  return i16x8.narrow_i32x4_s(i32x4.shr_s(left, shift), i32x4.shr_s(right, shift));
}

function transformColumns(block: usize, table: usize): void {
  const left02 = dequantize(block, table, 0);
  const left13 = dequantize(block, table, 1);
  const left46 = dequantize(block, table, 2);
  const left57 = dequantize(block, table, 3);
  const right02 = dequantize(block, table, 4);
  const right13 = dequantize(block, table, 5);
  const right46 = dequantize(block, table, 6);
  const right57 = dequantize(block, table, 7);
  for (let y: usize = 0; y < 4; y++) {
    const leftEven = i32x4.add(sum(left02, left46, 0, y), v128.load(BIASES));
    const leftOdd = sum(left13, left57, 1, y);
    const rightEven = i32x4.add(sum(right02, right46, 0, y), v128.load(BIASES, 16));
    const rightOdd = sum(right13, right57, 1, y);
    const upper = descale(i32x4.add(leftEven, leftOdd), i32x4.add(rightEven, rightOdd), COLUMN_SHIFT);
    const lower = descale(i32x4.sub(leftEven, leftOdd), i32x4.sub(rightEven, rightOdd), COLUMN_SHIFT);
    v128.store(y * 16, upper, ROWS);
    v128.store((7 - y) * 16, lower, ROWS);
  }
}

/** The same for a block that has only its first quadrant. It leaves the second half of each row undefined. */
function transformSparseColumns(block: usize, table: usize): void {
  const rows02 = dequantize(block, table, 0);
  const rows13 = dequantize(block, table, 1);
  for (let y: usize = 0; y < 4; y++) {
    const even = i32x4.add(weigh(rows02, 0, y), v128.load(BIASES));
    const odd = weigh(rows13, 1, y);
    const both = descale(i32x4.add(even, odd), i32x4.sub(even, odd), COLUMN_SHIFT);
    v128.store64_lane(y * 16, both, 0, ROWS);
    v128.store64_lane((7 - y) * 16, both, 1, ROWS);
  }
}

function weighRow(y: usize, pair: usize): v128 {
  return i32x4.dot_i16x8_s(splat(ROWS + y * 16 + pair * 4), v128.load(COSINES + pair * 16));
}

/** A row's samples in the order 0, 1, 2, 3, 7, 6, 5, 4. */
function transformRow(y: usize, isSparse: bool): v128 {
  const even = isSparse ? weighRow(y, 0) : i32x4.add(weighRow(y, 0), weighRow(y, 2));
  const odd = isSparse ? weighRow(y, 1) : i32x4.add(weighRow(y, 1), weighRow(y, 3));
  return descale(i32x4.add(even, odd), i32x4.sub(even, odd), ROW_SHIFT);
}

function transformRows(target: usize, stride: usize, isSparse: bool): void {
  for (let y: usize = 0; y < 8; y += 2, target += stride * 2) {
    const upper = transformRow(y, isSparse);
    const lower = transformRow(y + 1, isSparse);
    const samples = pick(i8x16.narrow_i16x8_u(upper, lower), UNMIRROR);
    v128.store64_lane(target, samples, 0);
    v128.store64_lane(target + stride, samples, 1);
  }
}

function meanOf(block: usize, table: usize): i32 {
  const dc = <i32>(<i16>(load<i16>(block) * load<i16>(table)));
  return min(max(((dc + 4) >> 3) + 128, 0), 255);
}

function hasHighFrequencies(block: usize): bool {
  const left = v128.or(v128.load(block, 32), v128.load(block, 48));
  const upperRight = v128.or(v128.load(block, 64), v128.load(block, 80));
  const lowerRight = v128.or(v128.load(block, 96), v128.load(block, 112));
  return v128.any_true(v128.or(left, v128.or(upperRight, lowerRight)));
}

function hasLowFrequencies(block: usize): bool {
  return v128.any_true(v128.or(i16x8.replace_lane(v128.load(block), 0, 0), v128.load(block, 16)));
}

/** Turns a row of `count` blocks into 8 rows of samples. `table` is laid out as a block. */
export function inverseDct(block: usize, count: i32, table: usize, target: usize, stride: usize): void {
  for (; count > 0; count--, block += BLOCK_BYTES, target += 8) {
    if (hasHighFrequencies(block)) {
      transformColumns(block, table);
      transformRows(target, stride, false);
    } else if (hasLowFrequencies(block)) {
      transformSparseColumns(block, table);
      transformRows(target, stride, true);
    } else {
      const row = i8x16.splat(<i8>meanOf(block, table));
      for (let y: usize = 0; y < 8; y++) v128.store64_lane(target + y * stride, row, 0);
    }
  }
}

/** The sums of each two neighbours in two rows of `SAMPLES`, a row in each half. */
function pairSums(y: usize): v128 {
  return i16x8.extadd_pairwise_i8x16_u(v128.load(y * 8, SAMPLES));
}

/** The sums of 2x2 samples in four rows, two rows in each half. */
function squareSums(y: usize): v128 {
  const upper = pairSums(y);
  const lower = pairSums(y + 2);
  return i16x8.add(v128.shuffle<i64>(upper, lower, 0, 2), v128.shuffle<i64>(upper, lower, 1, 3));
}

function storeHalved(target: usize, stride: usize): void {
  const upper = i16x8.shr_u(i16x8.add(squareSums(0), i16x8.splat(2)), 2);
  const lower = i16x8.shr_u(i16x8.add(squareSums(4), i16x8.splat(2)), 2);
  const means = i8x16.narrow_i16x8_u(upper, lower);
  v128.store32_lane(target, means, 0);
  v128.store32_lane(target + stride, means, 1);
  v128.store32_lane(target + stride * 2, means, 2);
  v128.store32_lane(target + stride * 3, means, 3);
}

function storeQuartered(target: usize, stride: usize): void {
  const upper = i32x4.extadd_pairwise_i16x8_s(squareSums(0));
  const lower = i32x4.extadd_pairwise_i16x8_s(squareSums(4));
  const sums = i32x4.add(v128.shuffle<i64>(upper, lower, 0, 2), v128.shuffle<i64>(upper, lower, 1, 3));
  const means = i8x16.swizzle(
    i32x4.shr_u(i32x4.add(sums, i32x4.splat(8)), 4),
    i8x16(0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
  );
  v128.store16_lane(target, means, 0);
  v128.store16_lane(target + stride, means, 1);
}

/** Like `inverseDct`, but each block gives `size` by `size` means of its samples: 1, 2 or 4. */
export function reducedDct(block: usize, count: i32, table: usize, target: usize, stride: usize, size: i32): void {
  for (; count > 0; count--, block += BLOCK_BYTES, target += size) {
    if (size === 1) {
      store<u8>(target, meanOf(block, table));
      continue;
    }
    inverseDct(block, 1, table, SAMPLES, 8);
    if (size === 4) storeHalved(target, stride);
    else storeQuartered(target, stride);
  }
}
