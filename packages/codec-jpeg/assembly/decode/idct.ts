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
const UNMIRROR_HALVED = memory.data<i8>([0, 1, 3, 2, 4, 5, 7, 6, 8, 9, 11, 10, 12, 13, 15, 14], 16);
const LOWEST_BYTES = memory.data<i8>([0, 4, 8, 12, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1], 16);
const ONES = memory.data<i16>([1, 1], 4);
const TWOS = memory.data<i16>([2, 2], 4);
const EIGHT = memory.data<i32>([8]);

/** The result of the column pass: eight rows, each of the four frequency pairs. */
const ROWS = memory.data(128, 16);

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

/** Makes row `y` and its mirror image of the column pass, from the sums of the even and of the odd frequencies. */
function storeRowPair(y: usize, leftEven: v128, leftOdd: v128, rightEven: v128, rightOdd: v128): void {
  const left = i32x4.add(leftEven, v128.load(BIASES));
  const right = i32x4.add(rightEven, v128.load(BIASES, 16));
  v128.store(y * 16, descale(i32x4.add(left, leftOdd), i32x4.add(right, rightOdd), COLUMN_SHIFT), ROWS);
  v128.store((7 - y) * 16, descale(i32x4.sub(left, leftOdd), i32x4.sub(right, rightOdd), COLUMN_SHIFT), ROWS);
}

// The passes are written out row by row: in a loop, V8 computes each address and checks the stack at every step.
function transformColumns(block: usize, table: usize): void {
  const l02 = dequantize(block, table, 0);
  const l13 = dequantize(block, table, 1);
  const l46 = dequantize(block, table, 2);
  const l57 = dequantize(block, table, 3);
  const r02 = dequantize(block, table, 4);
  const r13 = dequantize(block, table, 5);
  const r46 = dequantize(block, table, 6);
  const r57 = dequantize(block, table, 7);
  storeRowPair(0, sum(l02, l46, 0, 0), sum(l13, l57, 1, 0), sum(r02, r46, 0, 0), sum(r13, r57, 1, 0));
  storeRowPair(1, sum(l02, l46, 0, 1), sum(l13, l57, 1, 1), sum(r02, r46, 0, 1), sum(r13, r57, 1, 1));
  storeRowPair(2, sum(l02, l46, 0, 2), sum(l13, l57, 1, 2), sum(r02, r46, 0, 2), sum(r13, r57, 1, 2));
  storeRowPair(3, sum(l02, l46, 0, 3), sum(l13, l57, 1, 3), sum(r02, r46, 0, 3), sum(r13, r57, 1, 3));
}

function storeSparseRowPair(y: usize, rows02: v128, rows13: v128): void {
  const even = i32x4.add(weigh(rows02, 0, y), v128.load(BIASES));
  const odd = weigh(rows13, 1, y);
  const both = descale(i32x4.add(even, odd), i32x4.sub(even, odd), COLUMN_SHIFT);
  v128.store64_lane(y * 16, both, 0, ROWS);
  v128.store64_lane((7 - y) * 16, both, 1, ROWS);
}

/** The same for a block that has only its first quadrant. It leaves the second half of each row undefined. */
function transformSparseColumns(block: usize, table: usize): void {
  const rows02 = dequantize(block, table, 0);
  const rows13 = dequantize(block, table, 1);
  storeSparseRowPair(0, rows02, rows13);
  storeSparseRowPair(1, rows02, rows13);
  storeSparseRowPair(2, rows02, rows13);
  storeSparseRowPair(3, rows02, rows13);
}

/** A row's samples in the order 0, 1, 2, 3, 7, 6, 5, 4, from the cosines of the four frequency pairs. */
function transformRow(y: usize, isSparse: bool, c02: v128, c13: v128, c46: v128, c57: v128): v128 {
  let even = i32x4.dot_i16x8_s(splat(ROWS + y * 16), c02);
  let odd = i32x4.dot_i16x8_s(splat(ROWS + y * 16 + 4), c13);
  if (!isSparse) {
    even = i32x4.add(even, i32x4.dot_i16x8_s(splat(ROWS + y * 16 + 8), c46));
    odd = i32x4.add(odd, i32x4.dot_i16x8_s(splat(ROWS + y * 16 + 12), c57));
  }
  return descale(i32x4.add(even, odd), i32x4.sub(even, odd), ROW_SHIFT);
}

/** Two rows as bytes, a row in each half. */
function transformTwoRows(y: usize, other: usize, isSparse: bool, c02: v128, c13: v128, c46: v128, c57: v128): v128 {
  const first = transformRow(y, isSparse, c02, c13, c46, c57);
  return i8x16.narrow_i16x8_u(first, transformRow(other, isSparse, c02, c13, c46, c57));
}

