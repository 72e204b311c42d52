import { IIOError } from "@scanline/core";
import { EmscriptenPool } from "@scanline/emscripten";
import type { Bitstream } from "./bitstream.js";
import { wasm } from "./generated/decoder.js";
import { NAMES } from "./generated/decoder-names.js";
import { createVP8X, Feature } from "./headers.js";
import { allocate, bytesAt, guard, run } from "./libwebp.js";
import { assemble, type Chunk, fileSizeOf } from "./riff.js";

const pool = new EmscriptenPool(wasm, NAMES);

/** Decodes a bitstream's chunks, and lends its RGBA pixels to `use`, which may change them. */
export async function decodeChunks(
  bitstream: Bitstream,
  chunks: readonly Chunk[],
  use: (rgba: Uint8Array) => Promise<void>,
): Promise<void> {
  const { width, height, isLossless } = bitstream;
  // libwebp sees only what has been checked, so it decodes the size that the limits allowed.
  const file = chunks.length > 1 ? [createVP8X(bitstream, Feature.ALPHA), ...chunks] : chunks;
  const failure = await pool.use(async (instance) => {
    const describe = (cause?: unknown) =>
      instance.isOutOfMemory
        ? new IIOError("UNSUPPORTED", `the ${width}x${height} image does not fit in libwebp's memory`, { cause })
        : new IIOError("CORRUPT", `the ${isLossless ? "VP8L" : "VP8"} image data is damaged`, { cause });
    const rgba = guard(() => {
      const input = allocate(instance, fileSizeOf(file));
      assemble(file, bytesAt(instance, input));
      return run(instance, input);
    }, describe);
    // Returned and not thrown, since damage that libwebp reports leaves the instance fit for reuse.
    return rgba ? use(rgba) : describe();
  });
  if (failure) throw failure;
}
