import { concatBytes } from "@scanline/core/support";
import { BOX_HEADER_BYTES } from "../boxes.js";

/** The bytes of one field, or of a whole box. */
export type Field = ArrayLike<number>;

/** A big-endian unsigned integer of `size` bytes. */
export const uint = (size: number, value: number): Field =>
  Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** (size - 1 - i)) % 256);

export const text = (value: string): Uint8Array => new TextEncoder().encode(value);

export const versionAndFlags = (version = 0, flags = 0): Field => [version, ...Array.from(uint(3, flags))];

export const boxHeader = (type: string, length: number): Uint8Array =>
  concatBytes([uint(4, BOX_HEADER_BYTES + length), text(type)]);

export function box(type: string, fields: readonly Field[]): Uint8Array {
  const data = concatBytes(fields);
  return concatBytes([boxHeader(type, data.length), data]);
}
