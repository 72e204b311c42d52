// RFC 1950 section 8.2: the low half is 1 plus the sum of the bytes, the high half the sum of the low halves.
const MODULUS = 65521;

export const EMPTY_ADLER32 = 1;

/** The checksum of two runs of bytes, one after the other, from the checksum of each. */
export function joinAdler32(first: number, second: number, secondLength: number): number {
  const firstSum = ((first & 0xffff) - 1 + MODULUS) % MODULUS;
  const low = (firstSum + (second & 0xffff)) % MODULUS;
  const high = ((first >>> 16) + (second >>> 16) + firstSum * (secondLength % MODULUS)) % MODULUS;
  return high * 0x10000 + low;
}
