import {
  type EncodeJob,
  ImageWriter,
  type MetadataFormat,
  type SequenceEncoder,
  type WriteCapabilities,
} from "@scanline/core";
import { Introducer } from "./format.js";
import { GIF_METADATA, GIF_STREAM_METADATA, type GIFMetadata, type GIFStreamMetadata } from "./metadata.js";
import { settingsOf, WRITE_OPTIONS } from "./options.js";
import { checkFits, fileHeader, frameHeader } from "./write/blocks.js";
import { writeImageData } from "./write/image-data.js";
import { withIndexedJob } from "./write/indexing.js";
import { metadataOf } from "./write/job-metadata.js";
import { Sequence } from "./write/sequence.js";

/** Writes GIF89a stills and animations: exactly up to 256 colours a frame, and otherwise quantized. */
export class GIFImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["lzw"],
    hasQuality: false,
    canWriteProgressive: true,
    canWritePalette: true,
    sequence: "frames",
    alpha: "binary",
    metadata: ["iccProfile", "xmp", "text", "iptc", "delayMs", "loopCount", "frame"],
    // Browsers ignore a profile in a GIF.
    profileColorSpaces: [],
    options: WRITE_OPTIONS,
  };
  protected override readonly metadataFormat: MetadataFormat<GIFMetadata> = GIF_METADATA;
  protected override readonly streamMetadataFormat: MetadataFormat<GIFStreamMetadata> = GIF_STREAM_METADATA;

  protected async encode(job: EncodeJob): Promise<void> {
    const settings = settingsOf(job.param);
    const { interlaced } = settings;
    checkFits(job);
    const metadata = metadataOf(job);
    const send = async (bytes: Uint8Array) => {
      await job.output.write(bytes);
      await job.output.flush();
    };
    await withIndexedJob(job, settings, async (image) => {
      await send(fileHeader(image, metadata, image.palette));
      await send(frameHeader({ ...metadata, ...image, x: 0, y: 0, interlaced }));
      await writeImageData(image, interlaced, job, send);
    });
    await job.output.write(Introducer.TRAILER);
  }

  protected override async startSequence(): Promise<SequenceEncoder> {
    return new Sequence();
  }
}
