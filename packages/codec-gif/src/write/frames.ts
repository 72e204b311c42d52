import type { BufferedImage, CodecContext, EncodeJob, FramePlacement, Rectangle } from "@scanline/core";
import type { GIFMetadata } from "../metadata.js";
import type { Settings } from "../options.js";
import { frameHeader, join } from "./blocks.js";
import { writeImageData } from "./image-data.js";
import { countColors, withIndexedPixels } from "./indexing.js";
import { pixelsOver } from "./pictures.js";
import type { IndexedPixels } from "./pixels.js";

/** What goes with a frame's pixels. */
export interface FrameFields {
  readonly metadata: GIFMetadata;
  readonly settings: Settings;
}

/** How a whole picture is stored: as an area of it, drawn over what the canvas shows. */
export interface Change extends FrameFields {
  readonly picture: BufferedImage;
  /** Null when the canvas is empty, or not known. */
  readonly beneath: BufferedImage | null;
  readonly area: Rectangle;
}

/** All the blocks of an animation's frame. They are written at once, so that a cancelled frame leaves nothing. */
export async function encodeFrame(
  image: IndexedPixels,
  placement: Omit<FramePlacement, "blend">,
  { metadata, settings: { interlaced } }: FrameFields,
  context: CodecContext,
): Promise<Uint8Array> {
  const parts = [frameHeader({ ...metadata, ...image, ...placement, interlaced, localPalette: image.palette })];
  await writeImageData(image, interlaced, context, (bytes) => parts.push(bytes));
  return join(parts);
}

export async function encodeChange(
  change: Change,
  disposal: FramePlacement["disposal"],
  context: CodecContext & Pick<EncodeJob, "progress">,
): Promise<Uint8Array> {
  const { picture, beneath, area, settings } = change;
  let pixels = pixelsOver(picture, beneath, area, context);
  let histogram = await countColors(pixels);
  // Leaving out unchanged pixels takes an index, which a full palette may not have to spare.
  if (beneath && histogram.numCells === settings.maxColors && !histogram.fits(settings.maxColors)) {
    const whole = pixelsOver(picture, null, area, context);
    const wholeHistogram = await countColors(whole);
    if (wholeHistogram.fits(settings.maxColors)) [pixels, histogram] = [whole, wholeHistogram];
  }
  // libvips and others clear to the background colour, not to transparent, unless the frame has a transparent index.
  if (disposal === "background" && histogram.numCells !== settings.maxColors) histogram.hasTransparency = true;
  return withIndexedPixels(pixels, histogram, settings, context, (image) =>
    encodeFrame(image, { x: area.x, y: area.y, disposal }, change, context),
  );
}
