/** A repeatable source of random choices (xorshift, seeded with the FNV-1a hash of a text). */
export class Random {
  #state = 0x811c9dc5;

  constructor(seed: string) {
    for (const character of seed) this.#state = Math.imul(this.#state ^ character.charCodeAt(0), 0x01000193) || 1;
  }

  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return min + Math.floor(((this.#state >>> 0) / 2 ** 32) * (max - min + 1));
  }

  boolean(): boolean {
    return this.integer(0, 1) === 1;
  }

  oneOf<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)]!;
  }

  /** `count` different numbers below `limit`, in any order. */
  distinct(count: number, limit: number): number[] {
    const left = range(limit);
    return range(count).flatMap(() => left.splice(this.integer(0, left.length - 1), 1));
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(length).map(() => this.integer(0, 255));
  }
}

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** The first, second, middle and last of `count` indices. */
export const landmarks = (count: number): number[] =>
  [...new Set([0, 1, count >> 1, count - 1])].filter((index) => index >= 0 && index < count);
