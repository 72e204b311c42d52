import { grayRamp } from "@scanline/codec-support";
import { type CodecContext, type EncodeJob, ImageTypeSpecifier } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { Quantizer } from "@scanline/palette";
import { MAX_COLORS } from "../format.js";
import type { Settings } from "../options.js";
import { bandRowsOf, type IndexedPixels, MIN_VISIBLE_ALPHA, OPAQUE, type Pixels, pixelsOf } from "./pixels.js";

/** A callback that uses indexed pixels. They are valid until its promise settles. */
export type IndexedWork<T> = (indexed: IndexedPixels) => Promise<T>;

export const warnOfPartialAlpha = ({ warn }: CodecContext): void =>
  warn("alpha-reduced", "partly transparent pixels were made opaque or wholly transparent");

/** Indexes a job's pixels: with its own palette if that is small enough, and otherwise with one made for them. */
export async function withIndexedJob<T>(job: EncodeJob, settings: Settings, work: IndexedWork<T>): Promise<T> {
  const palette = ownPalette(job.type);
  if (palette && palette.length / 4 <= settings.maxColors) return work(keepPalette(job, palette));
  const pixels = pixelsOf(job.as(ImageTypeSpecifier.RGBA8), 2);
  return withIndexedPixels(pixels, await countColors(pixels, settings), settings, job, work);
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
  // An index past the end of the palette must show as black, so it is mapped to an added black entry.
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

export async function countColors(rgba: Pixels, { maxColors }: Settings): Promise<Quantizer> {
  const quantizer = new Quantizer({ numPixels: rgba.width * rgba.height, colors: maxColors, binaryAlpha: true });
  for await (const band of rgba.bands()) quantizer.add(band);
  return quantizer;
}

/** Indexes RGBA pixels: exactly when their colours fit a palette, and otherwise as closely as it can. */
export function withIndexedPixels<T>(
  rgba: Pixels,
  quantizer: Quantizer,
  { maxColors, dither }: Settings,
  context: CodecContext,
  work: IndexedWork<T>,
): Promise<T> {
  const { width, height } = rgba;
  if (quantizer.hasPartialAlpha) warnOfPartialAlpha(context);
  if (!quantizer.isExact) context.warn("colors-reduced", `the colours were reduced to ${maxColors}`);
  const init = { width, numRows: bandRowsOf(rgba), dither, checkpoint: context.checkpoint };
  return quantizer.withIndexer(init, ({ palette, transparentIndex, index }) => {
    async function* bands() {
      for await (const band of rgba.bands()) yield index(band);
    }
    return work({ width, height, bands, palette, transparentIndex });
  });
}
