// RFC 1950 section 8.2: the low half is 1 plus the sum of the bytes, the high half the sum of the low halves.
const MODULUS = 65521;
/** The sums of this many bytes fit in their lanes. */
const STRETCH_BYTES: usize = 4096;

function total(lanes: v128): u64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
  return i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1);
}

/** Continues a checksum over the bytes up to `end`. */
export function adler32(checksum: u32, at: usize, end: usize): u32 {
  let low: u64 = checksum & 0xffff;
  let high: u64 = checksum >> 16;
  while (end - at >= 16) {
    const length = min(end - at, STRETCH_BYTES) & ~15;
    let sums = i32x4.splat(0);
    let earlierSums = sums;
    let weighted = sums;
    for (const stop = at + length; at < stop; at += 16) {
      const first = v128.load8x8_u(at);
      const second = v128.load8x8_u(at, 8);
      earlierSums = i32x4.add(earlierSums, sums);
      sums = i32x4.add(sums, i32x4.dot_i16x8_s(i16x8.add(first, second), i16x8.splat(1)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(first, i16x8(16, 15, 14, 13, 12, 11, 10, 9)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(second, i16x8(8, 7, 6, 5, 4, 3, 2, 1)));
    }
    high = (high + low * length + 16 * total(earlierSums) + total(weighted)) % MODULUS;
    low = (low + total(sums)) % MODULUS;
  }
  for (; at < end; at++) {
    low += load<u8>(at);
    high += low;
  }
  return <u32>(((high % MODULUS) << 16) | (low % MODULUS));
}
