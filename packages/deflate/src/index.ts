/**
 * The zlib format (RFC 1950 and 1951) for Scanline's codecs, in bounded memory and with typed errors.
 * @packageDocumentation
 */

import { DEFAULT_LEVEL, deflateWhole, joinBytes, MAX_LEVEL } from "@scanline/codec-support";
import { IIOError } from "@scanline/core";
import * as engine from "#engine";
import { deflateKernels } from "./deflate-kernels.js";
import { inflateChunks } from "./inflater.js";
import type { DeflateOptions, Inflated, InflateOptions, Piece, Pieces } from "./types.js";

export type { DeflateOptions, Inflated, InflateOptions, Piece, Pieces };

/** A match of 258 bytes takes at least two bits. */
const MAX_EXPANSION = 1032;
/** Lengths cross into WebAssembly as 32 bits. */
const MAX_LENGTH = 2 ** 32 - 1;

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
 * The work is done on the calling thread, so let the event loop turn between chunks.
 */
export function inflateStream(source: Pieces, options: InflateOptions = {}): AsyncGenerator<Uint8Array, number> {
  return inflateChunks(source, options);
}

/**
 * Inflates up to `maxLength` bytes of a stream that is in memory. Damage is part of the result, and is not thrown. On
 * Node, large calls that overlap run side by side. Leave `bytes` alone until it settles.
 */
export async function inflate(bytes: Uint8Array, maxLength: number, options: InflateOptions = {}): Promise<Inflated> {
  const bound = Math.min(maxLength, bytes.length * MAX_EXPANSION);
  const sound = await engine.inflateAside(bytes, bound, options);
  if (sound) return { fault: null, hasMore: false, ...sound };
  const { raw = false, expectedLength = bound } = options;
  return collect(inflateChunks([bytes], { raw, expectedLength }), maxLength);
}

async function collect(chunks: AsyncGenerator<Uint8Array, number>, maxLength: number): Promise<Inflated> {
  const parts: Uint8Array[] = [];
  const result = (fields: Partial<Inflated>) => ({
    data: joinBytes(parts),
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

/** Deflates bytes to one zlib stream, on the calling thread. Leave `data` alone until it settles. */
export async function deflate(data: Uint8Array, options: DeflateOptions = {}): Promise<Uint8Array> {
  const { level = DEFAULT_LEVEL, rowBytes = 1, pixelBytes = 1 } = options;
  checkInteger("level", level, 0, MAX_LEVEL);
  checkInteger("rowBytes", rowBytes, 1, MAX_LENGTH);
  checkInteger("pixelBytes", pixelBytes, 1, MAX_LENGTH);
  return deflateKernels.use((workspace) => deflateWhole(workspace, data, options));
}

function checkInteger(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new IIOError("ILLEGAL_ARGUMENT", `${name} must be an integer from ${least} to ${most}, not ${value}`);
}
