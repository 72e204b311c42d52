import type { StreamOptions } from "@scanline/core";
import {
  type ByteDestination,
  type ByteSource,
  CachedInputStream,
  CachedOutputStream,
  sinkOf,
  sourceOf,
} from "@scanline/stream-cache";
import { closeWhenCollected } from "./collection.js";
import { FileStore } from "./file-store.js";
import { pathOf } from "./file-target.js";

function optionsOf(cacheDir?: string | URL | StreamOptions | null, options?: StreamOptions | null): StreamOptions {
  if (cacheDir == null) return options ?? {};
  if (typeof cacheDir === "object" && !("href" in cacheDir)) return { ...options, ...cacheDir };
  return { ...options, cacheDir: pathOf(cacheDir, "cacheDir") };
}

/** Reads a source that cannot seek, and keeps its bytes in temporary files until they are flushed. Its length is -1. */
export class FileCacheImageInputStream extends CachedInputStream {
  /**
   * @param source - It stays open after `close`, unless it is a `Response`, `oneShot` is set or the signal has aborted.
   * @param cacheDir - The folder for the temporary files (null is the system's), or options that may name one.
   */
  constructor(source: ByteSource, cacheDir?: string | URL | StreamOptions | null, options?: StreamOptions | null) {
    const all = optionsOf(cacheDir, options);
    const store = new FileStore(all);
    super(() => sourceOf(source, { oneShot: all.oneShot }), store, all);
    closeWhenCollected(this, store);
  }

  /** Always true. */
  override isCachedFile(): boolean {
    return true;
  }
}

/** Writes to a destination that cannot seek. Bytes stay in temporary files until `flushBefore` or `close` sends them. */
export class FileCacheImageOutputStream extends CachedOutputStream {
  /**
   * @param destination - It stays open after `close`, unless the signal has aborted.
   * @param cacheDir - The folder for the temporary files (null is the system's), or options that may name one.
   */
  constructor(
    destination: ByteDestination,
    cacheDir?: string | URL | StreamOptions | null,
    options?: StreamOptions | null,
  ) {
    const all = optionsOf(cacheDir, options);
    const store = new FileStore(all);
    super(() => sinkOf(destination), store, all);
    closeWhenCollected(this, store);
  }

  /** Always true. */
  override isCachedFile(): boolean {
    return true;
  }
}
