import { closeSync, openSync, readSync, statSync } from "node:fs";

const MAX_PRELOADED_BYTES = 16 * 2 ** 20;

/** Pages that no file has reached take no memory. */
let buffer: Uint8Array | undefined;

function readWhole(path: string): Uint8Array | undefined {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > MAX_PRELOADED_BYTES) return undefined;
  buffer ??= new Uint8Array(MAX_PRELOADED_BYTES);
  const descriptor = openSync(path, "r");
  try {
    const length = readSync(descriptor, buffer);
    return length === stats.size ? buffer.subarray(0, length) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The bytes of a file of ordinary size, which last until the next call, and otherwise its path. A worker may block, and
 * with all cores busy, each of a stream's many trips to the thread pool has to wait for one.
 */
export function preload(path: string): Uint8Array | string {
  try {
    return readWhole(path) ?? path;
  } catch {
    // The file stream meets the same fault, and words it as for any other command.
    return path;
  }
}
