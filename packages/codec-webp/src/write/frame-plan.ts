import { changedArea, copyFrame, drawFrame } from "@scanline/animation";
import { BufferedImage, type Dimension, type EncodeJob, type FramePlacement, IIOError } from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { canStore, POSITION_UNIT } from "../animation-chunks.js";
import { RGBA_BYTES } from "../headers.js";

/** The canvas before a frame is drawn. The two differ after a disposal that the file could not express. */
export interface Canvases {
  /** As the caller's frames leave it. */
  readonly intended: BufferedImage;
  /** As the stored frames leave it. */
  readonly stored: BufferedImage;
}

/** What to store of one image, and how it is drawn. */
export interface FramePlan extends Dimension {
  readonly placement: FramePlacement;
  /** Copies the frame's RGBA pixels. */
  fill(rgba: Uint8Array): void;
  readonly next: Canvases;
}

/**
 * Stores a placed frame as it is where WebP can, and otherwise the part of the picture that changed.
 * @param before - Undefined for the first frame.
 */
export async function planFrame(
  job: EncodeJob,
  size: Dimension,
  placement: FramePlacement | undefined,
  before: Canvases | undefined,
): Promise<FramePlan> {
  if (!placement) return planChange(job, await copyFrame(job, size), before);
  const { width, height, type } = job;
  if (placement.x + width > size.width || placement.y + height > size.height) {
    throw new IIOError("UNSUPPORTED", `a frame reaches outside the ${size.width}x${size.height} canvas`);
  }
  job.checkLimit("maxImageBytes", size.width * size.height * RGBA_BYTES, "the canvas of the animation");
  const frame = await copyFrame(job, job);
  const beneath = before?.intended ?? new BufferedImage({ ...size, type });
  const { picture, canvas } = await drawFrame(beneath, frame, placement, job);
  if (!canStore(placement) || before?.stored !== before?.intended) return planChange(job, picture, before, canvas);
  const next = { intended: canvas, stored: canvas };
  return { width, height, placement, fill: (rgba) => rgba.set(bytesOf(frame.raster.data)), next };
}

async function planChange(
  job: EncodeJob,
  picture: BufferedImage,
  before: Canvases | undefined,
  intended = picture,
): Promise<FramePlan> {
  const changed = before ? await changedArea(before.stored, picture, job) : picture.raster.getBounds();
  const [x, y] = [changed.x - (changed.x % POSITION_UNIT), changed.y - (changed.y % POSITION_UNIT)];
  const [width, height] = [changed.x + changed.width - x, changed.y + changed.height - y];
  const pixels = bytesOf(picture.raster.data);
  const fill = (rgba: Uint8Array) => {
    for (let row = 0; row < height; row++) {
      const start = ((y + row) * picture.width + x) * RGBA_BYTES;
      rgba.set(pixels.subarray(start, start + width * RGBA_BYTES), row * width * RGBA_BYTES);
    }
  };
  const placement = { x, y, disposal: "none", blend: "source" } as const;
  return { width, height, placement, fill, next: { intended, stored: picture } };
}
