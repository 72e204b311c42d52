import { IIOError } from "@scanline/core";
import { releaseSource } from "@scanline/core/support";
import { checkArgument, hasMethod } from "./checks.js";
import { type NodeStream, NodeStreamWatcher } from "./node-stream.js";
import type { Peer } from "./peer.js";

/** A web or Node stream, a `Response`, a `Blob`, or any async iterable of bytes. */
export type ByteSource =
  | Pick<ReadableStream, "getReader">
  | AsyncIterable<ArrayBufferView | ArrayBuffer>
  | Response
  | Blob;

/** A source of any kind, pulled a chunk at a time. */
export interface ChunkSource extends Peer {
  next(): Promise<{ readonly done?: boolean; readonly value?: unknown }>;
}

interface NodeReadable extends NodeStream {
  read(): unknown;
  readonly readableEnded?: boolean;
  readonly autoClose?: boolean;
  readonly closed?: boolean;
}

interface Ownership {
  /** Nobody else will use the source, so releasing ends it. */
  readonly isOwned?: boolean;
  /** The source serves one read, so releasing discards the rest of it. */
  readonly oneShot?: boolean;
}

const ignore = () => {};

export function sourceOf(source: unknown, ownership: Ownership): ChunkSource {
  if (hasMethod<ReadableStream>(source, "getReader")) return webSource(source, ownership);
  if (hasMethod<NodeReadable>(source, "read") && hasMethod<NodeStream>(source, "on"))
    return nodeSource(source, ownership);
  if (hasMethod<Blob>(source, "stream")) return sourceOf(source.stream(), { isOwned: true });
  if (hasMethod<Response>(source, "arrayBuffer")) return responseSource(source);
  checkArgument(
    hasMethod<AsyncIterable<unknown>>(source, Symbol.asyncIterator),
    "the source must be a readable web or Node stream, a Response or an async iterable of bytes",
  );
  const iterator = source[Symbol.asyncIterator]();
  const abort = () => void Promise.resolve(iterator.return?.()).catch(ignore);
  return { next: async () => iterator.next(), release: ownership.isOwned || ownership.oneShot ? abort : ignore, abort };
}

function responseSource(response: Response): ChunkSource {
  checkArgument(!response.bodyUsed, "the response's body has been read already");
  const source = sourceOf(response.body ?? new Blob(), { isOwned: true });
  if (response.ok !== false) return source;
  source.abort(undefined);
  throw new IIOError("IO", `the server answered with HTTP status ${response.status}, not with an image`);
}

function webSource(stream: ReadableStream, { isOwned, oneShot }: Ownership): ChunkSource {
  checkArgument(!stream.locked, "the source is locked to another reader");
  const reader = stream.getReader();
  const abort = (reason?: unknown) => {
    reader.releaseLock();
    // A one-call function can wait for the moment at which a stream from Readable.toWeb survives being cancelled.
    return oneShot ? releaseSource(stream, reason) : void stream.cancel(reason).catch(ignore);
  };
  const release = async () => {
    reader.releaseLock();
    if (isOwned || oneShot) await releaseSource(stream);
  };
  return { next: () => reader.read(), release, abort };
}

function nodeSource(stream: NodeReadable, { isOwned, oneShot }: Ownership): ChunkSource {
  let done = stream.readableEnded;
  const watcher = new NodeStreamWatcher(stream, { readable: ignore, end: () => (done = true) });
  async function release() {
    // An fs.ReadStream closes its descriptor only at the end of the file, which a reader seldom asks for.
    const closesFile = (isOwned || oneShot) && stream.autoClose === true;
    watcher.stop(Boolean(isOwned));
    if (oneShot) await releaseSource(stream);
    if (closesFile) await closeOf(stream);
  }
  // Only busboy's file streams have `truncated`. Destroying one stalls its parser, and with it the request.
  const isFormFile = oneShot && "truncated" in stream;
  return {
    async next() {
      for (;;) {
        const value = stream.read();
        if (value !== null) return { value };
        if (done) return { done };
        watcher.throwIfClosed();
        await watcher.change();
      }
    },
    release,
    abort: () => (isFormFile ? void release() : watcher.stop(true)),
  };
}

const CLOSE_PATIENCE_MS = 100;

/** Waits for a descriptor to close, but only briefly, since a stalled read delays the close. */
function closeOf(stream: NodeReadable): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      stream.removeListener("close", finish);
      resolve();
    };
    const timer = setTimeout(finish, CLOSE_PATIENCE_MS);
    stream.on("close", finish);
    if (stream.closed) finish();
  });
}

export function bytesOfChunk(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  checkArgument(
    hasMethod<ArrayBuffer>(chunk, "slice") && chunk.byteLength >= 0,
    `the source must give bytes, but gave a chunk of type ${typeof chunk}`,
  );
  return new Uint8Array(chunk);
}
