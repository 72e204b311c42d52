import { corrupt } from "@scanline/core/support";

/** Reads the bit fields of a video header, most significant bit first. Reading past the end throws `CORRUPT`. */
export class BitReader {
  readonly #bytes: Uint8Array;
  readonly #name: string;
  #position = 0;

  /** @param name - What the bytes are, for error messages. */
  constructor(bytes: Uint8Array, name: string) {
    this.#bytes = bytes;
    this.#name = name;
  }

  /** Passes over `count` bits. */
  skip(count: number): void {
    this.#position += count;
    if (this.#position > this.#bytes.length * 8) throw corrupt(`${this.#name} is too short`);
  }

  /** An unsigned integer of `count` bits. */
  bits(count: number): number {
    this.skip(count);
    let value = 0;
    for (let at = this.#position - count; at < this.#position; at++) {
      value = value * 2 + ((this.#bytes[at >> 3]! >> (7 - (at & 7))) & 1);
    }
    return value;
  }

  /** One bit. */
  flag(): boolean {
    return this.bits(1) === 1;
  }

  /** An Exp-Golomb code: `ue(v)` in HEVC and `uvlc()` in AV1. */
  golomb(): number {
    let numZeros = 0;
    while (!this.flag()) {
      if (++numZeros > 31) throw corrupt(`${this.#name} has a number that is too large`);
    }
    return 2 ** numZeros - 1 + this.bits(numZeros);
  }
}
