import { concatBytes } from "@scanline/codec-support";
import type { DeflateOptions } from "./types.js";

/** Never a `Buffer`, whose `slice` does not copy. */
export const plainBytes = (bytes: Uint8Array): Uint8Array =>
  new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);

/** A single part is not copied. */
export const concat = (parts: readonly Uint8Array[]): Uint8Array =>
  parts.length === 1 ? parts[0]! : concatBytes(parts);

/** Cuts data into steps, and awaits `onStep` once each has been taken. */
export async function* inSteps<Bytes extends Uint8Array>(
  data: Bytes,
  stepBytes: number,
  { onStep }: DeflateOptions,
): AsyncGenerator<Bytes> {
  for (let at = 0; at < data.length; at += stepBytes) {
    yield data.subarray(at, at + stepBytes) as Bytes;
    await onStep?.(Math.min(at + stepBytes, data.length));
  }
}
