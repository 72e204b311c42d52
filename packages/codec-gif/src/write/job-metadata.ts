import { type EncodeJob, ImageTypeSpecifier } from "@scanline/core";
import { GIF_METADATA, GIF_STREAM_METADATA, type GIFMetadata } from "../metadata.js";

/** The metadata to write with a job's pixels. Those become RGB colours, which a gray or CMYK profile does not describe. */
export function metadataOf(job: EncodeJob): GIFMetadata {
  const { metadata } = job.metadata?.standard.iccProfile ? job.as(ImageTypeSpecifier.RGBA8) : job;
  const native = metadata?.as(GIF_METADATA).native ?? {};
  return { ...native, loopCount: job.streamMetadata?.as(GIF_STREAM_METADATA).native.loopCount ?? native.loopCount };
}
