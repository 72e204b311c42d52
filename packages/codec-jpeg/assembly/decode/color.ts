// YCbCr to RGB by the equations of JFIF (T.871 section 7), rounded as libjpeg does. Chroma here is centred on 0.
import { lanesAfter, lanesBefore, pick, splat, zipHigh, zipHighBytes, zipLow, zipLowBytes } from "../vectors";
import { between, blend, leftRounding, rightRounding, triple } from "./upsample";

// In units of 2^-15: 1.402 - 1; 1.772 - 2; -0.344136 and -0.714136; and a half.
const CR_TO_RED = memory.data<i16>([13173, 13173], 4);
const CB_TO_BLUE = memory.data<i16>([-7471, -7471], 4);
const CB_CR_TO_GREEN = memory.data<i16>([-11277, -23401], 4);
const HALF = memory.data<i32>([1 << 14]);
const LOW_BYTES = memory.data<i16>([0xff, 0xff], 4);
const CENTER: i16 = 128;

// Where the 48 bytes of 16 pixels come from: the red and green of each of the first or of the last 8, and the 16
// blues, of which the even ones come first.
const START_OF_FIRST = memory.data<i8>([0, 1, -1, 2, 3, -1, 4, 5, -1, 6, 7, -1, 8, 9, -1, 10], 16);
const START_OF_BLUE = memory.data<i8>([-1, -1, 0, -1, -1, 8, -1, -1, 1, -1, -1, 9, -1, -1, 2, -1], 16);
const MIDDLE_OF_FIRST = memory.data<i8>([11, -1, 12, 13, -1, 14, 15, -1, -1, -1, -1, -1, -1, -1, -1, -1], 16);
const MIDDLE_OF_LAST = memory.data<i8>([-1, -1, -1, -1, -1, -1, -1, -1, 0, 1, -1, 2, 3, -1, 4, 5], 16);
const MIDDLE_OF_BLUE = memory.data<i8>([-1, 10, -1, -1, 3, -1, -1, 11, -1, -1, 4, -1, -1, 12, -1, -1], 16);
const END_OF_LAST = memory.data<i8>([-1, 6, 7, -1, 8, 9, -1, 10, 11, -1, 12, 13, -1, 14, 15, -1], 16);
const END_OF_BLUE = memory.data<i8>([5, -1, -1, 13, -1, -1, 6, -1, -1, 14, -1, -1, 7, -1, -1, 15], 16);

function red(y: v128, cr: v128): v128 {
  return i16x8.add(i16x8.add(y, cr), i16x8.q15mulr_sat_s(cr, splat(CR_TO_RED)));
}

function blue(y: v128, cb: v128): v128 {
  return i16x8.add(i16x8.add(y, i16x8.add(cb, cb)), i16x8.q15mulr_sat_s(cb, splat(CB_TO_BLUE)));
}

function greenOfPairs(pairs: v128): v128 {
  return i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(pairs, splat(CB_CR_TO_GREEN)), splat(HALF)), 15);
}

function green(y: v128, cb: v128, cr: v128): v128 {
  return i16x8.add(y, i16x8.narrow_i32x4_s(greenOfPairs(zipLow(cb, cr)), greenOfPairs(zipHigh(cb, cr))));
}

function evenBytes(bytes: v128): v128 {
  return v128.and(bytes, splat(LOW_BYTES));
}

function oddBytes(bytes: v128): v128 {
  return i16x8.shr_u(bytes, 8);
}

/** Stores 16 pixels, whose chroma is given for the 8 even and the 8 odd ones. */
function storeRgb(target: usize, y: v128, evenCb: v128, oddCb: v128, evenCr: v128, oddCr: v128): void {
  const evenY = evenBytes(y);
  const oddY = oddBytes(y);
  const r = i8x16.narrow_i16x8_u(red(evenY, evenCr), red(oddY, oddCr));
  const g = i8x16.narrow_i16x8_u(green(evenY, evenCb, evenCr), green(oddY, oddCb, oddCr));
  const b = i8x16.narrow_i16x8_u(blue(evenY, evenCb), blue(oddY, oddCb));
  const even = zipLowBytes(r, g);
  const odd = zipHighBytes(r, g);
  const first = zipLow(even, odd);
  const last = zipHigh(even, odd);
  const middle = v128.or(pick(first, MIDDLE_OF_FIRST), pick(last, MIDDLE_OF_LAST));
  v128.store(target, v128.or(pick(first, START_OF_FIRST), pick(b, START_OF_BLUE)));
  v128.store(target, v128.or(middle, pick(b, MIDDLE_OF_BLUE)), 16);
  v128.store(target, v128.or(pick(last, END_OF_LAST), pick(b, END_OF_BLUE)), 32);
}

/** Makes `width` RGB pixels out of a row of each component. */
export function yccToRgb(y: usize, cb: usize, cr: usize, target: usize, width: i32): void {
  for (let x = 0; x < width; x += 16, target += 48) {
    const center = i16x8.splat(CENTER);
    const evenCb = i16x8.sub(evenBytes(v128.load(cb + x)), center);
    const oddCb = i16x8.sub(oddBytes(v128.load(cb + x)), center);
    const evenCr = i16x8.sub(evenBytes(v128.load(cr + x)), center);
    const oddCr = i16x8.sub(oddBytes(v128.load(cr + x)), center);
    storeRgb(target, v128.load(y + x), evenCb, oddCb, evenCr, oddCr);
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
  let cbBefore = blend(cbNear - 1, cbFar - 1);
  let crBefore = blend(crNear - 1, crFar - 1);
  let cb = blend(cbNear, cbFar);
  let cr = blend(crNear, crFar);
  for (let x = 8; width > 0; width -= 16, x += 8, y += 16, target += 48) {
    const nextCb = blend(cbNear + x, cbFar + x);
    const nextCr = blend(crNear + x, crFar + x);
    const evenCb = between(triple(cb), cbBefore, roundLeft);
    const oddCb = between(triple(cb), lanesAfter(cb, nextCb), roundRight);
    const evenCr = between(triple(cr), crBefore, roundLeft);
    const oddCr = between(triple(cr), lanesAfter(cr, nextCr), roundRight);
    cbBefore = lanesBefore(cb, nextCb);
    crBefore = lanesBefore(cr, nextCr);
    cb = nextCb;
    cr = nextCr;
    storeRgb(target, v128.load(y), evenCb, oddCb, evenCr, oddCr);
  }
}
