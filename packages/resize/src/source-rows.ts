import { Raster, type RasterInit, type Rectangle, type RenderedImage, type SampleArray } from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { check } from "./checks.js";
import { BAND_BYTES, type Columns } from "./job.js";

/** Puts an area's samples at the start of `buffer`, though a source may answer with a larger raster of its own. */
export async function pullInto(source: RenderedImage, area: Rectangle, buffer: SampleArray): Promise<void> {
  const given: RasterInit = await source.getData(area, buffer);
  const { minX, minY, width, height, numBands, data } = new Raster({ minX: area.x, minY: area.y, ...given });
  const [left, top] = [area.x - minX, area.y - minY];
  const coversArea = left >= 0 && top >= 0 && left + area.width <= width && top + area.height <= height;
  const isRightKind = numBands === source.type.numBands && data[Symbol.toStringTag] === buffer[Symbol.toStringTag];
  check(coversArea && isRightKind, "getData must give the rectangle asked for, in the image's type");
  const isInBuffer = data.buffer === buffer.buffer && data.byteOffset === buffer.byteOffset;
  if (isInBuffer && width === area.width && top === 0) return;
  const [from, to] = [bytesOf(data), bytesOf(buffer)];
  const { bytesPerPixel } = source.type;
  for (let row = 0; row < area.height; row++) {
    const start = ((top + row) * width + left) * bytesPerPixel;
    to.set(from.subarray(start, start + area.width * bytesPerPixel), row * area.width * bytesPerPixel);
  }
}

/** The rows in a band of some columns. The number is even, so that no pair of rows is split between two bands. */
export const bandRowsOf = ({ type, height }: RenderedImage, { width }: Columns): number =>
  2 * Math.ceil(Math.min(height, BAND_BYTES / (width * type.bytesPerPixel)) / 2);

/** Holds one band of the source at a time. */
export class SourceRows {
  /** The samples in a row. */
  readonly rowLength: number;
  #start = 0;
  #end = 0;

  /** @param endRow - The row after the last one that may be pulled. */
  constructor(
    private readonly source: RenderedImage,
    private readonly columns: Columns,
    private readonly endRow: number,
    readonly samples: SampleArray,
  ) {
    this.rowLength = columns.width * source.type.numBands;
  }

  has(y: number): boolean {
    return y >= this.#start && y < this.#end;
  }

  /** Where a row that is held starts in `samples`. */
  indexOf(y: number): number {
    return (y - this.#start) * this.rowLength;
  }

  /** Replaces the band with the one that starts at row `y`. */
  async pull(y: number): Promise<void> {
    const height = Math.min(this.samples.length / this.rowLength, this.endRow - y);
    await pullInto(this.source, { ...this.columns, y, height }, this.samples);
    this.#start = y;
    this.#end = y + height;
  }
}
