// The engine for browsers and workers. engine.node.ts has the same exports.
import { concat, inSteps } from "./bytes.js";
import type { DeflateOptions, InflateOptions, SoundStream } from "./types.js";

export { crc32 } from "./crc32.js";

/** A few milliseconds' work. */
const STEP_BYTES = 32 * 1024;

/** Inflates a sound stream on another thread. This engine has none. */
export const inflateAside = (
  _bytes: Uint8Array,
  _maxLength: number,
  _options: InflateOptions,
): Promise<SoundStream | null> | null => null;

export async function deflate(data: Uint8Array, options: DeflateOptions): Promise<Uint8Array> {
  const { readable, writable } = new CompressionStream("deflate");
  const parts: Uint8Array[] = [];
  await Promise.all([
    readable.pipeTo(new WritableStream({ write: (part) => void parts.push(part) })),
    feed(writable.getWriter(), data, options),
  ]);
  return concat(parts);
}

async function feed(writer: WritableStreamDefaultWriter<BufferSource>, data: Uint8Array, options: DeflateOptions) {
  // The copy is for shared memory, which web streams refuse.
  for await (const step of inSteps(data, STEP_BYTES, options)) await writer.write(new Uint8Array(step));
  await writer.close();
}
