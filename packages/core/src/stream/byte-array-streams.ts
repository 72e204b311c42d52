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

const PAGE_BYTES = 64 * 1024;

const allocateBytes = (length: number) => allocate(Uint8Array, length) as Uint8Array<ArrayBuffer>;

/** Collects output in memory. */
export class ByteArrayImageOutputStream extends ImageOutputStreamImpl {
  // The bytes are kept in pages, because growing a single array means copying it, which blocks the event loop.
  readonly #pages: Uint8Array[] = [];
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
    const bytes = allocateBytes(this.#length);
    for (let at = 0; at < bytes.length; at += PAGE_BYTES) bytes.set(this.#restOfPage(at, bytes.length), at);
    return bytes;
  }

  /**
   * Like `toBytes`, but yields to the event loop while it copies.
   * @internal
   */
  async toBytesInSteps(): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = allocateBytes(this.#length);
    for (let at = 0; at < bytes.length; at += PAGE_BYTES) {
      if (at > 0) await this.checkpoint();
      bytes.set(this.#restOfPage(at, bytes.length), at);
    }
    return bytes;
  }

  protected readBlock(position: number, length: number): Uint8Array {
    if (position >= this.#length) return NO_BYTES;
    return this.#restOfPage(position, Math.min(position + length, this.#length)).slice();
  }

  protected writeBlock(position: number, bytes: Uint8Array): void {
    const end = position + bytes.length;
    for (let done = 0; done < bytes.length; ) {
      const part = this.#restOfPage(position + done, end);
      part.set(bytes.subarray(done, done + part.length));
      done += part.length;
    }
    this.#length = Math.max(this.#length, end);
  }

  /** The bytes from `position` up to `end`, as far as they lie in one page. */
  #restOfPage(position: number, end: number): Uint8Array {
    const index = Math.floor(position / PAGE_BYTES);
    this.#pages[index] ??= allocateBytes(PAGE_BYTES);
    return this.#pages[index].subarray(position - index * PAGE_BYTES, end - index * PAGE_BYTES);
  }
}
