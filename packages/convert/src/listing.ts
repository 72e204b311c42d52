import type { Dimension, ImageRole } from "@scanline/core";
import { hasImage, isFaultOfFile } from "./has-image.js";
import { type Input, metadataOf } from "./input.js";
import { roleOf } from "./released-plugins.js";

/** One of a file's images, and those that belong to it. */
export interface ListedImage extends Dimension {
  readonly index: number;
  readonly role: ImageRole;
  readonly overviews: ListedImage[];
  /** For an overview or a mask, the image that it belongs to. */
  parent?: ListedImage;
  mask?: ListedImage;
}

export interface Listing {
  readonly images: readonly ListedImage[];
  /** True when damage ended the list, so that the file may have had more images. */
  readonly isCutShort: boolean;
}

/** Whether an image is a picture of its own. */
export const isPicture = ({ parent }: ListedImage): boolean => parent === undefined;

export const hasSize = (a: Dimension, b: Dimension): boolean => a.width === b.width && a.height === b.height;

const isPart = (role: ImageRole): boolean => role === "overview" || role === "mask";

/** Ties each overview and mask to its image: the one that it names, else the nearest before it that fits. */
function link(images: readonly ListedImage[], parentIndices: ReadonlyMap<number, number>): void {
  let page = images.find(({ role }) => !isPart(role));
  const bySize = new Map<string, ListedImage>();
  for (const image of images) {
    const size = `${image.width}x${image.height}`;
    const named = images[parentIndices.get(image.index) ?? -1];
    if (!isPart(image.role)) page = image;
    else if (image.role === "overview") {
      image.parent = named && !isPart(named.role) ? named : page;
      image.parent?.overviews.push(image);
    } else {
      image.parent = named && named.role !== "mask" ? named : (bySize.get(size) ?? page);
      if (image.parent) image.parent.mask ??= image;
    }
    if (image.role !== "mask") bySize.set(size, image);
  }
}

const MAX_SEARCHED_BYTES = 16 * 2 ** 20;

/**
 * Metadata may follow the pixels, as in PNG, so asking for it can mean reading the whole file. That would defeat a
 * region of a large file, for which a read gives only the metadata that it comes across.
 */
export async function cheapMetadataOf(input: Input, index: number) {
  const { reader, stream, job } = input;
  if (!job.options.region || (await stream.length()) <= MAX_SEARCHED_BYTES) return metadataOf(input, index);
  const sourceRegion = { x: 0, y: 0, width: await reader.getWidth(index), height: await reader.getHeight(index) };
  return (await reader.readAsRenderedImage(index, { sourceRegion })).metadata ?? null;
}

/** How far to list. */
export interface Reach {
  /** Stops at this many pictures. Default: lists all. */
  readonly numPictures?: number;
  /** Only pictures from this index on count. */
  readonly from?: number;
}

/** Lists a file's images from their headers. */
export async function listImages(input: Input, { numPictures, from = 0 }: Reach = {}): Promise<Listing> {
  const { reader, job } = input;
  const images: ListedImage[] = [];
  const parentIndices = new Map<number, number>();

  async function describe(index: number): Promise<ListedImage> {
    const [width, height] = [await reader.getWidth(index), await reader.getHeight(index)];
    // Only frames follow a frame, and an animation may have many thousands.
    if (images.at(-1)?.role === "frame") return { index, width, height, role: "frame", overviews: [] };
    const metadata = await cheapMetadataOf(input, index);
    const { parentIndex } = metadata?.standard ?? {};
    if (parentIndex !== undefined) parentIndices.set(index, parentIndex);
    return { index, width, height, role: roleOf(metadata), overviews: [] };
  }

  let [numFound, isCutShort] = [0, false];
  try {
    for (let index = 0; numFound !== numPictures && (index === 0 || (await hasImage(reader, index))); index++) {
      const image = await describe(index);
      images.push(image);
      if (!isPart(image.role) && index >= from) numFound++;
    }
  } catch (error) {
    // The output does not depend on the images after the one that is picked.
    const isSpare = numPictures !== undefined && images.length > from;
    if (!isFaultOfFile(error) || !(isSpare || (job.options.partial && images.length > from))) throw error;
    if (!isSpare)
      job.warnings.add("partial-image", `images after the first ${images.length} are missing: ${error.reason}`);
    isCutShort = true;
  }
  link(images, parentIndices);
  return { images, isCutShort };
}
