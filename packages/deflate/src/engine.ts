// The engine for browsers and workers. engine.node.ts has the same exports.
import type { InflateOptions, SoundStream } from "./types.js";

export { crc32 } from "./crc32.js";

/** Inflates a sound stream on another thread. This engine has none. */
export const inflateAside = (
  _bytes: Uint8Array,
  _maxLength: number,
  _options: InflateOptions,
): Promise<SoundStream | null> | null => null;
