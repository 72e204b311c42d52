import { arrayKind } from "../checks.js";
import { IIOError } from "../errors.js";

/** The arrays that hold samples. 16-bit floats are held as their bit patterns in a `Uint16Array`. */
export type SampleArray =
  | Uint8Array
  | Uint16Array
  | Uint32Array
  | BigUint64Array
  | Int8Array
  | Int16Array
  | Int32Array
  | BigInt64Array
  | Float32Array
  | Float64Array;

/** The kind of number that a sample is. */
export type SampleFormat = "unsigned" | "signed" | "float";

export interface SampleArrayClass {
  new (length: number): SampleArray;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

/** A common type for all sample arrays, for code that only copies samples between two arrays of the same class. */
export interface Samples {
  [index: number]: number;
  readonly length: number;
  set(source: ArrayLike<number>, offset?: number): void;
  subarray(start: number, end: number): Samples;
}

export const asSamples = (data: SampleArray): Samples => data as unknown as Samples;

const CLASSES: Record<SampleFormat, readonly SampleArrayClass[]> = {
  unsigned: [Uint8Array, Uint16Array, Uint32Array, BigUint64Array],
  signed: [Int8Array, Int16Array, Int32Array, BigInt64Array],
  float: [Uint16Array, Float32Array, Float64Array],
};

/** The smallest array that holds a sample of 1 to 64 bits. */
export const arrayClassFor = (format: SampleFormat, bits: number): SampleArrayClass =>
  CLASSES[format].find((candidate) => candidate.BYTES_PER_ELEMENT * 8 >= bits)!;

/** The sample format of an array, or undefined when it is not a sample array. */
export function formatOf(data: unknown): SampleFormat | undefined {
  const kind = arrayKind(data);
  return (["unsigned", "signed", "float"] as const).find((format) => CLASSES[format].some(({ name }) => name === kind));
}

export function allocate(arrayClass: SampleArrayClass, length: number): SampleArray {
  try {
    return new arrayClass(length);
  } catch (cause) {
    const bytes = length * arrayClass.BYTES_PER_ELEMENT;
    throw new IIOError("LIMIT_EXCEEDED", `the platform cannot allocate ${bytes} bytes at once`, { cause });
  }
}
