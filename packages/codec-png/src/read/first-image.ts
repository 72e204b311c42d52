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

/** Searching would make a pipe hold the whole file, a region read what it can spare, and a painter wait. */
async function isWorthSearching({ param, isWatched }: VariantRequest, { input }: ReadContext): Promise<boolean> {
  const length = await input.length();
  return isSmallFile(length) || (length >= 0 && !param.sourceRegion && !isWatched);
}

/**
 * Image 0, of which at first only the size is known. It turns out to be a still, an animation's first frame, or a
 * default image that stands in for an animation without being part of it.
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

  /** The metadata that comes with pixels does not wait for the end of the file where that would defeat streaming. */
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
        const searches = !file.hasEnded && (await isWorthSearching(request, context));
        const metadata = await this.#readOwnMetadata(context, searches);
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

  async #readOwnMetadata(context: ReadContext, searches: boolean): Promise<IIOMetadata> {
    const loopCount = this.#file.animation?.declared?.numPlays;
    const own = loopCount !== undefined && { isDefaultImage: true, loopCount };
    return new IIOMetadata(PNG_METADATA, { ...own, ...(await this.#file.readMetadata(context, searches)) });
  }
}
