import type { Dimension, EncodeJob } from "@scanline/core";
import { type Band, deflateBands } from "@scanline/deflate";
import { type PixelFormat, passesOf } from "../pixel-format.js";
import { BandEncoder, encodeKernels } from "./band-encoder.js";
import type { PassSource } from "./pass-sources.js";

/** Smaller pieces are joined, since each chunk costs 12 bytes. */
const MIN_CHUNK_BYTES = 64 * 1024;

/** Filters and deflates an image, and hands `emit` the data of each of its IDAT or fdAT chunks. */
export function encodeImage(
  job: EncodeJob,
  image: Dimension & { readonly format: PixelFormat; readonly source: PassSource },
  emit: (parts: Uint8Array[]) => unknown,
): Promise<void> {
  const { format, source } = image;
  const passes = passesOf(format, image);
  return encodeKernels.use(async (workspace) => {
    const encoder = new BandEncoder(workspace, format, passes, job);
    async function* bands(): AsyncGenerator<Band> {
      for (const pass of passes) yield* encoder.encode(pass, source(pass));
    }
    const held: Uint8Array[] = [];
    for await (const piece of deflateBands(bands())) {
      held.push(piece);
      if (held.reduce((sum, { length }) => sum + length, 0) >= MIN_CHUNK_BYTES) await emit(held.splice(0));
      await job.checkpoint();
    }
    if (held.length > 0) await emit(held);
  });
}
