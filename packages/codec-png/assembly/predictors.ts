// PNG section 9.2. Each filter predicts a byte from its neighbours: a to the left, b above and c above left.
export const NONE: u8 = 0;
export const SUB: u8 = 1;
export const UP: u8 = 2;
export const AVERAGE: u8 = 3;
export const PAETH: u8 = 4;

/** The instruction rounds up and PNG rounds down, which is the same on inverted bytes. */
export function average(a: v128, b: v128): v128 {
  return v128.not(i8x16.avgr_u(v128.not(a), v128.not(b)));
}

/**
 * The Paeth predictor (section 9.4) minus c, in the lanes of `mask`. Its three distances come down to this: take the
 * greater of a and b when that is at least twice as far above c as the lesser is below, the lesser in the opposite
 * case, and otherwise c.
 */
export function paethStep(a: v128, b: v128, c: v128, mask: v128): v128 {
  const up = i8x16.sub_sat_u(i8x16.max_u(a, b), c);
  const down = i8x16.sub_sat_u(c, i8x16.min_u(a, b));
  const goesUp = i8x16.le_u(i8x16.add_sat_u(down, down), up);
  const goesDown = i8x16.le_u(i8x16.add_sat_u(up, up), down);
  return i8x16.sub(v128.and(v128.and(up, mask), goesUp), v128.and(v128.and(down, mask), goesDown));
}
