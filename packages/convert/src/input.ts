import type { IIOMetadata, ImageInputStream, ImageReader } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import type { Job } from "./job.js";

/** One file that is being read. */
export interface Input {
  readonly job: Job;
  readonly reader: ImageReader;
  readonly format: string;
  readonly stream: ImageInputStream;
  /** Where the file starts in the stream. */
  readonly origin: number;
  /** Whether the output has this file's format. */
  readonly keepsFormat: boolean;
}

export async function openInput(job: Job, stream: ImageInputStream): Promise<Input> {
  const origin = stream.getStreamPosition();
  const reader = await job.io.createImageReader(stream);
  reader.setDefaults(job.defaults);
  reader.addIIOReadWarningListener(job.warnings.readListener);
  const format = await reader.getFormatName();
  return { job, reader, format, stream, origin, keepsFormat: format === job.target.format };
}

/** An image's metadata, or without an index the file's. Broken metadata never costs the pixels. */
export async function metadataOf({ reader, job }: Input, index?: number): Promise<IIOMetadata | null> {
  try {
    return await (index === undefined ? reader.getStreamMetadata() : reader.getImageMetadata(index));
  } catch (error) {
    if (!isDamage(error)) throw error;
    job.warnings.add("broken-metadata", `the metadata could not be read: ${error.reason}`);
    return null;
  }
}

/** From here on images are read in order, so that the reader can let go of each one's metadata and bytes. */
export async function readForwardOnly({ reader, stream, origin }: Input): Promise<void> {
  await stream.seek(origin);
  reader.setInput(stream, true);
}
