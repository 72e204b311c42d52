import type { ByteRange } from "@scanline/core";
import type { Block, Span } from "./block.js";
import { BlockCache, costOf } from "./block-cache.js";
import { mergeRanges } from "./merge-ranges.js";
import type { Settings } from "./options.js";
import type { RemoteFile } from "./remote-file.js";

const KIB = 1024;
export const MIN_BLOCK = 16 * KIB;
const MAX_BLOCK = 8192 * KIB;
/** A small read also fetches this share of the file, since a directory's tables lie near it and grow with the file. */
const GUESS_SHARE = 1 / 1024;
const MAX_GUESS = 256 * KIB;
/** A read within this many guesses of the end fetches the rest, where a final directory has its tables. */
const TAIL_GUESSES = 4;
/** Until this share of the file has been asked for, saving requests matters more than saving bytes. */
const CHEAP_SHARE = 0.01;
/** The next block is asked for early only once the reader is plainly going through the file. */
const READ_AHEAD = { minStreak: 2, minBlock: 512 * KIB };

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(Math.ceil(value), min), max);

/** Decides which ranges to fetch: few requests, and few bytes that nobody reads. */
export class RangeReader {
  readonly #file: RemoteFile;
  readonly #cache: BlockCache;
  readonly #maxBlock: number;
  /** Hints take half the cache at most, so that they do not push each other out. */
  readonly #hintBudget: number;
  #hints: Span[] = [];

  /** @param head - The download of the first `MIN_BLOCK` bytes, if that has begun. */
  constructor(file: RemoteFile, settings: Settings, head?: AsyncIterable<Uint8Array>) {
    this.#file = file;
    this.#cache = new BlockCache(file, settings);
    this.#maxBlock = clamp(settings.cacheBytes / 4, MIN_BLOCK, MAX_BLOCK);
    this.#hintBudget = settings.cacheBytes / 2;
    if (head) this.#cache.add({ start: 0, end: MIN_BLOCK }, 0, head);
  }

  /** From 1 to `length` bytes as soon as there are any, or none at the end. */
  async read(position: number, length: number): Promise<Uint8Array> {
    this.#file.throwIfChanged();
    if (position >= this.#file.end) return new Uint8Array(0);
    const block = this.#cache.find(position) ?? this.#fetchHinted(position) ?? this.#fetchAround(position, length);
    this.#cache.demand(block);
    const bytes = block.read(position, length);
    this.#readAhead(block, position + length);
    return bytes;
  }

  prefetch(ranges: readonly ByteRange[]): void {
    const allowance = Math.min((this.#file.size ?? 0) * CHEAP_SHARE - this.#cache.bytesRequested, this.#maxBlock);
    this.#hints = mergeRanges(ranges, this.#file.end, allowance);
    this.#fetchHintsFrom(0);
  }

  close(reason: unknown): void {
    this.#hints = [];
    this.#cache.clear(reason);
  }

  /** Hints that did not fit into the cache are taken up when the reader gets to them. */
  #fetchHinted(position: number): Block | undefined {
    if (this.#hints.some(({ start, end }) => start <= position && position < end)) this.#fetchHintsFrom(position);
    return this.#cache.find(position);
  }

  #fetchHintsFrom(from: number): void {
    let budget = this.#hintBudget;
    for (const hint of this.#hints) {
      const end = Math.min(hint.end, this.#file.end);
      for (let position = Math.max(hint.start, from); position < end; ) {
        const held = this.#cache.find(position);
        const span = held ?? this.#spanAt(position, end - position);
        budget -= costOf(span);
        if (budget < 0) return;
        if (held) this.#cache.keep(held);
        else this.#cache.add(span, 0);
        position = span.end;
      }
    }
  }

  #fetchAround(position: number, length: number): Block {
    const guess = clamp((this.#file.size ?? 0) * GUESS_SHARE, MIN_BLOCK, Math.min(MAX_GUESS, this.#maxBlock));
    const previous = this.#cache.find(position - 1);
    if (previous) {
      const grown = previous.streak > 0 ? 2 * previous.size : guess;
      return this.#cache.add(this.#spanAt(position, Math.max(length, grown)), previous.streak + 1);
    }
    const rest = this.#file.end - position;
    // What does not fit before the end goes in front, where some writers put a final directory's tables.
    const { end } = this.#spanAt(position, rest <= TAIL_GUESSES * guess ? rest : Math.max(length, guess));
    const start = end === this.#file.end ? clamp(end - guess, 0, position) : position;
    return this.#cache.add({ start, end }, 0);
  }

  #readAhead(block: Block, readEnd: number): void {
    const isSequential = block.streak >= READ_AHEAD.minStreak && block.size >= READ_AHEAD.minBlock;
    if (!isSequential || readEnd < block.start + block.size / 2) return;
    if (block.end < this.#file.end && !this.#cache.find(block.end)) this.#fetchAround(block.end, 0);
  }

  /** Up to `length` bytes, short of the next block and the end of the file. */
  #spanAt(start: number, length: number): Span {
    const end = Math.min(start + Math.min(length, this.#maxBlock), this.#cache.nextStart(start), this.#file.end);
    return { start, end };
  }
}
