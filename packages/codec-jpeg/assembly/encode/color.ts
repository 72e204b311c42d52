// From a row of pixels to a row of each component.
import { splat } from "../vectors";

// T.871 section 7 in units of 2^-15: the weights of red, green and blue, and a bias in units of 256.
const SHIFT = 15;
const TO_Y = memory.data<i16>([9798, 19235, 3735, 64], 4);
const TO_CB = memory.data<i16>([-5529, -10855, 16384, 16448], 4);
const TO_CR = memory.data<i16>([16384, -13720, -2664, 16448], 4);
const BIAS_UNIT = memory.data<i16>([0, 256], 4);

const REDS_AND_GREENS = memory.data<i8>([0, -1, 1, -1, 3, -1, 4, -1, 6, -1, 7, -1, 9, -1, 10, -1], 16);
const BLUES = memory.data<i8>([2, -1, -1, -1, 5, -1, -1, -1, 8, -1, -1, -1, 11, -1, -1, -1], 16);

function weigh(redGreen: v128, blueBias: v128, first: v128, second: v128): v128 {
  return i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(redGreen, first), i32x4.dot_i16x8_s(blueBias, second)), SHIFT);
}

function weighEight(leftRg: v128, leftB: v128, rightRg: v128, rightB: v128, weights: usize): v128 {
  const first = splat(weights);
  const second = splat(weights + 4);
  return i16x8.narrow_i32x4_s(weigh(leftRg, leftB, first, second), weigh(rightRg, rightB, first, second));
}

export function rgbToYcc(pixels: usize, y: usize, cb: usize, cr: usize, width: i32): void {
  const redsAndGreens = v128.load(REDS_AND_GREENS);
  const blues = v128.load(BLUES);
  const biasUnit = splat(BIAS_UNIT);
  for (let x = 0; x < width; x += 8, pixels += 24) {
    const left = v128.load(pixels);
    const right = v128.load(pixels, 12);
    const leftRg = i8x16.swizzle(left, redsAndGreens);
    const leftB = v128.or(i8x16.swizzle(left, blues), biasUnit);
    const rightRg = i8x16.swizzle(right, redsAndGreens);
    const rightB = v128.or(i8x16.swizzle(right, blues), biasUnit);
    const luma = weighEight(leftRg, leftB, rightRg, rightB, TO_Y);
    const chroma = i8x16.narrow_i16x8_u(
      weighEight(leftRg, leftB, rightRg, rightB, TO_CB),
      weighEight(leftRg, leftB, rightRg, rightB, TO_CR),
    );
    v128.store64_lane(y + x, i8x16.narrow_i16x8_u(luma, luma), 0);
    v128.store64_lane(cb + x, chroma, 0);
    v128.store64_lane(cr + x, chroma, 1);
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
