import { NUM_COEFFICIENTS, type Scan } from "../frame.js";

const NOT_SENT = -1;
/** A DC scan takes about as long as this many coefficients of an AC scan. */
const DC_WEIGHT = 16;

/** How much of each coefficient the scans so far have sent (G.1.1.1). A sequential scan sends all of its components. */
export class Progression {
  /** For each component and coefficient, the lowest bit. */
  readonly #lowestBits: number[][];

  constructor(numComponents: number) {
    this.#lowestBits = Array.from({ length: numComponents }, () => new Array(NUM_COEFFICIENTS).fill(NOT_SENT));
  }

  get isComplete(): boolean {
    return this.#lowestBits.every((bits) => bits.every((bit) => bit === 0));
  }

  get hasEveryComponent(): boolean {
    return this.#lowestBits.every((_, index) => this.hasBegun(index));
  }

  /** A rough share of the work, from 0 to 1. */
  get share(): number {
    let sum = 0;
    for (const bits of this.#lowestBits) {
      for (const [k, bit] of bits.entries()) if (bit !== NOT_SENT) sum += (k === 0 ? DC_WEIGHT : 1) / (bit + 1);
    }
    return sum / (this.#lowestBits.length * (NUM_COEFFICIENTS - 1 + DC_WEIGHT));
  }

  hasBegun(index: number): boolean {
    return this.#lowestBits[index]![0] !== NOT_SENT;
  }

  /** Whether a scan has nothing that has not been sent. */
  isRepeat(scan: Scan): boolean {
    return this.#everyBit(scan, (bit) => bit !== NOT_SENT && bit <= scan.low);
  }

  /** Whether a scan goes on where the last one of its band stopped. */
  follows(scan: Scan): boolean {
    return this.#everyBit(scan, (bit) => bit === (scan.high === 0 ? NOT_SENT : scan.high));
  }

  add({ components, first, last, low }: Scan): void {
    for (const { index } of components) this.#lowestBits[index]!.fill(low, first, last + 1);
  }

  #everyBit({ components, first, last }: Scan, test: (bit: number) => boolean): boolean {
    return components.every(({ index }) => this.#lowestBits[index]!.slice(first, last + 1).every(test));
  }
}
