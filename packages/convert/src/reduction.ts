import type { Dimension, Point, ReadOptions } from "@scanline/core";
import type { Scaling } from "./geometry.js";
import { hasSize, type ListedImage } from "./listing.js";
import type { Item } from "./selection.js";

/**
 * A smaller copy that a codec gives cheaply was made with a cruder filter than ours. Starting from one that is at least
 * this many times the size of the result lets ours remove the aliasing that the other left.
 */
const MARGIN = 2;

/** A smaller copy of an image. */
export interface Reduction extends Dimension {
  /** An overview, or the image itself for a scaled decode. */
  readonly listed: ListedImage;
  readonly sourceRenderSize?: Dimension;
  /** Pixels of the full image for each of this one. */
  readonly ratio: Point;
}

const ratioOf = (full: Dimension, small: Dimension): Point => ({
  x: full.width / small.width,
  y: full.height / small.height,
});

/** A thumbnail may be cropped or have borders, which shows in its shape. */
const hasShapeOf = (full: Dimension, small: Dimension): boolean =>
  Math.abs(small.width * full.height - small.height * full.width) <= full.width + full.height;

async function findOverview({ input: { reader }, image }: Item, maxRatio: number, needsMask: boolean) {
  const fits = (overview: ListedImage) =>
    overview.width < image.width && overview.width * maxRatio >= image.width && hasShapeOf(image, overview);
  const type = await reader.getRawImageType(image.index);
  for (const overview of image.overviews.filter(fits).sort((a, b) => a.width - b.width)) {
    if (needsMask && !(overview.mask && hasSize(overview.mask, overview))) continue;
    const own = await reader.getRawImageType(overview.index).catch(() => undefined);
    if (own?.equals(type)) return overview;
  }
  return undefined;
}

async function findScaledDecode({ input: { reader }, image }: Item, maxRatio: number): Promise<Reduction | undefined> {
  if (!reader.getDefaultReadParam().canSetSourceRenderSize()) return undefined;
  const sourceRenderSize = { width: Math.ceil(image.width / maxRatio), height: Math.ceil(image.height / maxRatio) };
  const { width, height } = await reader.readAsRenderedImage(image.index, { sourceRenderSize });
  if (width >= image.width || !hasShapeOf(image, { width, height })) return undefined;
  // A decoder that reduces by a whole factor rounds the size up, and its last pixels reach past the picture's edge.
  const factor = Math.round(image.width / width);
  const isWhole = Math.ceil(image.width / factor) === width && Math.ceil(image.height / factor) === height;
  const ratio = isWhole ? { x: factor, y: factor } : ratioOf(image, { width, height });
  return { listed: image, width, height, ratio, sourceRenderSize };
}

/** The smallest copy of an item's image from which resizing gives as good a result as from the image, if there is one. */
export async function findReduction(
  item: Item,
  { width, height, window }: Scaling,
  param: ReadOptions,
  needsMask: boolean,
): Promise<Reduction | undefined> {
  const maxRatio = Math.min(window.width / width, window.height / height) / MARGIN;
  // Smaller copies hold averages, which `nearest` promises not to make.
  if (maxRatio <= 1 || param.sourceSubsampling || item.input.job.options.resize?.kernel === "nearest") return undefined;
  // Colours are converted by the profile of the image that is read, which an overview may lack.
  const listed = param.color ? undefined : await findOverview(item, maxRatio, needsMask);
  if (listed) return { listed, width: listed.width, height: listed.height, ratio: ratioOf(item.image, listed) };
  return needsMask ? undefined : findScaledDecode(item, maxRatio);
}
