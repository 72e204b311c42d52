// Shuffles that are one instruction on x86-64 and on ARM. The hottest loops load their vector constants from memory,
// because V8 builds a literal anew, in up to four instructions, at each use.

export function zipLowBytes(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

export function zipHighBytes(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** The lanes before those of `current`, which begin with the last of `previous`. */
export function lanesBefore(previous: v128, current: v128): v128 {
  return v128.shuffle<i16>(previous, current, 7, 8, 9, 10, 11, 12, 13, 14);
}

/** The lanes after those of `current`, which end with the first of `next`. */
export function lanesAfter(current: v128, next: v128): v128 {
  return v128.shuffle<i16>(current, next, 1, 2, 3, 4, 5, 6, 7, 8);
}

/** The bytes that the 16 indices at `picks` name; -1 gives 0. */
export function pick(bytes: v128, picks: usize): v128 {
  return i8x16.swizzle(bytes, v128.load(picks));
}

/** The 32 bits at an address, in every lane. */
export function splat(address: usize): v128 {
  return v128.load32_splat(address);
}

const BACKWARDS = memory.data<i8>([15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0], 16);

export function reverseBytes(bytes: v128): v128 {
  return pick(bytes, BACKWARDS);
}

/** How many bytes come before the first 0xFF: 16 when there is none. */
export function countBeforeFF(bytes: v128): usize {
  return ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1))) | 0x10000);
}
