// From a row of each component to a row of pixels.
import { zipHigh, zipHighBytes, zipLow, zipLowBytes } from "../vectors";

export function interleave2(a: usize, b: usize, target: usize, width: i32): void {
  for (let x = 0; x < width; x += 16, target += 32) {
    v128.store(target, zipLowBytes(v128.load(a + x), v128.load(b + x)));
    v128.store(target, zipHighBytes(v128.load(a + x), v128.load(b + x)), 16);
  }
}

function fourPixels(a: usize, b: usize, c: usize, d: usize): v128 {
  const ab = zipLowBytes(v128.load32_zero(a), v128.load32_zero(b));
  return zipLow(ab, zipLowBytes(v128.load32_zero(c), v128.load32_zero(d)));
}

export function interleave3(a: usize, b: usize, c: usize, target: usize, width: i32): void {
  const withoutFourth = i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, -1, -1, -1, -1);
  for (let x = 0; x < width; x += 4, target += 12) {
    v128.store(target, i8x16.swizzle(fourPixels(a + x, b + x, c + x, c + x), withoutFourth));
  }
}

/** Adobe stores inks as `255 - ink`, which `inverts` undoes. */
export function interleave4(a: usize, b: usize, c: usize, d: usize, target: usize, width: i32, inverts: bool): void {
  const flip = i8x16.splat(inverts ? -1 : 0);
  for (let x = 0; x < width; x += 8, target += 32) {
    const ab = zipLowBytes(v128.load64_zero(a + x), v128.load64_zero(b + x));
    const cd = zipLowBytes(v128.load64_zero(c + x), v128.load64_zero(d + x));
    v128.store(target, v128.xor(zipLow(ab, cd), flip));
    v128.store(target, v128.xor(zipHigh(ab, cd), flip), 16);
  }
}

/** Follows each three samples of `pixels` with the inverse of a sample of `black`. */
export function appendBlack(pixels: usize, black: usize, target: usize, width: i32): void {
  const spread = i8x16(0, 1, 2, -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1);
  const fourths = i8x16(-1, -1, -1, 0, -1, -1, -1, 1, -1, -1, -1, 2, -1, -1, -1, 3);
  for (let x = 0; x < width; x += 4, pixels += 12, target += 16) {
    const inks = i8x16.swizzle(v128.not(v128.load32_zero(black + x)), fourths);
    v128.store(target, v128.or(i8x16.swizzle(v128.load(pixels), spread), inks));
  }
}
