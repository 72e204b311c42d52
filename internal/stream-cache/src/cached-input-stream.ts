import { ImageInputStreamImpl, type StreamOptions } from "@scanline/core";
import { cacheOverflow, maxCacheBytesOf } from "./checks.js";
import { bytesOfChunk, type ChunkSource } from "./chunk-source.js";
import { PeerLink } from "./peer.js";
import type { ByteStore } from "./store.js";

/** Makes a source seekable by keeping what it has given. It pulls only when a read needs more. */
export class CachedInputStream extends ImageInputStreamImpl {
  readonly #maxCacheBytes: number;
  readonly #source: ChunkSource;
  readonly #link: PeerLink;
  readonly #store: ByteStore;
  #pulled = 0;
  #hasEnded = false;
  #pulling: Promise<void> | undefined;

  /** `open` runs once the options have passed, so that a refusal leaves the source unlocked. */
  constructor(open: () => ChunkSource, store: ByteStore, options: StreamOptions) {
    super();
    this.#maxCacheBytes = maxCacheBytesOf(options);
    this.#source = open();
    this.#link = new PeerLink(this.#source, "source", options.signal);
    this.#store = store;
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    // The limit bounds how far reads reach, not what has arrived, so that the size of the chunks makes no difference.
    const reach = this.flushedPos + this.#maxCacheBytes;
    while (this.#pulled <= Math.min(position, reach)) {
      if (this.#hasEnded) return new Uint8Array(0);
      this.#pulling ??= this.#pull().finally(() => (this.#pulling = undefined));
      await this.#pulling;
    }
    this.checkPosition(position);
    if (position >= reach) throw cacheOverflow(position + length - this.flushedPos, this.#maxCacheBytes);
    return this.#store.read(position, Math.min(length, this.#pulled - position, reach - position));
  }

  async #pull(): Promise<void> {
    await this.checkpoint();
    const { done, value } = await this.#link.wait(() => this.#source.next());
    this.#link.throwIfFailed();
    this.#hasEnded = done === true;
    if (done) return;
    try {
      const bytes = bytesOfChunk(value);
      const skipped = Math.max(0, this.flushedPos - this.#pulled);
      await this.#store.write(this.#pulled + skipped, bytes.subarray(skipped));
      this.#pulled += bytes.length;
    } catch (error) {
      // The chunk is lost, so no later byte would be in its place.
      this.#link.fail(error);
      throw error;
    }
  }

  protected override async discardBefore(position: number): Promise<void> {
    // A chunk that is on its way into the store lies past `#pulled`.
    await this.#store.discardBefore(Math.min(position, this.#pulled), this.#pulling ? Infinity : this.#pulled);
  }

  protected override async release(): Promise<void> {
    await Promise.all([this.#link.release(), this.#store.close()]);
  }

  protected override wrapError(error: unknown): unknown {
    return this.#link.isAbort(error) ? error : super.wrapError(error);
  }
}
