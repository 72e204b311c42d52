// Rows of bits, the first in the highest place and each row starting on a byte, to and from a byte for each.
// `flip` is 1 to invert every sample, and else 0.

export function unpackBilevel(source: usize, target: usize, width: usize, numRows: usize, flip: u32): void {
  const bytes = i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
  const places = i8x16(-128, 64, 32, 16, 8, 4, 2, 1, -128, 64, 32, 16, 8, 4, 2, 1);
  const flips = i8x16.splat(<i8>flip);
  for (let row: usize = 0; row < numRows; row++, source += (width + 7) >> 3, target += width) {
    for (let x: usize = 0; x < width; x += 16) {
      const bits = v128.and(i8x16.swizzle(v128.load16_splat(source + (x >> 3)), bytes), places);
      v128.store(target + x, v128.xor(i8x16.min_u(bits, i8x16.splat(1)), flips));
    }
  }
}

/** The unused bits of a row's last byte are 0. */
export function packBilevel(source: usize, target: usize, width: usize, numRows: usize, flip: u32): void {
  const order = i8x16(7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8);
  const rowBytes = (width + 7) >> 3;
  const lastBits = 0xff << (<u32>(rowBytes * 8 - width));
  for (let row: usize = 0; row < numRows; row++, source += width, target += rowBytes) {
    for (let x: usize = 0; x < width; x += 16) {
      const bits = i8x16.bitmask(i16x8.shl(i8x16.swizzle(v128.load(source + x), order), 7));
      store<u16>(target + (x >> 3), bits ^ (0 - flip));
    }
    store<u8>(target + rowBytes - 1, load<u8>(target + rowBytes - 1) & lastBits);
  }
}
