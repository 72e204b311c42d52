/** The fields of a chunk that is a row of big-endian integers, each with its size in bytes. */
export type Layout<Field extends string = string> = Readonly<Record<Field, number>>;

export const IHDR = { width: 4, height: 4, bitDepth: 1, colorType: 1, compression: 1, filter: 1, interlace: 1 };
export const acTL = { numFrames: 4, numPlays: 4 };
export const fcTL = {
  sequenceNumber: 4,
  width: 4,
  height: 4,
  x: 4,
  y: 4,
  delayNumerator: 2,
  delayDenominator: 2,
  disposeOp: 1,
  blendOp: 1,
};
/** An fdAT chunk is an IDAT chunk that starts with a sequence number. */
export const SEQUENCE_BYTES = 4;
/** By the values of `disposeOp` and `blendOp`. */
export const DISPOSALS = ["none", "background", "previous"] as const;
export const BLENDS = ["source", "over"] as const;

export function decodeIntegers(data: Uint8Array, sizes: readonly number[]): number[] {
  let at = 0;
  return sizes.map((size) => {
    let value = 0;
    for (const end = at + size; at < end; at++) value = value * 256 + data[at]!;
    return value;
  });
}

export const encodeIntegers = (values: readonly number[], size: number): number[] =>
  values.flatMap((value) => Array.from({ length: size }, (_, i) => (value >>> (8 * (size - 1 - i))) & 0xff));

/** Null when the data is not as long as the layout. */
export function decodeRecord<Field extends string>(
  layout: Layout<Field>,
  data: Uint8Array,
): Record<Field, number> | null {
  const sizes = Object.values<number>(layout);
  if (data.length !== sizes.reduce((a, b) => a + b)) return null;
  const values = decodeIntegers(data, sizes);
  const record: Record<string, number> = {};
  for (const [i, field] of Object.keys(layout).entries()) record[field] = values[i]!;
  return record;
}

/** A field that is left out is 0. */
export const encodeRecord = <Field extends string>(
  layout: Layout<Field>,
  record: NoInfer<Partial<Record<Field, number>>>,
) => (Object.keys(layout) as Field[]).flatMap((field) => encodeIntegers([record[field] ?? 0], layout[field]));
