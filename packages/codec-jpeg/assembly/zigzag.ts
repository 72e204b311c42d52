// T.81 figure A.6: for each coefficient in the order of coding, its index in the block, row by row.
// biome-ignore format: a table
const ZIGZAG = memory.data<u8>([
   0,  1,  8, 16,  9,  2,  3, 10, 17, 24, 32, 25, 18, 11,  4,  5,
  12, 19, 26, 33, 40, 48, 41, 34, 27, 20, 13,  6,  7, 14, 21, 28,
  35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44, 51,
  58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54, 47, 55, 62, 63,
]);

export const BLOCK_BYTES: usize = 128;
export const LAST_COEFFICIENT = 63;

export function horizontalFrequency(k: i32): i32 {
  return load<u8>(ZIGZAG + k) & 7;
}

export function verticalFrequency(k: i32): i32 {
  return load<u8>(ZIGZAG + k) >> 3;
}

/** A set of coefficients has bit `k` for each. This is the set from `first` to `last`. */
export function spectralBand(first: i32, last: i32): u64 {
  return (u64.MAX_VALUE << first) & (u64.MAX_VALUE >> (LAST_COEFFICIENT - last));
}
