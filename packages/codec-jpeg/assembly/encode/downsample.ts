// Each makes `width` means of the samples of two rows, which are the same row when rows are not halved.

import { splat } from "../vectors";

const LOW_BYTES = memory.data<i16>([0xff, 0xff], 4);
/** Rounding alternates between the columns, so that it has no bias. */
const ROUNDING = memory.data<i16>([1, 2], 4);

function pairSums(row: usize): v128 {
  const samples = v128.load(row);
  return i16x8.add(v128.and(samples, splat(LOW_BYTES)), i16x8.shr_u(samples, 8));
}

function storeMeans(target: usize, sums: v128): void {
  const means = i16x8.shr_u(i16x8.add(sums, splat(ROUNDING)), 2);
  v128.store64_lane(target, i8x16.narrow_i16x8_u(means, means), 0);
}

export function halveColumns(upper: usize, lower: usize, target: usize, width: i32): void {
  for (let x = 0; x < width; x += 8)
    storeMeans(target + x, i16x8.add(pairSums(upper + x * 2), pairSums(lower + x * 2)));
}

export function halveRows(upper: usize, lower: usize, target: usize, width: i32): void {
  for (let x = 0; x < width; x += 8) {
    storeMeans(target + x, i16x8.shl(i16x8.add(v128.load8x8_u(upper + x), v128.load8x8_u(lower + x)), 1));
  }
}

/** Takes one row only. */
export function quarterColumns(row: usize, target: usize, width: i32): void {
  for (let x = 0; x < width; x += 8, row += 32) {
    const left = i32x4.extadd_pairwise_i16x8_s(pairSums(row));
    storeMeans(target + x, i16x8.narrow_i32x4_s(left, i32x4.extadd_pairwise_i16x8_s(pairSums(row + 16))));
  }
}
