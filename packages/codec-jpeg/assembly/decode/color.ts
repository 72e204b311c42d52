// YCbCr to RGB by the equations of JFIF (T.871 section 7), rounded as libjpeg does. Chroma here is centred on 0.
import { weights, zipHigh, zipLow } from "../vectors";
import { between, blend, leftRounding, rightRounding, triple } from "./upsample";

// In units of 2^-15: 1.402 - 1, 1.772 - 2, -0.344136 and -0.714136.
const CR_TO_RED: i16 = 13173;
const CB_TO_BLUE: i16 = -7471;
const CB_TO_GREEN = -11277;
const CR_TO_GREEN = -23401;
const CENTER: i16 = 128;

function red(y: v128, cr: v128): v128 {
  return i16x8.add(i16x8.add(y, cr), i16x8.q15mulr_sat_s(cr, i16x8.splat(CR_TO_RED)));
}

function blue(y: v128, cb: v128): v128 {
  return i16x8.add(i16x8.add(y, i16x8.add(cb, cb)), i16x8.q15mulr_sat_s(cb, i16x8.splat(CB_TO_BLUE)));
}

function greenOfPairs(pairs: v128): v128 {
  const product = i32x4.dot_i16x8_s(pairs, weights(CB_TO_GREEN, CR_TO_GREEN));
  return i32x4.shr_s(i32x4.add(product, i32x4.splat(1 << 14)), 15);
}

function green(y: v128, cb: v128, cr: v128): v128 {
  return i16x8.add(y, i16x8.narrow_i32x4_s(greenOfPairs(zipLow(cb, cr)), greenOfPairs(zipHigh(cb, cr))));
}

function mix(a: v128, fromA: v128, b: v128, fromB: v128): v128 {
  return v128.or(i8x16.swizzle(a, fromA), i8x16.swizzle(b, fromB));
}

/** Stores 16 pixels, given as the 8 even and the 8 odd ones. */
function storeRgb(target: usize, y: v128, evenCb: v128, oddCb: v128, evenCr: v128, oddCr: v128): void {
  const evenY = v128.and(y, i16x8.splat(0xff));
  const oddY = i16x8.shr_u(y, 8);
  const r = i8x16.narrow_i16x8_u(red(evenY, evenCr), red(oddY, oddCr));
  const g = i8x16.narrow_i16x8_u(green(evenY, evenCb, evenCr), green(oddY, oddCb, oddCr));
  const b = i8x16.narrow_i16x8_u(blue(evenY, evenCb), blue(oddY, oddCb));
  // Each result has 5 or 6 of each colour, so the colours that come first are joined in one vector.
  const firstRg = v128.shuffle<i32>(r, g, 0, 4, 2, 6);
  const lastRg = v128.shuffle<i32>(r, g, 1, 5, 3, 7);
  const start = mix(
    firstRg,
    i8x16(0, 4, -1, 8, 12, -1, 1, 5, -1, 9, 13, -1, 2, 6, -1, 10),
    b,
    i8x16(-1, -1, 0, -1, -1, 8, -1, -1, 1, -1, -1, 9, -1, -1, 2, -1),
  );
  const middleRg = mix(
    firstRg,
    i8x16(14, -1, 3, 7, -1, 11, 15, -1, -1, -1, -1, -1, -1, -1, -1, -1),
    lastRg,
    i8x16(-1, -1, -1, -1, -1, -1, -1, -1, 0, 4, -1, 8, 12, -1, 1, 5),
  );
  const middleB = i8x16.swizzle(b, i8x16(-1, 10, -1, -1, 3, -1, -1, 11, -1, -1, 4, -1, -1, 12, -1, -1));
  const end = mix(
    lastRg,
    i8x16(-1, 9, 13, -1, 2, 6, -1, 10, 14, -1, 3, 7, -1, 11, 15, -1),
    b,
    i8x16(5, -1, -1, 13, -1, -1, 6, -1, -1, 14, -1, -1, 7, -1, -1, 15),
  );
  v128.store(target, start);
  v128.store(target, v128.or(middleRg, middleB), 16);
  v128.store(target, end, 32);
}

function evenChroma(row: usize): v128 {
  return i16x8.sub(v128.and(v128.load(row), i16x8.splat(0xff)), i16x8.splat(CENTER));
}

function oddChroma(row: usize): v128 {
  return i16x8.sub(i16x8.shr_u(v128.load(row), 8), i16x8.splat(CENTER));
}

/** Makes `width` RGB pixels out of a row of each component. */
export function yccToRgb(y: usize, cb: usize, cr: usize, target: usize, width: i32): void {
  for (; width > 0; width -= 16, y += 16, cb += 16, cr += 16, target += 48) {
    storeRgb(target, v128.load(y), evenChroma(cb), oddChroma(cb), evenChroma(cr), oddChroma(cr));
  }
}

/** `smoothColumns` on both chroma components and `yccToRgb` in one, for 4:2:0 and 4:2:2. */
export function smoothYccToRgb(
  y: usize,
  cbNear: usize,
  cbFar: usize,
  crNear: usize,
  crFar: usize,
  target: usize,
  width: i32,
  halvesRows: bool,
): void {
  const roundLeft = i16x8.splat(leftRounding(halvesRows) - CENTER * 16);
  const roundRight = i16x8.splat(rightRounding(halvesRows) - CENTER * 16);
  for (let x: usize = 0; <i32>x * 2 < width; x += 8, target += 48) {
    const cb = triple(blend(cbNear + x, cbFar + x));
    const cr = triple(blend(crNear + x, crFar + x));
    const evenCb = between(cb, blend(cbNear + x - 1, cbFar + x - 1), roundLeft);
    const oddCb = between(cb, blend(cbNear + x + 1, cbFar + x + 1), roundRight);
    const evenCr = between(cr, blend(crNear + x - 1, crFar + x - 1), roundLeft);
    const oddCr = between(cr, blend(crNear + x + 1, crFar + x + 1), roundRight);
    storeRgb(target, v128.load(y + x * 2), evenCb, oddCb, evenCr, oddCr);
  }
}
