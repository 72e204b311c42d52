import { brand } from "../brand.js";
import { check, checkInteger } from "../checks.js";
import { outOfBounds } from "../errors.js";
import { contains, type Rectangle } from "../geometry.js";
import { checkLimit, type Limits } from "../limits.js";
import type { ImageTypeSpecifier } from "./image-type.js";
import { formatOf, type SampleArray } from "./samples.js";

/** The fields of a {@link Raster}. */
export interface RasterInit {
  readonly minX?: number;
  readonly minY?: number;
  readonly width: number;
  readonly height: number;
  readonly numBands: number;
  readonly data: SampleArray;
}

/** A rectangle of samples in one array: pixel-interleaved, rows top to bottom, with no padding. */
export class Raster {
  static {
    brand(Raster, "Raster");
  }

  readonly minX: number;
  readonly minY: number;
  readonly width: number;
  readonly height: number;
  readonly numBands: number;
  readonly data: SampleArray;

  /** Wraps `data` without a copy. */
  constructor({ minX = 0, minY = 0, width, height, numBands, data }: RasterInit) {
    checkRectangle("the raster", { x: minX, y: minY, width, height });
    checkInteger("numBands", numBands, 1);
    check(formatOf(data), "data must be a typed array");
    const length = width * height * numBands;
    check(
      data.length === length,
      `${width}x${height} pixels of ${numBands} bands are ${length} samples, not ${data.length}`,
    );
    this.minX = minX;
    this.minY = minY;
    this.width = width;
    this.height = height;
    this.numBands = numBands;
    this.data = data;
  }

  /** The area that the raster covers. */
  getBounds(): Rectangle {
    return { x: this.minX, y: this.minY, width: this.width, height: this.height };
  }

  /** Reads one sample. To read many, it is faster to index `data` directly. */
  getSample(x: number, y: number, band: number): number | bigint {
    checkInside(this.getBounds(), { x, y, width: 1, height: 1 });
    checkInteger("band", band, 0, this.numBands - 1);
    return this.data[((y - this.minY) * this.width + x - this.minX) * this.numBands + band]!;
  }
}

export function checkRectangle(name: string, area: Rectangle, minOrigin?: number): void {
  checkInteger(`${name}'s x`, area?.x, minOrigin);
  checkInteger(`${name}'s y`, area.y, minOrigin);
  checkInteger(`${name}'s width`, area.width, 1);
  checkInteger(`${name}'s height`, area.height, 1);
}

export function checkInside(bounds: Rectangle, area: Rectangle): void {
  checkRectangle("the rectangle", area);
  if (contains(bounds, area)) return;
  throw outOfBounds(
    `${area.width}x${area.height} at ${area.x},${area.y} is not inside the ${bounds.width}x${bounds.height} image`,
  );
}

/** Makes a raster for `area`. It reuses `buffer` if that is large enough; otherwise it checks the limits and allocates zeros. */
export function createRaster(
  type: ImageTypeSpecifier,
  area: Rectangle,
  limits: Limits | null,
  buffer?: SampleArray,
): Raster {
  const { x: minX, y: minY, width, height } = area;
  const { numBands } = type;
  const length = width * height * numBands;
  if (buffer && buffer.length >= length) {
    return new Raster({ minX, minY, width, height, numBands, data: buffer.subarray(0, length) });
  }
  if (limits) checkLimit(limits, "maxImageBytes", width * height * type.bytesPerPixel, `a ${width}x${height} image`);
  return new Raster({ minX, minY, width, height, numBands, data: type.createSamples(width * height) });
}
