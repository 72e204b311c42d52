// Chroma that is halved is smoothed with the 3:1 triangle filter, rounded as libjpeg does. `near` is the stored row
// that covers the wanted one, and `far` its neighbour on that side; they are the same when rows are not halved.

/** Repeats the first and last sample of each row beyond its ends, where smoothing looks. */
export function padRows(row: usize, stride: usize, numRows: i32, width: usize): void {
  for (; numRows > 0; numRows--, row += stride) {
    store<u8>(row - 1, load<u8>(row));
    store<u8>(row + width, load<u8>(row + width - 1));
  }
}

export function triple(values: v128): v128 {
  return i16x8.add(i16x8.add(values, values), values);
}

/** Eight columns of `3 * near + far`. */
export function blend(near: usize, far: usize): v128 {
  return i16x8.add(triple(v128.load8x8_u(near)), v128.load8x8_u(far));
}

/** Rounding alternates between the columns, so that it has no bias. These are sixteenths. */
export function leftRounding(halvesRows: bool): i16 {
  return halvesRows ? 8 : 4;
}

export function rightRounding(halvesRows: bool): i16 {
  return halvesRows ? 7 : 8;
}

/** Eight samples between the columns of `center`, which is a tripled `blend`, and those of another. */
export function between(center: v128, side: v128, rounding: v128): v128 {
  return i16x8.shr_s(i16x8.add(i16x8.add(center, rounding), side), 4);
}

/** Makes `width` samples out of half as many columns. */
export function smoothColumns(near: usize, far: usize, target: usize, width: i32, halvesRows: bool): void {
  const roundLeft = i16x8.splat(leftRounding(halvesRows));
  const roundRight = i16x8.splat(rightRounding(halvesRows));
  for (; width > 0; width -= 16, near += 8, far += 8, target += 16) {
    const center = triple(blend(near, far));
    const left = between(center, blend(near - 1, far - 1), roundLeft);
    const right = between(center, blend(near + 1, far + 1), roundRight);
    v128.store(target, v128.or(left, i16x8.shl(right, 8)));
  }
}

/** Makes the upper or the lower of the two rows that `near` covers. */
export function smoothRows(near: usize, far: usize, target: usize, width: i32, isLower: bool): void {
  const rounding = i16x8.splat(isLower ? 2 : 1);
  for (; width > 0; width -= 16, near += 16, far += 16, target += 16) {
    const left = i16x8.shr_u(i16x8.add(blend(near, far), rounding), 2);
    const right = i16x8.shr_u(i16x8.add(blend(near + 8, far + 8), rounding), 2);
    v128.store(target, i8x16.narrow_i16x8_u(left, right));
  }
}

/** Every sampling factor divides this. */
const PERIOD = 12;
const PICKS = memory.data(16, 16);

/** Makes `width` samples by repeating some of `source`, which has `factor` for every `maxFactor` of them. */
export function repeatColumns(source: usize, target: usize, width: i32, factor: i32, maxFactor: i32): void {
  for (let x = 0; x < PERIOD; x++) store<u8>(PICKS + x, (x * factor) / maxFactor);
  const picks = v128.load(PICKS);
  const step = (PERIOD * factor) / maxFactor;
  for (; width > 0; width -= PERIOD, source += step, target += PERIOD) {
    v128.store(target, i8x16.swizzle(v128.load(source), picks));
  }
}
