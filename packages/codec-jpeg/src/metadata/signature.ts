import type { CodecContext } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { ascii, startsWith } from "../bytes.js";
import { APP0, type JPEGSegment, MAX_SEGMENT_BYTES } from "../markers.js";

export type Warn = CodecContext["warn"];

/** A kind of APPn segment, known by its number and the text that it starts with. */
export class Signature {
  readonly #marker: number;
  readonly #prefix: Uint8Array;

  constructor(n: number, prefix: string) {
    this.#marker = APP0 + n;
    this.#prefix = ascii(prefix);
  }

  /** The bytes that fit after the text. */
  get capacity(): number {
    return MAX_SEGMENT_BYTES - this.#prefix.length;
  }

  matches({ marker, data }: JPEGSegment): boolean {
    return marker === this.#marker && startsWith(data, this.#prefix);
  }

  /** What follows the text in each of the segments of this kind. */
  bodiesIn(segments: readonly JPEGSegment[]): Uint8Array[] {
    return segments.filter((segment) => this.matches(segment)).map(({ data }) => data.subarray(this.#prefix.length));
  }

  segment(...body: ArrayLike<number>[]): JPEGSegment {
    return { marker: this.#marker, data: concatBytes([this.#prefix, ...body]) };
  }
}

export function warnOfDamage(warn: Warn, what: string): undefined {
  warn("broken-metadata", "the {what} is damaged and was left out", { what });
}

export function warnOfDropping(warn: Warn, what: string, reason: string): [] {
  warn("metadata-dropped", "the {what} was not written: {reason}", { what, reason });
  return [];
}

export const TOO_LARGE = "it is too large for a JPEG file";
