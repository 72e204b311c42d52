import { AVERAGE, average, NONE, PAETH, paethStep, SUB, UP } from "./predictors";

/** Rows that are reconstructed together, each in a 32-bit lane. */
const LANES = 4;
const LANE_BYTES: usize = 4;

/** A pixel has at most 8 bytes. The lanes beyond it hold rubbish, which the next pixel overwrites. */
function unfilterSub(source: usize, row: usize, length: usize, pixelBytes: usize): void {
  let a = i8x16.splat(0);
  for (let i: usize = 0; i < length; i += pixelBytes) {
    a = i8x16.add(a, v128.load64_zero(source + i));
    v128.store64_lane(row + i, a, 0);
  }
}

function unfilterUp(source: usize, row: usize, above: usize, length: usize): void {
  for (let i: usize = 0; i < length; i += 16) {
    v128.store(row + i, i8x16.add(v128.load(source + i), v128.load(above + i)));
  }
}

/** Moves each lane to the next, and the last lane of `incoming` into the first. */
function shiftIn(incoming: v128, lanes: v128): v128 {
  return i8x16.shuffle(incoming, lanes, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27);
}

/**
 * Reconstructs four bytes of each pixel, from `offset` on, in up to four rows of any filter types.
 *
 * Average and Paeth make each pixel wait for the one to its left, which would leave most of a vector idle. So each row
 * takes a lane and runs one pixel behind the row above, whose last result is its b. Lanes that are before or past
 * their row write into the padding, and those without a row into the row after the last.
 */
function unfilterStaggered(
  source: usize,
  row: usize,
  numRows: i32,
  length: usize,
  stride: usize,
  pixelBytes: usize,
  offset: usize,
): void {
  const source1 = source + min(1, numRows - 1) * (length + 1);
  const source2 = source + min(2, numRows - 1) * (length + 1);
  const source3 = source + min(3, numRows - 1) * (length + 1);
  const types = i32x4(load<u8>(source - 1), load<u8>(source1 - 1), load<u8>(source2 - 1), load<u8>(source3 - 1));
  const isSub = i32x4.eq(types, i32x4.splat(SUB));
  const isUp = i32x4.eq(types, i32x4.splat(UP));
  const isAverage = i32x4.eq(types, i32x4.splat(AVERAGE));
  const isPaeth = i32x4.eq(types, i32x4.splat(PAETH));
  const row1 = row + stride;
  const row2 = row + min(2, numRows) * stride;
  const row3 = row + min(3, numRows) * stride;
  let a = i32x4.splat(0);
  let c = a;
  let hasStarted = a;
  for (let i = offset, end = length + (LANES - 1) * pixelBytes; i < end; i += pixelBytes) {
    const i1 = i - pixelBytes;
    const i2 = i1 - pixelBytes;
    const i3 = i2 - pixelBytes;
    let x = v128.load32_zero(source + i);
    x = v128.load32_lane(source1 + i1, x, 1);
    x = v128.load32_lane(source2 + i2, x, 2);
    x = v128.load32_lane(source3 + i3, x, 3);
    hasStarted = shiftIn(i32x4.splat(-1), hasStarted);
    const b = shiftIn(v128.load32_splat(row - stride + i), a);
    const known = i8x16.add(v128.and(x, hasStarted), v128.and(c, isPaeth));
    const simple = v128.or(v128.or(v128.and(a, isSub), v128.and(b, isUp)), v128.and(average(a, b), isAverage));
    a = i8x16.add(i8x16.add(known, simple), paethStep(a, b, c, isPaeth));
    c = b;
    v128.store32_lane(row + i, a, 0);
    v128.store32_lane(row1 + i1, a, 1);
    v128.store32_lane(row2 + i2, a, 2);
    v128.store32_lane(row3 + i3, a, 3);
  }
}

/**
 * Reconstructs rows, each a filter type and `length` bytes at `source`, to rows `stride` apart from `row` on. The row
 * above must be in its place. Each row needs 32 bytes of padding, and the last needs a spare row after it.
 * @returns How many rows were done: fewer than `numRows` when a filter type is unknown.
 */
export function unfilterRows(
  source: usize,
  row: usize,
  numRows: i32,
  length: usize,
  stride: usize,
  pixelBytes: usize,
): i32 {
  let numValid = 0;
  while (numValid < numRows && load<u8>(source + numValid * (length + 1)) <= PAETH) numValid++;
  for (let y = 0; y < numValid; ) {
    const from = source + y * (length + 1) + 1;
    const to = row + y * stride;
    const type = load<u8>(from - 1);
    const count = type >= AVERAGE ? min(LANES, numValid - y) : 1;
    if (type === NONE) memory.copy(to, from, length);
    else if (type === SUB) unfilterSub(from, to, length, pixelBytes);
    else if (type === UP) unfilterUp(from, to, to - stride, length);
    else {
      unfilterStaggered(from, to, count, length, stride, pixelBytes, 0);
      if (pixelBytes > LANE_BYTES)
        unfilterStaggered(from, to, count, length, stride, pixelBytes, pixelBytes - LANE_BYTES);
    }
    y += count;
  }
  return numValid;
}
