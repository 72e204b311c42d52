import {
  type Dimension,
  type EncodeJob,
  ImageWriter,
  type MetadataFormat,
  type WriteCapabilities,
} from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type { JPEGColorModel } from "./color-model.js";
import { EOI, SOI } from "./markers.js";
import { JPEG_METADATA } from "./metadata/format.js";
import { allowsJfif, serializeMetadata } from "./metadata/serialize.js";
import { toWriteSettings } from "./options.js";
import { checkProgressiveMemory, FrameEncoder } from "./write/frame-encoder.js";
import { encodeKernels } from "./write/kernels.js";
import { chooseModel, planFrame } from "./write/plan.js";
import { markerBytes, segmentBytes } from "./write/segments.js";
import { withThumbnails } from "./write/thumbnails.js";

const MAX_THUMBNAILS = 255;
/** The most that JFIF allows an uncompressed thumbnail. A compressed one of this size fits a segment too. */
const MAX_THUMBNAIL_SIZE = 255;

async function metadataBytes(job: EncodeJob, model: JPEGColorModel): Promise<Uint8Array[]> {
  const metadata = await withThumbnails(job, job.metadata?.as(JPEG_METADATA).native ?? {}, allowsJfif(model));
  return serializeMetadata(metadata, model, job.warn).map(segmentBytes);
}

/** Writes baseline and progressive JPEG files, with metadata and thumbnails. */
export class JPEGImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["jpeg"],
    canWriteProgressive: true,
  };
  protected override readonly metadataFormat: MetadataFormat<unknown> = JPEG_METADATA;

  protected async encode(given: EncodeJob): Promise<void> {
    const settings = toWriteSettings(given.param);
    const { type, model } = chooseModel(given.type, settings);
    const job = given.as(type);
    const frame = planFrame(job, model, settings);
    if (frame.isProgressive) checkProgressiveMemory(job, frame);
    await job.output.write(concatBytes([markerBytes(SOI), ...(settings.bare ? [] : await metadataBytes(job, model))]));
    await encodeKernels.use((workspace) =>
      new FrameEncoder(workspace, job, frame, model).run(settings.optimizeHuffman),
    );
    await job.output.write(Uint8Array.from(markerBytes(EOI)));
  }

  /** Each thumbnail takes a segment of its own. */
  override getNumThumbnailsSupported(): number {
    return MAX_THUMBNAILS;
  }

  /** A larger thumbnail is written as long as it can be compressed to 64 KB. */
  override getPreferredThumbnailSizes(): Dimension[] {
    return [
      { width: 1, height: 1 },
      { width: MAX_THUMBNAIL_SIZE, height: MAX_THUMBNAIL_SIZE },
    ];
  }
}
