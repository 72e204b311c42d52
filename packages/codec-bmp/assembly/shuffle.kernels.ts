const PIXELS_PER_VECTOR = 4;

/** The swizzle that moves four pixels. Lanes that belong to none pick nothing, which gives 0. */
function swizzleFor(sourceSize: i32, targetSize: i32, order: u32): v128 {
  const lanes = memory.data(16);
  v128.store(lanes, i8x16.splat(-1));
  for (let pixel = 0; pixel < PIXELS_PER_VECTOR; pixel++) {
    for (let byte = 0; byte < targetSize; byte++) {
      store<u8>(lanes + pixel * targetSize + byte, pixel * sourceSize + ((order >> (byte * 8)) & 3));
    }
  }
  return v128.load(lanes);
}

/**
 * Rearranges the bytes of pixels of 3 or 4 bytes: byte `i` of `order` says which of a source pixel's becomes byte `i`.
 * The padding of each target row, up to 16 bytes, is zeroed.
 */
export function shuffleRows(
  source: usize,
  sourceSize: i32,
  sourceStride: i32,
  target: usize,
  targetSize: i32,
  targetStride: i32,
  order: u32,
  width: i32,
  numRows: i32,
): void {
  const swizzle = swizzleFor(sourceSize, targetSize, order);
  for (let row = 0; row < numRows; row++) {
    let from = source + row * sourceStride;
    let to = target + row * targetStride;
    const end = to + width * targetSize;
    for (; to < end; from += PIXELS_PER_VECTOR * sourceSize, to += PIXELS_PER_VECTOR * targetSize) {
      v128.store(to, i8x16.swizzle(v128.load(from), swizzle));
    }
    v128.store(end, i8x16.splat(0));
  }
}
