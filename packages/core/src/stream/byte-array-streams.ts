import { bytesOf, check } from "../checks.js";
import { allocate } from "../image/samples.js";
import { NO_BYTES } from "./bytes.js";
import { ImageInputStreamImpl } from "./input-stream.js";
import { ImageOutputStreamImpl } from "./output-stream.js";

const isArrayBuffer = (value: unknown): value is ArrayBufferLike =>
  /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value));

export const isBinary = (value: unknown): value is ArrayBufferView | ArrayBufferLike =>
  ArrayBuffer.isView(value) || isArrayBuffer(value);

/** Reads bytes that are in memory, without copying them. */
export class ByteArrayImageInputStream extends ImageInputStreamImpl {
  readonly #bytes: Uint8Array;

  constructor(bytes: ArrayBufferView | ArrayBufferLike) {
    super();
    check(isBinary(bytes), "ByteArrayImageInputStream takes a Uint8Array or an ArrayBuffer");
    this.#bytes = ArrayBuffer.isView(bytes) ? bytesOf(bytes) : new Uint8Array(bytes);
  }

  override async length(): Promise<number> {
    return this.#bytes.length;
  }

  protected readBlock(position: number, length: number): Uint8Array {
    return this.#bytes.subarray(position, position + length);
  }
}

/** Collects output in memory. */
export class ByteArrayImageOutputStream extends ImageOutputStreamImpl {
  #bytes = NO_BYTES;
  #length = 0;

  /** @param contents - What the stream starts with, at position 0: a file to edit. It is copied. */
  constructor(contents?: Uint8Array) {
    super();
    if (contents) this.writeBlock(0, contents);
  }

  async length(): Promise<number> {
    return this.#length;
  }

  /** A copy of everything written, flushed or not. It also works after `close`. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice(0, this.#length);
  }

  protected readBlock(position: number, length: number): Uint8Array {
    return this.#bytes.slice(position, Math.min(position + length, this.#length));
  }

  protected writeBlock(position: number, bytes: Uint8Array): void {
    const end = position + bytes.length;
    if (end > this.#bytes.length) {
      const grown = allocate(Uint8Array, Math.max(end, this.#bytes.length * 2)) as Uint8Array;
      grown.set(this.#bytes.subarray(0, this.#length));
      this.#bytes = grown;
    }
    this.#bytes.set(bytes, position);
    this.#length = Math.max(this.#length, end);
  }
}
