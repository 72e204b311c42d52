// Node's side of platform.ts, which describes these exports.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, Worker } from "node:worker_threads";
import { IIOError, type Plugin } from "@scanline/core";
import type { Port, WorkerLike } from "./messages/port.js";

const MAX_PRELOADED_BYTES = 16 * 2 ** 20;

export const numCores = availableParallelism;

export const mainScript = (): string | undefined => process.argv[1];

function defaultEntry(): URL {
  try {
    return new URL(import.meta.resolve("#default-worker"));
  } catch (cause) {
    const reason = "a bundle cannot discover plug-ins: give createPool a `worker` that registers them";
    throw new IIOError("PLUGIN", reason, { cause });
  }
}

export function startWorker(entry: string | URL = defaultEntry()): WorkerLike {
  const url = typeof entry === "string" && !entry.startsWith("file:") ? pathToFileURL(resolve(entry)) : new URL(entry);
  // A worker inherits this flag of `node -e`, and then refuses to start from a file.
  const hasInputType = process.execArgv.some((flag) => flag.startsWith("--input-type"));
  return hasInputType ? new Worker(`import(${JSON.stringify(url)})`, { eval: true }) : new Worker(url);
}

export const portToCaller = (): Port | null => parentPort;

export async function streamPlugins(): Promise<Plugin[]> {
  const [file, memory] = await Promise.all([import("@scanline/stream-file"), import("@scanline/stream-memory")]);
  return [file.default, memory.default];
}

/** A worker runs one job at a time, so its jobs share this. Pages that no file has reached take no memory. */
let buffer: Uint8Array | undefined;

/** A worker may block. With all cores busy, each of a stream's many trips to Node's thread pool would wait for one. */
function readWhole(path: string, size: number): Uint8Array | undefined {
  buffer ??= new Uint8Array(MAX_PRELOADED_BYTES);
  const descriptor = openSync(path, "r");
  try {
    return readSync(descriptor, buffer, 0, buffer.length, 0) === size ? buffer.subarray(0, size) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

export function localSource(path: string, isReadWhole: boolean): Uint8Array | string | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    return (isReadWhole && stats.size <= MAX_PRELOADED_BYTES && readWhole(path, stats.size)) || path;
  } catch {
    // The calling thread's file stream meets the same fault, and words it as the library does.
    return undefined;
  }
}
