import type { BufferedImage, CodecContext, EncodeJob, FramePlacement, Rectangle } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type { GIFMetadata } from "../metadata.js";
import type { Settings } from "../options.js";
import { frameHeader } from "./blocks.js";
import { writeImageData } from "./image-data.js";
import { countColors, withIndexedPixels } from "./indexing.js";
import { pixelsOver, visibleArea } from "./pictures.js";
import type { IndexedPixels } from "./pixels.js";

type Context = CodecContext & Pick<EncodeJob, "progress">;

const TRANSPARENT_PIXEL = new Uint8Array(4);

/** What goes with a frame's pixels. */
export interface FrameFields {
  readonly metadata: GIFMetadata;
  readonly settings: Settings;
  /** The file's global colour table, so that a frame of the same colours needs no local one. */
  readonly globalPalette?: Uint8Array;
}

/** How a whole picture is stored: as an area of it, drawn over what the canvas shows. */
export interface Change extends FrameFields {
  readonly picture: BufferedImage;
  /** Null when the canvas is empty, or not known. */
  readonly beneath: BufferedImage | null;
  readonly area: Rectangle;
}

const hasSameColors = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => i % 4 === 3 || byte === b[i]);

/** All the blocks of an animation's frame. They are written at once, so that a cancelled frame leaves nothing. */
export async function encodeFrame(
  image: IndexedPixels,
  placement: Omit<FramePlacement, "blend">,
  { metadata, settings: { interlaced }, globalPalette }: FrameFields,
  context: CodecContext,
): Promise<Uint8Array> {
  const localPalette = globalPalette && hasSameColors(image.palette, globalPalette) ? undefined : image.palette;
  const parts = [frameHeader({ ...metadata, ...image, ...placement, interlaced, localPalette })];
  await writeImageData(image, interlaced, context, (bytes) => parts.push(bytes));
  return concatBytes(parts);
}

export async function encodeChange(
  change: Change,
  disposal: FramePlacement["disposal"],
  context: Context,
): Promise<Uint8Array> {
  const { settings } = change;
  const { area, pixels, quantizer } = await choosePixels(change, context);
  // libvips and others clear to the background colour, not to transparent, unless the frame has a transparent index.
  if (disposal === "background" && quantizer.numColors !== settings.maxColors) quantizer.add(TRANSPARENT_PIXEL);
  return withIndexedPixels(pixels, quantizer, settings, context, (image) =>
    encodeFrame(image, { x: area.x, y: area.y, disposal }, change, context),
  );
}

/** Pixels that the canvas shows already are left out, unless a full palette has no index to spare for them. */
async function choosePixels({ picture, beneath, area, settings }: Change, context: Context) {
  async function count(area: Rectangle, shown: BufferedImage | null) {
    const pixels = pixelsOver(picture, shown, area, context);
    return { area, pixels, quantizer: await countColors(pixels, settings) };
  }
  const sparse = await count(area, beneath);
  if (sparse.quantizer.numColors !== settings.maxColors || sparse.quantizer.isExact) return sparse;
  const solid = await count(beneath ? area : await visibleArea(picture, context), null);
  return solid.quantizer.isExact ? solid : sparse;
}
