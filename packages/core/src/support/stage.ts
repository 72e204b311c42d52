import { boundsOf, type Dimension } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import { checkInside, createRaster, type Raster } from "../image/raster.js";
import type { RenderedImage } from "../image/rendered-image.js";
import { type Limits, resolveLimits } from "../limits.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { turnIfDue } from "../pipeline/event-loop.js";

/** What {@link createStage} needs to know of the image that a stage produces. */
export interface StageInit extends Dimension {
  readonly type: ImageTypeSpecifier;
  readonly metadata?: IIOMetadata | null | undefined;
  /** `maxImageBytes` bounds the raster that one call may allocate. */
  readonly limits?: Partial<Limits> | null | undefined;
}

/**
 * Makes an image that computes its pixels when they are asked for. `fill` gets a raster inside the image and must set
 * every sample of it. Calls that overlap run in turn, so `fill` may keep buffers between them.
 */
export function createStage(init: StageInit, fill: (target: Raster) => Promise<void>): RenderedImage {
  const { width, height, type, metadata = null } = init;
  const limits = resolveLimits(init.limits);
  let previous: Promise<unknown> = Promise.resolve();
  return {
    width,
    height,
    type,
    metadata,
    async getData(rectangle = boundsOf(init), buffer) {
      checkInside(boundsOf(init), rectangle);
      const target = createRaster(type, rectangle, limits, buffer);
      const filling = previous.then(() => fill(target));
      previous = filling.catch(() => {});
      await filling;
      return target;
    },
  };
}

/** Lets the event loop turn every few milliseconds, and throws once the signal is aborted. Await it in long loops. */
export async function checkpoint(signal?: AbortSignal | null): Promise<void> {
  await turnIfDue();
  signal?.throwIfAborted();
}
