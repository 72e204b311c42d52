// TIFF 6.0 section 14 and Technical Note 3. Each kernel reads one block and writes another. Samples have `size` bytes.

const LANES = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);

/** The swizzle that moves a vector up by some bytes, filling it with zeros. */
function shiftBy(numBytes: usize): v128 {
  return i8x16.sub(LANES, i8x16.splat(<i8>min<usize>(numBytes, 16)));
}

/** Sums as many pixels as a vector holds in doubling steps. The lanes beyond them are covered by the next store. */
function accumulateSmall<T>(source: usize, target: usize, rowBytes: usize, numRows: usize, pixelBytes: usize): void {
  const step: usize = 16 - (16 % pixelBytes);
  const byOne = shiftBy(pixelBytes);
  const byTwo = shiftBy(2 * pixelBytes);
  const byFour = shiftBy(4 * pixelBytes);
  const byEight = shiftBy(8 * pixelBytes);
  for (let i: usize = 0; i < 16; i++) store<u8>(target + i, step - pixelBytes + (i % pixelBytes));
  const repeatLast = v128.load(target);
  for (let row: usize = 0; row < numRows; row++, source += rowBytes, target += rowBytes) {
    let carry = i8x16.splat(0);
    for (let i: usize = 0; i < rowBytes; i += step) {
      let sums = v128.load(source + i);
      sums = v128.add<T>(sums, i8x16.swizzle(sums, byOne));
      sums = v128.add<T>(sums, i8x16.swizzle(sums, byTwo));
      sums = v128.add<T>(sums, i8x16.swizzle(sums, byFour));
      if (pixelBytes === 1) sums = v128.add<T>(sums, i8x16.swizzle(sums, byEight));
      v128.store(target + i, v128.add<T>(sums, carry));
      carry = v128.add<T>(carry, i8x16.swizzle(sums, repeatLast));
    }
  }
}

function accumulateRows<T>(source: usize, target: usize, rowBytes: usize, numRows: usize, pixelBytes: usize): void {
  if (pixelBytes <= 16) {
    accumulateSmall<T>(source, target, rowBytes, numRows, pixelBytes);
    return;
  }
  for (let row: usize = 0; row < numRows; row++, source += rowBytes, target += rowBytes) {
    memory.copy(target, source, pixelBytes);
    for (let i = pixelBytes; i < rowBytes; i += 16) {
      v128.store(target + i, v128.add<T>(v128.load(source + i), v128.load(target + i - pixelBytes)));
    }
  }
}

/** Adds to each sample the sum of those to its left in the same band. */
export function accumulate(
  source: usize,
  target: usize,
  rowBytes: usize,
  numRows: usize,
  pixelBytes: usize,
  size: u32,
): void {
  if (size === 1) accumulateRows<u8>(source, target, rowBytes, numRows, pixelBytes);
  else if (size === 2) accumulateRows<u16>(source, target, rowBytes, numRows, pixelBytes);
  else if (size === 4) accumulateRows<u32>(source, target, rowBytes, numRows, pixelBytes);
  else accumulateRows<u64>(source, target, rowBytes, numRows, pixelBytes);
}

function differentiateRows<T>(source: usize, target: usize, rowBytes: usize, numRows: usize, pixelBytes: usize): void {
  for (let row: usize = 0; row < numRows; row++, source += rowBytes, target += rowBytes) {
    memory.copy(target, source, pixelBytes);
    for (let i = pixelBytes; i < rowBytes; i += 16) {
      v128.store(target + i, v128.sub<T>(v128.load(source + i), v128.load(source + i - pixelBytes)));
    }
  }
}

/** The reverse of `accumulate`. */
export function differentiate(
  source: usize,
  target: usize,
  rowBytes: usize,
  numRows: usize,
  pixelBytes: usize,
  size: u32,
): void {
  if (size === 1) differentiateRows<u8>(source, target, rowBytes, numRows, pixelBytes);
  else if (size === 2) differentiateRows<u16>(source, target, rowBytes, numRows, pixelBytes);
  else if (size === 4) differentiateRows<u32>(source, target, rowBytes, numRows, pixelBytes);
  else differentiateRows<u64>(source, target, rowBytes, numRows, pixelBytes);
}

/** Rearranges each row of little-endian samples as all their highest bytes, then all their next ones, and so on. */
export function splitBytePlanes(source: usize, target: usize, rowBytes: usize, numRows: usize, size: usize): void {
  for (let row: usize = 0; row < numRows; row++, source += rowBytes) {
    for (let byte = size; byte-- > 0; ) {
      for (let i = byte; i < rowBytes; i += size) store<u8>(target++, load<u8>(source + i));
    }
  }
}

/** The reverse of `splitBytePlanes`. */
export function joinBytePlanes(source: usize, target: usize, rowBytes: usize, numRows: usize, size: usize): void {
  for (let row: usize = 0; row < numRows; row++, target += rowBytes) {
    for (let byte = size; byte-- > 0; ) {
      for (let i = byte; i < rowBytes; i += size) store<u8>(target + i, load<u8>(source++));
    }
  }
}

/** Reverses the bytes of each sample. */
export function swapBytes(source: usize, target: usize, length: usize, size: u32): void {
  const order = v128.xor(LANES, i8x16.splat(<i8>(size - 1)));
  for (let i: usize = 0; i < length; i += 16) v128.store(target + i, i8x16.swizzle(v128.load(source + i), order));
}
