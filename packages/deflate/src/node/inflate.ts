import { constants, createInflate, createInflateRaw, type Inflate, inflateRawSync, inflateSync } from "node:zlib";
import { concat, plainBytes } from "../bytes.js";
import { chunkBytesFor, cutShort, damaged, WINDOW_BITS } from "../format.js";
import type { InflateOptions, Piece, Pieces } from "../types.js";
import { release } from "./release.js";

/** Large enough to hide the trip to the thread pool, small enough to stay in the cache until it is used. */
const CHUNK_BYTES = 1024 * 1024;
/** How much of a stream is kept, and inflated again, to recover the chunk before a fault. */
const MAX_REPLAY_INPUT = 16 << 20;
const MAX_REPLAY_OUTPUT = 128 << 20;
/** What keeping a view costs beside its bytes. */
const VIEW_BYTES = 128;

/** Inflates a small stream without leaving the thread. Null when it is not sound, or is longer than `maxLength`. */
export function inflateAtOnce(bytes: Uint8Array, maxLength: number, { raw }: InflateOptions) {
  const chunkSize = Math.max(constants.Z_MIN_CHUNK, maxLength + 1);
  const options = { windowBits: WINDOW_BITS, chunkSize, maxOutputLength: maxLength, info: true };
  try {
    const result: unknown = (raw ? inflateRawSync : inflateSync)(bytes, options);
    const { buffer, engine } = result as { buffer: Uint8Array; engine: Inflate };
    return { data: plainBytes(buffer), streamLength: engine.bytesWritten };
  } catch {
    return null;
  }
}

/** A zlib stream on the thread pool, which works on the next chunk while the caller uses this one. */
class PooledInflater {
  /** The pieces written so far, until they are too many to keep. */
  history: Piece[] | null = [];
  readonly #stream: Inflate;
  #historyBytes = 0;
  #isFed = false;
  #sourceFailure: { readonly error: unknown } | undefined;
  #wake = () => {};

  constructor(source: Pieces, { raw }: InflateOptions, chunkSize: number) {
    this.#stream = (raw ? createInflateRaw : createInflate)({ windowBits: WINDOW_BITS, chunkSize });
    for (const event of ["readable", "end", "error"]) this.#stream.on(event, () => this.#wake());
    void this.#feed(source);
  }

  get streamLength(): number {
    return this.#stream.bytesWritten;
  }

  /** Whether zlib has found the data wrong, as opposed to incomplete. */
  get isDamaged(): boolean {
    const error: NodeJS.ErrnoException | null = this.#stream.errored;
    return error !== null && error.code !== "Z_BUF_ERROR";
  }

  /** The next chunk, or null at the end. */
  async read(): Promise<Uint8Array | null> {
    const stream = this.#stream;
    for (;;) {
      const chunk: Uint8Array | null = stream.read();
      if (chunk) return plainBytes(chunk);
      if (stream.readableEnded) return null;
      if (this.isDamaged) throw damaged(stream.errored!.message);
      if (stream.errored) throw this.#sourceFailure ? this.#sourceFailure.error : cutShort();
      // Ending a stream that is cut short destroys what it holds, so that waits until all has been read.
      if (this.#isFed && !stream.writableEnded) stream.end();
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }

  close(): void {
    this.#stream.destroy();
  }

  /** Keeps one piece queued behind the one being inflated. */
  async #feed(source: Pieces): Promise<void> {
    let previous: Promise<unknown> | undefined;
    try {
      for await (const piece of source) {
        if (this.#stream.destroyed) break;
        const written = this.#write(piece);
        await previous;
        previous = written;
      }
    } catch (error) {
      this.#sourceFailure = { error };
    }
    await previous;
    this.#isFed = true;
    this.#wake();
  }

  #write(piece: Piece): Promise<void> {
    const parts = [piece].flat();
    const bytes = concat(parts);
    this.#historyBytes += bytes.length + parts.length * VIEW_BYTES;
    if (this.#historyBytes > MAX_REPLAY_INPUT) this.history = null;
    this.history?.push(parts);
    return new Promise((resolve) =>
      this.#stream.write(bytes, () => {
        // A stream that has been destroyed may call back while the pool still reads.
        if (parts.length > 1 && !this.#stream.destroyed) release(bytes);
        resolve();
      }),
    );
  }
}

/** node:zlib discards the chunk in which it meets damage. The portable inflater goes over the stream to recover it. */
async function* replay(history: Piece[], options: InflateOptions, numYielded: number) {
  const portable = await import("../engine.js");
  let numSkipped = 0;
  for await (const chunk of portable.inflateChunks(history, options)) {
    const seen = Math.min(chunk.length, numYielded - numSkipped);
    numSkipped += seen;
    if (seen < chunk.length) yield chunk.subarray(seen);
    else await new Promise(setImmediate);
  }
}

export async function* inflateChunks(source: Pieces, options: InflateOptions): AsyncGenerator<Uint8Array, number> {
  const inflater = new PooledInflater(source, options, chunkBytesFor(options, CHUNK_BYTES));
  let numYielded = 0;
  try {
    for (let chunk = await inflater.read(); chunk; chunk = await inflater.read()) {
      numYielded += chunk.length;
      const fillsBuffer = chunk.byteOffset + chunk.length === chunk.buffer.byteLength;
      yield chunk;
      // Until then, zlib is still writing to the buffer.
      if (options.transient && fillsBuffer) release(chunk);
    }
    return inflater.streamLength;
  } catch (error) {
    const { history, isDamaged } = inflater;
    if (isDamaged && history && numYielded <= MAX_REPLAY_OUTPUT) yield* replay(history, options, numYielded);
    throw error;
  } finally {
    inflater.close();
  }
}
