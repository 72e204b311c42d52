// From a row of pixels to a row of each component.
import { weights } from "../vectors";

// T.871 section 7, in units of 2^-15.
const SHIFT = 15;
const LUMA_BIAS = 1 << (SHIFT - 1);
const CHROMA_BIAS = (128 << SHIFT) + LUMA_BIAS - 1;

function redsAndGreens(pixels: v128): v128 {
  return i8x16.swizzle(pixels, i8x16(0, -1, 1, -1, 3, -1, 4, -1, 6, -1, 7, -1, 9, -1, 10, -1));
}

function blues(pixels: v128): v128 {
  return i8x16.swizzle(pixels, i8x16(2, -1, -1, -1, 5, -1, -1, -1, 8, -1, -1, -1, 11, -1, -1, -1));
}

function weigh(pixels: v128, r: i32, g: i32, b: i32, bias: i32): v128 {
  const redGreen = i32x4.dot_i16x8_s(redsAndGreens(pixels), weights(r, g));
  const blue = i32x4.dot_i16x8_s(blues(pixels), weights(b, 0));
  return i32x4.shr_s(i32x4.add(i32x4.add(redGreen, blue), i32x4.splat(bias)), SHIFT);
}

function storeComponent(target: usize, left: v128, right: v128, r: i32, g: i32, b: i32, bias: i32): void {
  const samples = i16x8.narrow_i32x4_s(weigh(left, r, g, b, bias), weigh(right, r, g, b, bias));
  v128.store64_lane(target, i8x16.narrow_i16x8_u(samples, samples), 0);
}

export function rgbToYcc(pixels: usize, y: usize, cb: usize, cr: usize, width: i32): void {
  for (let x = 0; x < width; x += 8, pixels += 24) {
    const left = v128.load(pixels);
    const right = v128.load(pixels, 12);
    storeComponent(y + x, left, right, 9798, 19235, 3735, LUMA_BIAS);
    storeComponent(cb + x, left, right, -5529, -10855, 16384, CHROMA_BIAS);
    storeComponent(cr + x, left, right, 16384, -13720, -2664, CHROMA_BIAS);
  }
}

/** Copies every `numBands`th sample, of up to 4. Adobe stores inks as `255 - ink`, which `inverts` does. */
export function extractBand(samples: usize, numBands: i32, target: usize, width: i32, inverts: bool): void {
  const picks = i32x4.splat(0x03020100 * numBands);
  const flip = i8x16.splat(inverts ? -1 : 0);
  for (let x = 0; x < width; x += 4, samples += numBands * 4) {
    v128.store32_lane(target + x, v128.xor(i8x16.swizzle(v128.load(samples), picks), flip), 0);
  }
}
