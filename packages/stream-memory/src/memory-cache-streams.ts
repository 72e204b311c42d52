import type { StreamOptions } from "@scanline/core";
import {
  type ByteDestination,
  type ByteSource,
  CachedInputStream,
  CachedOutputStream,
  MemoryStore,
  sinkOf,
  sourceOf,
} from "@scanline/stream-cache";

/** Reads a source that cannot seek, and keeps its bytes in memory until they are flushed. Its length is -1. */
export class MemoryCacheImageInputStream extends CachedInputStream {
  /** @param source - It stays open after `close`, unless it is a `Response`, `oneShot` is set or the signal aborts. */
  constructor(source: ByteSource, options?: StreamOptions | null) {
    super(() => sourceOf(source, { oneShot: options?.oneShot }), new MemoryStore(), options ?? {});
  }

  /** Always true. */
  override isCachedMemory(): boolean {
    return true;
  }
}

/** Writes to a destination that cannot seek. Bytes stay in memory until `flushBefore` or `close` sends them. */
export class MemoryCacheImageOutputStream extends CachedOutputStream {
  /** @param destination - It stays open after `close`, unless the signal has aborted. */
  constructor(destination: ByteDestination, options?: StreamOptions | null) {
    super(() => sinkOf(destination), new MemoryStore(), options ?? {});
  }

  /** Always true. */
  override isCachedMemory(): boolean {
    return true;
  }
}
