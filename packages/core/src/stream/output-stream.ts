import { bytesOf, check, checkInteger, isBytes } from "../checks.js";
import { IIOError } from "../errors.js";
import type { SampleArray } from "../image/samples.js";
import { reorderBytes } from "./bytes.js";
import { ImageInputStreamImpl, isImageInputStream } from "./input-stream.js";
import { checkRange } from "./seekable-stream.js";
import { codeUnits, encodeModifiedUtf8 } from "./text.js";

const MAX_UTF_BYTES = 0xffff;

/** A seekable destination that can be read back. Implement one by extending {@link ImageOutputStreamImpl}. */
export interface ImageOutputStream extends Pick<ImageOutputStreamImpl, keyof ImageOutputStreamImpl> {}

function toBigInt(value: bigint | number): bigint {
  check(typeof value === "bigint" || Number.isInteger(value), `${String(value)} is not an integer`);
  return BigInt(value);
}

function checkedText(text: string): string {
  check(typeof text === "string", "the text must be a string");
  return text;
}

/**
 * The base of every output stream. A subclass adds `writeBlock` and `length` to what an input stream implements.
 * Writes of whole bytes first pad a partly written byte with zeros.
 */
export abstract class ImageOutputStreamImpl extends ImageInputStreamImpl {
  /** Stores `bytes`, which the caller may reuse once this settles. A gap before `position` reads as zeros. */
  protected abstract writeBlock(position: number, bytes: Uint8Array): void | Promise<void>;

  abstract override length(): Promise<number>;

  /** Writes at `position` without moving the stream. */
  async writeAt(position: number, bytes: Uint8Array): Promise<void> {
    this.checkPosition(position);
    check(isBytes(bytes), "the bytes must be a Uint8Array");
    try {
      if (bytes.length > 0) await this.writeBlock(position, bytes);
    } catch (error) {
      throw this.wrapError(error);
    }
  }

  /**
   * Resolves once all earlier writes would survive a power cut, if the destination can promise that.
   * @param _options - Core sets `automatic` when it syncs after each file or edit. A stream whose output counts only on
   * `commit` may skip such a sync.
   */
  async sync(_options?: { readonly automatic?: boolean }): Promise<void> {}

  /**
   * Marks the bytes from a position on as part of a cancelled write, so that `close` need not wait for a stalled
   * destination to take them. Core calls it; a later write or `sync` clears the mark.
   */
  abandon(_position: number): void {}

  /**
   * Declares the output complete, and closes the stream. A stream opened with `replace` takes the old file's place only
   * here: closing it without a commit discards it.
   */
  commit(): Promise<void> {
    return this.close();
  }

  /** Zeroes the rest of a partly written byte, and moves past it. */
  protected async flushBits(): Promise<void> {
    if (this.bitOffset !== 0) await this.writeBits(0n, 8 - this.bitOffset);
  }

  /** Writes the low 8 bits of a number, or a range of an array. */
  async write(data: number | Uint8Array, offset = 0, length?: number): Promise<void> {
    this.checkClosed();
    check(typeof data === "number" || isBytes(data), "write takes a number or a Uint8Array");
    const bytes = typeof data === "number" ? Uint8Array.of(data) : data;
    const count = length ?? bytes.length - offset;
    checkRange(bytes, offset, count);
    if (this.bitOffset !== 0) await this.flushBits();
    const position = this.streamPos;
    this.streamPos += count;
    await this.writeAt(position, bytes.subarray(offset, offset + count));
  }

