import {
  type EncodeJob,
  type IIOMetadata,
  ImageTypeSpecifier,
  ImageWriter,
  type MetadataFormat,
  type SequenceEncoder,
  type WriteCapabilities,
  type WriteContext,
} from "@scanline/core";
import { extractChunks } from "./bitstream.js";
import { createVP8X, Feature, RGBA_BYTES } from "./headers.js";
import { nativeOf, WEBP_METADATA, type WebPMetadata } from "./metadata.js";
import { OPTIONS, settingsFor } from "./options.js";
import { assemble } from "./riff.js";
import { AnimationEncoder } from "./write/animation-encoder.js";
import { checkSize, layOutMetadata } from "./write/container.js";

/** The share of the progress that goes to gathering the rows. libwebp reports none of its own. */
const GATHERING_SHARE = 0.5;

/** Writes WebP, lossy and lossless, and a sequence as an animation. The encoder loads with the first write. */
export class WebPImageWriter extends ImageWriter {
  protected override formatName = "webp";
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["lossy", "lossless"],
    hasQuality: true,
    sequence: "frames",
    alpha: true,
    metadata: [
      "resolution",
      "orientation",
      "iccProfile",
      "exif",
      "xmp",
      "iptc",
      "delayMs",
      "loopCount",
      "frame",
      "role",
    ],
    profileColorSpaces: ["rgb"],
    options: OPTIONS,
  };
  protected override readonly metadataFormat: MetadataFormat<WebPMetadata> = WEBP_METADATA;
  protected override readonly streamMetadataFormat: MetadataFormat<WebPMetadata> = WEBP_METADATA;

  protected async encode(given: EncodeJob): Promise<void> {
    const { width, height, output } = given;
    checkSize(given);
    given.checkLimit("maxImageBytes", width * height * RGBA_BYTES, `encoding the whole ${width}x${height} image`);
    const job = given.as(ImageTypeSpecifier.RGBA8);
    const { encodePixels } = await import("./encoder.js");
    const plain = await encodePixels(job, settingsFor(job.param), (rgba) => gatherRows(job, rgba));
    await output.write(await withMetadata(plain, job));
  }

  protected override async startSequence(
    _: WriteContext,
    streamMetadata: IIOMetadata | null,
  ): Promise<SequenceEncoder> {
    return new AnimationEncoder(nativeOf(streamMetadata));
  }
}

async function gatherRows(job: EncodeJob, rgba: Uint8Array): Promise<void> {
  job.progress(0);
  for await (const band of job.bands()) {
    rgba.set(band.data as Uint8Array, band.minY * job.width * RGBA_BYTES);
    job.progress((GATHERING_SHARE * (band.minY + band.height)) / job.height);
  }
  await job.checkpoint();
}

/** Rebuilds libwebp's file with metadata chunks. */
async function withMetadata(plain: Uint8Array, job: EncodeJob): Promise<Uint8Array> {
  const { before, after, features } = layOutMetadata(nativeOf(job.metadata));
  if (features === 0) return plain;
  const { chunks, hasAlpha } = await extractChunks(plain);
  return assemble([createVP8X(job, features | (hasAlpha ? Feature.ALPHA : 0)), ...before, ...chunks, ...after]);
}
