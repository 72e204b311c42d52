import { changesGeometry } from "./geometry.js";
import { hasImage, isFaultOfFile } from "./has-image.js";
import type { Input } from "./input.js";
import { cheapMetadataOf, hasSize, isPicture, type ListedImage, listImages } from "./listing.js";
import { turnSize, UPRIGHT } from "./orientation.js";

/** One image to write. */
export interface Item {
  readonly input: Input;
  readonly image: ListedImage;
  /** For an overview or a mask that is written as one, the image that it belongs to. */
  readonly parent?: ListedImage | undefined;
  /** The side of the square that it gets in an icon. */
  readonly side?: number;
}

/** What to write of one input. */
export interface Selection {
  readonly items: readonly Item[];
  /** Whether the output has the input's format and all of its images, in the same order. */
  readonly isCopy?: boolean;
  /** A code and a message that are true only once the output is written. */
  readonly loss?: readonly [code: string, warning: string] | undefined;
}

/** Whether masks are written as images of their own, rather than as an alpha band, which filters know to respect. */
export const writesMasks = ({ job, keepsFormat }: Input): boolean =>
  keepsFormat && job.keepsMeasurements && !job.options.pyramid && !job.options.resize;

function iconSides({ job: { options, target } }: Input, { width, height }: ListedImage) {
  const { defaultSizes } = target.capabilities;
  const size = options.region ?? { width, height };
  const isTooLarge =
    defaultSizes && Math.max(size.width, size.height) / (options.subsample ?? 1) > Math.max(...defaultSizes);
  return options.sizes ?? (isTooLarge && !options.resize ? defaultSizes : undefined);
}

/** A picture with its mask, or in each of an icon's sizes. */
export function itemsOf(input: Input, image: ListedImage): Item[] {
  const sides = iconSides(input, image);
  if (sides) return [...new Set(sides)].map((side) => ({ input, image, side }));
  const mask = image.mask && writesMasks(input) ? [{ input, image: image.mask, parent: image }] : [];
  return [{ input, image }, ...mask];
}

/**
 * Refuses a file whose images together claim too much, from their headers and before any metadata is read.
 * @param needsOneSize - Stops at the first image of another size, since then only the first image will be written.
 */
async function checkExpansion({ reader, job }: Input, needsOneSize: boolean): Promise<void> {
  const sizeOf = async (index: number) => `${await reader.getWidth(index)}x${await reader.getHeight(index)}`;
  const first = await sizeOf(0);
  try {
    for (let index = 0; await hasImage(reader, index); index++) {
      if (needsOneSize && (await sizeOf(index)) !== first) return;
      await reader.checkExpansion?.(index, { sourceRegion: job.options.region });
    }
  } catch (error) {
    // The listing meets the same fault, and knows what `partial` makes of it.
    if (!isFaultOfFile(error)) throw error;
  }
}

async function listAll(input: Input, needsOneSize = false): Promise<readonly ListedImage[]> {
  await checkExpansion(input, needsOneSize);
  return (await listImages(input)).images;
}

async function pickImage(input: Input, index: number): Promise<ListedImage> {
  // For the reader's own error when there is no such image.
  await input.reader.getWidth(index);
  return (await listImages(input, { from: index, numPictures: 2 })).images[index]!;
}

/** The pages or frames of a file, or the one that `image` picks. A fallback image is none of them. */
export async function selectPictures(input: Input): Promise<ListedImage[]> {
  const { image } = input.job.options;
  if (image !== undefined) return [await pickImage(input, image)];
  const images = await listAll(input);
  const loss = lossOfOverviews(input, images);
  if (loss) input.job.warnings.add(...loss);
  return withoutFallback(input, images.filter(isPicture));
}

/** The warning for pages that are written without their overviews, in a format that could have held them. */
function lossOfOverviews({ job: { options, target }, keepsFormat }: Input, images: readonly ListedImage[]) {
  const hasOverviews = images.some(({ overviews }) => overviews.length > 0);
  const isLost =
    hasOverviews && keepsFormat && target.capabilities.canWritePyramid && !options.resize && !options.pyramid;
  return isLost
    ? (["overviews-dropped", "the overviews were left out; make new ones with `pyramid`"] as const)
    : undefined;
}

