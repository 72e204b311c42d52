/** The bytes of one band's table: a vector for each of the 256 sample values. */
const TABLE_BYTES: usize = 256 * 16;

/**
 * Converts 8-bit RGB pixels in place. Bytes after the first three of a pixel stay as they are.
 * @param terms - Three tables, for R, G and B. An entry holds what its sample adds to linear sRGB's R, G and B, as
 * 32-bit floats that are scaled to indices into `encoding`.
 * @param encoding - The 8-bit sRGB sample for each index from 0 to `maxIndex`.
 */
export function convertMatrix(
  pixels: usize,
  count: usize,
  pixelBytes: usize,
  terms: usize,
  encoding: usize,
  maxIndex: i32,
): void {
  // Adding 1.5 * 2^23 rounds a float to an integer, which then lies in the low bits.
  const rounding = f32x4.splat(12582912);
  const zero = i32x4.splat(0);
  const max = i32x4.splat(maxIndex);
  const base = i32x4.splat(<i32>encoding);
  const greenTerms = terms + TABLE_BYTES;
  const blueTerms = greenTerms + TABLE_BYTES;
  for (const end = pixels + count * pixelBytes; pixels < end; pixels += pixelBytes) {
    const red = v128.load(terms + ((<usize>load<u8>(pixels)) << 4));
    const green = v128.load(greenTerms + ((<usize>load<u8>(pixels, 1)) << 4));
    const blue = v128.load(blueTerms + ((<usize>load<u8>(pixels, 2)) << 4));
    const index = i32x4.sub(f32x4.add(f32x4.add(f32x4.add(red, green), blue), rounding), rounding);
    const address = i32x4.add(i32x4.min_s(i32x4.max_s(index, zero), max), base);
    store<u8>(pixels, load<u8>(i32x4.extract_lane(address, 0)));
    store<u8>(pixels, load<u8>(i32x4.extract_lane(address, 1)), 1);
    store<u8>(pixels, load<u8>(i32x4.extract_lane(address, 2)), 2);
  }
}
