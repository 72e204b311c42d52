import { concatBytes } from "@scanline/core/support";
import { crc32 } from "@scanline/deflate";

// PNG section 5: a signature, then chunks, each a length, a type, data and a CRC of the type and the data.
export const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
export const LENGTH_BYTES = 4;
export const HEAD_BYTES = 8;
export const CRC_BYTES = 4;
/** The largest of PNG's four-byte integers. */
export const MAX_UINT = 2 ** 31 - 1;

/** A chunk's four-letter type and its data. */
export interface PNGChunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** True for a chunk that follows the image data. */
  readonly isAfterPixels?: boolean;
}

// Section 5.4: the case of each letter is a flag.
export const isAncillary = (type: string): boolean => /^[a-z][a-zA-Z]{3}$/.test(type);
export const isSafeToCopy = (type: string): boolean => /[a-z]$/.test(type);

export const uint32At = (bytes: Uint8Array, at: number): number =>
  ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) >>> 0;

export const typeAt = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!);

export const latin1Bytes = (text: string): Uint8Array => new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));

/** The data of a whole chunk, or null when its CRC is wrong. */
export function verifiedData(chunk: Uint8Array): Uint8Array | null {
  const end = chunk.length - CRC_BYTES;
  return crc32(chunk.subarray(LENGTH_BYTES, end)) === uint32At(chunk, end) ? chunk.subarray(HEAD_BYTES, end) : null;
}

/** A whole chunk, whose data is `parts` joined. */
export function encodeChunk(type: string, ...parts: ArrayLike<number>[]): Uint8Array {
  const chunk = concatBytes([new Uint8Array(LENGTH_BYTES), latin1Bytes(type), ...parts, new Uint8Array(CRC_BYTES)]);
  const end = chunk.length - CRC_BYTES;
  const view = new DataView(chunk.buffer);
  view.setUint32(0, end - HEAD_BYTES);
  view.setUint32(end, crc32(chunk.subarray(LENGTH_BYTES, end)));
  return chunk;
}
