import type { SampleArray } from "@scanline/core";
import type { Plane } from "../structure/coding.js";

// Samples of any depth, which follow each other from the highest bit down. Those of 24, 40, 48 or 56 bits are whole
// bytes, and so follow the file's byte order instead.

/** Rows of a plane, both as stored and with an element for each sample. */
export interface BitRows {
  readonly plane: Plane;
  readonly littleEndian: boolean;
  readonly numRows: number;
  readonly packed: Uint8Array;
  readonly samples: SampleArray;
}

const WORD_BITS = 32;

/** A run of up to 8 bits that lies in one byte, and in one 32-bit word of a sample. */
type Visit = (sample: number, sampleShift: number, byte: number, byteShift: number, mask: number) => void;

function forEachRun({ plane, littleEndian, numRows }: BitRows, visit: Visit): void {
  const { bits, samplesPerRow, rowBytes } = plane;
  const isReversed = littleEndian && bits.every((depth) => depth % 8 === 0);
  for (let row = 0, sample = 0; row < numRows; row++) {
    let byte = row * rowBytes;
    let bitsInByte = 8;
    for (let i = 0; i < samplesPerRow; i++, sample++) {
      const depth = bits[i % bits.length]!;
      for (let left = depth; left > 0; ) {
        const size = Math.min(bitsInByte, left > WORD_BITS ? left - WORD_BITS : left);
        left -= size;
        bitsInByte -= size;
        visit(sample, isReversed ? depth - size - left : left, byte, bitsInByte, (1 << size) - 1);
        if (bitsInByte > 0) continue;
        byte++;
        bitsInByte = 8;
      }
    }
  }
}

/** The samples as unsigned words, low word first, and the number of words in each. */
function wordsOf(samples: SampleArray): [words: { [index: number]: number }, perSample: number] {
  if (samples.BYTES_PER_ELEMENT < 8) return [samples as Uint32Array, 1];
  return [new Uint32Array(samples.buffer, samples.byteOffset, samples.length * 2), 2];
}

function extendSigns({ samples, plane: { bits } }: BitRows): void {
  for (let i = 0; i < samples.length; i++) {
    const [value, depth] = [samples[i]!, bits[i % bits.length]!];
    samples[i] =
      typeof value === "bigint" ? BigInt.asIntN(depth, value) : (value << (WORD_BITS - depth)) >> (WORD_BITS - depth);
  }
}

/** Fills `samples`, which must be zeros. */
export function unpackBitFields(rows: BitRows, isSigned: boolean): void {
  const { packed } = rows;
  const [words, perSample] = wordsOf(rows.samples);
  forEachRun(rows, (sample, shift, byte, byteShift, mask) => {
    words[sample * perSample + (shift >> 5)]! |= ((packed[byte]! >> byteShift) & mask) << shift;
  });
  if (isSigned) extendSigns(rows);
}

/** Fills `packed`, which must be zeros. */
export function packBitFields(rows: BitRows): void {
  const { packed } = rows;
  const [words, perSample] = wordsOf(rows.samples);
  forEachRun(rows, (sample, shift, byte, byteShift, mask) => {
    packed[byte]! |= ((words[sample * perSample + (shift >> 5)]! >>> shift) & mask) << byteShift;
  });
}
