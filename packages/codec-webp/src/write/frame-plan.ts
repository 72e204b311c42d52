import { changedArea, copyFrame, drawFrame } from "@scanline/animation";
import { eachRow } from "@scanline/codec-support";
import {
  BufferedImage,
  type Dimension,
  type EncodeJob,
  type FramePlacement,
  IIOError,
  type Rectangle,
} from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { canStore, POSITION_UNIT } from "../animation-chunks.js";
import { RGBA_BYTES } from "../headers.js";
import { settingsFor } from "../options.js";

const OPAQUE = 255;

/** The canvas before a frame is drawn. The two differ after a disposal that the file could not express. */
export interface Canvases {
  /** As the caller's frames leave it. Undefined before the first. */
  readonly intended?: BufferedImage;
  /** As the stored frames leave it. Undefined when the next frame may not build on it. */
  readonly stored?: BufferedImage;
}

/** What to store of one image, and how it is drawn. */
export interface FramePlan extends Dimension {
  readonly placement: FramePlacement;
  readonly rgba: Uint8Array;
  readonly next: Canvases;
}

/** Stores a placed frame as it is where WebP can, and otherwise the part of the picture that changed. */
export async function planFrame(
  job: EncodeJob,
  size: Dimension,
  placement: FramePlacement | undefined,
  { intended, stored }: Canvases,
): Promise<FramePlan> {
  if (!placement) return planChange(job, await copyFrame(job, size), stored);
  const { width, height, type } = job;
  if (placement.x + width > size.width || placement.y + height > size.height) {
    throw new IIOError("UNSUPPORTED", `a frame reaches outside the ${size.width}x${size.height} canvas`);
  }
  job.checkLimit("maxImageBytes", size.width * size.height * RGBA_BYTES, "the canvas of the animation");
  const frame = await copyFrame(job, job);
  const { picture, canvas } = await drawFrame(intended ?? new BufferedImage({ ...size, type }), frame, placement, job);
  if (!canStore(placement) || stored !== intended) return planChange(job, picture, stored, canvas);
  return { width, height, placement, rgba: bytesOf(frame.raster.data), next: { intended: canvas, stored: canvas } };
}

async function planChange(
  job: EncodeJob,
  picture: BufferedImage,
  stored: BufferedImage | undefined,
  intended = picture,
): Promise<FramePlan> {
  const area = stored ? aligned(await changedArea(stored, picture, job)) : picture.raster.getBounds();
  // A lossy frame would pay for an alpha plane and for blurred edges around each hole.
  const changes = stored && settingsFor(job.param).isLossless && (await changesOnly(stored, picture, area, job));
  return {
    ...area,
    placement: { x: area.x, y: area.y, disposal: "none", blend: changes ? "over" : "source" },
    rgba: changes || bytesOf((await picture.getData(area)).data),
    next: { intended, stored: picture },
  };
}

/** Widens an area up and to the left, to a position that WebP can store. */
function aligned({ x, y, width, height }: Rectangle): Rectangle {
  const [extraX, extraY] = [x % POSITION_UNIT, y % POSITION_UNIT];
  return { x: x - extraX, y: y - extraY, width: width + extraX, height: height + extraY };
}

/**
 * An area of `after` with the pixels that have not changed made transparent, which compresses better.
 * Null when a changed pixel is not opaque, since blending could not put it in place.
 */
async function changesOnly(
  before: BufferedImage,
  after: BufferedImage,
  area: Rectangle,
  { checkpoint }: EncodeJob,
): Promise<Uint8Array | null> {
  const wordsOf = ({ raster }: BufferedImage) => new Int32Array(raster.data.buffer);
  const [old, current, samples] = [wordsOf(before), wordsOf(after), after.raster.data];
  const changes = new Int32Array(area.width * area.height);
  let canBlend = true;
  await eachRow(area, checkpoint, (row) => {
    const start = (area.y + row) * after.width + area.x;
    for (let x = 0, at = start; x < area.width && canBlend; x++, at++) {
      if (current[at] === old[at]) continue;
      changes[row * area.width + x] = current[at]!;
      canBlend = samples[(at + 1) * RGBA_BYTES - 1] === OPAQUE;
    }
  });
  return canBlend ? bytesOf(changes) : null;
}
