import { check, checkInteger, isObject } from "../checks.js";
import { unsupported } from "../errors.js";
import { ORIGIN, type Point } from "../geometry.js";
import { BufferedImage } from "../image/buffered-image.js";
import { ImageTypeSpecifier, typeForSamples } from "../image/image-type.js";
import { Raster } from "../image/raster.js";
import type { IIOImage, RenderedImage } from "../image/rendered-image.js";
import { IIOMetadata } from "../metadata/metadata.js";
import type { WriteOptions } from "../param/write-param.js";
import { computeMapping, type Mapping } from "../pipeline/regions.js";

/** An image, `IIOImage` or raster to write, in one common form. */
export interface WriteSource {
  readonly image: RenderedImage;
  /** The coordinates of the top left pixel, which for a raster need not be 0. */
  readonly origin: Point;
  readonly thumbnails: readonly RenderedImage[];
  readonly metadata: IIOMetadata | null;
  readonly isBlank?: boolean;
}

export const isRenderedImage = (value: unknown): value is RenderedImage =>
  isObject(value) && typeof value.getData === "function" && value.type instanceof ImageTypeSpecifier;

export function checkThumbnails(thumbnails: readonly RenderedImage[] | null | undefined): readonly RenderedImage[] {
  check(
    thumbnails == null || (Array.isArray(thumbnails) && thumbnails.every(isRenderedImage)),
    "thumbnails must be images",
  );
  return thumbnails ?? [];
}

export function checkMetadata(metadata: IIOMetadata | null | undefined): IIOMetadata | null {
  check(metadata == null || metadata instanceof IIOMetadata, "metadata must be an IIOMetadata");
  return metadata ?? null;
}

/** The param's metadata wins over the image's. */
export function metadataToWrite({ metadata }: WriteOptions, own: IIOMetadata | null | undefined): IIOMetadata | null {
  if (metadata === undefined) return checkMetadata(own);
  return metadata === null || metadata instanceof IIOMetadata ? metadata : IIOMetadata.of(metadata);
}

function wrapRaster(raster: Raster, type: ImageTypeSpecifier | null | undefined): BufferedImage {
  const { width, height, data, numBands } = raster;
  return new BufferedImage({
    width,
    height,
    data,
    type: type?.numBands === numBands ? type : typeForSamples(data, numBands),
  });
}

/** @param rasterType - The type of a bare raster's samples, or false if the writer does not take rasters. */
export function toWriteSource(
  given: RenderedImage | IIOImage | Raster,
  options: WriteOptions,
  rasterType: ImageTypeSpecifier | null | undefined | false,
): WriteSource {
  check(isObject(given as unknown), "there is no image to write");
  const parts: IIOImage = isRenderedImage(given)
    ? { image: given }
    : given instanceof Raster
      ? { raster: given }
      : given;
  const { raster } = parts;
  if (raster && rasterType === false) throw unsupported("this writer cannot write a bare raster");
  const image = raster instanceof Raster ? wrapRaster(raster, rasterType || null) : parts.image;
  check(
    isRenderedImage(image),
    "the image must be a BufferedImage (see BufferedImage.from), a RenderedImage or an IIOImage",
  );
  checkInteger("the image's width", image.width, 1);
  checkInteger("the image's height", image.height, 1);
  return {
    image,
    origin: raster ? { x: raster.minX, y: raster.minY } : ORIGIN,
    thumbnails: checkThumbnails(parts.thumbnails),
    metadata: metadataToWrite(options, parts.metadata === undefined ? image.metadata : parts.metadata),
  };
}

/** Maps the param's source region and subsampling to a destination that starts at 0, 0. */
export function sourceMapping(
  { image, origin }: WriteSource,
  { sourceRegion: region, sourceSubsampling }: WriteOptions,
): Mapping {
  const sourceRegion = region && { ...region, x: region.x - origin.x, y: region.y - origin.y };
  return computeMapping({ sourceRegion, sourceSubsampling }, image);
}
