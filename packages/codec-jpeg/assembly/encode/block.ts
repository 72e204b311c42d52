// A block's coefficients lie as the DCT leaves them: row by row, in each the even frequencies and then the odd.
import { horizontalFrequency, LAST_COEFFICIENT, verticalFrequency } from "../zigzag";

const INDICES = memory.data(64);
/** For each row and each set of its lanes, the same set in zigzag order. */
const ZIGZAG_SETS = memory.data(8 * 256 * 8, 8);

for (let k = 0; k <= LAST_COEFFICIENT; k++) {
  const row = verticalFrequency(k);
  const lane = (horizontalFrequency(k) & 1) * 4 + (horizontalFrequency(k) >> 1);
  store<u8>(k, row * 8 + lane, INDICES);
  for (let lanes = 1 << lane; lanes < 256; lanes = (lanes + 1) | (1 << lane)) {
    const at = ZIGZAG_SETS + (row * 256 + lanes) * 8;
    store<u64>(at, load<u64>(at) | ((<u64>1) << k));
  }
}

/** Where in a block the coefficient lies that is `k`th in zigzag order. */
export function indexOf(k: i32): usize {
  return load<u8>(k, INDICES);
}

export function coefficient(block: usize, k: i32): i32 {
  return load<i16>(block + indexOf(k) * 2);
}

function exceedingInRows(block: usize, row: usize, bound: v128): u64 {
  const values = i8x16.narrow_i16x8_s(v128.load(block + row * 16), v128.load(block + row * 16, 16));
  const lanes = i8x16.bitmask(i8x16.eq(i8x16.sub_sat_u(i8x16.abs(values), bound), i8x16.splat(0))) ^ 0xffff;
  const upper = load<u64>((lanes & 0xff) * 8 + row * 2048, ZIGZAG_SETS);
  return upper | load<u64>((lanes >> 8) * 8 + (row + 1) * 2048, ZIGZAG_SETS);
}

/** The set of coefficients whose magnitude is over `bound`, which is below 127. */
export function exceeding(block: usize, bound: i32): u64 {
  const bounds = i8x16.splat(<i8>bound);
  const upper = exceedingInRows(block, 0, bounds) | exceedingInRows(block, 2, bounds);
  return upper | exceedingInRows(block, 4, bounds) | exceedingInRows(block, 6, bounds);
}
