// scanline-build: inline every call

// Turns rows of Y, Cb and Cr planes into pixels, eight at a time. Every loop may run up to one step past its row,
// into the guard that the workspace leaves around each block.

const STEP = 8;
/** Adding 1.5 * 2^23 leaves a float's nearest integer in its low bits, which is faster than a conversion. */
const ROUNDER: f32 = 12582912;

function loadSamples(row: usize, index: i32, isWide: bool): v128 {
  if (isWide) return v128.load(row + 2 * index);
  return v128.load8x8_u(row + index);
}

function triple(samples: v128): v128 {
  return i16x8.add(samples, i16x8.shl(samples, 1));
}

function zipLow16(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

function zipHigh16(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Writes three times the near row plus the far one, as 16-bit samples. */
export function blendRows(target: usize, near: usize, far: usize, count: i32, isWide: bool): void {
  for (let i = 0; i < count; i += STEP) {
    v128.store(target + 2 * i, i16x8.add(triple(loadSamples(near, i, isWide)), loadSamples(far, i, isWide)));
  }
}

/** Doubles a row's width. Each result is three times its sample plus the one `reach` (0 or 1) samples towards it. */
export function doubleRow(target: usize, source: usize, count: i32, reach: i32): void {
  store<u16>(source - 2, load<u16>(source));
  store<u16>(source + 2 * count, load<u16>(source + 2 * count - 2));
  for (let i = 0; i < count; i += STEP) {
    const at = source + 2 * i;
    const near = triple(v128.load(at));
    const left = i16x8.add(near, v128.load(at - 2 * reach));
    const right = i16x8.add(near, v128.load(at + 2 * reach));
    v128.store(target + 4 * i, zipLow16(left, right));
    v128.store(target + 4 * i, zipHigh16(left, right), 16);
  }
}

function lowFloats(samples: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(samples));
}

function highFloats(samples: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(samples));
}

/** `weights` are four floats: those of Y, Cb and Cr, and an offset. */
function weigh(weights: usize, y: v128, cb: v128, cr: v128): v128 {
  const luma = f32x4.add(f32x4.mul(y, v128.load32_splat(weights)), v128.load32_splat(weights, 12));
  const chroma = f32x4.add(f32x4.mul(cb, v128.load32_splat(weights, 4)), f32x4.mul(cr, v128.load32_splat(weights, 8)));
  return i32x4.sub(f32x4.add(f32x4.add(luma, chroma), f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
}

function channel(weights: usize, y: v128, cb: v128, cr: v128, max: v128): v128 {
  const low = weigh(weights, lowFloats(y), lowFloats(cb), lowFloats(cr));
  const high = weigh(weights, highFloats(y), highFloats(cb), highFloats(cr));
  return i16x8.min_u(i16x8.narrow_i32x4_u(low, high), max);
}

/** Stores the bytes of RGBA pixels that `picks` lists, and gives the address after them. */
function storePicked(target: usize, pixels: v128, picks: v128, length: i32): usize {
  v128.store(target, i8x16.swizzle(pixels, picks));
  return target + length;
}

/** Stores four pixels of 16-bit samples, given as pairs of red with green and of blue with alpha. */
function storeWide(target: usize, redGreen: v128, blueAlpha: v128, picks: v128, length: i32): usize {
  const next = storePicked(target, v128.shuffle<u32>(redGreen, blueAlpha, 0, 4, 1, 5), picks, length);
  return storePicked(next, v128.shuffle<u32>(redGreen, blueAlpha, 2, 6, 3, 7), picks, length);
}

/**
 * Converts one row. `cb`, `cr` and `alpha` are rows of 16-bit samples. `settings` holds the weights of red, of green
 * and of blue, and then the 16 indices that pick the target's `numBands` bands out of a vector of RGBA pixels.
 */
export function convertRow(
  target: usize,
  luma: usize,
  isLumaWide: bool,
  cb: usize,
  cr: usize,
  alpha: usize,
  count: i32,
  settings: usize,
  bitDepth: i32,
  numBands: i32,
): void {
  const max = i16x8.shr_u(i16x8.splat(-1), 16 - bitDepth);
  const picks = v128.load(settings, 48);
  const length = 4 * numBands;
  for (let i = 0; i < count; i += STEP) {
    const y = loadSamples(luma, i, isLumaWide);
    const u = v128.load(cb + 2 * i);
    const v = v128.load(cr + 2 * i);
    const red = channel(settings, y, u, v, max);
    const green = channel(settings + 16, y, u, v, max);
    const blue = channel(settings + 32, y, u, v, max);
    const opacity = v128.load(alpha + 2 * i);
    if (bitDepth > 8) {
      target = storeWide(target, zipLow16(red, green), zipLow16(blue, opacity), picks, length);
      target = storeWide(target, zipHigh16(red, green), zipHigh16(blue, opacity), picks, length);
    } else {
      const redGreen = v128.or(red, i16x8.shl(green, 8));
      const blueAlpha = v128.or(blue, i16x8.shl(opacity, 8));
      target = storePicked(target, zipLow16(redGreen, blueAlpha), picks, length);
      target = storePicked(target, zipHigh16(redGreen, blueAlpha), picks, length);
    }
  }
}
