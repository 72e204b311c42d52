// RFC 1950 section 8.2.
const MODULUS: u32 = 65521;
/** The most bytes, in whole vectors, whose sums fit 32 bits. */
const MAX_RUN: usize = 5552;

function sumOfLanes(lanes: v128): u32 {
  return (
    i32x4.extract_lane(lanes, 0) +
    i32x4.extract_lane(lanes, 1) +
    i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3)
  );
}

export function adler32(bytes: usize, length: usize): u32 {
  const end = bytes + length;
  let low: u32 = 1;
  let high: u32 = 0;
  while (end - bytes >= 16) {
    const run = min(MAX_RUN, (end - bytes) & ~15);
    let sums = i32x4.splat(0);
    let earlierSums = sums;
    let weighted = sums;
    for (const runEnd = bytes + run; bytes < runEnd; bytes += 16) {
      const first = v128.load8x8_u(bytes);
      const second = v128.load8x8_u(bytes, 8);
      earlierSums = i32x4.add(earlierSums, sums);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(i16x8.add(first, second)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(first, i16x8(16, 15, 14, 13, 12, 11, 10, 9)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(second, i16x8(8, 7, 6, 5, 4, 3, 2, 1)));
    }
    high = (high + low * <u32>run + 16 * sumOfLanes(earlierSums) + sumOfLanes(weighted)) % MODULUS;
    low = (low + sumOfLanes(sums)) % MODULUS;
  }
  for (; bytes < end; bytes++) {
    low += load<u8>(bytes);
    high += low;
  }
  return ((high % MODULUS) << 16) | (low % MODULUS);
}
