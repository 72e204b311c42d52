import { animate, type StoredFrame } from "@scanline/animation";
import { type DecodeJob, IIOMetadata, type ReadContext, type ReadOptions, type StoredImage } from "@scanline/core";
import { PNG_METADATA } from "../metadata/format.js";
import type { PNGMetadata } from "../metadata/types.js";
import { numPasses } from "../pixel-format.js";
import { decodeImage } from "./decode-image.js";
import { isDamage } from "./faults.js";
import type { Frame } from "./frame-list.js";
import type { PNGFile } from "./png-file.js";

/** A file this small is searched for metadata after its pixels even when only a region is read. */
const SMALL_FILE_BYTES = 64 * 1024;

/** @param searches - Whether to go through the rest of the file for chunks that follow the pixels. */
async function readMetadata(file: PNGFile, context: ReadContext, searches: boolean, own?: PNGMetadata) {
  try {
    if (searches) await file.readToEnd(context);
  } catch (error) {
    // Whoever reads that part of the file hears of it.
    if (!isDamage(error)) throw error;
  }
  return new IIOMetadata(PNG_METADATA, { ...(await file.metadata.decode(context)), ...own });
}

const hasKnownLength = async ({ input }: ReadContext) => (await input.length()) >= 0;

/** Searching would make a pipe hold the whole file before the first row, and a region read all that it can spare. */
async function isWorthSearching({ sourceRegion }: ReadOptions, { input }: ReadContext): Promise<boolean> {
  const length = await input.length();
  return length >= 0 && (!sourceRegion || length <= SMALL_FILE_BYTES);
}

async function animationOf(file: PNGFile, context: ReadContext): Promise<StoredImage> {
  const { header } = file;
  const { type } = await file.readDefaultImage(context);
  const { numFrames, numPlays: loopCount } = file.animation!.declared!;
  const storedFrame = ({ width, height, placement, delayMs, data }: Frame, index: number): StoredFrame => ({
    width,
    height,
    type,
    placement,
    numPasses: numPasses(header),
    firstNeededByte: data.offset,
    decode: async (job) => void (await decodeImage(file, { width, height }, data, job)),
    readMetadata: async (context) =>
      readMetadata(file, context, await hasKnownLength(context), { delayMs, loopCount, frame: placement }),
    async next(context) {
      const frame = await file.readFrame(context, index + 1);
      return frame && storedFrame(frame, index + 1);
    },
  });
  const first = storedFrame((await file.readFrame(context, 0))!, 0);
  return animate({ width: header.width, height: header.height, isStill: () => numFrames === 1 }, first);
}

async function decodeDefaultImage(file: PNGFile, job: DecodeJob): Promise<void> {
  const { data } = await file.readDefaultImage(job);
  file.repeatWarnings(job);
  if (!(await decodeImage(file, file.header, data, job)) || file.animation) return;
  const hadEnded = file.hasEnded;
  await file.readToEnd(job);
  if (!hadEnded && file.metadata.hasLateChunks) {
    job.warn("late-metadata", "chunks after the pixels came too late for the image's metadata");
  }
  await job.input.seek(file.frontier);
}

/**
 * Image 0, of which only the size is known yet. It is a still, an animation's first frame, or a default image that
 * stands in for an animation without being part of it.
 */
export function firstImage(file: PNGFile): StoredImage {
  const { width, height } = file.header;
  let firstFrame: StoredImage | undefined;

  /** The image as a frame, if it is one. */
  async function asFrame(context: ReadContext): Promise<StoredImage | undefined> {
    const { data } = await file.readDefaultImage(context);
    if (file.animation?.frames[0]?.data === data) firstFrame ??= await animationOf(file, context);
    return firstFrame;
  }

  const ownMetadata = () =>
    file.animation ? { isDefaultImage: true, loopCount: file.animation.declared!.numPlays } : {};
  const defaultImage: StoredImage = {
    width,
    height,
    numPasses: numPasses(file.header),
    type: async (context) => (await file.readDefaultImage(context)).type,
    decode: (job) => decodeDefaultImage(file, job),
  };

  return {
    ...defaultImage,
    async type(context) {
      const { type } = (await asFrame(context)) ?? defaultImage;
      return typeof type === "function" ? type(context) : type;
    },
    async numImages(context) {
      const numOthers = (await asFrame(context)) ? 0 : 1;
      const count = numOthers + (file.animation?.declared?.numFrames ?? 0);
      context.checkLimit("maxImages", count, "the number of images");
      return count;
    },
    async variant(request, context) {
      const frame = await asFrame(context);
      if (frame) return frame.variant!(request, context);
      return {
        ...defaultImage,
        readMetadata: async (context) =>
          readMetadata(
            file,
            context,
            !file.hasEnded && (await isWorthSearching(request.param, context)),
            ownMetadata(),
          ),
      };
    },
    async readMetadata(context) {
      const frame = await asFrame(context);
      return frame ? frame.readMetadata!(context) : readMetadata(file, context, true, ownMetadata());
    },
    async readStreamMetadata(context) {
      await file.readDefaultImage(context);
      const loopCount = file.animation?.declared?.numPlays;
      return file.animation && new IIOMetadata(PNG_METADATA, { loopCount, canvas: { width, height } });
    },
    async next(context) {
      const frame = await asFrame(context);
      if (frame) return frame.next!(context);
      return file.animation && animationOf(file, context);
    },
  };
}
