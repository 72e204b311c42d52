import { arrayKind, check } from "../checks.js";
import { boundsOf, contains, type Dimension, type Rectangle } from "../geometry.js";
import { BufferedImage } from "../image/buffered-image.js";
import { allBands, copyBands, type PixelCopier } from "../image/copy-pixels.js";
import { arrayClassOf, type ImageTypeSpecifier, typeOfBands } from "../image/image-type.js";
import { createRaster, Raster, type RasterInit } from "../image/raster.js";
import type { RenderedImage } from "../image/rendered-image.js";
import type { SampleArray } from "../image/samples.js";
import type { Operation } from "../pipeline/operation.js";
import { blockOf, copyRaster, placeBlock } from "../pipeline/placement.js";
import { STEP_BYTES } from "../pipeline/progress.js";
import { type Mapping, narrowMapping } from "../pipeline/regions.js";

/** Rows for a writer. Each raster is valid only until the next call. */
export interface RowSource extends Dimension {
  readonly type: ImageTypeSpecifier;
  getRows(y: number, height: number): Promise<Raster>;
}

type AreaReader = (area: Rectangle) => Promise<Raster>;

/** Makes rasters that reuse one array, which is replaced when a larger one is needed. */
function rasterRecycler(type: ImageTypeSpecifier, operation: Operation): (area: Rectangle) => Raster {
  let buffer: SampleArray | undefined;
  return (area) => {
    const raster = createRaster(type, area, operation.limits, buffer);
    if (raster.data.length > (buffer?.length ?? 0)) buffer = raster.data;
    return raster;
  };
}

/** Gives rasters that cover an area: the whole raster of an image in memory, or else the result of `getData`. */
function areaReader(image: RenderedImage, operation: Operation): AreaReader {
  if (image instanceof BufferedImage) return async () => image.raster;
  const recycle = rasterRecycler(image.type, operation);
  return async (area) => {
    const buffer = recycle(area).data;
    const given: RasterInit = await operation.awaitUserCode(() => image.getData(area, buffer));
    const raster = new Raster({ minX: area.x, minY: area.y, ...given });
    const isRightKind =
      raster.numBands === image.type.numBands && arrayKind(raster.data) === arrayClassOf(image.type).name;
    check(
      isRightKind && contains(raster.getBounds(), area),
      "getData must give the rectangle asked for, in the image's type",
    );
    return raster;
  };
}

/** Runs `work` on an area a few rows at a time, and lets the event loop run in between. */
async function inSteps(
  area: Rectangle,
  rowBytes: number,
  operation: Operation,
  work: (step: Rectangle) => Promise<void>,
) {
  const rows = Math.ceil(STEP_BYTES / rowBytes);
  for (let y = area.y; y < area.y + area.height; y += rows) {
    await work({ ...area, y, height: Math.min(rows, area.y + area.height - y) });
    await operation.checkpoint();
  }
}

/** The region, subsampling and bands of an image that are to be written. The mapping's destination starts at 0, 0. */
export function selectRows(
  image: RenderedImage,
  mapping: Mapping,
  bands: readonly number[] | null,
  operation: Operation,
): RowSource {
  const { srcRegion, destRegion, step } = mapping;
  const { width, height } = destRegion;
  const type = bands ? typeOfBands(image.type, bands) : image.type;
  const readArea = areaReader(image, operation);
  const recycle = rasterRecycler(type, operation);
  const copy = copyBands(bands ?? allBands(type.numBands));
  const canSkipCopy =
    !bands && step.x === 1 && step.y === 1 && (width === image.width || !(image instanceof BufferedImage));
  const sourceRowBytes = srcRegion.width * step.y * image.type.bytesPerPixel;
  async function getRows(y: number, numRows: number): Promise<Raster> {
    const area = { x: 0, y, width, height: numRows };
    if (canSkipCopy) {
      const source = await readArea({ ...area, x: srcRegion.x, y: srcRegion.y + y });
      const start = (srcRegion.y + y - source.minY) * width * type.numBands;
      if (source.width === width) return createRaster(type, area, null, source.data.subarray(start));
    }
    const target = recycle(area);
    await inSteps(area, sourceRowBytes, operation, async (part) => {
      const narrowed = narrowMapping(mapping, part)!;
      placeBlock(blockOf(await readArea(narrowed.srcRegion)), narrowed, target, copy);
    });
    return target;
  }
  return { width, height, type, getRows };
}

/** The rows of `source` as another type. `createCopier` runs once, when the first rows are read. */
export function convertRows(
  source: RowSource,
  type: ImageTypeSpecifier,
  operation: Operation,
  createCopier: () => PixelCopier | Promise<PixelCopier>,
): RowSource {
  let convert: PixelCopier | undefined;
  const recycle = rasterRecycler(type, operation);
  async function getRows(y: number, height: number): Promise<Raster> {
    convert ??= await createCopier();
    const area = { ...boundsOf(source), y, height };
    const target = recycle(area);
    await inSteps(area, source.width * source.type.bytesPerPixel, operation, async (part) => {
      const start = (part.y - y) * source.width * type.numBands;
      copyRaster(
        await source.getRows(part.y, part.height),
        createRaster(type, part, null, target.data.subarray(start)),
        convert,
      );
    });
    return target;
  }
  return { ...source, type, getRows };
}

/** An image whose samples are all 0. */
export const blankImage = (type: ImageTypeSpecifier, { width, height }: Dimension): RenderedImage => ({
  width,
  height,
  type,
  // The buffers that `areaReader` offers are never written to, so they are still zero.
  getData: async (area = boundsOf({ width, height }), buffer) => createRaster(type, area, null, buffer),
});
