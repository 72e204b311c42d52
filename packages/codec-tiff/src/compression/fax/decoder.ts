import { concatBytes } from "@scanline/core/support";
import { NO_BYTES } from "../../bytes.js";
import {
  type Code,
  EOL_ZEROS,
  HORIZONTAL_MODE,
  MAKE_UP_UNIT,
  MAX_CODE_LENGTH,
  MAX_VERTICAL,
  MODE_CODES,
  PASS_MODE,
  RUN_CODES,
  runOfIndex,
} from "./codes.js";
import type { Dialect } from "./dialect.js";
import { Line } from "./line.js";

/**
 * `mended` is a row that is wrong, but after which decoding can go on. `finished` follows the code for the end of a page,
 * and `ended` is data that stops without it.
 */
export type RowOutcome = "decoded" | "mended" | "damaged" | "finished" | "ended" | "starved";

const LENGTH_BITS = 4;
const INVALID = -1;
/** A page ends with two EOLs in Group 4 (EOFB), and with six in Group 3 (RTC). */
const EOLS_AT_END = { g4: 2, g3: 6, rle: Number.POSITIVE_INFINITY };

/** For each window of bits, the meaning and the length of the code that it starts with, or 0. */
function lookupTable(codes: readonly Code[], meaningOf: (index: number) => number): Uint16Array {
  const table = new Uint16Array(1 << MAX_CODE_LENGTH);
  for (const [index, { bits, length }] of codes.entries()) {
    const spare = MAX_CODE_LENGTH - length;
    table.fill((meaningOf(index) << LENGTH_BITS) | length, bits << spare, (bits + 1) << spare);
  }
  return table;
}

const RUN_TABLES = RUN_CODES.map((codes) => lookupTable(codes, runOfIndex));
const MODE_TABLE = lookupTable(MODE_CODES, (index) => index);

/** Decodes the rows of one segment from bytes as they come. The names a0, a1, b1 and b2 are T.4's. */
export class FaxDecoder {
  /** The row that was decoded last. */
  line: Line;
  #next: Line;
  readonly #dialect: Dialect;
  #bytes = NO_BYTES;
  #bit = 0;
  #hasEols = false;
  #isFinished = false;

  constructor(dialect: Dialect, width: number) {
    this.#dialect = dialect;
    this.line = new Line(width);
    this.#next = new Line(width);
  }

  get numUnused(): number {
    return this.#bytes.length - (this.#bit >> 3);
  }

  feed(pieces: readonly Uint8Array[]): void {
    this.#bytes = concatBytes([this.#bytes.subarray(this.#bit >> 3), ...pieces]);
    this.#bit &= 7;
  }

  /** When starved, nothing is used up, and the row can be tried again with more bytes. */
  decodeRow(isLastInput: boolean): RowOutcome {
    if (this.#isFinished) return "finished";
    const start = this.#bit;
    const line = this.#next;
    line.count = 0;
    const end = this.#row(line);
    const isBroken = end === INVALID;
    const isAtEnd = isBroken && this.#isPageEnd(start);
    if (isAtEnd) {
      this.#isFinished = true;
      return "finished";
    }
    if (
      (isAtEnd === null && !isLastInput) ||
      this.#bit + (isBroken && !isLastInput ? MAX_CODE_LENGTH : 0) > this.#bytes.length * 8
    ) {
      this.#bit = start;
      return "starved";
    }
    if (isBroken && !this.#hasEols) return this.#peek(EOL_ZEROS) === 0 ? "ended" : "damaged";
    if (isBroken && isLastInput && this.numUnused <= 2) return "ended";
    // The rest of a broken row is white.
    if (isBroken) line.count -= line.count % 2;
    line.end();
    [this.line, this.#next] = [line, this.line];
    return end === line.width ? "decoded" : "mended";
  }

  /** Whether the code for the end of a page starts at a bit. Null if the bytes so far end inside what may be one. */
  #isPageEnd(start: number): boolean | null {
    const { kind, hasModeBits } = this.#dialect;
    const numBits = this.#bytes.length * 8;
    const isSet = (bit: number) => (this.#bytes[bit >> 3]! & (0x80 >> (bit & 7))) !== 0;
    for (let count = 0, bit = start; count < EOLS_AT_END[kind]; count++) {
      const first = bit;
      while (bit < numBits && !isSet(bit)) bit++;
      if (bit >= numBits) return null;
      if (bit - first < EOL_ZEROS) return false;
      bit += hasModeBits ? 2 : 1;
    }
    return true;
  }

  /** Returns where the row ended. */
  #row(line: Line): number {
    const { kind, hasModeBits } = this.#dialect;
    if (kind === "g4") return this.#twoDimensional(line);
    if (kind === "rle") this.#bit = (this.#bit + 7) & ~7;
    else this.#skipEol();
    if (!hasModeBits) return this.#oneDimensional(line);
    const isOneDimensional = this.#peek(1) === 1;
    this.#bit++;
    return isOneDimensional ? this.#oneDimensional(line) : this.#twoDimensional(line);
  }

  /** Some writers leave out the EOLs. Where there are any, they show where the row after a broken one starts. */
  #skipEol(): void {
    const numBits = this.#bytes.length * 8;
    this.#hasEols ||= this.#bit + EOL_ZEROS <= numBits && this.#peek(EOL_ZEROS) === 0;
    if (!this.#hasEols) return;
    while (this.#peek(EOL_ZEROS) !== 0) this.#bit++;
    while (this.#bit < numBits && this.#peek(1) === 0) this.#bit++;
    this.#bit++;
  }

  /** Zeros follow the end. */
  #peek(numBits: number): number {
    const bytes = this.#bytes;
    const at = this.#bit >> 3;
    const window =
      at + 2 < bytes.length
        ? (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!
        : ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8);
    return ((window << (this.#bit & 7)) & 0xffffff) >> (24 - numBits);
  }

  #symbol(table: Uint16Array): number {
    const entry = table[this.#peek(MAX_CODE_LENGTH)]!;
    this.#bit += entry & ((1 << LENGTH_BITS) - 1);
    return entry === 0 ? INVALID : entry >> LENGTH_BITS;
  }

  /** Adds the end of a run from `x`, and returns it. */
  #run(line: Line, x: number, color: number): number {
    for (let end = x; x !== INVALID; ) {
      const part = this.#symbol(RUN_TABLES[color]!);
      if (part === INVALID) break;
      end += part;
      if (part >= MAKE_UP_UNIT) continue;
      line.add(end);
      return end;
    }
    return INVALID;
  }

  #oneDimensional(line: Line): number {
    let a0 = 0;
    for (let color = 0; a0 !== INVALID && a0 < line.width; color ^= 1) a0 = this.#run(line, a0, color);
    return a0;
  }

  #twoDimensional(line: Line): number {
    const reference = this.line;
    // The index of b1 is even while a0 is white.
    let [a0, b1] = [-1, 0];
    do {
      b1 = reference.firstAfter(a0, b1);
      const mode = this.#symbol(MODE_TABLE);
      if (mode === INVALID) return INVALID;
      if (mode === PASS_MODE) a0 = reference.changes[b1 + 1]!;
      else if (mode === HORIZONTAL_MODE) a0 = this.#run(line, this.#run(line, Math.max(a0, 0), b1 & 1), ~b1 & 1);
      else {
        const a1 = reference.changes[b1]! + mode - MAX_VERTICAL;
        if (a1 < Math.max(a0, 0)) return INVALID;
        line.add(a1);
        a0 = a1;
        b1 = Math.abs(b1 - 1);
      }
    } while (a0 !== INVALID && a0 < line.width);
    return a0;
  }
}
