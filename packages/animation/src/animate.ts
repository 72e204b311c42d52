import { IIOError, ImageTypeSpecifier, type ReadContext, type StoredImage } from "@scanline/core";
import { numPixels } from "./areas.js";
import { Compositor } from "./compositor.js";
import type { AnimationHeader, StoredFrame } from "./stored-frame.js";

/** A frame's own rectangle, which core reads as any other image. */
function asStored(frame: StoredFrame): StoredImage {
  const { width, height, numPasses } = frame;
  return { width, height, numPasses, type: frame.type, decode: (job) => frame.decode(job) };
}

/**
 * Turns stored frames into the images that a reader lists. Each is the whole canvas after its frame, as RGBA; with
 * `composite: false` it is the frame as stored. A lone frame that fills the canvas keeps its type and its passes.
 * @returns The image of the first frame, whose `next` leads to the others.
 */
export function animate(header: AnimationHeader, first: StoredFrame): StoredImage {
  const { width, height } = header;
  const compositor = new Compositor(header);
  const fillsCanvas = first.width === width && first.height === height && !first.placement.x && !first.placement.y;
  let isStill: boolean | undefined;

  async function isLone(index: number, context: ReadContext): Promise<boolean> {
    if (index > 0 || !fillsCanvas) return false;
    isStill ??= await header.isStill(context);
    return isStill;
  }

  function imageOf(frame: StoredFrame, index: number): StoredImage {
    compositor.add(index, frame);
    const readMetadata = async (context: ReadContext) => (await frame.readMetadata?.(context)) ?? null;
    let placed: StoredImage | undefined;
    const image: StoredImage = {
      width,
      height,
      numImages: header.numImages,
      type: async (context) => ((await isLone(index, context)) ? frame.type : ImageTypeSpecifier.RGBA8),
      get firstNeededByte() {
        return compositor.firstNeededByte(index);
      },
      decode: (job) => compositor.show(index, job),
      readMetadata: async (context) =>
        (await readMetadata(context))?.clone().mergeStandard({ frame: undefined }) ?? null,
      readStreamMetadata: header.readStreamMetadata?.bind(header),
      async variant({ param }, context) {
        if (param.composite !== false) return (await isLone(index, context)) ? asStored(frame) : image;
        if (numPixels(frame) === 0) throw new IIOError("CORRUPT", `frame ${index} has no pixels of its own`);
        placed ??= { ...asStored(frame), readMetadata };
        return placed;
      },
      next:
        frame.next &&
        (async (context) => {
          const following = await frame.next!(context);
          return following && imageOf(following, index + 1);
        }),
    };
    return image;
  }

  return imageOf(first, 0);
}
