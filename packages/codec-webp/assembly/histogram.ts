import { ROW_BYTES, sumLanes } from "./lanes";
import { forwardTransform } from "./transforms";

/** Emscripten leaves the first kilobyte of memory unused. It holds one block's coefficients, and 16 blocks' bins. */
const COEFFICIENTS: usize = 512;
const BINS: usize = 768;
const BLOCK_BINS = 16;
const NUM_LUMA_BLOCKS = 16;
const LAST_BIN: i8 = 31;

/** Where a macroblock's block starts: 4 by 4 of luma, or 2 by 2 of U beside as many of V. */
function offsetOf(block: i32): usize {
  const isLuma = block < NUM_LUMA_BLOCKS;
  const column = isLuma ? block & 3 : (block & 1) | ((block & 4) >> 1);
  const row = isLuma ? block >> 2 : (block >> 1) & 1;
  return 4 * (column + row * ROW_BYTES);
}

function binsOf(coefficients: usize): v128 {
  const upper = i16x8.shr_s(i16x8.abs(v128.load(coefficients)), 3);
  const lower = i16x8.shr_s(i16x8.abs(v128.load(coefficients, 16)), 3);
  return i8x16.min_s(i8x16.narrow_i16x8_s(upper, lower), i8x16.splat(LAST_BIN));
}

function countIn(end: usize, bin: i32): i32 {
  const wanted = i8x16.splat(i8(bin));
  let counts = i8x16.splat(0);
  for (let at = BINS; at < end; at += BLOCK_BINS) counts = i8x16.sub(counts, i8x16.eq(v128.load(at), wanted));
  return sumLanes(i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts)));
}

function largestLane(bytes: v128): i32 {
  let most = i8x16.max_u(bytes, v128.shuffle<u32>(bytes, bytes, 2, 3, 0, 1));
  most = i8x16.max_u(most, i64x2.shr_u(most, 32));
  most = i8x16.max_u(most, i64x2.shr_u(most, 16));
  return i8x16.extract_lane_u(i8x16.max_u(most, i64x2.shr_u(most, 8)), 0);
}

/** Of the histogram of some blocks' coefficients, stores the largest count and then the last bin that is in use. */
export function collectHistogram(source: usize, prediction: usize, start: i32, end: i32, histogram: usize): void {
  let highest = i8x16.splat(0);
  let binsEnd = BINS;
  for (let block = start; block < end; block++, binsEnd += BLOCK_BINS) {
    forwardTransform(source + offsetOf(block), prediction + offsetOf(block), COEFFICIENTS);
    const bins = binsOf(COEFFICIENTS);
    v128.store(binsEnd, bins);
    highest = i8x16.max_u(highest, bins);
  }
  // Most coefficients are small, so after a few bins too few remain to make a larger count.
  let largestCount = 0;
  for (let bin = 0, numLeft = i32(binsEnd - BINS); numLeft > largestCount; bin++) {
    const count = countIn(binsEnd, bin);
    largestCount = max(largestCount, count);
    numLeft -= count;
  }
  store<i32>(histogram, largestCount);
  store<i32>(histogram, largestLane(highest), 4);
}
