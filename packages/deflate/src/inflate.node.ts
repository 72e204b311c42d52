import { constants } from "node:buffer";
import { type Inflate, inflate, inflateRaw } from "node:zlib";
import { plainBytes } from "./bytes.js";
import type { InflateOptions, SoundStream } from "./types.js";

/** Under this, the work takes less time than the trip to the thread pool. */
const MIN_POOLED_BYTES = 64 * 1024;
const MAX_CHUNK_BYTES = 16 << 20;
/** The largest window is used whatever the header says, because some encoders understate theirs. */
const WINDOW_BITS = 15;

/** Inflates on the thread pool. Null when the stream is short, is not sound, or is longer than `maxLength`. */
export function inflateAside(
  bytes: Uint8Array,
  maxLength: number,
  { raw, expectedLength = maxLength }: InflateOptions,
) {
  if (maxLength < MIN_POOLED_BYTES) return null;
  // One byte more than is expected, so that the stream's end is found in the same trip.
  const chunkSize = Math.min(MAX_CHUNK_BYTES, Math.max(MIN_POOLED_BYTES, expectedLength + 1));
  const maxOutputLength = Math.min(maxLength, constants.MAX_LENGTH);
  return new Promise<SoundStream | null>((resolve) => {
    const options = { windowBits: WINDOW_BITS, chunkSize, maxOutputLength, info: true };
    (raw ? inflateRaw : inflate)(bytes, options, (error, result: unknown) => {
      if (error) return resolve(null);
      const { buffer, engine } = result as { buffer: Uint8Array; engine: Inflate };
      resolve({ data: plainBytes(buffer), streamLength: engine.bytesWritten });
    });
  });
}
