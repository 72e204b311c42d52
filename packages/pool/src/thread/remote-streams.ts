// Streams in a worker whose bytes are on the calling thread.
import { type ByteRange, ImageInputStreamImpl, ImageOutputStreamImpl } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type { Requests, StreamState, WriteBatch } from "../messages/protocol.js";

/** A parser reads a few bytes at a time, and each request is a trip between threads. */
const MIN_READ_BYTES = 16 * 1024;
const MAX_READ_BYTES = 4 * 2 ** 20;
const BATCH_BYTES = 128 * 1024;

const ignore = () => {};

export class RemoteInputStream extends ImageInputStreamImpl {
  readonly #caller: Requests;
  readonly #isCached: boolean;
  #block: { readonly start: number; readonly bytes: Uint8Array } = { start: 0, bytes: new Uint8Array(0) };
  #length = -1;

  constructor(caller: Requests, { position, isCached }: StreamState) {
    super();
    this.#caller = caller;
    this.#isCached = isCached;
    this.streamPos = position;
  }

  override isCached(): boolean {
    return this.#isCached;
  }

  override async length(): Promise<number> {
    if (this.#length < 0) this.#length = await this.#caller.sourceLength();
    return this.#length;
  }

  override prefetch(ranges: readonly ByteRange[]): void {
    this.#caller.prefetch(ranges.map(({ position, length }) => ({ position, length }))).catch(ignore);
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    let { start, bytes } = this.#block;
    if (position < start || position >= start + bytes.length) {
      start = position;
      bytes = await this.#caller.readSource(position, Math.min(Math.max(length, MIN_READ_BYTES), MAX_READ_BYTES));
      this.#block = { start, bytes };
    }
    return bytes.subarray(position - start, position - start + length);
  }

  protected override async discardBefore(position: number): Promise<void> {
    // This only frees memory, so decoding need not wait for it. A broken source fails the next read.
    this.#caller.flushSource(position).catch(ignore);
  }
}

/** Writes that follow each other without a gap. */
interface Run {
  readonly position: number;
  readonly parts: Uint8Array[];
  length: number;
}

/** Sends writes in batches. The encoder fills the next batch while the calling thread stores the last. */
export class RemoteOutputStream extends ImageOutputStreamImpl {
  readonly #caller: Requests;
  readonly #isCached: boolean;
  #runs: Run[] = [];
  #numPendingBytes = 0;
  #sending: Promise<void> = Promise.resolve();

  constructor(caller: Requests, { position, isCached }: StreamState) {
    super();
    this.#caller = caller;
    this.#isCached = isCached;
    this.streamPos = position;
  }

  override isCached(): boolean {
    return this.#isCached;
  }

  async length(): Promise<number> {
    await this.drain();
    return this.#caller.destinationLength();
  }

  override sync(options: WriteBatch["sync"] = {}): Promise<void> {
    return this.#send(options);
  }

  /** The calling thread commits the real stream once the job has succeeded. */
  override async commit(): Promise<void> {
    await this.drain();
    await this.close();
  }

  /** Resolves once the calling thread has stored all that was written. */
  drain(): Promise<void> {
    return this.#runs.length > 0 ? this.#send() : this.#sending;
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    await this.drain();
    return this.#caller.readDestination(position, Math.min(length, MAX_READ_BYTES));
  }

  protected async writeBlock(position: number, bytes: Uint8Array): Promise<void> {
    const last = this.#runs.at(-1);
    if (!last || last.position + last.length !== position) this.#runs.push({ position, parts: [], length: 0 });
    const run = this.#runs.at(-1)!;
    run.parts.push(new Uint8Array(bytes));
    run.length += bytes.length;
    this.#numPendingBytes += bytes.length;
    if (this.#numPendingBytes < BATCH_BYTES) return;
    const previous = this.#sending;
    this.#send().catch(ignore);
    await previous;
  }

  #send(sync?: WriteBatch["sync"]): Promise<void> {
    const writes = this.#runs.map(({ position, parts }) => ({
      position,
      bytes: parts.length === 1 ? parts[0]! : concatBytes(parts),
    }));
    const batch = { writes, flushedPosition: this.flushedPos, sync };
    [this.#runs, this.#numPendingBytes] = [[], 0];
    this.#sending = this.#sending.then(() => this.#caller.write(batch));
    return this.#sending;
  }
}
