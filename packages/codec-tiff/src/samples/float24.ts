// Adobe's TIFF Technical Note 3: a sign, 7 bits of exponent with a bias of 63, and 16 bits of fraction.

export const FLOAT24_BITS = 24;
const FRACTION_BITS = 16;
const FRACTION_UNIT = 2 ** FRACTION_BITS;
const BIAS = 63;
const SIGN = 0x800000;
const INFINITY = 0x7f0000;
const QUIET_NAN = 0x7f8000;

/** The value of one step of the fraction, at an exponent. Subnormal numbers have the steps of the least normal ones. */
const stepAt = (exponent: number): number => 2 ** (Math.max(exponent, 1) - BIAS - FRACTION_BITS);

function toFloat(word: number): number {
  const bits = word & ~SIGN;
  if (bits > INFINITY) return Number.NaN;
  const exponent = bits >> FRACTION_BITS;
  const numSteps = (bits % FRACTION_UNIT) + (exponent > 0 ? FRACTION_UNIT : 0);
  const size = bits === INFINITY ? Number.POSITIVE_INFINITY : numSteps * stepAt(exponent);
  return word & SIGN ? -size : size;
}

function toWord(value: number): number {
  if (Number.isNaN(value)) return QUIET_NAN;
  // Any larger size becomes infinity too.
  const size = Math.min(Math.abs(value), 2 ** (BIAS + 1));
  const exponent = Math.max(1, Math.floor(Math.log2(size)) + BIAS);
  // A fraction that rounds up to a whole carries into the exponent.
  const bits = (exponent - 1) * FRACTION_UNIT + Math.round(size / stepAt(exponent));
  return (value < 0 || Object.is(value, -0) ? SIGN : 0) | bits;
}

/** Widens 24-bit floats, which is exact. */
export function unpackFloat24(bytes: Uint8Array, samples: Float32Array, littleEndian: boolean): void {
  const [high, low] = littleEndian ? [2, 0] : [0, 2];
  for (let i = 0, at = 0; i < samples.length; i++, at += 3)
    samples[i] = toFloat((bytes[at + high]! << 16) | (bytes[at + 1]! << 8) | bytes[at + low]!);
}

/** Rounds to the nearest 24-bit floats, for an edit of an image that has them. */
export function packFloat24(samples: Float32Array, bytes: Uint8Array, littleEndian: boolean): void {
  const [high, low] = littleEndian ? [2, 0] : [0, 2];
  for (let i = 0, at = 0; i < samples.length; i++, at += 3) {
    const word = toWord(samples[i]!);
    [bytes[at + high], bytes[at + 1], bytes[at + low]] = [word >> 16, word >> 8, word];
  }
}