function storeTwoRows(target: usize, stride: usize, rows: v128): void {
  const samples = pick(rows, UNMIRROR);
  v128.store64_lane(target, samples, 0);
  v128.store64_lane(target + stride, samples, 1);
}

/** The sums of each two neighbours in the rows of `a`, plus those in the rows of `b`. */
function squareSums(a: v128, b: v128): v128 {
  return i16x8.add(i16x8.extadd_pairwise_i8x16_u(a), i16x8.extadd_pairwise_i8x16_u(b));
}

function storeHalved(target: usize, stride: usize, upperSums: v128, lowerSums: v128): void {
  const upper = i16x8.shr_u(i16x8.add(upperSums, splat(TWOS)), 2);
  const lower = i16x8.shr_u(i16x8.add(lowerSums, splat(TWOS)), 2);
  const means = pick(i8x16.narrow_i16x8_u(upper, lower), UNMIRROR_HALVED);
  v128.store32_lane(target, means, 0);
  v128.store32_lane(target + stride, means, 1);
  v128.store32_lane(target + stride * 2, means, 2);
  v128.store32_lane(target + stride * 3, means, 3);
}

/** `sums` has four sums of eight samples for the upper half of the block, and four for the lower. */
function storeQuartered(target: usize, stride: usize, sums: v128): void {
  const rounded = i32x4.add(i32x4.dot_i16x8_s(sums, splat(ONES)), splat(EIGHT));
  const means = pick(i32x4.shr_u(rounded, 4), LOWEST_BYTES);
  v128.store16_lane(target, means, 0);
  v128.store16_lane(target + stride, means, 1);
}

/** The row pass. It stores `size` by `size` means of the samples, pairing rows so that sums need no shuffle. */
function transformRows(target: usize, stride: usize, size: i32, isSparse: bool): void {
  const c02 = v128.load(COSINES);
  const c13 = v128.load(COSINES, 16);
  const c46 = v128.load(COSINES, 32);
  const c57 = v128.load(COSINES, 48);
  const apart: usize = 8 / size;
  const a = transformTwoRows(0, apart, isSparse, c02, c13, c46, c57);
  const b = transformTwoRows(size === 8 ? 2 : 1, (size === 8 ? 2 : 1) + apart, isSparse, c02, c13, c46, c57);
  const c = transformTwoRows(size === 2 ? 2 : 4, (size === 2 ? 2 : 4) + apart, isSparse, c02, c13, c46, c57);
  const d = transformTwoRows(7 - apart, 7, isSparse, c02, c13, c46, c57);
  if (size === 2) storeQuartered(target, stride, i16x8.add(squareSums(a, b), squareSums(c, d)));
  else if (size === 4) storeHalved(target, stride, squareSums(a, b), squareSums(c, d));
  else {
    storeTwoRows(target, stride, a);
    storeTwoRows(target + stride * 2, stride, b);
    storeTwoRows(target + stride * 4, stride, c);
    storeTwoRows(target + stride * 6, stride, d);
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

function storeFlat(target: usize, stride: usize, size: i32, mean: i32): void {
  const row = i8x16.splat(<i8>mean);
  for (let y = 0; y < size; y++, target += stride) {
    if (size === 8) v128.store64_lane(target, row, 0);
    else if (size === 4) v128.store32_lane(target, row, 0);
    else v128.store16_lane(target, row, 0);
  }
}

function transformBlocks(block: usize, count: i32, table: usize, target: usize, stride: usize, size: i32): void {
  for (; count > 0; count--, block += BLOCK_BYTES, target += size) {
    if (hasHighFrequencies(block)) {
      transformColumns(block, table);
      transformRows(target, stride, size, false);
    } else if (hasLowFrequencies(block)) {
      transformSparseColumns(block, table);
      transformRows(target, stride, size, true);
    } else storeFlat(target, stride, size, meanOf(block, table));
  }
}

/** Turns a row of `count` blocks into 8 rows of samples. `table` is laid out as a block. */
export function inverseDct(block: usize, count: i32, table: usize, target: usize, stride: usize): void {
  transformBlocks(block, count, table, target, stride, 8);
}

/** Like `inverseDct`, but each block gives `size` by `size` means of its samples: 1, 2 or 4. */
export function reducedDct(block: usize, count: i32, table: usize, target: usize, stride: usize, size: i32): void {
  if (size === 4) transformBlocks(block, count, table, target, stride, 4);
  else if (size === 2) transformBlocks(block, count, table, target, stride, 2);
  else for (let i = 0; i < count; i++) store<u8>(target + i, meanOf(block + i * BLOCK_BYTES, table));
}
