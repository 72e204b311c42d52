import { IIOError } from "../errors.js";
import type { ImageInputStream } from "../stream/input-stream.js";

const MIN_BLOCK_BYTES = 1024;
const MAX_BLOCK_BYTES = 1024 * 1024;
const BLOCK_GROWTH = 4;
/** Reading on across a gap this small costs less than another access. */
const MAX_GAP_BYTES = 16 * 1024;

/**
 * Reads a file through a buffer, so that many small reads do not each cost an access to the stream. The buffer starts
 * small and grows while the file is read in order. The cursor waits only for the bytes that were asked for.
 */
export class ByteCursor {
  /** The stream. A cursor that is kept from one call to the next must be given each call's `input`. */
  input: ImageInputStream;
  /** The next byte. Assign to it to skip or to go back. The stream's own position does not change. */
  position: number;
  readonly #minBlockBytes: number;
  readonly #maxBlockBytes: number;
  #blockBytes = 0;
  #block: Uint8Array = new Uint8Array(0);
  #start: number;

  /** By default the cursor reads from 1 KiB to 1 MiB at a time. */
  constructor(
    input: ImageInputStream,
    position = 0,
    { minBlockBytes = MIN_BLOCK_BYTES, maxBlockBytes = MAX_BLOCK_BYTES } = {},
  ) {
    this.input = input;
    this.position = this.#start = position;
    this.#minBlockBytes = minBlockBytes;
    this.#maxBlockBytes = maxBlockBytes;
  }

  /** How many bytes from the position on are in the buffer. */
  get numBuffered(): number {
    const at = this.position - this.#start;
    return at < 0 ? 0 : Math.max(0, this.#block.length - at);
  }

  /** Those bytes. Like all that the cursor returns, they stay valid and must not be changed. */
  get buffered(): Uint8Array {
    return this.#block.subarray(this.#block.length - this.numBuffered);
  }

  /** The buffered byte at a distance from the position, or undefined when it is not buffered. */
  byteAt(distance: number): number | undefined {
    return this.#block[this.position - this.#start + distance];
  }

  /**
   * The buffered bytes from the position on: at least `length` of them, unless the file ends. Does not advance.
   * @param minBlockBytes - How much to ask the stream for, at least, if the buffer has to be refilled.
   */
  async peek(length: number, minBlockBytes = 0): Promise<Uint8Array> {
    if (this.numBuffered >= length) return this.buffered;
    const { position } = this;
    const isInOrder = position >= this.#start && position <= this.#start + this.#block.length + MAX_GAP_BYTES;
    const grown = isInOrder ? Math.min(this.#blockBytes * BLOCK_GROWTH, this.#maxBlockBytes) : 0;
    this.#blockBytes = Math.max(this.#minBlockBytes, minBlockBytes, grown);
    const block = await this.input.readAt(position, Math.max(length, this.#blockBytes), length);
    this.#block = block;
    this.#start = position;
    return block;
  }

  /**
   * The next `length` bytes. Advances past them.
   * @param what - Completes the message "the file ends inside ..." of the `EOF` error.
   */
  async take(length: number, what: string): Promise<Uint8Array> {
    const offset = this.position;
    const bytes = await this.peek(length);
    if (bytes.length < length) throw new IIOError("EOF", `the file ends inside ${what}`, { offset });
    this.position = offset + length;
    return bytes.subarray(0, length);
  }
}
