// The engine for browsers and workers. engine.node.ts has the same exports.
import { concat } from "./bytes.js";
import type { DeflateOptions, InflateOptions, SoundStream } from "./types.js";

export { crc32 } from "./crc32.js";

/** Inflates a sound stream on another thread. This engine has none. */
export const inflateAside = (
  _bytes: Uint8Array,
  _maxLength: number,
  _options: InflateOptions,
): Promise<SoundStream | null> | null => null;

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
