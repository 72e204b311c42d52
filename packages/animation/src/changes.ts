import { eachRow } from "@scanline/codec-support";
import {
  BufferedImage,
  type CodecContext,
  type Dimension,
  type EncodeJob,
  IIOError,
  type Rectangle,
} from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { numPixels } from "./areas.js";

/**
 * Copies a job's pixels to the top left of a new picture, to compare it with the next one. Where the job is smaller
 * than the canvas, the samples are 0; a larger job is refused with `UNSUPPORTED`.
 */
export async function copyFrame(job: EncodeJob, { width, height }: Dimension): Promise<BufferedImage> {
  const { type } = job;
  if (job.width > width || job.height > height) {
    throw new IIOError("UNSUPPORTED", `a ${job.width}x${job.height} frame does not fit the ${width}x${height} canvas`);
  }
  job.checkLimit("maxImageBytes", numPixels({ width, height }) * type.bytesPerPixel, "the canvas of the animation");
  const picture = new BufferedImage({ width, height, type });
  const target = bytesOf(picture.raster.data);
  const rowBytes = job.width * type.bytesPerPixel;
  for await (const band of job.bands()) {
    const source = bytesOf(band.data);
    for (let row = 0; row < band.height; row++) {
      target.set(source.subarray(row * rowBytes, (row + 1) * rowBytes), (band.minY + row) * width * type.bytesPerPixel);
    }
  }
  return picture;
}

/**
 * The smallest rectangle that holds every pixel in which two results of {@link copyFrame}, of one size and type,
 * differ. For equal pictures it is the first pixel, since a stored frame cannot be empty.
 */
export async function changedArea(
  before: BufferedImage,
  after: BufferedImage,
  { checkpoint }: Pick<CodecContext, "checkpoint">,
): Promise<Rectangle> {
  const { bytesPerPixel } = after.type;
  const Units = bytesPerPixel % 4 === 0 ? Int32Array : Uint8Array;
  const unitsOf = ({ raster }: BufferedImage) => new Units(raster.data.buffer as ArrayBuffer);
  const [a, b] = [unitsOf(before), unitsOf(after)];
  const unitsPerPixel = bytesPerPixel / Units.BYTES_PER_ELEMENT;
  const rowLength = after.width * unitsPerPixel;
  let [left, right, top, bottom] = [rowLength, 0, -1, 0];
  await eachRow(after, checkpoint, (y) => {
    const start = y * rowLength;
    let last = start + rowLength - 1;
    const first = firstDifference(a, b, start, last + 1);
    if (first > last) return;
    while (a[last] === b[last]) last--;
    left = Math.min(left, first - start);
    right = Math.max(right, last - start);
    if (top < 0) top = y;
    bottom = y;
  });
  if (top < 0) return { x: 0, y: 0, width: 1, height: 1 };
  const x = Math.floor(left / unitsPerPixel);
  return { x, y: top, width: Math.floor(right / unitsPerPixel) - x + 1, height: bottom - top + 1 };
}

/** The first index of a range at which two arrays differ, or its end. */
function firstDifference(a: Int32Array | Uint8Array, b: Int32Array | Uint8Array, start: number, end: number): number {
  let i = start;
  while (i < end && a[i] === b[i]) i++;
  return i;
}
