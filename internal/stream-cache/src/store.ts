/** Where a cache keeps its bytes. It knows no length: what was never written reads as zeros. */
export interface ByteStore {
  /** From 1 to `length` bytes, in an array of their own. */
  read(position: number, length: number): Uint8Array | Promise<Uint8Array>;
  /** Copies the bytes before it returns, since a source may refill its chunk at any time. */
  write(position: number, bytes: Uint8Array): void | Promise<void>;
  /** Frees the bytes before `position`, as far as it can. `end` is where the written bytes stop. */
  discardBefore(position: number, end: number): void | Promise<void>;
  close(): void | Promise<void>;
}

/** Cuts bytes that lie at `position` at each multiple of `size`. */
export function* piecesOf(position: number, bytes: Uint8Array, size: number): Generator<[number, Uint8Array]> {
  for (let done = 0; done < bytes.length; ) {
    const piece = bytes.subarray(done, done + size - ((position + done) % size));
    yield [position + done, piece];
    done += piece.length;
  }
}

const PAGE_SIZE = 64 * 1024;

export class MemoryStore implements ByteStore {
  readonly #pages = new Map<number, Uint8Array>();
  #firstPage = 0;

  read(position: number, length: number): Uint8Array {
    const offset = position % PAGE_SIZE;
    const count = Math.min(length, PAGE_SIZE - offset);
    return this.#pages.get(Math.floor(position / PAGE_SIZE))?.slice(offset, offset + count) ?? new Uint8Array(count);
  }

  write(position: number, bytes: Uint8Array): void {
    for (const [at, piece] of piecesOf(position, bytes, PAGE_SIZE)) {
      const index = Math.floor(at / PAGE_SIZE);
      const page = this.#pages.get(index) ?? new Uint8Array(PAGE_SIZE);
      page.set(piece, at % PAGE_SIZE);
      this.#pages.set(index, page);
    }
  }

  discardBefore(position: number): void {
    while (this.#firstPage < Math.floor(position / PAGE_SIZE)) this.#pages.delete(this.#firstPage++);
  }

  close(): void {
    this.#pages.clear();
  }
}
