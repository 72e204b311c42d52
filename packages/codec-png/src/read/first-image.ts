import { isSmallFile } from "@scanline/codec-support";
import {
  type DecodeJob,
  IIOMetadata,
  type ImageTypeSpecifier,
  type ReadContext,
  type StoredImage,
  type VariantRequest,
} from "@scanline/core";
import { PNG_METADATA } from "../metadata/format.js";
import { numPasses } from "../pixel-format.js";
import { decodeImage } from "./decode-image.js";
import { warnOfLateMetadata } from "./faults.js";
import { readAnimation } from "./frames.js";
import type { PNGFile } from "./png-file.js";

/**
 * Whether to look for metadata after the pixels before decoding them. That means reading the whole file, so it is
 * skipped for pipes, region reads and progressive painting.
 */
async function shouldLookAhead({ param, hasUpdateListener }: VariantRequest, { input }: ReadContext): Promise<boolean> {
  const length = await input.length();
  return isSmallFile(length) || (length >= 0 && !param.sourceRegion && !hasUpdateListener);
}

/**
 * Image 0. The header gives only its size. Later chunks tell whether it is a still, an animation's first frame, or a
 * fallback for programs that cannot play the animation.
 */
export class FirstImage implements StoredImage {
  readonly width: number;
  readonly height: number;
  readonly #file: PNGFile;
  #frame: StoredImage | undefined;

  constructor(file: PNGFile) {
    this.width = file.header.width;
    this.height = file.header.height;
    this.#file = file;
  }

  async type(context: ReadContext): Promise<ImageTypeSpecifier> {
    const image = (await this.#asFrame(context)) ?? (await this.#file.readDefaultImage(context));
    return typeof image.type === "function" ? image.type(context) : image.type;
  }

  async numImages(context: ReadContext): Promise<number> {
    const count = ((await this.#asFrame(context)) ? 0 : 1) + (this.#file.animation?.declared?.numFrames ?? 0);
    context.checkLimit("maxImages", count, "the number of images");
    return count;
  }

  async next(context: ReadContext): Promise<StoredImage | null> {
    const frame = await this.#asFrame(context);
    return frame ? frame.next!(context) : this.#file.animation && readAnimation(this.#file, context);
  }

  async readMetadata(context: ReadContext): Promise<IIOMetadata | null> {
    const frame = await this.#asFrame(context);
    return frame ? frame.readMetadata!(context) : this.#readOwnMetadata(context, true);
  }

  async readStreamMetadata(context: ReadContext): Promise<IIOMetadata | null> {
    await this.#file.readDefaultImage(context);
    const { width, height } = this;
    const declared = this.#file.animation?.declared;
    return declared ? new IIOMetadata(PNG_METADATA, { loopCount: declared.numPlays, canvas: { width, height } }) : null;
  }

  /** The variant's metadata leaves out the chunks after the pixels when finding them would defeat streaming. */
  async variant(request: VariantRequest, context: ReadContext): Promise<StoredImage> {
    const frame = await this.#asFrame(context);
    if (frame) return frame.variant!(request, context);
    const file = this.#file;
    let numChunksGiven = Number.POSITIVE_INFINITY;
    return {
      width: this.width,
      height: this.height,
      numPasses: numPasses(file.header),
      type: (await file.readDefaultImage(context)).type,
      decode: async (job) => {
        await this.decode(job);
        if (file.metadata.numChunks > numChunksGiven) warnOfLateMetadata(job);
      },
      readMetadata: async (context) => {
        const looksAhead = !file.hasEnded && (await shouldLookAhead(request, context));
        const metadata = await this.#readOwnMetadata(context, looksAhead);
        numChunksGiven = file.metadata.numChunks;
        return metadata;
      },
    };
  }

  async decode(job: DecodeJob): Promise<void> {
    const file = this.#file;
    const { data } = await file.readDefaultImage(job);
    file.repeatWarnings(job);
    const isWhole = await decodeImage(file, this, data, job);
    if (!isWhole || file.animation) return;
    await file.readToEnd(job);
    await job.input.seek(Math.max(file.frontier, job.input.getStreamPosition()));
  }

  /** This image as a frame, if it is one. */
  async #asFrame(context: ReadContext): Promise<StoredImage | undefined> {
    const { data } = await this.#file.readDefaultImage(context);
    if (this.#file.animation?.frames[0]?.data === data) this.#frame ??= await readAnimation(this.#file, context);
    return this.#frame;
  }

  async #readOwnMetadata(context: ReadContext, looksAhead: boolean): Promise<IIOMetadata> {
    const loopCount = this.#file.animation?.declared?.numPlays;
    const own = loopCount !== undefined && { isDefaultImage: true, loopCount };
    return new IIOMetadata(PNG_METADATA, { ...own, ...(await this.#file.readMetadata(context, looksAhead)) });
  }
}
