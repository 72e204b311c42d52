import type { ImageTypeSpecifier, SampleArray } from "@scanline/core";
import { halfToFloat } from "@scanline/core/support";

const HALF_ONE = 0x3c00;

const isHalf = ({ sampleFormat, bitDepth }: ImageTypeSpecifier): boolean => sampleFormat === "float" && bitDepth === 16;

/** The samples as numbers. Only half floats and 64-bit integers need a copy for that. */
export function valuesOf(data: SampleArray, type: ImageTypeSpecifier): ArrayLike<number> {
  if (isHalf(type)) return Float32Array.from(data as Uint16Array, halfToFloat);
  return typeof data[0] === "bigint" ? Float64Array.from(data as BigInt64Array, Number) : (data as Float64Array);
}

/** A value as this type stores it, since a no-data value is written with more digits than 32 bits hold. */
export const asStored = (value: number, { sampleFormat, bitDepth }: ImageTypeSpecifier): number =>
  sampleFormat === "float" && bitDepth < 64 ? Math.fround(value) : value;

/** The values that show as black and as white. */
export function fullRange({ sampleFormat, bitDepth }: ImageTypeSpecifier): [number, number] {
  if (sampleFormat === "float") return [0, 1];
  return sampleFormat === "signed" ? [-(2 ** (bitDepth - 1)), 2 ** (bitDepth - 1) - 1] : [0, 2 ** bitDepth - 1];
}

/** The stored samples that mean transparent and opaque. */
export function alphaSamples(type: ImageTypeSpecifier): [number, number] {
  if (isHalf(type)) return [0, HALF_ONE];
  const { sampleFormat, bitDepth } = type;
  if (sampleFormat === "float" || bitDepth <= 32) return fullRange(type);
  const count = 1n << BigInt(bitDepth);
  const least = sampleFormat === "signed" ? -count / 2n : 0n;
  // Big integers go into their arrays as numbers go into the others.
  return [least, least + count - 1n] as unknown as [number, number];
}
