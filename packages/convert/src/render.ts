import type { RenderedImage } from "@scanline/core";
import { quantize } from "@scanline/palette";
import { resize } from "@scanline/resize";
import type { ConvertWarning } from "./options/types.js";
import type { Item } from "./selection.js";
import { flattens, isMask, openSource, type Source } from "./source.js";
import type { StageContext } from "./stages/bands.js";
import { flatten, padToSquare } from "./stages/canvas.js";
import { Extremes, mayBeMeasurements, type Range, stretch, watchRange } from "./stages/range.js";
import { turn } from "./stages/turn.js";

/** An item's pixels as they are to be written. */
export interface Rendering {
  readonly image: RenderedImage;
  /** Warns of what showed only as the pixels went by. */
  readonly finish: () => void;
}

/** The range to stretch. `auto` gives all the images one, so that they can be compared and an animation does not flicker. */
export async function findRange(items: readonly Item[]): Promise<Range | undefined> {
  const { options, stageContext } = items[0]!.input.job;
  if (options.range !== "auto") return options.range;
  const extremes = new Extremes();
  for (const item of items) {
    const { image, noData } = await openSource(item);
    if (!image.type.palette) await extremes.addImage(image, noData, stageContext);
  }
  return extremes.range;
}

/** Makes measurements a picture, or else watches whether they are one. */
function applyRange({ input }: Item, { image, noData }: Source, range: Range | undefined): Rendering {
  const { stageContext, warnings, keepsMeasurements } = input.job;
  if (range && image.type.palette) warnings.add("option-ignored", "`range` was ignored, since the image has a palette");
  else if (range) return { image: stretch(image, range, stageContext), finish() {} };
  if (keepsMeasurements || input.keepsFormat || !mayBeMeasurements(image.type)) return { image, finish() {} };
  const watched = watchRange(image, noData);
  const finish = () => {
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

function applyGeometry(item: Item, image: RenderedImage, { scaling, orientations }: Source): RenderedImage {
  const { options, stageContext } = item.input.job;
  const kernel = options.resize?.kernel;
  const resized = scaling
    ? resize(image, { ...scaling, fit: "fill", enlarge: true, kernel, ...optionsOf(stageContext) })
    : image;
  const turned = turn(resized, orientations, stageContext);
  return item.side === undefined ? turned : padToSquare(turned, item.side, stageContext);
}

async function applyColors({ input }: Item, image: RenderedImage): Promise<RenderedImage> {
  const { options, stageContext, target, warnings } = input.job;
  const { background, colors } = options;
  if (background && image.type.hasTransparency) {
    if (flattens(input)) image = flatten(image, background, stageContext);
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
