import { arrayKind, bytesOf, check, checkInteger, isBytes } from "../checks.js";
import type { SampleArray } from "../image/samples.js";
import { reorderBytes } from "./bytes.js";
import { checkRange, endOfFile, SeekableStream } from "./seekable-stream.js";
import { decodeModifiedUtf8 } from "./text.js";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const LINE_BLOCK = 256;

/** A seekable source of bytes, numbers and bits. Implement one by extending {@link ImageInputStreamImpl}. */
export interface ImageInputStream extends Pick<ImageInputStreamImpl, keyof ImageInputStreamImpl> {}

/**
 * The base of every stream. A subclass implements `readBlock`, and as needed `length`, `discardBefore` and `release`.
 * Reads of whole bytes reset the bit offset, and a read that meets the end consumes the rest and throws `EOF`.
 */
export abstract class ImageInputStreamImpl extends SeekableStream {
  /** The next `length` bytes, or fewer at the end. The result may be the stream's own memory: do not change it. */
  async readBytes(length: number): Promise<Uint8Array> {
    const bytes = await this.readAt(this.streamPos, length);
    this.streamPos += bytes.length;
    this.bitOffset = 0;
    return bytes;
  }

  /** Like {@link ImageInputStreamImpl.readBytes}, but throws `EOF` unless all the bytes are there. */
  async readExactly(length: number): Promise<Uint8Array> {
    const bytes = await this.readBytes(length);
    if (bytes.length < length) throw endOfFile(this.streamPos - bytes.length, length, bytes.length);
    return bytes;
  }

  /** The next byte, or -1 at the end. */
  read(): Promise<number>;
  /** Fills a range of `buffer` as far as the stream goes. Returns the count, or -1 at the end. */
  read(buffer: Uint8Array, offset?: number, length?: number): Promise<number>;
  async read(buffer?: Uint8Array, offset = 0, length?: number): Promise<number> {
    if (buffer === undefined) return (await this.readBytes(1))[0] ?? -1;
    check(isBytes(buffer), "read takes a Uint8Array");
    const wanted = length ?? buffer.length - offset;
    checkRange(buffer, offset, wanted);
    const bytes = await this.readBytes(wanted);
    buffer.set(bytes, offset);
    return bytes.length === 0 && wanted > 0 ? -1 : bytes.length;
  }

  /** Fills a range of any typed array, following the byte order. */
  async readFully(array: SampleArray | Uint8ClampedArray, offset = 0, length?: number): Promise<void> {
    check(arrayKind(array), "readFully takes a typed array");
    const count = length ?? array.length - offset;
    checkRange(array, offset, count);
    if (count === 0) return;
    const target = bytesOf(array.subarray(offset, offset + count));
    target.set(await this.readExactly(target.length));
    reorderBytes(target, array.BYTES_PER_ELEMENT, this.byteOrder);
  }

  async #readNumber<T>(size: number, get: (this: DataView, offset: number, littleEndian: boolean) => T): Promise<T> {
    const bytes = await this.readExactly(size);
    return get.call(new DataView(bytes.buffer, bytes.byteOffset, size), 0, this.byteOrder === "LITTLE_ENDIAN");
  }

  /** A byte, as true unless it is 0. */
  async readBoolean(): Promise<boolean> {
    return (await this.readByte()) !== 0;
  }

  /** A signed 8-bit integer. */
  readByte(): Promise<number> {
    return this.#readNumber(1, DataView.prototype.getInt8);
  }

  /** An unsigned 8-bit integer. */
  readUnsignedByte(): Promise<number> {
    return this.#readNumber(1, DataView.prototype.getUint8);
  }

  /** A signed 16-bit integer. */
  readShort(): Promise<number> {
    return this.#readNumber(2, DataView.prototype.getInt16);
  }

  /** An unsigned 16-bit integer. */
  readUnsignedShort(): Promise<number> {
    return this.#readNumber(2, DataView.prototype.getUint16);
  }

  /** A UTF-16 code unit. */
  readChar(): Promise<number> {
    return this.readUnsignedShort();
  }

  /** A signed 32-bit integer. */
  readInt(): Promise<number> {
    return this.#readNumber(4, DataView.prototype.getInt32);
  }

  /** An unsigned 32-bit integer. */
  readUnsignedInt(): Promise<number> {
    return this.#readNumber(4, DataView.prototype.getUint32);
  }

  /** A signed 64-bit integer. */
  readLong(): Promise<bigint> {
    return this.#readNumber(8, DataView.prototype.getBigInt64);
  }

  /** A 32-bit float. */
  readFloat(): Promise<number> {
    return this.#readNumber(4, DataView.prototype.getFloat32);
  }

  /** A 64-bit float. */
  readDouble(): Promise<number> {
    return this.#readNumber(8, DataView.prototype.getFloat64);
  }

  /** A line of Latin-1 without its LF, CR or CR LF; null at the end. */
  async readLine(): Promise<string | null> {
    let line: string | null = null;
    for (;;) {
      const block = await this.readAt(this.streamPos, LINE_BLOCK, 1);
      this.bitOffset = 0;
      if (block.length === 0) return line;
      const end = block.findIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN);
      line = (line ?? "") + String.fromCharCode(...(end < 0 ? block : block.subarray(0, end)));
      this.streamPos += end < 0 ? block.length : end + 1;
      if (end < 0) continue;
      if (block[end] === CARRIAGE_RETURN && (await this.readAt(this.streamPos, 1))[0] === LINE_FEED) this.streamPos++;
      return line;
    }
  }

  /** Text in Java's modified UTF-8, after its big-endian 16-bit length. */
  async readUTF(): Promise<string> {
    const [high = 0, low = 0] = await this.readExactly(2);
    return decodeModifiedUtf8(await this.readExactly((high << 8) | low));
  }

  /** The next bit; the highest of a byte comes first. */
  async readBit(): Promise<number> {
    return Number(await this.readBits(1));
  }

  /** The next 0 to 64 bits. As in Java, 64 of them are signed. */
  async readBits(numBits: number): Promise<bigint> {
    this.checkClosed();
    checkInteger("numBits", numBits, 0, 64);
    if (numBits === 0) return 0n;
    const end = this.bitOffset + numBits;
    const bytes = await this.readExactly(Math.ceil(end / 8));
    this.bitOffset = end % 8;
    if (this.bitOffset !== 0) this.streamPos--;
    const whole = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
    return BigInt.asIntN(64, BigInt.asUintN(numBits, whole >> BigInt(bytes.length * 8 - end)));
  }
}

/** Whether a value is a stream, also one built on another copy of core. */
export const isImageInputStream = (value: unknown): value is ImageInputStream => value instanceof SeekableStream;
