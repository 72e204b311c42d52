import type { Dimension, EncodeJob } from "@scanline/core";
import { type PixelFormat, passesOf } from "../pixel-format.js";
import { BandEncoder } from "./band-encoder.js";
import { encodeKernels } from "./kernels.js";
import type { PassSource } from "./pass-sources.js";

/** Filters and deflates an image, and lends `emit` the data of each of its IDAT or fdAT chunks. */
export function encodeImage(
  job: EncodeJob,
  image: Dimension & { readonly format: PixelFormat; readonly source: PassSource },
  emit: (data: Uint8Array) => unknown,
): Promise<void> {
  const { format, source } = image;
  const passes = passesOf(format, image);
  return encodeKernels.use(async (workspace) => {
    const encoder = new BandEncoder(workspace, format, passes, job);
    for (const pass of passes) for await (const data of encoder.encode(pass, source(pass))) await emit(data);
  });
}
