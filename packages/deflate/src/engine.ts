// The engine for browsers and workers. engine.node.ts has the same exports.
import updateCrc from "pako/lib/zlib/crc32.js";
import { concat } from "./bytes.js";
import type { DeflateOptions, InflateOptions } from "./types.js";

export { inflateChunks } from "./portable-inflate.js";

export const crc32 = (bytes: Uint8Array, previous: number): number => updateCrc(previous, bytes, bytes.length, 0) >>> 0;

/** A shortcut for a small, sound stream. This engine needs none, since it never leaves the thread. */
export const inflateAtOnce = (
  _bytes: Uint8Array,
  _maxLength: number,
  _options: InflateOptions,
): { data: Uint8Array; streamLength: number } | null => null;

export async function deflate(data: Uint8Array, _options: DeflateOptions): Promise<Uint8Array> {
  const { readable, writable } = new CompressionStream("deflate");
  const writer = writable.getWriter();
  const parts: Uint8Array[] = [];
  await Promise.all([
    readable.pipeTo(new WritableStream({ write: (part) => void parts.push(part) })),
    // Web streams refuse shared memory.
    writer.write(data.buffer instanceof ArrayBuffer ? (data as Uint8Array<ArrayBuffer>) : new Uint8Array(data)),
    writer.close(),
  ]);
  return concat(parts);
}
