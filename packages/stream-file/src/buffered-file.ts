import type { FileHandle } from "node:fs/promises";
import { ReadBuffer } from "@scanline/stream-cache";
import { readRange, writeRange } from "./open-file.js";

const BUFFER_SIZE = 256 * 1024;

/**
 * Reads and writes a file, gathering small writes that touch into one. Writes reach the file in their order.
 * Calls must not overlap.
 */
export class BufferedFile {
  /** The size, with the pending bytes. */
  size: number;
  readonly #handle: FileHandle;
  readonly #reads = new ReadBuffer((position, length) => readRange(this.#handle, position, length));
  #pending: Uint8Array | undefined;
  #pendingStart = 0;
  #pendingLength = 0;

  constructor(handle: FileHandle, size: number) {
    this.#handle = handle;
    this.size = size;
  }

  /** From 1 to `length` bytes, or none at the end. */
  async read(position: number, length: number): Promise<Uint8Array> {
    if (position >= this.size) return new Uint8Array(0);
    const offset = position - this.#pendingStart;
    if (this.#pending && offset >= 0 && offset < this.#pendingLength) {
      return this.#pending.slice(offset, Math.min(offset + length, this.#pendingLength));
    }
    await this.drain();
    return this.#reads.read(position, length, this.size);
  }

  async write(position: number, bytes: Uint8Array): Promise<void> {
    this.#reads.clear();
    const offset = position - this.#pendingStart;
    if (offset < 0 || offset > this.#pendingLength || offset + bytes.length >= BUFFER_SIZE) {
      await this.drain();
      this.#pendingStart = position;
    }
    if (bytes.length >= BUFFER_SIZE) await writeRange(this.#handle, position, bytes);
    else this.#hold(position - this.#pendingStart, bytes);
    this.size = Math.max(this.size, position + bytes.length);
  }

  #hold(offset: number, bytes: Uint8Array): void {
    this.#pending ??= new Uint8Array(BUFFER_SIZE);
    this.#pending.set(bytes, offset);
    this.#pendingLength = Math.max(this.#pendingLength, offset + bytes.length);
  }

  /** Hands the pending bytes to the system. */
  async drain(): Promise<void> {
    if (this.#pending)
      await writeRange(this.#handle, this.#pendingStart, this.#pending.subarray(0, this.#pendingLength));
    this.#pendingLength = 0;
  }
}
