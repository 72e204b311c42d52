import { IIOError, type ImageInputStream } from "@scanline/core";

const FIRST_READ_BYTES = 1024;
const MAX_READ_BYTES = 64 * 1024;

/** How far a chain of data sub-blocks has been followed. */
export interface SubBlocks {
  /** The next size byte, or once `hasEnded` the byte after the terminator. */
  position: number;
  hasEnded: boolean;
}

/** Reads a file's many small blocks through a buffer, which grows as it goes on. It never waits for bytes it can spare. */
export class Cursor {
  position: number;
  readonly #input: ImageInputStream;
  #buffer: Uint8Array = new Uint8Array(0);
  #start = 0;

  constructor(input: ImageInputStream, position: number) {
    this.#input = input;
    this.position = position;
  }

  /** The bytes from the position on that are at hand: at least `length`, unless the file ends. */
  async peek(length: number): Promise<Uint8Array> {
    const offset = this.position - this.#start;
    if (offset >= 0 && offset + length <= this.#buffer.length) return this.#buffer.subarray(offset);
    const size = Math.min(MAX_READ_BYTES, Math.max(FIRST_READ_BYTES, this.#buffer.length * 4));
    this.#buffer = await this.#input.readAt(this.position, Math.max(size, length), length);
    this.#start = this.position;
    return this.#buffer;
  }

  async take(length: number, what: string): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    if (bytes.length < length) throw endsInside(what, this.position);
    this.position += length;
    return bytes.subarray(0, length);
  }

  /** Follows a chain to its end, or until it passes `limit`. */
  async skip(chain: SubBlocks, what: string, limit = Number.POSITIVE_INFINITY): Promise<void> {
    while (!chain.hasEnded && chain.position <= limit) {
      this.position = chain.position;
      const bytes = await this.peek(1);
      if (bytes.length === 0) throw endsInside(what, this.position);
      let at = 0;
      while (at < bytes.length && bytes[at] !== 0) at += bytes[at]! + 1;
      advance(chain, this.position + at + (at < bytes.length ? 1 : 0), at < bytes.length);
    }
    this.position = chain.position;
  }
}

/** Two walks may share a chain, and the one behind must not set it back. */
export function advance(chain: SubBlocks, position: number, hasEnded: boolean): void {
  if (position > chain.position) Object.assign(chain, { position, hasEnded });
}

const endsInside = (what: string, offset: number) => new IIOError("EOF", `the file ends inside ${what}`, { offset });

export const uint16At = (bytes: Uint8Array, at: number): number => bytes[at]! | (bytes[at + 1]! << 8);
