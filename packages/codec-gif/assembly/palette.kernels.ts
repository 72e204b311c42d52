// Maps RGBA pixels to the nearest colours of a palette, by squared distance in RGB; the lowest index wins a tie.
//
// For a pixel p, |c|^2 - 2 p.c orders the colours c as their distance does. That figure, times 256 and plus the index,
// is a sum of products of 16-bit numbers, so the least of them gives the index with no branch.

const MAX_COLORS = 256;
const SCALE = 16;
const CACHE_BITS = 15;
const GOLDEN_RATIO: u32 = 0x9e3779b1;
const MIN_VISIBLE_ALPHA: u32 = 128;
/**
 * A sixteenth of 7/8, in 15 bits. Passing on all of an error lets it pile up, and break out in specks, wherever a
 * colour lies outside what the palette can mix.
 */
const CARRIED_SHARE: i16 = 7 << (15 - 3 - 4);
const RGB: u32 = 0xffffff;

const colors = memory.data(MAX_COLORS * 4, 16);
const redsAndGreens = memory.data(MAX_COLORS * 4, 16);
const blues = memory.data(MAX_COLORS * 4, 16);
const squares = memory.data(MAX_COLORS * 4, 16);
/** Recent answers: the colour above the index. */
const cache = memory.data(4 << CACHE_BITS, 16);

let tableLength: usize = 0;
let transparent = 0;

/** Takes 1 to 256 RGBA colours, and the index for pixels whose alpha is under 128. */
export function setPalette(palette: usize, numColors: i32, transparentIndex: i32): void {
  transparent = transparentIndex;
  tableLength = ((numColors + 3) & -4) * 4;
  for (let at: usize = 0; at < tableLength; at += 4) {
    // The last vector is filled up with the last colour.
    const index = min(i32(at >> 2), numColors - 1);
    const color = load<u32>(palette + index * 4);
    const red = color & 0xff;
    const green = (color >> 8) & 0xff;
    const blue = (color >> 16) & 0xff;
    store<u32>(colors + at, color & RGB);
    store<u32>(redsAndGreens + at, (red | (green << 16)) * SCALE);
    store<u32>(blues + at, blue * SCALE);
    store<u32>(squares + at, ((red * red + green * green + blue * blue) << 8) | index);
  }
  // Every slot starts with a true answer: that for black.
  const black = i32x4.splat(search(0));
  for (let at: usize = 0; at < 4 << CACHE_BITS; at += 16) v128.store(cache + at, black);
}

function weightOf(sample: u32): i32 {
  return (i32(sample & 0xff) * -2 * SCALE) & 0xffff;
}

function search(color: u32): i32 {
  const redAndGreen = i32x4.splat(weightOf(color) | (weightOf(color >> 8) << 16));
  const blue = i32x4.splat(weightOf(color >> 16));
  let least = i32x4.splat(i32.MAX_VALUE);
  for (let at: usize = 0, end = tableLength; at < end; at += 16) {
    const products = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(at, redsAndGreens), redAndGreen),
      i32x4.dot_i16x8_s(v128.load(at, blues), blue),
    );
    least = i32x4.min_s(least, i32x4.add(products, v128.load(at, squares)));
  }
  least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  return min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)) & 0xff;
}

function nearest(color: u32): i32 {
  const slot = cache + ((color * GOLDEN_RATIO) >> (32 - CACHE_BITS)) * 4;
  const known = load<u32>(slot);
  if (known >> 8 === color) return known & 0xff;
  const index = search(color);
  store<u32>(slot, (color << 8) | index);
  return index;
}

/** Writes an index for each of `count` pixels. */
export function mapPixels(pixels: usize, count: i32, indices: usize): void {
  for (let i = 0; i < count; i++) {
    const pixel = load<u32>(pixels + i * 4);
    store<u8>(indices + i, pixel >> 24 < MIN_VISIBLE_ALPHA ? transparent : inline.always(nearest(pixel & RGB)));
  }
}

function widen(color: u32): v128 {
  return i16x8.extend_low_i8x16_u(i32x4.splat(color));
}

/**
 * Maps one row with Floyd and Steinberg's error diffusion. `errors` carries sixteenths from row to row: four 16-bit
 * numbers for each of width + 1 places, the first of which lies left of the row.
 */
export function ditherRow(pixels: usize, width: i32, indices: usize, errors: usize): void {
  const zero = i16x8.splat(0);
  let previous = zero;
  let belowLeft = zero;
  for (let x = 0; x < width; x++) {
    const pixel = load<u32>(pixels + x * 4);
    let index = transparent;
    let error = zero;
    if (pixel >> 24 >= MIN_VISIBLE_ALPHA) {
      const owed = i16x8.add(v128.load64_zero(errors + x * 8, 8), i16x8.mul(previous, i16x8.splat(7)));
      const sum = i16x8.add(widen(pixel & RGB), i16x8.q15mulr_sat_s(owed, i16x8.splat(CARRIED_SHARE)));
      const wanted = u32(i32x4.extract_lane(i8x16.narrow_i16x8_u(sum, sum), 0)) & RGB;
      index = nearest(wanted);
      error = i16x8.sub(widen(wanted), widen(load<u32>(colors + index * 4)));
    }
    store<u8>(indices + x, index);
    v128.store64_lane(errors + x * 8, i16x8.add(belowLeft, i16x8.mul(error, i16x8.splat(3))), 0);
    belowLeft = i16x8.add(previous, i16x8.mul(error, i16x8.splat(5)));
    previous = error;
  }
  v128.store64_lane(errors + width * 8, belowLeft, 0);
}
