// scanline-build: inline every call
// The two passes of a separable filter, down and then across, in two kinds of arithmetic.
//
// Fixed point: a sample is its byte times 64 in 16 bits, which leaves room for the filter's overshoot. A "line"
// interleaves two rows, so that one dot product instruction applies two weights; without alpha, it holds their plain
// bytes. Floating point: a line is one row of doubles.
//
// Shifts round down, which loses under a 64th of a level. Loops run on to the end of their last vector. The guard after each block of a workspace allows that.

const FRACTION_BITS = 6;
const HALF_LEVEL: i16 = 32;
/** A tap of the vertical pass is a line's address, and then at this offset its weights: two i16, or one f64. */
const TAP_WEIGHT = 8;
const TAP_BYTES = 16;

/** For 16-bit lanes, the swizzle that copies each pixel's alpha over the pixel. */
function alphaSpreader(numBands: i32): v128 {
  return numBands === 2
    ? i8x16(2, 3, 2, 3, 6, 7, 6, 7, 10, 11, 10, 11, 14, 15, 14, 15)
    : i8x16(6, 7, 6, 7, 6, 7, 6, 7, 14, 15, 14, 15, 14, 15, 14, 15);
}

function alphaLanes(numBands: i32): v128 {
  return numBands === 2 ? i16x8(0, -1, 0, -1, 0, -1, 0, -1) : i16x8(0, 0, 0, -1, 0, 0, 0, -1);
}

function storeInterleaved(address: usize, a: v128, b: v128): void {
  v128.store(address, i16x8.shuffle(a, b, 0, 8, 1, 9, 2, 10, 3, 11));
  v128.store(address, i16x8.shuffle(a, b, 4, 12, 5, 13, 6, 14, 7, 15), 16);
}

/** Makes a line of bytes out of two rows of `length` bytes. At half the size, more of the ring stays in the cache. */
export function loadLine(upper: usize, lower: usize, length: usize, line: usize): void {
  for (let i: usize = 0; i < length; i += 16, line += 32) {
    const a = v128.load(upper + i);
    const b = v128.load(lower + i);
    v128.store(line, i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(line, i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
  }
}

function premultiply(samples: v128, spreader: v128, isAlpha: v128): v128 {
  const alpha = v128.or(i8x16.swizzle(samples, spreader), i16x8.shr_u(isAlpha, 8));
  // Alpha times 64.25, which is 2^14 for an opaque pixel.
  const factor = i16x8.add(i16x8.shl(alpha, 6), i16x8.shr_u(i16x8.add(alpha, i16x8.splat(2)), 2));
  return i16x8.q15mulr_sat_s(i16x8.shl(samples, FRACTION_BITS + 1), factor);
}

/** Makes a line of 16-bit samples, for pixels of 2 or 4 bands. The last is alpha, and multiplies the others. */
export function loadLineWithAlpha(upper: usize, lower: usize, length: usize, line: usize, numBands: i32): void {
  const spreader = alphaSpreader(numBands);
  const isAlpha = alphaLanes(numBands);
  for (let i: usize = 0; i < length; i += 8) {
    const a = premultiply(v128.load8x8_u(upper + i), spreader, isAlpha);
    storeInterleaved(line + i * 4, a, premultiply(v128.load8x8_u(lower + i), spreader, isAlpha));
  }
}

function storeFour(address: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(address, a);
  v128.store(address, b, 16);
  v128.store(address, c, 32);
  v128.store(address, d, 48);
}

function addDot(sum: v128, samples: v128, weights: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(samples, weights));
}

function narrow(low: v128, high: v128, shift: i32): v128 {
  return i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift));
}

function sumLinesTo(
  taps: usize,
  lastTap: usize,
  length: usize,
  partial: usize,
  target: usize,
  shift: i32,
  hasBytes: bool,
): void {
  for (let at: usize = 0; at < length * 4; at += 128) {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    let g = a;
    let h = a;
    if (partial) {
      a = v128.load(partial + at);
      b = v128.load(partial + at, 16);
      c = v128.load(partial + at, 32);
      d = v128.load(partial + at, 48);
      e = v128.load(partial + at, 64);
      f = v128.load(partial + at, 80);
      g = v128.load(partial + at, 96);
      h = v128.load(partial + at, 112);
    }
    for (let tap = taps; tap < lastTap; tap += TAP_BYTES) {
      const line = load<usize>(tap) + (hasBytes ? at >> 1 : at);
      const weights = v128.load32_splat(tap, TAP_WEIGHT);
      a = addDot(a, hasBytes ? v128.load8x8_u(line, 0) : v128.load(line, 0), weights);
      b = addDot(b, hasBytes ? v128.load8x8_u(line, 8) : v128.load(line, 16), weights);
      c = addDot(c, hasBytes ? v128.load8x8_u(line, 16) : v128.load(line, 32), weights);
      d = addDot(d, hasBytes ? v128.load8x8_u(line, 24) : v128.load(line, 48), weights);
      e = addDot(e, hasBytes ? v128.load8x8_u(line, 32) : v128.load(line, 64), weights);
      f = addDot(f, hasBytes ? v128.load8x8_u(line, 40) : v128.load(line, 80), weights);
      g = addDot(g, hasBytes ? v128.load8x8_u(line, 48) : v128.load(line, 96), weights);
      h = addDot(h, hasBytes ? v128.load8x8_u(line, 56) : v128.load(line, 112), weights);
    }
    if (shift) {
      v128.store(target + (at >> 1), narrow(a, b, shift));
      v128.store(target + (at >> 1), narrow(c, d, shift), 16);
      v128.store(target + (at >> 1), narrow(e, f, shift), 32);
      v128.store(target + (at >> 1), narrow(g, h, shift), 48);
    } else {
      storeFour(target + at, a, b, c, d);
      storeFour(target + at + 64, e, f, g, h);
    }
  }
}

