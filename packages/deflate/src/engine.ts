// The engine for browsers and workers. engine.node.ts has the same exports.
import updateCrc from "pako/lib/zlib/crc32.js";
import { concat } from "./bytes.js";
import type { Band, DeflateOptions, InflateOptions } from "./types.js";

export { inflateChunks } from "./portable-inflate.js";

export const crc32 = (bytes: Uint8Array, previous: number): number => updateCrc(previous, bytes, bytes.length, 0) >>> 0;

/** A shortcut for a small, sound stream. This engine needs none, since it never leaves the thread. */
export const inflateAtOnce = (
  _bytes: Uint8Array,
  _maxLength: number,
  _options: InflateOptions,
): { data: Uint8Array; streamLength: number } | null => null;

export async function* deflateBands(bands: AsyncIterable<Band> | Iterable<Band>): AsyncGenerator<Uint8Array, void> {
  const { readable, writable } = new CompressionStream("deflate");
  const writer = writable.getWriter();
  const output: Uint8Array[] = [];
  const drained = readable.pipeTo(new WritableStream({ write: (chunk) => void output.push(chunk) }));
  try {
    for await (const { data } of bands) {
      // Web streams refuse shared memory.
      await writer.write(data.buffer instanceof ArrayBuffer ? (data as Uint8Array<ArrayBuffer>) : new Uint8Array(data));
      if (output.length > 0) yield concat(output.splice(0));
    }
    await Promise.all([writer.close(), drained]);
    yield concat(output);
  } finally {
    await Promise.allSettled([writer.abort(), drained]);
  }
}

export async function deflate(data: Uint8Array, _options: DeflateOptions): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const part of deflateBands([{ data }])) parts.push(part);
  return concat(parts);
}
