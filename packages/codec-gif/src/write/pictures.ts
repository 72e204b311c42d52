import { changedArea, copyFrame } from "@scanline/animation";
import { eachRow } from "@scanline/codec-support";
import { BufferedImage, type CodecContext, type Dimension, type EncodeJob, type Rectangle } from "@scanline/core";
import { warnOfPartialAlpha } from "./indexing.js";
import { bandRowsOf, MIN_VISIBLE_ALPHA, OPAQUE, type Pixels, pixelsFrom } from "./pixels.js";

// A picture is the whole canvas as RGBA, in which each pixel is opaque or all zeros.

const ALPHA_SHIFT = 24;

type Context = Pick<CodecContext, "checkpoint">;

const blankLike = ({ width, height, type }: BufferedImage) => new BufferedImage({ width, height, type });

const wordsOf = ({ raster }: BufferedImage): Int32Array => new Int32Array(raster.data.buffer);

/** Visits the rows of an area of a picture as ranges of its pixels. */
function eachSpan(
  { width }: Dimension,
  area: Rectangle,
  { checkpoint }: Context,
  visit: (start: number, end: number, y: number) => void,
): Promise<void> {
  return eachRow(area, checkpoint, (row) => {
    const start = (area.y + row) * width + area.x;
    visit(start, start + area.width, area.y + row);
  });
}

export const boundsOf = ({ width, height }: Dimension): Rectangle => ({ x: 0, y: 0, width, height });

export function union(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** The picture of an RGBA job. */
export async function takePicture(job: EncodeJob, canvas: Dimension): Promise<BufferedImage> {
  const picture = await copyFrame(job, canvas);
  const words = wordsOf(picture);
  let hadPartialAlpha = false;
  await eachSpan(picture, boundsOf(job), job, (start, end) => {
    if (roundAlpha(words, start, end)) hadPartialAlpha = true;
  });
  if (hadPartialAlpha) warnOfPartialAlpha(job);
  return picture;
}

/** Makes each pixel opaque or all zeros, and tells whether any was partly transparent. */
function roundAlpha(words: Int32Array, start: number, end: number): boolean {
  let hadPartialAlpha = false;
  for (let i = start; i < end; i++) {
    const alpha = words[i]! >>> ALPHA_SHIFT;
    if (alpha === OPAQUE) continue;
    hadPartialAlpha ||= alpha !== 0;
    words[i] = alpha < MIN_VISIBLE_ALPHA ? 0 : words[i]! | (OPAQUE << ALPHA_SHIFT);
  }
  return hadPartialAlpha;
}

/** The smallest rectangle around the pixels of a changed area that turn transparent, or null. */
export async function vanishingArea(before: BufferedImage, after: BufferedImage, changed: Rectangle, context: Context) {
  const [was, is] = [wordsOf(before), wordsOf(after)];
  let area = null as Rectangle | null;
  await eachSpan(after, changed, context, (start, end, y) => {
    let [first, last] = [start, end - 1];
    while (first <= last && (is[first] !== 0 || was[first] === 0)) first++;
    if (first > last) return;
    while (is[last] !== 0 || was[last] === 0) last--;
    const row = { x: changed.x + first - start, y, width: last - first + 1, height: 1 };
    area = union(area ?? row, row);
  });
  return area;
}

/** The smallest rectangle around the opaque pixels. */
export const visibleArea = (picture: BufferedImage, context: Context): Promise<Rectangle> =>
  changedArea(blankLike(picture), picture, context);

/** A copy of a picture in which an area is transparent. */
export async function cleared(picture: BufferedImage, area: Rectangle, context: Context): Promise<BufferedImage> {
  const copy = blankLike(picture);
  const [source, target] = [wordsOf(picture), wordsOf(copy)];
  await eachSpan(picture, boundsOf(picture), context, (start, end, y) => {
    target.set(source.subarray(start, end), start);
    if (y >= area.y && y < area.y + area.height) target.fill(0, start + area.x, start + area.x + area.width);
  });
  return copy;
}

/** An area of a picture, in which the pixels that `beneath` shows already are transparent. */
export function pixelsOver(
  picture: BufferedImage,
  beneath: BufferedImage | null,
  area: Rectangle,
  context: Context & Pick<EncodeJob, "progress">,
): Pixels {
  const [words, shown] = [wordsOf(picture), beneath && wordsOf(beneath)];
  const band = new Int32Array(bandRowsOf(area) * area.width);
  async function getRows(y: number, height: number): Promise<Uint8Array> {
    await context.checkpoint();
    for (let row = 0, at = 0; row < height; row++) {
      const start = (area.y + y + row) * picture.width + area.x;
      for (let i = start; i < start + area.width; i++) band[at++] = shown && shown[i] === words[i] ? 0 : words[i]!;
    }
    return new Uint8Array(band.buffer, 0, height * area.width * 4);
  }
  return pixelsFrom(area, getRows, context.progress, 2);
}
