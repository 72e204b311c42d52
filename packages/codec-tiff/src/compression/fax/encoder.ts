import {
  type Code,
  EOL_ZEROS,
  HORIZONTAL_MODE,
  indexOfMakeUp,
  MAKE_UP_UNIT,
  MAX_MAKE_UP,
  MAX_VERTICAL,
  MODE_CODES,
  PASS_MODE,
  RUN_CODES,
} from "./codes.js";
import type { Dialect } from "./dialect.js";
import { Line } from "./line.js";

const EOL: Code = { bits: 1, length: EOL_ZEROS + 1 };
const ONE_DIMENSIONAL: Code = { bits: 1, length: 1 };
const INITIAL_BYTES = 4096;

/** Encodes the rows of one segment. The names a0, a1, b1 and b2 are T.4's. */
export class FaxEncoder {
  readonly #dialect: Dialect;
  #line: Line;
  #reference: Line;
  #bytes = new Uint8Array(INITIAL_BYTES);
  #length = 0;
  #pending = 0;
  #numPending = 0;

  constructor(dialect: Dialect, width: number) {
    this.#dialect = dialect;
    this.#line = new Line(width);
    this.#reference = new Line(width);
  }

  encodeRow(row: Uint8Array): void {
    const { kind, hasModeBits, alignsEols } = this.#dialect;
    [this.#line, this.#reference] = [this.#reference, this.#line];
    this.#line.scan(row);
    if (kind === "rle") this.#align(0);
    if (alignsEols) this.#align(EOL.length);
    if (kind === "g3") this.#put(EOL);
    if (hasModeBits) this.#put(ONE_DIMENSIONAL);
    if (kind === "g4") this.#twoDimensional();
    else this.#oneDimensional();
  }

  finish(): Uint8Array {
    // T.6 ends a block with two EOLs.
    if (this.#dialect.kind === "g4") for (const code of [EOL, EOL]) this.#put(code);
    this.#align(0);
    return this.#bytes.subarray(0, this.#length);
  }

  #put({ bits, length }: Code): void {
    if (this.#length + 2 > this.#bytes.length) {
      const grown = new Uint8Array(this.#bytes.length * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    this.#pending = (this.#pending << length) | bits;
    for (this.#numPending += length; this.#numPending >= 8; this.#numPending -= 8) {
      this.#bytes[this.#length++] = this.#pending >> (this.#numPending - 8);
    }
  }

  /** Pads with zeros, so that a byte ends after `numBits` more. */
  #align(numBits: number): void {
    this.#put({ bits: 0, length: -(this.#numPending + numBits) & 7 });
  }

  #run(length: number, color: number): void {
    const codes = RUN_CODES[color]!;
    let rest = length;
    while (rest >= MAKE_UP_UNIT) {
      const makeUp = Math.min(MAX_MAKE_UP, rest - (rest % MAKE_UP_UNIT));
      this.#put(codes[indexOfMakeUp(makeUp)]!);
      rest -= makeUp;
    }
    this.#put(codes[rest]!);
  }

  #oneDimensional(): void {
    const { changes, count } = this.#line;
    for (let i = 0; i <= count; i++) this.#run(changes[i]! - (i > 0 ? changes[i - 1]! : 0), i & 1);
  }

  #twoDimensional(): void {
    const { changes, width } = this.#line;
    const above = this.#reference.changes;
    // a0 is a column. a1 and b1 are indices, both even while a0 is white.
    for (let a0 = -1, a1 = 0, b1 = 0; a0 < width; ) {
      b1 = this.#reference.firstAfter(a0, b1);
      const shift = changes[a1]! - above[b1]!;
      if (above[b1 + 1]! < changes[a1]!) {
        this.#put(MODE_CODES[PASS_MODE]!);
        a0 = above[b1 + 1]!;
      } else if (Math.abs(shift) <= MAX_VERTICAL) {
        this.#put(MODE_CODES[shift + MAX_VERTICAL]!);
        a0 = changes[a1++]!;
        b1 = Math.abs(b1 - 1);
      } else {
        this.#put(MODE_CODES[HORIZONTAL_MODE]!);
        this.#run(changes[a1]! - Math.max(a0, 0), a1 & 1);
        this.#run(changes[a1 + 1]! - changes[a1]!, ~a1 & 1);
        a0 = changes[a1 + 1]!;
        a1 += 2;
      }
    }
  }
}
