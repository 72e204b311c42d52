import { IIOError, ImageOutputStreamImpl, type StreamOptions } from "@scanline/core";
import { cacheOverflow, maxCacheBytesOf } from "./checks.js";
import type { ChunkSink } from "./chunk-sink.js";
import { PeerLink } from "./peer.js";
import type { ByteStore } from "./store.js";
import { TaskQueue } from "./task-queue.js";

/** How long a destination may take over a chunk of a cancelled write. */
const PATIENCE_MS = 250;

/** Makes a destination seekable by holding bytes back until they are flushed. */
export class CachedOutputStream extends ImageOutputStreamImpl {
  readonly #maxCacheBytes: number;
  readonly #sink: ChunkSink;
  readonly #link: PeerLink;
  readonly #store: ByteStore;
  readonly #sends = new TaskQueue();
  readonly #needsCommit: boolean;
  #isCommitted = false;
  #length = 0;
  #sent = 0;
  #abandonedFrom: number | undefined;

  /** `open` runs once the options have passed, so that a refusal leaves the destination unlocked. */
  constructor(open: () => ChunkSink, store: ByteStore, options: StreamOptions) {
    super();
    this.#maxCacheBytes = maxCacheBytesOf(options);
    this.#sink = open();
    this.#link = new PeerLink(this.#sink, "destination", options.signal);
    this.#store = store;
    this.#needsCommit = options.replace === true;
  }

  /** The number of bytes written, flushed or not. */
  async length(): Promise<number> {
    this.checkClosed();
    return this.#length;
  }

  /** Sends the rest and closes the stream. Fails unless the destination has taken every byte. */
  override async commit(): Promise<void> {
    if (!this.#isCommitted) this.checkClosed();
    this.#isCommitted = true;
    await this.close();
  }

  override abandon(position: number): void {
    this.#abandonedFrom = position;
  }

  override async sync(): Promise<void> {
    this.#abandonedFrom = undefined;
  }

  protected readBlock(position: number, length: number): Uint8Array | Promise<Uint8Array> {
    const count = Math.min(length, this.#length - position);
    return count > 0 ? this.#store.read(position, count) : new Uint8Array(0);
  }

  protected async writeBlock(position: number, bytes: Uint8Array): Promise<void> {
    this.#link.throwIfFailed();
    this.#abandonedFrom = undefined;
    const end = position + bytes.length;
    if (end - this.#sent > this.#maxCacheBytes) throw cacheOverflow(end - this.#sent, this.#maxCacheBytes);
    this.#length = Math.max(this.#length, end);
    await this.#orFail(this.#store.write(position, bytes));
  }

  protected override discardBefore(position: number): Promise<void> {
    return this.#orFail(this.#sends.run(() => this.#sendBefore(Math.min(position, this.#length))));
  }

  async #sendBefore(end: number): Promise<void> {
    this.#link.throwIfFailed();
    while (this.#sent < end) {
      const chunk = await this.#store.read(this.#sent, end - this.#sent);
      // The destination may transfer the chunk's memory, which leaves it empty.
      const { length } = chunk;
      await this.#link.wait(() => this.#sink.write(chunk));
      this.#sent += length;
      await this.#store.discardBefore(this.#sent, this.#length);
      await this.checkpoint();
    }
  }

  /** After a failure the output has a hole, so nothing more may be sent. */
  async #orFail(work: void | Promise<void>): Promise<void> {
    try {
      await work;
    } catch (error) {
      this.#link.fail(error);
      throw error;
    }
  }

  protected override async release(): Promise<void> {
    try {
      if (this.#isCommitted) await this.discardBefore(this.#length);
      else if (!(this.#needsCommit || this.#link.hasFailed)) await this.#sendRest();
    } finally {
      await Promise.all([this.#link.release(), this.#store.close()]);
    }
  }

  /** Gives up on a destination that stalls when only abandoned bytes are left. */
  async #sendRest(): Promise<void> {
    const from = this.#abandonedFrom;
    if (from === undefined) return this.discardBefore(this.#length);
    const stall = new IIOError("IO", "the write was cancelled");
    let lastSent = this.#sent;
    const watch = setInterval(() => {
      if (this.#sent === lastSent && lastSent >= from) this.#link.abort(stall);
      lastSent = this.#sent;
    }, PATIENCE_MS);
    try {
      await this.discardBefore(this.#length);
    } catch (error) {
      if (error !== stall) throw error;
    } finally {
      clearInterval(watch);
    }
  }

  protected override wrapError(error: unknown): unknown {
    return this.#link.isAbort(error) ? error : super.wrapError(error);
  }
}
