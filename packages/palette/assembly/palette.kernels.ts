// Maps RGBA pixels to the nearest colours of a palette, by squared distance over all four bytes. The lowest index wins
// a tie, and an opaque pixel always gets an opaque colour if there is one.
//
// For a pixel p, |c|^2 - 2 p.c orders the colours c as their distance does. That figure, times 256 and plus the index,
// is a sum of products of 16-bit numbers, so the least of them gives the index with no branch.

const MAX_COLORS = 256;
const SCALE = 16;
const CACHE_BITS = 15;
const GOLDEN_RATIO: u32 = 0x9e3779b1;
/**
 * A sixteenth of 7/8, in 15 bits. If all of an error is passed on, it piles up wherever a colour lies outside what the
 * palette can mix, and then shows as specks.
 */
const CARRIED_SHARE: i16 = 7 << (15 - 3 - 4);
const OPAQUE: u32 = 0xff000000;
/** More than any distance. */
const PENALTY = 1 << 29;

const colors = memory.data(MAX_COLORS * 4, 16);
const redsAndGreens = memory.data(MAX_COLORS * 4, 16);
const bluesAndAlphas = memory.data(MAX_COLORS * 4, 16);
const squares = memory.data(MAX_COLORS * 4, 16);
/** As `squares`, with a penalty on the colours that are not opaque. */
const squaresForOpaque = memory.data(MAX_COLORS * 4, 16);
/** Recent answers. A hash's high bits choose the slot, which holds its other bits above the index. */
const cache = memory.data(4 << CACHE_BITS, 16);

let tableLength: usize = 0;
let transparent = 0;
let minVisibleAlpha: u32 = 0;
/** Set in each visible pixel. */
let forcedBits: u32 = 0;

/**
 * Takes 1 to 256 RGBA colours, and the index for pixels that have no alpha. With `isBinary`, that index is for all
 * whose alpha is under 128, and the others count as opaque.
 */
export function setPalette(palette: usize, numColors: i32, transparentIndex: i32, isBinary: bool): void {
  transparent = transparentIndex;
  minVisibleAlpha = isBinary ? 128 : 1;
  forcedBits = isBinary ? OPAQUE : 0;
  tableLength = ((numColors + 3) & -4) * 4;
  for (let at: usize = 0; at < tableLength; at += 4) {
    // The last vector is filled up with the last colour.
    const index = min(i32(at >> 2), numColors - 1);
    const color = load<u32>(palette + index * 4);
    const red = color & 0xff;
    const green = (color >> 8) & 0xff;
    const blue = (color >> 16) & 0xff;
    const alpha = color >> 24;
    const square = ((red * red + green * green + blue * blue + alpha * alpha) << 8) | index;
    store<u32>(colors + at, color);
    store<u32>(redsAndGreens + at, (red | (green << 16)) * SCALE);
    store<u32>(bluesAndAlphas + at, (blue | (alpha << 16)) * SCALE);
    store<u32>(squares + at, square);
    store<u32>(squaresForOpaque + at, color >= OPAQUE ? square : square + PENALTY);
  }
  // No hash matches a slot whose bits are all set.
  memory.fill(cache, 0xff, 4 << CACHE_BITS);
}

function weightOf(sample: u32): i32 {
  return (i32(sample & 0xff) * -2 * SCALE) & 0xffff;
}

function search(color: u32): i32 {
  const redAndGreen = i32x4.splat(weightOf(color) | (weightOf(color >> 8) << 16));
  const blueAndAlpha = i32x4.splat(weightOf(color >> 16) | (weightOf(color >> 24) << 16));
  const ownSquares = color >= OPAQUE ? squaresForOpaque : squares;
  let least = i32x4.splat(i32.MAX_VALUE);
  for (let at: usize = 0, end = tableLength; at < end; at += 16) {
    const products = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(at, redsAndGreens), redAndGreen),
      i32x4.dot_i16x8_s(v128.load(at, bluesAndAlphas), blueAndAlpha),
    );
    least = i32x4.min_s(least, i32x4.add(products, v128.load(ownSquares + at)));
  }
  least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  return min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)) & 0xff;
}

function nearest(color: u32): i32 {
  // Multiplying by an odd number maps no two colours to one hash.
  const hash = color * GOLDEN_RATIO;
  const slot = cache + (hash >> (32 - CACHE_BITS)) * 4;
  const rest = hash & ((1 << (32 - CACHE_BITS)) - 1);
  const known = load<u32>(slot);
  if (known >> 8 === rest) return known & 0xff;
  const index = search(color);
  store<u32>(slot, (rest << 8) | index);
  return index;
}

/** Writes an index for each of `count` pixels. */
export function mapPixels(pixels: usize, count: i32, indices: usize): void {
  const minAlpha = minVisibleAlpha;
  const forced = forcedBits;
  for (let i = 0; i < count; i++) {
    const pixel = load<u32>(pixels + i * 4);
    store<u8>(indices + i, pixel >> 24 < minAlpha ? transparent : inline.always(nearest(pixel | forced)));
  }
}

function widen(color: u32): v128 {
  return i16x8.extend_low_i8x16_u(i32x4.splat(color));
}

/**
 * Maps one row with Floyd and Steinberg's error diffusion, of the colours alone. `errors` carries sixteenths from row to
 * row: four 16-bit numbers for each of width + 1 places, the first of which lies left of the row.
 */
export function ditherRow(pixels: usize, width: i32, indices: usize, errors: usize): void {
  const zero = i16x8.splat(0);
  let previous = zero;
  let belowLeft = zero;
  for (let x = 0; x < width; x++) {
    const pixel = load<u32>(pixels + x * 4);
    let index = transparent;
    let error = zero;
    if (pixel >> 24 >= minVisibleAlpha) {
      const owed = i16x8.add(v128.load64_zero(errors + x * 8, 8), i16x8.mul(previous, i16x8.splat(7)));
      const sum = i16x8.add(widen(pixel | forcedBits), i16x8.q15mulr_sat_s(owed, i16x8.splat(CARRIED_SHARE)));
      const wanted = u32(i32x4.extract_lane(i8x16.narrow_i16x8_u(sum, sum), 0));
      index = nearest(wanted);
      error = i16x8.sub(widen(wanted & ~OPAQUE), widen(load<u32>(colors + index * 4) & ~OPAQUE));
    }
    store<u8>(indices + x, index);
    v128.store64_lane(errors + x * 8, i16x8.add(belowLeft, i16x8.mul(error, i16x8.splat(3))), 0);
    belowLeft = i16x8.add(previous, i16x8.mul(error, i16x8.splat(5)));
    previous = error;
  }
  v128.store64_lane(errors + width * 8, belowLeft, 0);
}
