// Loads and shuffles that each become one instruction on x86 and on ARM.

/** Bytes from one row to the next in libwebp's work buffers. */
export const ROW_BYTES: usize = 32;

/**
 * A block of 4x4 samples. Rows are loaded four bytes at a time, as they were stored: a wider load would have to wait
 * for those stores to reach the cache.
 */
export function loadBlock(at: usize): v128 {
  const upper = v128.load32_lane(at + ROW_BYTES, v128.load32_zero(at), 1);
  const lower = v128.load32_lane(at + 3 * ROW_BYTES, v128.load32_zero(at + 2 * ROW_BYTES), 1);
  return low64(upper, lower);
}

// These interleave the low or the high halves of two vectors, in units of 16, 32 or 64 bits.

export function low16(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

export function high16(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

export function low32(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 0, 4, 1, 5);
}

export function high32(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 2, 6, 3, 7);
}

export function low64(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 0, 2);
}

export function high64(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 1, 3);
}

/** For each pair of 16-bit lanes, `first` times the first plus `second` times the second, in 32 bits. */
export function weigh(pairs: v128, first: i32, second: i32): v128 {
  return i32x4.dot_i16x8_s(pairs, i32x4.splat((second << 16) | (first & 0xffff)));
}

export function sumLanes(values: v128): i32 {
  const halves = i32x4.add(values, v128.shuffle<u32>(values, values, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.add(halves, v128.shuffle<u32>(halves, halves, 1, 0, 3, 2)), 0);
}
