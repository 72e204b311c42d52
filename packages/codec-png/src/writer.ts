import {
  type EncodeJob,
  type IIOMetadata,
  ImageWriter,
  type MetadataFormat,
  type SequenceEncoder,
  type WriteCapabilities,
  type WriteContext,
} from "@scanline/core";
import { encodeChunk } from "./chunk.js";
import { PNG_METADATA } from "./metadata/format.js";
import type { PNGMetadata } from "./metadata/types.js";
import { AnimationEncoder } from "./write/animation-encoder.js";
import { encodeImage } from "./write/encode-image.js";
import { heldRows, type PassSource, pulledRows } from "./write/pass-sources.js";
import { encodeEnding, encodePreamble, nativeOf } from "./write/preamble.js";
import { formatFor, stillType } from "./write/target-type.js";

async function passSource(job: EncodeJob): Promise<PassSource> {
  if (!job.param.progressive) return () => pulledRows(job);
  const raster = await job.getRows(0, job.height);
  return heldRows(raster, raster.getBounds(), job);
}

/** Writes PNG, interlaced with `progressive`, and a sequence as APNG. */
export class PNGImageWriter extends ImageWriter {
  protected override formatName = "png";
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["deflate"],
    hasQuality: true,
    canWriteProgressive: true,
    canWritePalette: true,
    sequence: "frames",
    alpha: true,
    metadata: [
      "resolution",
      "orientation",
      "cicp",
      "iccProfile",
      "gamma",
      "chromaticities",
      "exif",
      "xmp",
      "text",
      "iptc",
      "delayMs",
      "loopCount",
      "frame",
      "role",
    ],
    options: {},
  };
  protected override readonly metadataFormat: MetadataFormat<PNGMetadata> = PNG_METADATA;
  protected override readonly streamMetadataFormat: MetadataFormat<PNGMetadata> = PNG_METADATA;

  protected async encode(given: EncodeJob): Promise<void> {
    const job = given.as(stillType(given.type));
    const { width, height, output } = job;
    const format = formatFor(job.type, job.param.progressive ? 1 : 0)!;
    await output.write(await encodePreamble(job, format, job));
    await encodeImage(job, { width, height, format, source: await passSource(job) }, async (data) => {
      await output.write(encodeChunk("IDAT", data));
      await output.flush();
    });
    await output.write(encodeEnding(nativeOf(job.metadata)));
  }

  protected override async startSequence(
    _: WriteContext,
    streamMetadata: IIOMetadata | null,
  ): Promise<SequenceEncoder> {
    return new AnimationEncoder(nativeOf(streamMetadata));
  }
}
