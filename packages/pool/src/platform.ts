// What a page does differently from Node. platform.node.ts has the same exports.
import { IIOError, type Plugin } from "@scanline/core";
import streamMemory from "@scanline/stream-memory";
import type { Port, WorkerLike } from "./messages/port.js";

/** How many cores to assume where a browser does not tell. */
const DEFAULT_NUM_CORES = 2;

export const numCores = (): number => globalThis.navigator?.hardwareConcurrency || DEFAULT_NUM_CORES;

/** The script from which plug-ins are discovered. */
export const mainScript = (): string | undefined => undefined;

export function startWorker(entry: string | URL | undefined): WorkerLike {
  if (entry !== undefined) return new Worker(entry, { type: "module" });
  throw new IIOError("PLUGIN", "a page cannot discover plug-ins: give createPool a `worker` that registers them");
}

/** A worker's way to the thread that started it, or null on any other thread. */
export const portToCaller = (): Port | null => ("WorkerGlobalScope" in globalThis ? globalThis : null);

/** The stream plug-ins for a calling thread that has registered none. */
export const streamPlugins = async (): Promise<Plugin[]> => [streamMemory];

/**
 * What a worker can read by itself at a path, without anything that would outlive the worker: the bytes of a small file
 * if `isReadWhole`, or the path of a regular file.
 */
export const localSource = (_path: string, _isReadWhole: boolean): Uint8Array | string | undefined => undefined;