/**
 * Adds weighted lines to the 32-bit sums at `partial`, or to nothing when that is 0. `shift` is the weights' bits of
 * fraction, and the target gets a row of 16-bit samples; when it is 0, the target gets the sums. It takes 32 samples at
 * a time, which is more than a guard holds. `hasBytes` says that `loadLine` made the lines.
 */
export function sumLines(
  taps: usize,
  numTaps: usize,
  length: usize,
  partial: usize,
  target: usize,
  shift: i32,
  hasBytes: bool,
): void {
  const lastTap = taps + numTaps * TAP_BYTES;
  // A shift by a constant is faster, so the usual case gets a copy of its own.
  if (!hasBytes) sumLinesTo(taps, lastTap, length, partial, target, shift, false);
  else if (shift === 14) sumLinesTo(taps, lastTap, length, partial, target, 14 - FRACTION_BITS, true);
  else sumLinesTo(taps, lastTap, length, partial, target, shift ? shift - FRACTION_BITS : 0, true);
}

/** Filters a row of one band across. Pixel x takes `numTaps` weights, a multiple of 8, from column `starts[x]` on. */
export function filterGrayRow(
  row: usize,
  starts: usize,
  weights: usize,
  numTaps: usize,
  width: usize,
  target: usize,
  shift: i32,
): void {
  for (let x: usize = 0; x < width; x++) {
    let at = row + load<usize>(starts + x * 4) * 2;
    let sum = i32x4.splat(0);
    for (const end = weights + numTaps * 2; weights < end; weights += 16, at += 16) {
      sum = addDot(sum, v128.load(at), v128.load(weights));
    }
    sum = i32x4.add(sum, i32x4.shuffle(sum, sum, 2, 3, 0, 1));
    store<i16>(target + x * 2, (i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1)) >> shift);
  }
}

/** Interleaves each of `length` samples with the same band of the next pixel, for `filterPairedRow`. */
export function pairPixels(row: usize, length: usize, numBands: usize, pairs: usize): void {
  for (let at: usize = 0; at < length * 2; at += 16) {
    storeInterleaved(pairs + at * 2, v128.load(row + at), v128.load(row + at + numBands * 2));
  }
}

function filterPairs(
  pairs: usize,
  starts: usize,
  weights: usize,
  numTaps: usize,
  width: usize,
  target: usize,
  shift: i32,
  numBands: usize,
): void {
  const pixelBytes = numBands * 4;
  for (const last = starts + width * 4; starts < last; starts += 16, target += numBands * 8) {
    const first = load<usize>(starts) * pixelBytes;
    const second = load<usize>(starts + 4) * pixelBytes;
    const third = load<usize>(starts + 8) * pixelBytes;
    const fourth = load<usize>(starts + 12) * pixelBytes;
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = pairs, end = weights + numTaps * 8; weights < end; weights += 16, at += pixelBytes * 2) {
      const all = v128.load(weights);
      a = addDot(a, v128.load(at + first), i32x4.shuffle(all, all, 0, 0, 0, 0));
      b = addDot(b, v128.load(at + second), i32x4.shuffle(all, all, 1, 1, 1, 1));
      c = addDot(c, v128.load(at + third), i32x4.shuffle(all, all, 2, 2, 2, 2));
      d = addDot(d, v128.load(at + fourth), i32x4.shuffle(all, all, 3, 3, 3, 3));
    }
    // Lanes beyond a pixel's bands are overwritten by the next pixel.
    v128.store(target, narrow(a, a, shift));
    v128.store(target + numBands * 2, narrow(b, b, shift));
    v128.store(target + numBands * 4, narrow(c, c, shift));
    v128.store(target + numBands * 6, narrow(d, d, shift));
  }
}

/**
 * As `filterGrayRow`, for 2 to 4 bands and an even number of taps. It takes four pixels at a time, whose weights are
 * interleaved two by two.
 */
