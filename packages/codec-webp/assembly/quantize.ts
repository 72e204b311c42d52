/** The offsets of the arrays in libwebp's `VP8Matrix`, which each have 16 entries. */
const STEPS = 0;
const RECIPROCALS = 32;
const BIASES = 64;
const SHARPENING = 192;

const RECIPROCAL_BITS = 17;
const MAX_LEVEL: i16 = 2047;
const BLOCK_BYTES = 32;

/** Gives the levels of the eight coefficients from byte `at` on, and replaces those with what a decoder will see. */
function quantizeHalf(coefficients: usize, matrix: usize, at: usize): v128 {
  const values = v128.load(coefficients + at);
  const magnitudes = i16x8.add(i16x8.abs(values), v128.load(matrix + at, SHARPENING));
  const reciprocals = v128.load(matrix + at, RECIPROCALS);
  const low = i32x4.add(i32x4.extmul_low_i16x8_u(magnitudes, reciprocals), v128.load(matrix + 2 * at, BIASES));
  const high = i32x4.add(i32x4.extmul_high_i16x8_u(magnitudes, reciprocals), v128.load(matrix + 2 * at, BIASES + 16));
  const quotients = i16x8.narrow_i32x4_s(i32x4.shr_s(low, RECIPROCAL_BITS), i32x4.shr_s(high, RECIPROCAL_BITS));
  const signs = i16x8.shr_s(values, 15);
  const levels = i16x8.sub(v128.xor(i16x8.min_s(quotients, i16x8.splat(MAX_LEVEL)), signs), signs);
  v128.store(coefficients + at, i16x8.mul(levels, v128.load(matrix + at, STEPS)));
  return levels;
}

/** Stores a block's levels in zigzag order, and gives 1 if any is not 0. */
export function quantizeBlock(coefficients: usize, levels: usize, matrix: usize): i32 {
  const upper = quantizeHalf(coefficients, matrix, 0);
  const lower = quantizeHalf(coefficients, matrix, 16);
  // The order is 0 1 4 8 5 2 3 6, 9 12 13 10 7 11 14 15: only 7 and 8 change halves.
  const first = i16x8.replace_lane(upper, 7, i16x8.extract_lane_u(lower, 0));
  const second = i16x8.replace_lane(lower, 0, i16x8.extract_lane_u(upper, 7));
  v128.store(levels, v128.swizzle(first, i8x16(0, 1, 2, 3, 8, 9, 14, 15, 10, 11, 4, 5, 6, 7, 12, 13)));
  v128.store(levels, v128.swizzle(second, i8x16(2, 3, 8, 9, 10, 11, 4, 5, 0, 1, 6, 7, 12, 13, 14, 15)), 16);
  return i32(v128.any_true(v128.or(upper, lower)));
}

/** The same for two blocks, with a bit for each. */
export function quantizePair(coefficients: usize, levels: usize, matrix: usize): i32 {
  const first = quantizeBlock(coefficients, levels, matrix);
  return first | (quantizeBlock(coefficients + BLOCK_BYTES, levels + BLOCK_BYTES, matrix) << 1);
}
