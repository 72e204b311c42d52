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
import { WRITE_OPTIONS } from "./options.js";
import { checkProgressiveMemory, FrameEncoder } from "./write/frame-encoder.js";
import { encodeKernels } from "./write/kernels.js";
import { canCopy, checkScans, copyScans, qualityOf, readOriginalHeader } from "./write/original.js";
import { checkSize, chooseModel, planFrame } from "./write/plan.js";
import { markerBytes, segmentBytes } from "./write/segments.js";
import { toWriteSettings, type WriteSettings } from "./write/settings.js";
import { MAX_THUMBNAIL_SIZE, withThumbnails } from "./write/thumbnails.js";

const MAX_THUMBNAILS = 255;

async function metadataBytes(job: EncodeJob, model: JPEGColorModel): Promise<Uint8Array[]> {
  const metadata = await withThumbnails(job, job.metadata?.as(JPEG_METADATA).native ?? {}, allowsJfif(model));
  return serializeMetadata(metadata, model, job.warn).map(segmentBytes);
}

async function copyImage(job: EncodeJob, model: JPEGColorModel): Promise<void> {
  await checkScans(job);
  await job.output.write(concatBytes([markerBytes(SOI), ...(await metadataBytes(job, model))]));
  await copyScans(job);
}

async function encodeImage(given: EncodeJob, settings: WriteSettings): Promise<void> {
  const { type, model } = chooseModel(given.type, settings);
  const job = given.as(type);
  const frame = planFrame(job, model, settings);
  if (frame.isProgressive) checkProgressiveMemory(job, frame);
  await job.output.write(concatBytes([markerBytes(SOI), ...(settings.bare ? [] : await metadataBytes(job, model))]));
  await encodeKernels.use((workspace) =>
    new FrameEncoder(workspace, job, frame, model, settings.tables).run(settings.optimizeHuffman),
  );
}

/** Writes baseline and progressive JPEG files, with metadata and thumbnails. */
export class JPEGImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["jpeg"],
    hasQuality: true,
    canWriteProgressive: true,
    alpha: false,
    metadata: ["resolution", "orientation", "iccProfile", "exif", "xmp", "text", "iptc"],
    options: WRITE_OPTIONS,
    usesOriginal: true,
  };
  protected override readonly metadataFormat: MetadataFormat<unknown> = JPEG_METADATA;

  protected async encode(job: EncodeJob): Promise<void> {
    checkSize(job);
    const original = await readOriginalHeader(job);
    if (original && canCopy(job, original)) await copyImage(job, original.colorModel);
    else await encodeImage(job, toWriteSettings(job.param, original && qualityOf(job, original)));
    await job.output.write(Uint8Array.from(markerBytes(EOI)));
  }

  /** Each thumbnail takes a segment of its own. */
  override getNumThumbnailsSupported(): number {
    return MAX_THUMBNAILS;
  }

  /** A larger thumbnail keeps its size if it can be compressed to 64 KB, and is otherwise scaled down. */
  override getPreferredThumbnailSizes(): Dimension[] {
    return [
      { width: 1, height: 1 },
      { width: MAX_THUMBNAIL_SIZE, height: MAX_THUMBNAIL_SIZE },
    ];
  }
}
