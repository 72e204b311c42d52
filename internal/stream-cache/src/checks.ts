import { DEFAULT_LIMITS, IIOError, type StreamOptions } from "@scanline/core";

export function checkArgument(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new IIOError("ILLEGAL_ARGUMENT", reason);
}

/** Objects are checked by shape and not by class, so that polyfills and other realms work. */
export const hasMethod = <T>(value: unknown, name: keyof T): value is T =>
  typeof (value as T | undefined)?.[name] === "function";

export function maxCacheBytesOf({ limits }: StreamOptions): number {
  const limit = limits?.maxCacheBytes ?? DEFAULT_LIMITS.maxCacheBytes;
  checkArgument(typeof limit === "number" && limit >= 0, "limits.maxCacheBytes must be a number of at least 0");
  return Math.floor(limit);
}

export function cacheOverflow(needed: number, limit: number): IIOError {
  const reason = `the stream's cache needs ${needed}, over the limit of ${limit}; raise limits.maxCacheBytes to allow it`;
  return new IIOError("LIMIT_EXCEEDED", reason);
}
