/** Rows of samples of 1, 2 or 4 bits, the first in the highest bits, each row starting on a byte. */
export interface PackedRows {
  readonly bitsPerSample: number;
  readonly samplesPerRow: number;
  readonly numRows: number;
  /** Bytes from one packed row to the next. Default: no more than a row needs. */
  readonly stride?: number;
}

export const packedRowBytes = (samplesPerRow: number, bitsPerSample: number): number =>
  Math.ceil((samplesPerRow * bitsPerSample) / 8);

/** Gives each packed sample a byte of `samples`. */
export function unpackRows(packed: Uint8Array, samples: Uint8Array, rows: PackedRows): void {
  const { bitsPerSample: bits, samplesPerRow, numRows, stride = packedRowBytes(samplesPerRow, bits) } = rows;
  const mask = (1 << bits) - 1;
  for (let row = 0, i = 0; row < numRows; row++) {
    for (let at = row * stride, end = i + samplesPerRow; i < end; at++) {
      const byte = packed[at]!;
      for (let shift = 8 - bits; shift >= 0 && i < end; shift -= bits) samples[i++] = (byte >> shift) & mask;
    }
  }
}

/** The reverse of {@link unpackRows}. The unused bits of a row's last byte are 0. */
export function packRows(samples: Uint8Array, packed: Uint8Array, rows: PackedRows): void {
  const { bitsPerSample: bits, samplesPerRow, numRows, stride = packedRowBytes(samplesPerRow, bits) } = rows;
  const mask = (1 << bits) - 1;
  for (let row = 0, i = 0; row < numRows; row++) {
    for (let at = row * stride, end = i + samplesPerRow; i < end; at++) {
      let byte = 0;
      for (let shift = 8 - bits; shift >= 0 && i < end; shift -= bits) byte |= (samples[i++]! & mask) << shift;
      packed[at] = byte;
    }
  }
}

/** Reverses, in place, the bytes of each sample of `size` bytes. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  for (let start = 0; start + size <= bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low]!;
      bytes[low] = bytes[high]!;
      bytes[high] = byte;
    }
  }
}
