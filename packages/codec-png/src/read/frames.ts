import { animate, type StoredFrame } from "@scanline/animation";
import { IIOMetadata, type ImageTypeSpecifier, type ReadContext, type StoredImage } from "@scanline/core";
import { PNG_METADATA } from "../metadata/format.js";
import { numPasses } from "../pixel-format.js";
import { decodeImage } from "./decode-image.js";
import { warnOfLateMetadata } from "./faults.js";
import type { Frame } from "./frame-list.js";
import type { PNGFile } from "./png-file.js";

async function frameMetadata(file: PNGFile, { delayMs, placement, data }: Frame, index: number, context: ReadContext) {
  // Later frames repeat the chunks that affect their pixels, but not the lists, which would cost frames times entries.
  const { text, otherChunks, ...shared } =
    (index > 0 && file.metadata.latest) || (await file.readMetadata(context, (await context.input.length()) >= 0));
  const lists = index === 0 && { ...(text && { text }), ...(otherChunks && { otherChunks }) };
  const { numPlays: loopCount, numFrames } = file.animation!.declared!;
  // A file whose only image is its one frame is a still.
  const role = (numFrames > 1 || data.type === "fdAT") && ({ role: "frame" } as const);
  return new IIOMetadata(PNG_METADATA, { delayMs, loopCount, frame: placement, ...role, ...shared, ...lists });
}

function storedFrame(file: PNGFile, type: ImageTypeSpecifier, frame: Frame, index: number): StoredFrame {
  return {
    width: frame.width,
    height: frame.height,
    type,
    placement: frame.placement,
    numPasses: numPasses(file.header),
    firstNeededByte: frame.data.offset,
    async decode(job) {
      const isWhole = await decodeImage(file, frame, frame.data, job);
      if (!isWhole || index < file.animation!.declared!.numFrames - 1 || !file.metadata.latest) return;
      await file.searchForMetadata(job);
      if (file.metadata.isOutdated) warnOfLateMetadata(job);
    },
    readMetadata: (context) => frameMetadata(file, frame, index, context),
    async next(context) {
      const following = await file.readFrame(context, index + 1);
      return following && storedFrame(file, type, following, index + 1);
    },
  };
}

/** The picture after an APNG's first frame, which leads to the others. */
export async function readAnimation(file: PNGFile, context: ReadContext): Promise<StoredImage> {
  const { width, height } = file.header;
  const { type } = await file.readDefaultImage(context);
  const first = storedFrame(file, type, (await file.readFrame(context, 0))!, 0);
  return animate({ width, height, isStill: () => file.animation!.declared!.numFrames === 1 }, first);
}
