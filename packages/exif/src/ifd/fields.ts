import { viewOf } from "@scanline/core/support";

/** A field of bytes. */
export interface BytesField {
  readonly type: "byte" | "undefined";
  readonly value: Uint8Array;
  /** Where a maker note lay. Many hold offsets from the start of the file, so it is put there again if possible. */
  readonly position?: number;
}

/** A field of text, without its final NUL. */
export interface TextField {
  readonly type: "ascii" | "utf8";
  readonly value: string;
  /** Marks text that was not UTF-8. It is written in the same bytes again, unless Latin-1 cannot hold it. */
  readonly encoding?: "latin1";
}

/** A field of numbers. A rational is two of them; only an integer beyond 2^53 is a `bigint`. */
export interface NumbersField {
  readonly type:
    | "sbyte"
    | "short"
    | "sshort"
    | "long"
    | "slong"
    | "long8"
    | "slong8"
    | "rational"
    | "srational"
    | "float"
    | "double";
  readonly value: readonly (number | bigint)[];
}

/** A field that points to directories, as those for Exif and GPS do. */
export interface DirectoriesField {
  readonly type: "ifd";
  readonly value: readonly Directory[];
}

/** The type and value of one tag. */
export type Field = BytesField | TextField | NumbersField | DirectoriesField;

/** The fields of an image file directory (IFD), by tag. */
export type Directory = { readonly [tag: number]: Field | undefined };

type Accessor = "Int8" | `${"Int" | "Uint"}${16 | 32}` | `Big${"Int" | "Uint"}64` | `Float${32 | 64}` | "Uint8";

export interface FieldType {
  readonly name: Field["type"];
  readonly accessor: Accessor;
  /** The bytes in each number, and the numbers in each value. */
  readonly size: number;
  readonly parts?: 2;
}

/** By their codes: TIFF 6.0 section 2, TIFF Technical Note 1, BigTIFF and Exif 3.0. */
export const FIELD_TYPES: { readonly [code: number]: FieldType } = {
  1: { name: "byte", accessor: "Uint8", size: 1 },
  2: { name: "ascii", accessor: "Uint8", size: 1 },
  3: { name: "short", accessor: "Uint16", size: 2 },
  4: { name: "long", accessor: "Uint32", size: 4 },
  5: { name: "rational", accessor: "Uint32", size: 4, parts: 2 },
  6: { name: "sbyte", accessor: "Int8", size: 1 },
  7: { name: "undefined", accessor: "Uint8", size: 1 },
  8: { name: "sshort", accessor: "Int16", size: 2 },
  9: { name: "slong", accessor: "Int32", size: 4 },
  10: { name: "srational", accessor: "Int32", size: 4, parts: 2 },
  11: { name: "float", accessor: "Float32", size: 4 },
  12: { name: "double", accessor: "Float64", size: 8 },
  13: { name: "ifd", accessor: "Uint32", size: 4 },
  16: { name: "long8", accessor: "BigUint64", size: 8 },
  17: { name: "slong8", accessor: "BigInt64", size: 8 },
  18: { name: "ifd", accessor: "BigUint64", size: 8 },
  129: { name: "utf8", accessor: "Uint8", size: 1 },
};

export const fieldsOf = (directory: Directory): [tag: number, field: Field][] =>
  Object.entries(directory).flatMap(([tag, field]) => (field ? [[Number(tag), field]] : []));

/** A copy of a directory with only the fields that pass a test. */
export const filterFields = (directory: Directory, keeps: (tag: number, field: Field) => boolean): Directory =>
  Object.fromEntries(fieldsOf(directory).filter(([tag, field]) => keeps(tag, field)));

/** A field's values as numbers, with rationals divided out. Empty for text, directories and a missing field. */
export function numbersOf(field: Field | undefined): number[] {
  if (!field || typeof field.value === "string" || field.type === "ifd") return [];
  const numbers = Array.from<number | bigint, number>(field.value, Number);
  if (!field.type.endsWith("rational")) return numbers;
  return Array.from({ length: numbers.length >> 1 }, (_, i) => numbers[2 * i]! / numbers[2 * i + 1]!);
}

export function decodeNumbers(bytes: Uint8Array, { accessor, size }: FieldType, littleEndian: boolean) {
  const view = viewOf(bytes);
  const get = view[`get${accessor}`].bind(view);
  const numbers = new Array<number | bigint>(Math.floor(bytes.length / size));
  for (let i = 0; i < numbers.length; i++) {
    const value = get(i * size, littleEndian);
    numbers[i] = Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  return numbers;
}

export function encodeNumbers(numbers: NumbersField["value"], { accessor, size }: FieldType, littleEndian: boolean) {
  const bytes = new Uint8Array(numbers.length * size);
  const view = viewOf(bytes);
  const set = view[`set${accessor}`].bind(view) as (at: number, value: number | bigint, littleEndian: boolean) => void;
  const cast = accessor.startsWith("Big") ? BigInt : Number;
  for (let i = 0; i < numbers.length; i++) set(i * size, cast(numbers[i]!), littleEndian);
  return bytes;
}

/** "ASCII" is UTF-8 in most files, and Latin-1 in the rest. */
export function decodeText(bytes: Uint8Array): Omit<TextField, "type"> {
  const text = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  try {
    return { value: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(text) };
  } catch {
    return { value: new TextDecoder("utf-16le").decode(Uint16Array.from(text)), encoding: "latin1" };
  }
}

/** With the final NUL. Other fields may count these bytes, as GeoTIFF's keys do. */
export function encodeText({ value, encoding }: TextField): Uint8Array {
  const text = `${value}\0`;
  if (encoding !== "latin1" || /[\u0100-\uffff]/.test(text)) return new TextEncoder().encode(text);
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
