// RFC 1951. A block is a row of literals and matches, each match a length and a distance back.
export const WINDOW: usize = 32768;
export const MIN_MATCH: usize = 3;
export const MAX_MATCH: usize = 258;

export const END_OF_BLOCK = 256;
export const FIRST_LENGTH_SYMBOL = 257;
export const NUM_LITERAL_SYMBOLS = 288;
export const NUM_DISTANCE_SYMBOLS = 30;
const MAX_MATCH_SYMBOL = 285;

// Section 3.2.5: past the first few, each power of two is shared by four length symbols, or by two distance symbols.
// The bits that the symbol leaves open follow it.

export function numLengthBits(length: u32): u32 {
  return length === MAX_MATCH ? 0 : 29 - clz<u32>((length - MIN_MATCH) | 4);
}

export function lengthSymbol(length: u32): u32 {
  const numBits = numLengthBits(length);
  return length === MAX_MATCH
    ? MAX_MATCH_SYMBOL
    : FIRST_LENGTH_SYMBOL + 4 * numBits + ((length - MIN_MATCH) >> numBits);
}

export function numDistanceBits(distance: u32): u32 {
  return 30 - clz<u32>((distance - 1) | 2);
}

export function distanceSymbol(distance: u32): u32 {
  const numBits = numDistanceBits(distance);
  return 2 * numBits + ((distance - 1) >> numBits);
}

/** How many bytes, up to `limit`, are the same at two places. */
export function commonLength(at: usize, earlier: usize, limit: usize): usize {
  let length: usize = 0;
  let same = 0;
  do {
    same = i8x16.bitmask(i8x16.eq(v128.load(at + length), v128.load(earlier + length)));
    length += 16;
  } while (same === 0xffff && length < limit);
  return min(length - 16 + ctz(~same), limit);
}
