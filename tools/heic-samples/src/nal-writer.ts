/** Writes the bits of one NAL unit: ITU-T H.265 section 7.3.1. */
export class NalWriter {
  readonly #bytes: number[] = [];
  #numBits = 0;

  constructor(type: number) {
    this.bits(16, (type << 9) | 1);
  }

  bits(count: number, value: number): this {
    for (let i = count - 1; i >= 0; i--, this.#numBits++) {
      const index = this.#numBits >> 3;
      this.#bytes[index] = (this.#bytes[index] ?? 0) | (((value >>> i) & 1) << (7 - (this.#numBits & 7)));
    }
    return this;
  }

  /** Flags as the characters 0 and 1. Spaces only group them. */
  flags(pattern: string): this {
    for (const flag of pattern.replaceAll(" ", "")) this.bits(1, Number(flag));
    return this;
  }

  /** Each value as `ue(v)`. A 0 is also `se(v)`'s 0. */
  numbers(...values: number[]): this {
    for (const value of values) {
      const length = 32 - Math.clz32(value + 1);
      this.bits(length - 1, 0).bits(length, value + 1);
    }
    return this;
  }

  align(): this {
    return this.bits(-this.#numBits & 7, 0);
  }

  /** The closing bit of a header. */
  stop(): this {
    return this.bits(1, 1).align();
  }

  /** The unit, with a 3 after each two zeros that could otherwise be read as a start code. */
  toBytes(): number[] {
    const escaped: number[] = [];
    for (const byte of this.#bytes) {
      if (byte <= 3 && escaped.at(-1) === 0 && escaped.at(-2) === 0) escaped.push(3);
      escaped.push(byte);
    }
    return escaped;
  }
}
