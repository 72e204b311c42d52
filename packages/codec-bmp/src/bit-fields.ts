import { IIOError, ImageTypeSpecifier, type SampleArray } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import { Field } from "./format.js";

/** Where a band lies in a pixel. A band of no bits is always 0. */
export interface BitField {
  readonly shift: number;
  readonly bits: number;
}

/** Rows of little-endian pixels of 2 or 4 bytes, with a field for each of R, G, B and perhaps A. */
export interface FieldRows {
  readonly fields: readonly BitField[];
  readonly pixelSize: number;
  readonly width: number;
  readonly stride: number;
}

const maxOf = ({ bits }: BitField): number => 2 ** bits - 1;

export const maskOf = (field: BitField): number => maxOf(field) * 2 ** field.shift;

export function fieldOf(mask: number): BitField {
  const shift = mask === 0 ? 0 : 31 - Math.clz32(mask & -mask);
  const field = { shift, bits: 32 - Math.clz32(mask >>> shift) };
  if (maskOf(field) === mask) return field;
  throw new IIOError("CORRUPT", `the bit mask 0x${mask.toString(16)} has a gap`, { offset: Field.masks });
}

/** Packs bands of the given depths as Windows does: blue lowest, then green, red and alpha. */
export function fieldsFor([red = 0, green = 0, blue = 0, alpha]: readonly number[]): BitField[] {
  const color = [
    { shift: blue + green, bits: red },
    { shift: blue, bits: green },
    { shift: 0, bits: blue },
  ];
  return alpha ? [...color, { shift: blue + green + red, bits: alpha }] : color;
}

export function typeOfFields(fields: readonly BitField[]): ImageTypeSpecifier {
  const bitsPerSample = fields.map(({ bits }) => Math.max(1, bits));
  return new ImageTypeSpecifier({ colorSpace: "rgb", alpha: fields.length > 3 ? "straight" : "none", bitsPerSample });
}

export const isByte = ({ shift, bits }: BitField): boolean => bits === 8 && shift % 8 === 0;

export function unpackFields(packed: Uint8Array, samples: SampleArray, rows: FieldRows, numRows: number): void {
  const { fields, pixelSize, width, stride } = rows;
  const view = viewOf(packed);
  fields.forEach((field, band) => {
    const [shift, max] = [field.shift, maxOf(field) | 0];
    for (let row = 0, i = band; row < numRows; row++) {
      for (let at = row * stride, end = at + width * pixelSize; at < end; at += pixelSize, i += fields.length) {
        samples[i] = ((pixelSize === 2 ? view.getUint16(at, true) : view.getUint32(at, true)) >>> shift) & max;
      }
    }
  });
}

/** Packs one row into pixels of 2 bytes. */
export function packFields(samples: Uint8Array, packed: Uint8Array, fields: readonly BitField[]): void {
  for (let i = 0, at = 0; i < samples.length; ) {
    let pixel = 0;
    for (const { shift, bits } of fields) pixel |= (samples[i++]! & ((1 << bits) - 1)) << shift;
    packed[at++] = pixel;
    packed[at++] = pixel >> 8;
  }
}
