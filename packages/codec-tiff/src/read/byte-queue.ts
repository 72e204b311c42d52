import { NO_BYTES } from "../bytes.js";
import type { Pieces } from "../compression/scheme.js";

/** Cuts pieces of any size into runs of the sizes asked for, copying only a run that spans pieces. */
export class ByteQueue {
  readonly #pieces: Pieces;
  #piece = NO_BYTES;
  #joined = NO_BYTES;

  constructor(pieces: Pieces) {
    this.#pieces = pieces;
  }

  /** The number of bytes that can be taken without waiting, which is 0 only at the end. */
  async available(): Promise<number> {
    while (this.#piece.length === 0) {
      const { value } = await this.#pieces.next();
      if (!value) break;
      this.#piece = value;
    }
    return this.#piece.length;
  }

  /** The next `length` bytes, which last until the next call; null when there are fewer. */
  async take(length: number): Promise<Uint8Array | null> {
    if ((await this.available()) >= length) return this.#advance(length);
    if (this.#joined.length < length) this.#joined = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      if ((await this.available()) === 0) return null;
      const part = this.#advance(length - filled);
      this.#joined.set(part, filled);
      filled += part.length;
    }
    return this.#joined.subarray(0, length);
  }

  async drain(): Promise<void> {
    while ((await this.available()) > 0) this.#piece = NO_BYTES;
  }

  async close(): Promise<void> {
    await this.#pieces.return();
  }

  #advance(length: number): Uint8Array {
    const part = this.#piece.subarray(0, length);
    this.#piece = this.#piece.subarray(length);
    return part;
  }
}
