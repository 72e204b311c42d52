import { AVERAGE, NONE, PAETH, SUB, UP } from "./filter-types";

// A pixel has at most 8 bytes, so the filters that look left take one pixel at a time, in the low lanes of a vector.
// The other lanes hold rubbish, which the next pixel or row overwrites.

function unfilterSub(source: usize, row: usize, length: usize, pixelBytes: usize): void {
  let a = i8x16.splat(0);
  for (let i: usize = 0; i < length; i += pixelBytes) {
    a = i8x16.add(a, v128.load64_zero(source + i));
    v128.store64_lane(row + i, a, 0);
  }
}

function unfilterUp(source: usize, row: usize, length: usize): void {
  const above = row - length;
  for (let i: usize = 0; i < length; i += 16) {
    v128.store(row + i, i8x16.add(v128.load(source + i), v128.load(above + i)));
  }
}

/** The instruction rounds up and PNG rounds down, which is the same on inverted bytes. */
function unfilterAverage(source: usize, row: usize, length: usize, pixelBytes: usize): void {
  const above = row - length;
  let notA = i8x16.splat(-1);
  for (let i: usize = 0; i < length; i += pixelBytes) {
    const notB = v128.not(v128.load64_zero(above + i));
    notA = i8x16.sub(i8x16.avgr_u(notA, notB), v128.load64_zero(source + i));
    v128.store64_lane(row + i, v128.not(notA), 0);
  }
}

/** Paeth's three distances come down to where 3c - a - b lies against the lesser and the greater of a and b. */
function unfilterPaeth(source: usize, row: usize, length: usize, pixelBytes: usize): void {
  const above = row - length;
  let a = i16x8.splat(0);
  let c = a;
  for (let i: usize = 0; i < length; i += pixelBytes) {
    const b = v128.load8x8_u(above + i);
    const pivot = i16x8.sub(i16x8.sub(i16x8.add(i16x8.add(c, c), c), b), a);
    const low = i16x8.min_s(a, b);
    const high = i16x8.max_s(a, b);
    const lowOrC = v128.bitselect(c, low, i16x8.gt_s(high, pivot));
    const predicted = v128.bitselect(lowOrC, high, i16x8.gt_s(pivot, low));
    // Adding as bytes wraps the low half of each lane and leaves the high half 0.
    a = i8x16.add(predicted, v128.load8x8_u(source + i));
    c = b;
    v128.store64_lane(row + i, i8x16.narrow_i16x8_u(a, a), 0);
  }
}

/**
 * Reconstructs rows, each a filter type and `length` bytes at `source`, to `length` bytes at `row`, which the row above
 * directly precedes. Returns how many were done: fewer than `numRows` when a filter type is unknown.
 */
export function unfilterRows(source: usize, row: usize, numRows: i32, length: usize, pixelBytes: usize): i32 {
  for (let done = 0; done < numRows; done++, source += length, row += length) {
    const type = load<u8>(source++);
    if (type === NONE) memory.copy(row, source, length);
    else if (type === SUB) unfilterSub(source, row, length, pixelBytes);
    else if (type === UP) unfilterUp(source, row, length);
    else if (type === AVERAGE) unfilterAverage(source, row, length, pixelBytes);
    else if (type === PAETH) unfilterPaeth(source, row, length, pixelBytes);
    else return done;
  }
  return numRows;
}

export { swapBytePairs } from "./swap";
