import { corrupt } from "@scanline/core/support";

// The NAL units of ITU-T H.265 section 7.3.1, framed as in ISO/IEC 14496-15.

export const NAL_HEADER_BYTES = 2;
export const NAL_VPS = 32;
export const NAL_SPS = 33;
export const NAL_PPS = 34;

export const typeOf = (unit: Uint8Array): number => (unit[0]! >> 1) & 0x3f;

export const isSlice = (unit: Uint8Array): boolean => typeOf(unit) < NAL_VPS;

/** The slices of a picture that needs no other: BLA, IDR and CRA. */
export const isRandomAccess = (unit: Uint8Array): boolean => typeOf(unit) >= 16 && typeOf(unit) <= 21;

export const startsPicture = (slice: Uint8Array): boolean => slice[NAL_HEADER_BYTES]! >= 0x80;

export const isInBaseLayer = (unit: Uint8Array): boolean => (unit[0]! & 1) === 0 && unit[1]! >> 3 === 0;

/** The unit that follows a big-endian length of `lengthSize` bytes at `start`. */
export function unitAt(data: Uint8Array, start: number, lengthSize: number): Uint8Array {
  const length = data.subarray(start, start + lengthSize).reduce((value, byte) => value * 256 + byte, 0);
  if (start + lengthSize + length > data.length) throw corrupt("the HEVC data ends inside a NAL unit");
  return data.subarray(start + lengthSize, start + lengthSize + length);
}

export function* splitUnits(data: Uint8Array, lengthSize: number): Generator<Uint8Array> {
  for (let start = 0; start + lengthSize < data.length; ) {
    const unit = unitAt(data, start, lengthSize);
    yield unit;
    start += lengthSize + unit.length;
  }
}

/** A unit's payload, without the byte 3 that an encoder puts after two zeros to keep start codes out of it. */
export function payloadOf(unit: Uint8Array): Uint8Array {
  const escaped = unit.subarray(NAL_HEADER_BYTES);
  return escaped.filter((byte, i) => !(byte === 3 && escaped[i - 1] === 0 && escaped[i - 2] === 0));
}
