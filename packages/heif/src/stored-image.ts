import { type Dimension, IIOError, type ReadContext, type StoredImage, type Tiling } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import type { Coding } from "./coding.js";
import { decodeImage } from "./decode/decode-image.js";
import { expenseOf } from "./decode/tile-decoder.js";
import { type Description, describe, sameSize } from "./description.js";
import { type HeifFile, seekToEnd } from "./file.js";
import type { Item } from "./item.js";
import type { Layout } from "./layout.js";
import { toExif, turnSize } from "./orientation.js";
import { readMetadata } from "./read-metadata.js";
import { thumbnailsOf } from "./relations.js";

/** An open file and the items that are its images. */
export interface Album {
  readonly file: HeifFile;
  readonly coding: Coding;
  readonly images: readonly Item[];
}

/** Real files have one or two. */
const MAX_THUMBNAILS = 16;

/** A grid whose first tiles are cropped has no tiling that starts at its corner. */
function tilingOf({ tiles }: Layout): Tiling | undefined {
  const { sourceX, sourceY, width, height } = tiles[0]!;
  return tiles.length > 1 && sourceX === 0 && sourceY === 0 ? { tileWidth: width, tileHeight: height } : undefined;
}

function plainImage(description: Description): StoredImage {
  const { layout, type } = description;
  return {
    width: layout.width,
    height: layout.height,
    type,
    tiling: tilingOf(layout),
    randomAccess: layout.tiles.length > 1,
    decode: (job) => decodeImage(job, description),
  };
}

/** A thumbnail that cannot be read is left out with a warning. */
async function describeThumbnails(context: ReadContext, { item, coding }: Description): Promise<Description[]> {
  const thumbnails: Description[] = [];
  for (const thumbnail of thumbnailsOf(item, coding).slice(0, MAX_THUMBNAILS)) {
    try {
      thumbnails.push(await describe(context, coding, thumbnail));
    } catch (error) {
      if (!(isDamage(error) || (error instanceof IIOError && error.code === "UNSUPPORTED"))) throw error;
      context.warn("broken-thumbnail", "a thumbnail could not be read: {reason}", { reason: error.reason });
    }
  }
  return thumbnails;
}

const colorSpaceOf = ({ iccProfile, nclx }: Description): string =>
  iccProfile ? iccProfile.join() : nclx ? `${nclx.primaries}/${nclx.transfer}` : "";

/** Whether a thumbnail shows what the image does, in the same type, shape, orientation and colour space. */
function canStandIn(thumbnail: Description, image: Description): boolean {
  const [small, large] = [thumbnail.layout, image.layout];
  // Rounding its sides to even numbers may change each of them by a pixel.
  const isSameShape = Math.abs(small.width * large.height - small.height * large.width) <= large.width + large.height;
  return (
    isSameShape &&
    small.width < large.width &&
    thumbnail.type.equals(image.type) &&
    toExif(small.orientation) === toExif(large.orientation) &&
    colorSpaceOf(thumbnail) === colorSpaceOf(image)
  );
}

/** The smallest thumbnail that covers a stored size and can stand in for the image. */
async function findStandIn(
  context: ReadContext,
  image: Description,
  size: Dimension,
): Promise<Description | undefined> {
  return (await describeThumbnails(context, image))
    .filter(({ layout }) => layout.width >= size.width && layout.height >= size.height)
    .sort((a, b) => a.layout.width - b.layout.width)
    .find((thumbnail) => canStandIn(thumbnail, image));
}

export async function openImage(context: ReadContext, album: Album, index: number): Promise<StoredImage> {
  const { file, coding, images } = album;
  const description = await describe(context, coding, images[index]!);
  const isLast = index === images.length - 1;
  const imageOf = (shown: Description): StoredImage => ({
    ...plainImage(shown),
    async decode(job) {
      if (file.isSequence)
        job.warn("frames-dropped", "the file is an image sequence, and only its still image was read");
      await decodeImage(job, shown);
      if (isLast && sameSize(job.region, description.layout)) await seekToEnd(job.input, file);
    },
  });
  const image: StoredImage = {
    ...imageOf(description),
    numImages: images.length,
    next: isLast ? undefined : (context) => openImage(context, album, index + 1),
    readMetadata: (context) => readMetadata(context, description, index),
    readThumbnails: async (context) => (await describeThumbnails(context, description)).map(plainImage),
    checkExpansion: (size, { spend }) => spend(expenseOf(size.width * size.height * description.type.bytesPerPixel)),
    async variant({ param: { sourceRenderSize: size, autoOrient } }, context) {
      const stored = size && (autoOrient ? turnSize(size, description.layout.orientation) : size);
      const standIn = stored && (await findStandIn(context, description, stored));
      return standIn ? imageOf(standIn) : image;
    },
  };
  return image;
}
