import { corrupt } from "@scanline/core/support";

// The box syntax of ISO/IEC 14496-12 section 4.2.

export const BOX_HEADER_BYTES = 8;
/** A size of 1 says that a 64-bit size follows the type, and a size of 0 that the box runs to the end. */
export const SIZE_IS_LARGE = 1;
export const SIZE_TO_END = 0;

export interface Box {
  readonly type: string;
  /** What follows the size and the type. */
  readonly data: Uint8Array;
}

/** Reads the big-endian fields of one box. Reading past its end throws `CORRUPT`. */
export class BoxReader {
  readonly #box: Box;
  #position = 0;

  constructor(box: Box) {
    this.#box = box;
  }

  get remaining(): number {
    return this.#box.data.length - this.#position;
  }

  skip(length: number): this {
    if (length < 0 || length > this.remaining) throw corrupt(`the ${printable(this.#box.type)} box is too short`);
    this.#position += length;
    return this;
  }

  bytes(length: number = this.remaining): Uint8Array {
    this.skip(length);
    return this.#box.data.subarray(this.#position - length, this.#position);
  }

  /** An unsigned integer of `size` bytes. One of no bytes is 0. */
  uint(size: number): number {
    this.skip(size);
    let value = 0;
    for (let at = this.#position - size; at < this.#position; at++) value = value * 256 + this.#box.data[at]!;
    return value;
  }

  int32(): number {
    return this.uint(4) | 0;
  }

  fourCC(): string {
    return String.fromCharCode(...this.bytes(4));
  }

  /** Text up to a zero byte, or up to the end of the box, since some writers leave the last terminator out. */
  string(): string {
    const length = this.#box.data.indexOf(0, this.#position) - this.#position;
    const text = new TextDecoder().decode(length < 0 ? this.bytes() : this.bytes(length));
    if (length >= 0) this.skip(1);
    return text;
  }

  /** The fields that start a FullBox. */
  fullBox(): { version: number; flags: number } {
    return { version: this.uint(1), flags: this.uint(3) };
  }

  /** The boxes that fill the rest of this one. Padding that is too short for a box is ignored. */
  children(): Box[] {
    const boxes: Box[] = [];
    while (this.remaining >= BOX_HEADER_BYTES) {
      const [size, type] = [this.uint(4), this.fourCC()];
      let length = size === SIZE_TO_END ? this.remaining : size - BOX_HEADER_BYTES;
      if (size === SIZE_IS_LARGE) length = this.uint(8) - 2 * BOX_HEADER_BYTES;
      boxes.push({ type, data: this.bytes(length) });
    }
    return boxes;
  }
}

/** A reader of the first box of a type, if there is one. */
export function openBox(boxes: readonly Box[], type: string): BoxReader | undefined {
  const box = boxes.find((candidate) => candidate.type === type);
  return box && new BoxReader(box);
}

export function requireBox(boxes: readonly Box[], type: string): BoxReader {
  const reader = openBox(boxes, type);
  if (!reader) throw corrupt(`the ${type} box is missing`);
  return reader;
}

/** A four-character code from a file, made safe for a message. */
export const printable = (fourCC: string): string => fourCC.replace(/[^ -~]/g, "?");
