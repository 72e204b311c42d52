import { AVERAGE, average, NONE, PAETH, paethStep, SUB, UP } from "./predictors";

/** All ones in the first `count` lanes. */
function firstLanes(count: usize): v128 {
  return i8x16.lt_u(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>min(count, 16)));
}

function paeth(a: v128, b: v128, c: v128): v128 {
  return i8x16.add(c, paethStep(a, b, c, i8x16.splat(-1)));
}

/** Adds the sizes of the residuals, taken as signed bytes, to four running sums. */
function addSizes(sums: v128, x: v128, predicted: v128, inside: v128): v128 {
  const sizes = v128.and(i8x16.abs(i8x16.sub(x, predicted)), inside);
  return i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(sizes)));
}

/** Packs a sum and a filter type so that the least of several is the least sum, and of equal sums the first type. */
function score(sums: v128, type: u8): u64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_u(sums), i64x2.extend_high_i32x4_u(sums));
  return ((i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1)) << 8) | type;
}

/** PNG section 12.7: the predicting filter with the least sum of absolute residuals. */
function chooseFilter(row: usize, length: usize, pixelBytes: usize): u8 {
  let bySub = i32x4.splat(0);
  let byUp = bySub;
  let byAverage = bySub;
  let byPaeth = bySub;
  let outside = firstLanes(pixelBytes);
  let inside = firstLanes(16);
  for (let at = row, end = row + length; at < end; at += 16) {
    if (end - at < 16) inside = firstLanes(end - at);
    const x = v128.load(at);
    const a = v128.andnot(v128.load(at - pixelBytes), outside);
    const b = v128.load(at - length);
    const c = v128.andnot(v128.load(at - length - pixelBytes), outside);
    bySub = addSizes(bySub, x, a, inside);
    byUp = addSizes(byUp, x, b, inside);
    byAverage = addSizes(byAverage, x, average(a, b), inside);
    byPaeth = addSizes(byPaeth, x, paeth(a, b, c), inside);
    outside = i8x16.splat(0);
  }
  return <u8>min(min(score(bySub, SUB), score(byUp, UP)), min(score(byAverage, AVERAGE), score(byPaeth, PAETH)));
}

function applyFilter(type: u8, row: usize, target: usize, length: usize, pixelBytes: usize): void {
  let outside = firstLanes(pixelBytes);
  for (let i: usize = 0; i < length; i += 16) {
    const a = v128.andnot(v128.load(row + i - pixelBytes), outside);
    const b = v128.load(row + i - length);
    const c = v128.andnot(v128.load(row + i - length - pixelBytes), outside);
    const predicted = type === PAETH ? paeth(a, b, c) : type === SUB ? a : type === UP ? b : average(a, b);
    v128.store(target + i, i8x16.sub(v128.load(row + i), predicted));
    outside = i8x16.splat(0);
  }
}

/**
 * Gives each row of `length` bytes its filter type and residuals at `target`. The row above directly precedes `row`.
 * Unless `predicts`, the type is None.
 */
export function filterRows(
  row: usize,
  target: usize,
  numRows: i32,
  length: usize,
  pixelBytes: usize,
  predicts: bool,
): void {
  for (; numRows > 0; numRows--, row += length, target += length) {
    const type = predicts ? chooseFilter(row, length, pixelBytes) : NONE;
    store<u8>(target++, type);
    if (predicts) applyFilter(type, row, target, length, pixelBytes);
    else memory.copy(target, row, length);
  }
}
