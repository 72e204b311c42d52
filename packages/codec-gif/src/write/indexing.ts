import { grayRamp } from "@scanline/codec-support";
import { type CodecContext, type EncodeJob, ImageTypeSpecifier } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { MAX_COLORS } from "../format.js";
import type { Settings } from "../options.js";
import { ColorMapper } from "./color-mapper.js";
import { Histogram, meansOf } from "./histogram.js";
import { bandRowsOf, type IndexedPixels, MIN_VISIBLE_ALPHA, OPAQUE, type Pixels, pixelsOf } from "./pixels.js";
import { quantize } from "./quantizer.js";

/** Uses indexed pixels, which last until it is done. */
export type IndexedWork<T> = (indexed: IndexedPixels) => Promise<T>;

export const warnOfPartialAlpha = ({ warn }: CodecContext): void =>
  warn("alpha-reduced", "partly transparent pixels were made opaque or wholly transparent");

/** Indexes a job's pixels: with its own palette where that will do, and otherwise with one made for them. */
export async function withIndexedJob<T>(job: EncodeJob, settings: Settings, work: IndexedWork<T>): Promise<T> {
  const palette = ownPalette(job.type);
  if (palette && palette.length / 4 <= settings.maxColors) return work(keepPalette(job, palette));
  const pixels = pixelsOf(job.as(ImageTypeSpecifier.RGBA8), 2);
  return withIndexedPixels(pixels, await countColors(pixels), settings, job, work);
}

function ownPalette(type: ImageTypeSpecifier): Uint8Array | null {
  if (type.bytesPerPixel > 1 || type.colorKey || type.sampleFormat !== "unsigned") return null;
  if (type.colorSpace === "gray") return grayRamp(type.bitDepth);
  return type.palette?.subarray(0, 4 * 2 ** type.bitDepth) ?? null;
}

function keepPalette(job: EncodeJob, given: Uint8Array): IndexedPixels {
  const numGiven = given.length / 4;
  const alphas = Array.from({ length: numGiven }, (_, index) => given[index * 4 + 3]!);
  if (alphas.some((alpha) => alpha !== 0 && alpha !== OPAQUE)) warnOfPartialAlpha(job);
  const transparentIndex = alphas.findIndex((alpha) => alpha < MIN_VISIBLE_ALPHA);
  // An index past the end shows as black, which is what fills up a colour table.
  const palette = numGiven < 2 ** job.type.bitDepth ? concatBytes([given, [0, 0, 0, 0]]) : given;
  const last = palette.length / 4 - 1;
  const newIndices = new Uint8Array(MAX_COLORS).map((_, index) =>
    (alphas[index] ?? OPAQUE) < MIN_VISIBLE_ALPHA ? transparentIndex : Math.min(index, last),
  );
  const pixels = pixelsOf(job, 1);
  const buffer = new Uint8Array(bandRowsOf(job) * job.width);
  async function* bands() {
    for await (const band of pixels.bands()) yield translate(band, newIndices, buffer);
  }
  return { ...pixels, bands, palette, transparentIndex: transparentIndex < 0 ? undefined : transparentIndex };
}

function translate(indices: Uint8Array, table: Uint8Array, target: Uint8Array): Uint8Array {
  for (let i = 0; i < indices.length; i++) target[i] = table[indices[i]!]!;
  return target.subarray(0, indices.length);
}

export async function countColors(rgba: Pixels): Promise<Histogram> {
  const histogram = new Histogram(rgba.width * rgba.height);
  for await (const band of rgba.bands()) histogram.add(band);
  return histogram;
}

/** Indexes RGBA pixels: exactly when their colours fit a palette, and otherwise as closely as it can. */
export function withIndexedPixels<T>(
  rgba: Pixels,
  histogram: Histogram,
  { maxColors, dither }: Settings,
  context: CodecContext,
  work: IndexedWork<T>,
): Promise<T> {
  const { width, height } = rgba;
  const { sums, hasTransparency } = histogram;
  const isExact = histogram.fits(maxColors);
  if (histogram.hasPartialAlpha) warnOfPartialAlpha(context);
  if (!isExact) context.warn("colors-reduced", `the colours were reduced to ${maxColors}`);
  return ColorMapper.use(width, Math.max(bandRowsOf(rgba) * width, histogram.numCells), async (mapper) => {
    const numOpaque = maxColors - (hasTransparency ? 1 : 0);
    const colors = isExact ? meansOf(sums) : await quantize(sums, numOpaque, mapper, context.checkpoint);
    mapper.setPalette(colors);
    async function* bands() {
      for await (const band of rgba.bands()) yield dither && !isExact ? mapper.dither(band) : mapper.map(band);
    }
    const palette = hasTransparency ? concatBytes([colors, [0, 0, 0, 0]]) : colors;
    return work({ width, height, bands, palette, transparentIndex: hasTransparency ? colors.length / 4 : undefined });
  });
}