function withoutFallback({ job }: Input, pictures: ListedImage[]): ListedImage[] {
  if (pictures.length === 1 || pictures[0]!.role !== "fallback") return pictures;
  job.warnings.add("default-image-dropped", "the first image is no frame of the animation, and was left out");
  return pictures.slice(1);
}

function onlyFirst(input: Input, first: ListedImage, why: string): Selection {
  const advice = "pick another with `image`, or write a file for each with `split`";
  return {
    items: itemsOf(input, first),
    loss: ["images-dropped", `wrote only the first image, since ${why}; ${advice}`],
  };
}

async function selectOne(input: Input, why: string): Promise<Selection> {
  const { images, isCutShort } = await listImages(input, { numPictures: 2 });
  const [first, second] = images.filter(isPicture);
  return second || isCutShort ? onlyFirst(input, first!, why) : { items: itemsOf(input, first!) };
}

/** Whether pictures fit one canvas. Pages each have their own orientation, which may swap their sides. */
async function haveOneSize(input: Input, pictures: readonly ListedImage[]): Promise<boolean> {
  const first = pictures[0]!;
  if (!pictures.every((image) => hasSize(image, first))) return false;
  const widths = new Set<number>();
  for (const page of pictures.filter(({ role }) => role === "page")) {
    const orientation = (await cheapMetadataOf(input, page.index))?.standard.orientation ?? UPRIGHT;
    widths.add(turnSize(page, orientation).width);
  }
  return widths.size <= 1;
}

async function selectFrames(input: Input): Promise<Selection> {
  const { options, target } = input.job;
  const all = (await listAll(input, true)).filter(isPicture);
  if (!(await haveOneSize(input, all))) {
    return onlyFirst(input, all[0]!, `${target.format} cannot hold pages of different sizes`);
  }
  const frames = input.keepsFormat && !options.strip ? all : withoutFallback(input, all);
  const items = frames.map((image) => ({ input, image }));
  if (frames.length === 1 || options.delay !== undefined || frames.some(({ role }) => role !== "page")) {
    return { items, isCopy: input.keepsFormat };
  }
  const advice = "write a file for each with `split`, pick one with `image`, or time them with `delay`";
  return {
    items,
    loss: ["pages-animated", `the ${frames.length} pages became an animation with no delays; ${advice}`],
  };
}

/** Cropping an overview by its page's rectangle would keep what was cropped away, and a new range would not match. */
function keepsOverviews({ job: { options, target }, keepsFormat }: Input): boolean {
  // A smaller copy may show what was since edited out, unless the sizes are the very point of the file.
  const isStripped = options.strip && target.capabilities.sequence !== "sizes";
  return keepsFormat && !changesGeometry(options) && !isStripped && !options.range && !options.colors;
}

async function selectPages(input: Input): Promise<Selection> {
  const images = await listAll(input);
  if (keepsOverviews(input))
    return { items: images.map((image) => ({ input, image, parent: image.parent })), isCopy: true };
  const items = images.filter(isPicture).flatMap((image) => itemsOf(input, image));
  return { items, loss: lossOfOverviews(input, images) };
}

/** What `convert` writes: all that the format can hold. */
export async function selectImages(input: Input): Promise<Selection> {
  const { options, target } = input.job;
  const { sequence, canWritePyramid } = target.capabilities;
  if (options.image !== undefined) return { items: itemsOf(input, await pickImage(input, options.image)) };
  if (options.pyramid && canWritePyramid) return selectOne(input, "a pyramid holds only one");
  if (sequence === "frames") return selectFrames(input);
  if (sequence === "pages" || (sequence === "sizes" && keepsOverviews(input))) return selectPages(input);
  return selectOne(input, `${target.format} holds only one`);
}
