import { type FileHandle, open } from "node:fs/promises";
import { IIOError, type StreamOptions } from "@scanline/core";
import { type ByteStore, MemoryStore, piecesOf, TaskQueue } from "@scanline/stream-cache";
import { BufferedFile } from "./buffered-file.js";
import { fileError } from "./file-errors.js";
import { cacheFolderOf } from "./file-target.js";
import { OWNER_ONLY, TemporaryFile } from "./temporary-file.js";

// No portable call frees the start of a file, so the cache is split into segment files, and a flush deletes some.
const SEGMENT_SIZE = 2 ** 20;
const ONE_SHOT_MEMORY_SEGMENTS = 8;

interface Segment {
  readonly file: TemporaryFile;
  size: number;
}

interface OpenSegment {
  readonly segment: Segment;
  readonly handle: FileHandle;
  readonly buffered: BufferedFile;
}

const indexAt = (position: number): number => Math.floor(position / SEGMENT_SIZE);

/** Keeps a cache's bytes in temporary files, of which one is open at a time. */
export class FileStore implements ByteStore {
  readonly #folder: string;
  readonly #queue = new TaskQueue();
  readonly #onDisk = new Map<number, Segment>();
  readonly #inMemory = new Set<number>();
  readonly #memory = new MemoryStore();
  readonly #maxInMemory: number;
  #firstIndex = 0;
  #current: OpenSegment | undefined;
  #isClosed = false;

  constructor({ cacheDir, oneShot }: StreamOptions) {
    this.#folder = cacheFolderOf(cacheDir);
    this.#maxInMemory = oneShot ? ONE_SHOT_MEMORY_SEGMENTS : 0;
  }

  read(position: number, length: number): Promise<Uint8Array> {
    return this.#run(async () => {
      const offset = position % SEGMENT_SIZE;
      const count = Math.min(length, SEGMENT_SIZE - offset);
      const segment = this.#onDisk.get(indexAt(position));
      if (this.#inMemory.has(indexAt(position))) return this.#memory.read(position, count);
      if (!segment || offset >= segment.size) return new Uint8Array(count);
      const bytes = await (await this.#switchTo(segment)).read(offset, count);
      if (bytes.length === 0) throw new Error("another program has cut it short");
      return bytes.slice();
    });
  }

  write(position: number, bytes: Uint8Array): Promise<void> {
    const copy = new Uint8Array(bytes);
    return this.#run(async () => {
      for (const [at, piece] of piecesOf(position, copy, SEGMENT_SIZE)) await this.#writePiece(at, piece);
    });
  }

  async #writePiece(position: number, piece: Uint8Array): Promise<void> {
    const index = indexAt(position);
    if (!this.#onDisk.has(index) && this.#inMemory.size < this.#maxInMemory) this.#inMemory.add(index);
    if (this.#inMemory.has(index)) return this.#memory.write(position, piece);
    const segment = this.#onDisk.get(index) ?? { file: new TemporaryFile(this.#folder), size: 0 };
    this.#onDisk.set(index, segment);
    const buffered = await this.#switchTo(segment);
    await buffered.write(position % SEGMENT_SIZE, piece);
    segment.size = buffered.size;
  }

  discardBefore(position: number, end: number): Promise<void> {
    return this.#run(async () => {
      this.#memory.discardBefore(position);
      while (this.#firstIndex < indexAt(position)) await this.#remove(this.#firstIndex++);
      if (position >= end) await this.#remove(this.#firstIndex);
    });
  }

  close(): Promise<void> {
    return this.#run(async () => {
      this.#isClosed = true;
      this.#memory.close();
      for (const index of this.#onDisk.keys()) await this.#remove(index);
    });
  }

  async #switchTo(segment: Segment): Promise<BufferedFile> {
    if (this.#current?.segment === segment) return this.#current.buffered;
    await this.#current?.buffered.drain();
    await this.#closeCurrent();
    const handle = await (segment.size > 0 ? open(segment.file.path, "r+") : segment.file.create(OWNER_ONLY));
    this.#current = { segment, handle, buffered: new BufferedFile(handle, segment.size) };
    return this.#current.buffered;
  }

  async #closeCurrent(): Promise<void> {
    const handle = this.#current?.handle;
    this.#current = undefined;
    await handle?.close();
  }

  async #remove(index: number): Promise<void> {
    const segment = this.#onDisk.get(index);
    this.#inMemory.delete(index);
    this.#onDisk.delete(index);
    // The bytes are being discarded, so an error from closing their file does not matter.
    if (segment === this.#current?.segment) await this.#closeCurrent().catch(() => {});
    await segment?.file.remove();
  }

  #run<T>(task: () => Promise<T>): Promise<T> {
    return this.#queue.run(() => {
      if (this.#isClosed) throw new IIOError("IO", "the stream is closed");
      return task().catch((error) => {
        throw fileError(`use a cache file in ${JSON.stringify(this.#folder)}`, error);
      });
    });
  }
}
