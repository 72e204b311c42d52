/**
 * The zlib format (RFC 1950 and 1951) for Scanline's codecs, in bounded memory and with typed errors.
 * @packageDocumentation
 */

import { IIOError } from "@scanline/core";
import * as engine from "#engine";
import { concat } from "./bytes.js";
import { MAX_EXPANSION } from "./format.js";
import type { DeflateOptions, Inflated, InflateOptions, Piece, Pieces } from "./types.js";

export type { DeflateOptions, Inflated, InflateOptions, Piece, Pieces };

/** Under this, the work takes less time than the trip to the thread pool. */
const SYNC_OUTPUT_BYTES = 64 * 1024;

/**
 * The CRC-32 that PNG, gzip and zip use.
 * @param previous - The result for the bytes before, to continue from.
 */
export function crc32(bytes: Uint8Array, previous = 0): number {
  return bytes.length === 0 ? previous : engine.crc32(bytes, previous);
}

/**
 * Inflates a stream of any length, a chunk at a time, and returns its compressed length. What precedes a fault is
 * yielded before the fault is thrown: `EOF`, `CORRUPT`, or whatever `source` threw.
 *
 * On Node the next chunk is inflated while the caller works on this one, so `source` is read a little ahead, and a
 * pull from it may still be waiting when the caller leaves.
 */
export function inflateStream(source: Pieces, options: InflateOptions = {}): AsyncGenerator<Uint8Array, number> {
  return engine.inflateChunks(source, options);
}

/** Inflates up to `maxLength` bytes of a stream that is in memory. Damage is part of the result, and is not thrown. */
export async function inflate(bytes: Uint8Array, maxLength: number, options: InflateOptions = {}): Promise<Inflated> {
  const bound = Math.min(maxLength, bytes.length * MAX_EXPANSION);
  const small = bound < SYNC_OUTPUT_BYTES && engine.inflateAtOnce(bytes, bound, options);
  if (small) return { fault: null, hasMore: false, ...small };
  return collect(
    engine.inflateChunks([bytes], { raw: options.raw, expectedLength: options.expectedLength ?? bound }),
    maxLength,
  );
}

async function collect(chunks: AsyncGenerator<Uint8Array, number>, maxLength: number): Promise<Inflated> {
  const parts: Uint8Array[] = [];
  const result = (fields: Partial<Inflated>) => ({
    data: concat(parts),
    fault: null,
    hasMore: false,
    streamLength: 0,
    ...fields,
  });
  try {
    for (let room = maxLength; ; ) {
      const { done, value } = await chunks.next();
      if (done) return result({ streamLength: value });
      parts.push(value.subarray(0, room));
      room -= value.length;
      if (room < 0) return result({ hasMore: true });
    }
  } catch (error) {
    if (!(error instanceof IIOError)) throw error;
    return result({ fault: error });
  } finally {
    await chunks.return(0);
  }
}

/** Deflates bytes to one zlib stream. On Node, calls that overlap run side by side. Leave `data` alone until it settles. */
export function deflate(data: Uint8Array, options: DeflateOptions = {}): Promise<Uint8Array> {
  return engine.deflate(data, options);
}
