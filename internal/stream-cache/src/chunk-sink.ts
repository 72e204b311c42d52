import { checkArgument, hasMethod } from "./checks.js";
import { type NodeStream, NodeStreamWatcher } from "./node-stream.js";
import type { Peer } from "./peer.js";

/** A web `WritableStream` or a Node `Writable`. */
export type ByteDestination = Pick<WritableStream, "getWriter"> | { write(chunk: Uint8Array): unknown };

/** A destination of any kind. */
export interface ChunkSink extends Peer {
  /** Resolves once the destination has taken the chunk, which it may keep. */
  write(chunk: Uint8Array): Promise<void>;
}

interface NodeWritable extends NodeStream {
  write(chunk: Uint8Array, encoding: undefined, callback: (error?: unknown) => void): boolean;
  readonly writableEnded?: boolean;
}

/** @param isOwned - Nobody else will use this Node stream, so releasing ends it. */
export function sinkOf(destination: unknown, isOwned = false): ChunkSink {
  if (hasMethod<WritableStream>(destination, "getWriter")) return webSink(destination);
  checkArgument(
    hasMethod<NodeWritable>(destination, "write") && hasMethod<NodeStream>(destination, "on"),
    "the destination must be a writable web or Node stream",
  );
  return nodeSink(destination, isOwned);
}

function webSink(stream: WritableStream): ChunkSink {
  checkArgument(!stream.locked, "the destination is locked to another writer");
  const writer = stream.getWriter();
  return {
    write: (chunk) => writer.write(chunk),
    release: () => writer.releaseLock(),
    abort(reason) {
      writer.abort(reason).catch(() => {});
      writer.releaseLock();
    },
  };
}

function nodeSink(stream: NodeWritable, isOwned: boolean): ChunkSink {
  let drains = 0;
  const watcher = new NodeStreamWatcher(stream, { drain: () => drains++ });
  // Middleware such as Express's `compression` puts in a `write` that takes no callback.
  const callsBack = stream.write.length >= 3;
  return {
    async write(chunk) {
      watcher.throwIfClosed();
      if (stream.writableEnded) throw new Error("it has been ended");
      const drainsBefore = drains;
      let isWritten = false;
      const hasRoom = stream.write(chunk, undefined, (error) => {
        isWritten = true;
        watcher.wake(error);
      });
      while (!isWritten && (callsBack || (!hasRoom && drains === drainsBefore))) {
        watcher.throwIfClosed();
        await watcher.change();
      }
      watcher.throwIfFailed();
    },
    release: () => watcher.stop(isOwned),
    abort: () => watcher.stop(true),
  };
}
