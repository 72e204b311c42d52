// A rough model of deflate, which tells how a band is best encoded at a fraction of the cost of trying.
import { commonLength, MAX_MATCH, WINDOW } from "./format";

const MIN_MATCH: usize = 4;
const HASH_BITS = 13;
const GOLDEN_RATIO: u32 = 0x9e3779b1;
/** Flat colour repeats after this many bytes, with any size of pixel. */
const FLAT_PERIOD = 24;
/** Typical costs of a length and a distance, of a length alone, and of one more stretch of a flat area. */
const MATCH_BITS = 14;
const RUN_BITS = 10;
const LONGEST_MATCH_BITS = 3;

/** Where each hash of four bytes was last seen, and how often each byte was a literal. */
const LAST_SEEN = memory.data(4 << HASH_BITS);
const COUNTS = memory.data(4 * 256);

function matchLength(at: usize, earlier: usize, limit: usize): usize {
  return load<u32>(at) === load<u32>(earlier) ? commonLength(at, earlier, limit) : 0;
}

function slotFor(at: usize): usize {
  return LAST_SEEN + 4 * ((load<u32>(at) * GOLDEN_RATIO) >> (32 - HASH_BITS));
}

/** Notes where each hash is last seen, but for the inside of flat colour. */
function remember(start: usize, end: usize): void {
  for (; start < end; start += 16) {
    if (i8x16.all_true(i8x16.eq(v128.load(start), v128.load(start + FLAT_PERIOD)))) continue;
    for (let at = start; at < min(start + 16, end); at++) store<u32>(slotFor(at), at);
  }
}

/** The match with the last place, no further back than `reach`, that started alike. */
function hashedMatchLength(at: usize, reach: usize, limit: usize): usize {
  const slot = slotFor(at);
  const earlier = load<u32>(slot);
  store<u32>(slot, at);
  return earlier && at - earlier <= reach ? matchLength(at, earlier, limit) : 0;
}

/** Within 0.01, from the float's exponent and a parabola over its fraction. */
function log2(x: f32): f32 {
  const linear = <f32>reinterpret<i32>(x) / <f32>(1 << 23) - 127;
  const fraction = linear - floor(linear);
  return linear + 0.346 * fraction * (1 - fraction);
}

/** What a Huffman code takes for the literals counted, among `numSymbols` in all. */
function literalBits(numSymbols: f32): f32 {
  let bits: f32 = 0;
  for (let byte = 0; byte < 256; byte++) {
    const count = <f32>load<u32>(COUNTS + 4 * byte);
    if (count > 0) bits += count * max<f32>(1, log2(numSymbols / count));
  }
  return bits;
}

/**
 * Estimates the bits per byte that deflate takes for every `rowStep`th of some rows, by a greedy parse. With `runsOnly`, as
 * zlib's RLE strategy would; else with matches from the row above and from a window's worth of the rows parsed.
 */
export function estimateBits(start: usize, numRows: i32, stride: usize, rowStep: i32, runsOnly: bool): f32 {
  if (!runsOnly) memory.fill(LAST_SEEN, 0, 4 << HASH_BITS);
  memory.fill(COUNTS, 0, 4 * 256);
  let numBytes: usize = 0;
  let numSymbols = 0;
  let matchBits: f32 = 0;
  for (let y = rowStep >> 1; y < numRows; y += rowStep) {
    const seesAbove = !runsOnly && y > 0 && stride <= WINDOW;
    const row = start + y * stride;
    if (seesAbove) remember(row - stride, row);
    numBytes += stride;
    for (let at = row, end = row + stride; at < end; numSymbols++) {
      const limit = min(end - at, MAX_MATCH);
      let length = runsOnly ? matchLength(at, at - 1, limit) : hashedMatchLength(at, WINDOW * rowStep, limit);
      if (seesAbove) length = max(length, matchLength(at, at - stride, limit));
      if (length >= MIN_MATCH) {
        matchBits += <f32>(length === MAX_MATCH ? LONGEST_MATCH_BITS : runsOnly ? RUN_BITS : MATCH_BITS);
        at += length;
      } else {
        const count = COUNTS + 4 * <usize>load<u8>(at++);
        store<u32>(count, load<u32>(count) + 1);
      }
    }
  }
  return (literalBits(<f32>numSymbols) + matchBits) / <f32>numBytes;
}
