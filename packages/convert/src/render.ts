import type { RenderedImage } from "@scanline/core";
import { quantize } from "@scanline/palette";
import { resize } from "@scanline/resize";
import type { ConvertWarning } from "./options/types.js";
import type { OnProgress } from "./progress.js";
import type { Item } from "./selection.js";
import { flattens, isMask, openSource, type Source } from "./source.js";
import type { StageContext } from "./stages/bands.js";
import { flatten, padToSquare } from "./stages/canvas.js";
import { Extremes, mayBeMeasurements, type Range, stretch, watchRange } from "./stages/range.js";
import { withHardEdges } from "./stages/transparency.js";
import { turn } from "./stages/turn.js";

/** An item's pixels as they are to be written. */
export interface Rendering {
  readonly image: RenderedImage;
  /** Warns of what showed only as the pixels went by. */
  readonly finish: () => void;
}

/**
 * The range to stretch. `auto` gives all the images one, so that they can be compared and an animation does not flicker.
 * @param onScanned - Gets the fraction of the images that has been searched.
 */
export async function findRange(
  items: readonly Item[],
  onScanned?: (fraction: number) => void,
): Promise<Range | undefined> {
  const { options, stageContext } = items[0]!.input.job;
  if (options.range !== "auto") return options.range;
  const extremes = new Extremes();
  for (const [index, item] of items.entries()) {
    const onProgress: OnProgress =
      onScanned && (({ percentageDone }) => onScanned((index + percentageDone / 100) / items.length));
    const { image, unmasked, hasMask, noData } = await openSource(item, { onProgress });
    // No-data is skipped by its value, which is faster than making it transparent first.
    if (!image.type.palette)
      await extremes.addImage(hasMask || unmasked.type.colorKey ? image : unmasked, noData, stageContext);
    onScanned?.((index + 1) / items.length);
  }
  return extremes.range;
}

/** Makes measurements a picture, or else watches whether they are one. */
function applyRange({ input }: Item, { image, noData }: Source, range: Range | undefined): Rendering {
  const { options, stageContext, warnings, keepsMeasurements } = input.job;
  if (range && image.type.palette) warnings.add("option-ignored", "`range` was ignored, since the image has a palette");
  else if (range) return { image: stretch(image, range, stageContext), finish() {} };
  const keepsSamples = keepsMeasurements || (input.keepsFormat && !options.colors);
  if ((keepsSamples && !options.compression) || !mayBeMeasurements(image.type)) return { image, finish() {} };
  const watched = watchRange(image, noData ?? image.metadata?.standard.noData);
  const finish = () => {
    // Only the writer knows whether a compression holds the samples. TIFF's JPEG does not, for example.
    if (keepsSamples && !warnings.list.some(({ code }) => code === "depth-reduced")) return;
    const complaint = watched.complaint();
    if (complaint)
      warnings.add("range-needed", `${complaint}; set \`range\` to auto, or to the values for black and white`);
  };
  return { image: watched.image, finish };
}

/** The same settings, as the published stages take them. */
const optionsOf = ({ warn, ...defaults }: StageContext) => ({
  ...defaults,
  onWarning: ({ code, warning }: ConvertWarning) => warn(code, warning),
});

function applyGeometry(item: Item, image: RenderedImage, { scaling, orientations, hasMask }: Source): RenderedImage {
  const { options, stageContext, keepsMeasurements } = item.input.job;
  if (scaling) {
    const kernel = options.resize?.kernel;
    image = resize(image, { ...scaling, fit: "fill", enlarge: true, kernel, ...optionsOf(stageContext) });
    // The alpha is written as a mask again, where the filter's faint ripples would count as valid pixels.
    if (hasMask && keepsMeasurements) image = withHardEdges(image, stageContext);
  }
  const turned = turn(image, orientations, stageContext);
  return item.side === undefined ? turned : padToSquare(turned, item.side, stageContext);
}

async function applyColors(item: Item, image: RenderedImage): Promise<RenderedImage> {
  const { options, stageContext, target, warnings } = item.input.job;
  const { background, colors } = options;
  if (background && image.type.hasTransparency) {
    if (flattens(item)) image = flatten(image, background, stageContext);
    else warnings.add("option-ignored", `\`background\` was ignored, since ${target.format} keeps transparency`);
  }
  return colors && target.capabilities.canWritePalette
    ? quantize(image, { colors, ...optionsOf(stageContext) })
    : image;
}

/** Puts the stages between the reader and the writer. No pixel is decoded, unless a palette has to be chosen. */
export async function render(item: Item, source: Source, range: Range | undefined): Promise<Rendering> {
  if (isMask(item)) return { image: applyGeometry(item, source.image, source), finish() {} };
  const { image, finish } = applyRange(item, source, range);
  return { image: await applyColors(item, applyGeometry(item, image, source)), finish };
}
