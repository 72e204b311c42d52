// Pipes and devices, which cannot seek and must never be replaced. Pipes are read and written as sockets, because a
// file operation that waits for the other end cannot be cancelled, and keeps the process from exiting.

import { constants, open as openDescriptor, type Stats } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { ImageInputStream, ImageOutputStream, StreamOptions } from "@scanline/core";
import {
  CachedInputStream,
  CachedOutputStream,
  type ChunkSink,
  type ChunkSource,
  maxCacheBytesOf,
  sinkOf,
  sourceOf,
} from "@scanline/stream-cache";
import { closeWhenCollected } from "./collection.js";
import { codeOf } from "./file-errors.js";
import { FileStore } from "./file-store.js";
import { writeRange } from "./open-file.js";

const CHUNK_SIZE = 64 * 1024;
const READER_POLL_MS = 20;

class SequentialInputStream extends CachedInputStream {
  override isCachedFile(): boolean {
    return true;
  }
}

class SequentialOutputStream extends CachedOutputStream {
  override isCachedFile(): boolean {
    return true;
  }
}

/** Checks the options before anything is opened. */
function storeFor(options: StreamOptions): FileStore {
  maxCacheBytesOf(options);
  return new FileStore(options);
}

function closingWhenCollected<Stream extends object>(stream: Stream, peer: ChunkSource | ChunkSink, store: FileStore) {
  closeWhenCollected(stream, store);
  closeWhenCollected(stream, { close: () => peer.release() });
  return stream;
}

export async function openSequentialInput(
  file: string | FileHandle,
  stats: Stats,
  options: StreamOptions,
): Promise<ImageInputStream> {
  const store = storeFor(options);
  const source = await (typeof file === "string" && stats.isFIFO() ? pipeSource(file) : handleSource(file));
  return closingWhenCollected(new SequentialInputStream(() => source, store, options), source, store);
}

export async function openSequentialOutput(
  file: string | FileHandle,
  stats: Stats,
  options: StreamOptions,
): Promise<ImageOutputStream> {
  const store = storeFor(options);
  const sink = await (typeof file === "string" && stats.isFIFO() ? pipeSink(file, options) : handleSink(file, stats));
  return closingWhenCollected(new SequentialOutputStream(() => sink, store, options), sink, store);
}

const openPipe = (path: string, access: number) => promisify(openDescriptor)(path, access | constants.O_NONBLOCK);

async function pipeSource(path: string): Promise<ChunkSource> {
  return sourceOf(new Socket({ fd: await openPipe(path, constants.O_RDONLY), writable: false }), { isOwned: true });
}

async function pipeSink(path: string, { signal }: StreamOptions): Promise<ChunkSink> {
  for (;;) {
    try {
      return sinkOf(new Socket({ fd: await openPipe(path, constants.O_WRONLY), readable: false }), true);
    } catch (error) {
      const hasNoReaderYet = codeOf(error) === "ENXIO";
      if (!hasNoReaderYet) throw error;
      await sleep(READER_POLL_MS, undefined, { signal: signal ?? undefined });
    }
  }
}

async function hold(file: string | FileHandle, access: number) {
  const handle = typeof file === "string" ? await open(file, access) : file;
  const release = async () => (handle === file ? undefined : handle.close());
  return { handle, release, abort: () => void release().catch(() => {}) };
}

async function handleSource(file: string | FileHandle): Promise<ChunkSource> {
  const { handle, ...peer } = await hold(file, constants.O_RDONLY);
  const chunk = new Uint8Array(CHUNK_SIZE);
  return {
    ...peer,
    async next() {
      const { bytesRead } = await handle.read(chunk, 0, chunk.length, null);
      return { done: bytesRead === 0, value: chunk.subarray(0, bytesRead) };
    },
  };
}

/** A regular file is emptied, but only once there is something to put in it. */
async function handleSink(file: string | FileHandle, stats: Stats): Promise<ChunkSink> {
  const { handle, ...peer } = await hold(file, constants.O_WRONLY);
  let position = stats.isFile() ? 0 : null;
  return {
    ...peer,
    async write(chunk) {
      if (position === 0) await handle.truncate(0);
      await writeRange(handle, position, chunk);
      if (position !== null) position += chunk.length;
    },
  };
}
