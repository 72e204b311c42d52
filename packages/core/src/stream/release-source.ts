import { DEFAULT_LIMITS } from "../limits.js";
import { schedule } from "../pipeline/event-loop.js";

/** The parts of Node streams, web streams, responses and generators that releasing uses. */
interface Source {
  on?(event: string, listener: (chunk: Uint8Array) => void): unknown;
  resume?(): unknown;
  pause(): unknown;
  destroy(): unknown;
  unref?(): unknown;
  readonly autoClose?: boolean;
  readonly fd?: unknown;
  readonly body?: Source | null;
  readonly bodyUsed?: boolean;
  readonly getReader?: unknown;
  cancel(reason: unknown): Promise<unknown>;
  readonly [Symbol.asyncIterator]?: unknown;
  return?(): unknown;
}

const CHUNKS_PER_TURN = 256;
const STDIN = 0;
const ignore = () => {};

/**
 * Discards the unread part of a source, so that its producer does not wait for ever. A Node stream is drained in the
 * background, a web stream or a response's body is cancelled, and a generator is finished. Other values are left alone.
 * The promise resolves once that has begun, and never rejects.
 * @param reason - What a web stream is cancelled with.
 */
export async function releaseSource(source: unknown, reason?: unknown): Promise<void> {
  const { getReader, bodyUsed } = Object(source) as Source;
  // Cancelling a stream from Node's Readable.toWeb throws an uncaught error while a chunk is on its way to it. That
  // chunk has arrived by the next turn of the event loop.
  if (getReader || bodyUsed === false) await new Promise<void>((resolve) => schedule(resolve));
  release(source as Source, reason).catch(ignore);
}

async function release(source: Source, reason: unknown): Promise<unknown> {
  if (source.on && source.resume) return drain(source);
  if (source.bodyUsed === false) return release(source.body!, reason);
  return source.getReader ? source.cancel(reason) : source[Symbol.asyncIterator] && source.return?.();
}

/** Destroying an upload would stall its multipart parser or reset its connection, so it is read to the end. */
function drain(stream: Source): unknown {
  // The client may hang up meanwhile, and an error without a listener ends the process.
  stream.on!("error", ignore);
  // Nobody waits for the end of an fs.ReadStream, and destroying it closes its descriptor.
  if (stream.autoClose) return stream.destroy();
  // Standard input may never end, and must not keep the process alive. Only a pipe or a terminal has `unref`.
  const isStdin = stream.fd === STDIN;
  if (isStdin && !stream.unref?.()) return;
  let numChunks = 0;
  let numBytes = 0;
  // The cap and the pauses are for an endless source, which would otherwise block the event loop.
  stream.on!("data", (chunk) => {
    numBytes += chunk.length;
    if (numBytes > DEFAULT_LIMITS.maxCacheBytes) stream.destroy();
    if (++numChunks % CHUNKS_PER_TURN !== 0) return;
    stream.pause();
    const timer = setTimeout(() => stream.resume!());
    if (isStdin) (timer as { unref?(): unknown }).unref?.();
  });
  return stream.resume!();
}