export function filterPairedRow(
  pairs: usize,
  starts: usize,
  weights: usize,
  numTaps: usize,
  width: usize,
  target: usize,
  shift: i32,
  numBands: usize,
): void {
  if (shift === 14 && numBands === 3) filterPairs(pairs, starts, weights, numTaps, width, target, 14, 3);
  else filterPairs(pairs, starts, weights, numTaps, width, target, shift, numBands);
}

function roundToByteRange(samples: v128): v128 {
  return i16x8.shr_s(i16x8.add_sat_s(samples, i16x8.splat(HALF_LEVEL)), FRACTION_BITS);
}

/** Rounds and clamps `length` samples to bytes. */
export function storeRow(row: usize, length: usize, target: usize): void {
  for (let i: usize = 0; i < length; i += 16) {
    const low = roundToByteRange(v128.load(row + i * 2));
    v128.store(target + i, i8x16.narrow_i16x8_u(low, roundToByteRange(v128.load(row + i * 2, 16))));
  }
}

function unpremultiply(samples: v128, alphas: v128): v128 {
  const ratio = f32x4.div(f32x4.convert_i32x4_s(samples), f32x4.convert_i32x4_s(alphas));
  // Adding 1.5 * 2^23 rounds to an integer and leaves it in the low bits, which is faster than a conversion.
  const magic = f32x4.splat(12582912);
  // The factor is a hair over 255 so that halves round up, and opaque pixels come out as they would without alpha.
  return i32x4.sub(f32x4.add(f32x4.mul(ratio, f32x4.splat(255.0001)), magic), magic);
}

/** As `storeRow`, and divides the colours by their alpha. A pixel whose alpha rounds to 0 becomes all zeros. */
export function storeRowWithAlpha(row: usize, length: usize, target: usize, numBands: i32): void {
  const spreader = alphaSpreader(numBands);
  const isAlpha = alphaLanes(numBands);
  const zero = i16x8.splat(0);
  for (let i: usize = 0; i < length; i += 8) {
    const samples = i16x8.max_s(v128.load(row + i * 2), zero);
    const alphas = i8x16.swizzle(samples, spreader);
    const colors = i16x8.narrow_i32x4_s(
      unpremultiply(i32x4.extend_low_i16x8_s(samples), i32x4.extend_low_i16x8_s(alphas)),
      unpremultiply(i32x4.extend_high_i16x8_s(samples), i32x4.extend_high_i16x8_s(alphas)),
    );
    const rounded = roundToByteRange(alphas);
    const pixels = v128.and(v128.bitselect(rounded, colors, isAlpha), i16x8.gt_s(rounded, zero));
    v128.store64_lane(target + i, i8x16.narrow_i16x8_u(pixels, pixels), 0);
  }
}

function addProduct(sum: v128, samples: v128, weight: v128): v128 {
  return f64x2.add(sum, f64x2.mul(samples, weight));
}

/** As `sumLines`, for doubles. */
export function sumFloatLines(taps: usize, numTaps: usize, length: usize, partial: usize, target: usize): void {
  const lastTap = taps + numTaps * TAP_BYTES;
  for (let at: usize = 0; at < length * 8; at += 64) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    if (partial) {
      a = v128.load(partial + at);
      b = v128.load(partial + at, 16);
      c = v128.load(partial + at, 32);
      d = v128.load(partial + at, 48);
    }
    for (let tap = taps; tap < lastTap; tap += TAP_BYTES) {
      const line = load<usize>(tap) + at;
      const weight = v128.load64_splat(tap, TAP_WEIGHT);
      a = addProduct(a, v128.load(line), weight);
      b = addProduct(b, v128.load(line, 16), weight);
      c = addProduct(c, v128.load(line, 32), weight);
      d = addProduct(d, v128.load(line, 48), weight);
    }
    storeFour(target + at, a, b, c, d);
  }
}

/** Filters a row of doubles across, with any number of bands and taps. */
export function filterFloatRow(
  row: usize,
  starts: usize,
  weights: usize,
  numTaps: usize,
  width: usize,
  target: usize,
  numBands: usize,
): void {
  const pixelBytes = numBands * 8;
  for (let x: usize = 0; x < width; x++, weights += numTaps * 8, target += pixelBytes) {
    const start = row + load<usize>(starts + x * 4) * pixelBytes;
    // Four bands at a time. Lanes beyond the pixel's bands are overwritten by the next pixel.
    for (let band: usize = 0; band < pixelBytes; band += 32) {
      let a = f64x2.splat(0);
      let b = a;
      for (let tap: usize = 0, at = start + band; tap < numTaps; tap++, at += pixelBytes) {
        const weight = v128.load64_splat(weights + tap * 8);
        a = addProduct(a, v128.load(at), weight);
        b = addProduct(b, v128.load(at, 16), weight);
      }
      v128.store(target + band, a);
      v128.store(target + band, b, 16);
    }
  }
}