  #writeNumbers(numbers: SampleArray): Promise<void> {
    return this.write(reorderBytes(bytesOf(numbers), numbers.BYTES_PER_ELEMENT, this.byteOrder));
  }

  async #writeRange<T>(
    pack: (items: T[]) => SampleArray,
    items: ArrayLike<T>,
    offset = 0,
    length?: number,
  ): Promise<void> {
    check(typeof items?.length === "number", "the values must be in an array");
    const count = length ?? items.length - offset;
    checkRange(items, offset, count);
    await this.#writeNumbers(pack(Array.prototype.slice.call(items, offset, offset + count)));
  }

  /** One byte: 1 or 0. */
  writeBoolean(value: boolean): Promise<void> {
    return this.write(value ? 1 : 0);
  }

  /** The low 8 bits. */
  writeByte(value: number): Promise<void> {
    return this.write(value);
  }

  /** The low 16 bits. */
  writeShort(value: number): Promise<void> {
    return this.writeShorts([value]);
  }

  /** A UTF-16 code unit. */
  writeChar(value: number): Promise<void> {
    return this.writeShorts([value]);
  }

  /** The low 32 bits. */
  writeInt(value: number): Promise<void> {
    return this.writeInts([value]);
  }

  /** The low 64 bits. */
  writeLong(value: bigint): Promise<void> {
    return this.writeLongs([value]);
  }

  /** A 32-bit float. */
  writeFloat(value: number): Promise<void> {
    return this.writeFloats([value]);
  }

  /** A 64-bit float. */
  writeDouble(value: number): Promise<void> {
    return this.writeDoubles([value]);
  }

  /** A range of an array as 16-bit integers. */
  writeShorts(values: ArrayLike<number>, offset?: number, length?: number): Promise<void> {
    return this.#writeRange((items) => new Int16Array(items), values, offset, length);
  }

  /** A range of an array as 32-bit integers. */
  writeInts(values: ArrayLike<number>, offset?: number, length?: number): Promise<void> {
    return this.#writeRange((items) => new Int32Array(items), values, offset, length);
  }

  /** A range of an array as 64-bit integers. */
  writeLongs(values: ArrayLike<bigint>, offset?: number, length?: number): Promise<void> {
    return this.#writeRange((items) => new BigInt64Array(items.map(toBigInt)), values, offset, length);
  }

  /** A range of an array as 32-bit floats. */
  writeFloats(values: ArrayLike<number>, offset?: number, length?: number): Promise<void> {
    return this.#writeRange((items) => new Float32Array(items), values, offset, length);
  }

  /** A range of an array as 64-bit floats. */
  writeDoubles(values: ArrayLike<number>, offset?: number, length?: number): Promise<void> {
    return this.#writeRange((items) => new Float64Array(items), values, offset, length);
  }

  /** The low byte of each character. */
  async writeBytes(text: string): Promise<void> {
    if (checkedText(text)) await this.write(new Uint8Array(codeUnits(text)));
  }

  /** A string, or a range of code units, as UTF-16. */
  writeChars(chars: string | ArrayLike<number>, offset?: number, length?: number): Promise<void> {
    return this.writeShorts(typeof chars === "string" ? codeUnits(chars) : chars, offset, length);
  }

  /** Text in Java's modified UTF-8, after its big-endian 16-bit length. */
  async writeUTF(text: string): Promise<void> {
    const bytes = encodeModifiedUtf8(checkedText(text));
    if (bytes.length > MAX_UTF_BYTES) throw new IIOError("IO", `writeUTF holds at most ${MAX_UTF_BYTES} bytes`);
    await this.write(new Uint8Array([bytes.length >> 8, bytes.length, ...bytes]));
  }

  /** The lowest bit of a number. */
  writeBit(bit: number): Promise<void> {
    return this.writeBits(BigInt(bit & 1), 1);
  }

  /** The low 0 to 64 bits, highest first. The other bits of the bytes they share stay as they are. */
  async writeBits(bits: bigint, numBits: number): Promise<void> {
    this.checkClosed();
    checkInteger("numBits", numBits, 0, 64);
    const value = toBigInt(bits);
    if (numBits === 0) return;
    const end = this.bitOffset + numBits;
    const bytes = new Uint8Array(Math.ceil(end / 8));
    bytes.set(await this.readAt(this.streamPos, bytes.length));
    for (let at = this.bitOffset; at < end; at++) {
      const mask = 0x80 >> (at % 8);
      if ((value >> BigInt(end - 1 - at)) & 1n) bytes[at >> 3]! |= mask;
      else bytes[at >> 3]! &= ~mask;
    }
    await this.writeAt(this.streamPos, bytes);
    this.streamPos += end >> 3;
    this.bitOffset = end % 8;
  }
}

/** Whether a value is an output stream, also one built on another copy of core. */
export const isImageOutputStream = (value: unknown): value is ImageOutputStream =>
  isImageInputStream(value) && "writeAt" in value;
