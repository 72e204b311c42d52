import { brand } from "../brand.js";
import { checkInteger, checkOneOf } from "../checks.js";
import { asIOError, IIOError, outOfBounds } from "../errors.js";
import { turnIfDue } from "../pipeline/event-loop.js";
import { type ByteOrder, concatBytes, NO_BYTES } from "./bytes.js";

/** A range of bytes in a stream. */
export interface ByteRange {
  readonly position: number;
  readonly length: number;
}

/** The position, marks, flushing and lifetime that every stream has. */
export abstract class SeekableStream {
  static {
    brand(SeekableStream, "ImageInputStream");
  }

  protected streamPos = 0;
  protected bitOffset = 0;
  protected flushedPos = 0;
  protected byteOrder: ByteOrder = "BIG_ENDIAN";
  readonly #marks: (readonly [position: number, bitOffset: number])[] = [];
  #closing: Promise<void> | undefined;

  /**
   * Returns 1 to `length` bytes at `position` as soon as any are available, or none at the end. Calls may overlap.
   * The stream must never reuse the array for other bytes, and must not allocate by `length` alone.
   */
  protected abstract readBlock(position: number, length: number): Uint8Array | Promise<Uint8Array>;

  /** Frees the bytes before `position`. An output stream first sends them to its destination. */
  protected async discardBefore(_position: number): Promise<void> {}

  /** Frees what the stream holds. Called once. */
  protected async release(): Promise<void> {}

  /** Turns what a subclass threw into an `IO` error. */
  protected wrapError(error: unknown): unknown {
    return asIOError(error);
  }

  /** Yields to the event loop every few milliseconds. Await it in a loop that might never wait for I/O. */
  protected async checkpoint(): Promise<void> {
    await turnIfDue();
  }

  /** Throws when the stream is closed. */
  protected checkClosed(): void {
    if (this.#closing) throw new IIOError("IO", "the stream is closed");
  }

  /** Throws unless the stream is open and can still reach `position`. */
  protected checkPosition(position: number): void {
    this.checkClosed();
    checkInteger("a position", position);
    if (position >= this.flushedPos) return;
    throw outOfBounds(`position ${position} is before ${this.flushedPos}, the first that the stream still has`);
  }

  /** The length in bytes, or -1 when it is not known. */
  async length(): Promise<number> {
    return -1;
  }

  /**
   * Reads `length` bytes at `position`, or fewer at the end, without moving the stream. Calls may overlap. The result
   * may be the stream's own memory: do not change it.
   * @param minLength - Return once this many bytes have arrived, without waiting for the rest from a slow source.
   */
  async readAt(position: number, length: number, minLength: number = length): Promise<Uint8Array> {
    this.checkPosition(position);
    checkInteger("length", length, 0);
    const parts: Uint8Array[] = [];
    let count = 0;
    try {
      while (count < length && (count === 0 || count < minLength)) {
        const part = await this.readBlock(position + count, length - count);
        if (part.length === 0) break;
        parts.push(part);
        count += part.length;
      }
    } catch (error) {
      throw this.wrapError(error);
    }
    return parts.length > 1 ? concatBytes(parts, count) : (parts[0] ?? NO_BYTES);
  }

  /** Like {@link SeekableStream.readAt}, but throws `EOF` unless all the bytes are there. */
  async readFullyAt(position: number, length: number): Promise<Uint8Array> {
    const bytes = await this.readAt(position, length);
    if (bytes.length < length) throw endOfFile(position, length, bytes.length);
    return bytes;
  }

  /** Says that these ranges are about to be read, so that a remote source can fetch them together. Only a hint. */
  prefetch(_ranges: readonly ByteRange[]): void {}

  /** The order of the bytes in numbers; big-endian at first. */
  getByteOrder(): ByteOrder {
    return this.byteOrder;
  }

  /** Sets the order of the bytes in numbers. Bits and `readUTF` do not follow it. */
  setByteOrder(byteOrder: ByteOrder): void {
    checkOneOf("byteOrder", byteOrder, ["BIG_ENDIAN", "LITTLE_ENDIAN"]);
    this.byteOrder = byteOrder;
  }

  /** The position of the next byte. */
  getStreamPosition(): number {
    this.checkClosed();
    return this.streamPos;
  }

  /** The next bit in the current byte, from 0 for the highest. */
  getBitOffset(): number {
    this.checkClosed();
    return this.bitOffset;
  }

  /** Moves to a bit, 0 to 7, of the current byte. */
  setBitOffset(bitOffset: number): void {
    this.checkClosed();
    checkInteger("bitOffset", bitOffset, 0, 7);
    this.bitOffset = bitOffset;
  }

  /** The earliest position that the stream can go back to. */
  getFlushedPosition(): number {
    return this.flushedPos;
  }

  /** Moves to the start of a byte, which may be past the end. */
  async seek(position: number): Promise<void> {
    this.checkPosition(position);
    this.streamPos = position;
    this.bitOffset = 0;
  }

  /** Moves by `count` bytes, and returns `count`. */
  async skipBytes(count: number): Promise<number> {
    await this.seek(this.streamPos + count);
    return count;
  }

  /** Remembers the position and bit offset. Marks nest. */
  mark(): void {
    this.#marks.push([this.streamPos, this.bitOffset]);
  }

  /** Goes back to the latest mark and forgets it. Without one, does nothing. */
  async reset(): Promise<void> {
    const mark = this.#marks.pop();
    if (!mark) return;
    this.checkClosed();
    if (mark[0] < this.flushedPos) throw new IIOError("IO", "the marked position has been flushed");
    [this.streamPos, this.bitOffset] = mark;
  }

  /** Discards the bytes before `position`, which must not be past the current one. A cache frees them. */
  async flushBefore(position: number): Promise<void> {
    this.checkPosition(position);
    if (position > this.streamPos)
      throw outOfBounds(`cannot flush to ${position}, past the position ${this.streamPos}`);
    if (position === this.flushedPos) return;
    this.flushedPos = position;
    await this.discardBefore(position).catch((error) => Promise.reject(this.wrapError(error)));
  }

  /** Discards the bytes before the current position. */
  flush(): Promise<void> {
    return this.flushBefore(this.streamPos);
  }

  /** Whether the stream keeps bytes so that it can seek. */
  isCached(): boolean {
    return this.isCachedMemory() || this.isCachedFile();
  }

  /** Whether the stream keeps bytes in memory. */
  isCachedMemory(): boolean {
    return false;
  }

  /** Whether the stream keeps bytes in a temporary file. */
  isCachedFile(): boolean {
    return false;
  }

  /** Frees what the stream holds. Closing again does nothing. */
  close(): Promise<void> {
    if (this.#closing) return this.#closing.catch(() => {});
    this.#closing = this.release().catch((error) => Promise.reject(this.wrapError(error)));
    return this.#closing;
  }

  /** Closes the stream at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

export const endOfFile = (offset: number, wanted: number, found: number): IIOError =>
  new IIOError("EOF", `the data ends early: ${found} of ${wanted} bytes are there`, { offset });

export function checkRange(array: ArrayLike<unknown>, offset: number, length: number): void {
  const isInside = offset >= 0 && length >= 0 && offset + length <= array.length;
  if (isInside && Number.isInteger(offset) && Number.isInteger(length)) return;
  throw outOfBounds(`${length} elements from ${offset} are not inside an array of ${array.length}`);
}
