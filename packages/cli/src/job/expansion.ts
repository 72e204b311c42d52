import { hasLength } from "@scanline/codec-support";
import { DEFAULT_LIMITS, IIOError, type ImageReader } from "@scanline/core";
import type { ConvertSettings } from "./options.js";

const BITS_PER_BYTE = 8;
/** As in the readers of animations: a screen recording spends a few dozen bytes on a frame of millions of pixels. */
const SPARSE_ALLOWANCE = 8;

/** An image's pixels, and their bytes when packed, as a fax's are in most outputs. */
async function measure(reader: ImageReader, index: number, { region }: ConvertSettings) {
  const [width, height] = [await reader.getWidth(index), await reader.getHeight(index)];
  // Subsampling is not counted in, since most formats must decode the pixels that it skips.
  const pixels = Math.min(width * height, region ? region.width * region.height : Number.POSITIVE_INFINITY);
  const { bitsPerSample } = await reader.getRawImageType(index);
  return { pixels, bytes: Math.ceil((pixels * bitsPerSample.reduce((sum, bits) => sum + bits)) / BITS_PER_BYTE) };
}

/** Only a frame has a place on a canvas. Nothing is decoded. */
async function isAnimation(reader: ImageReader, [, second]: readonly number[]): Promise<boolean> {
  if (second === undefined) return false;
  const { metadata } = await reader.readAsRenderedImage(second, { composite: false });
  return metadata?.standard.frame !== undefined;
}

/**
 * Core's limits hold for each image alone, so a few bytes that claim many large frames could still fill a disk. This
 * holds all the images together to the same rule, before any is decoded.
 */
export async function checkExpansion(
  reader: ImageReader,
  indices: readonly number[],
  settings: ConvertSettings,
): Promise<void> {
  const maxImageBytes = settings.limits?.maxImageBytes ?? DEFAULT_LIMITS.maxImageBytes;
  const maxExpansion = settings.limits?.maxExpansion ?? DEFAULT_LIMITS.maxExpansion;
  let [pixels, bytes] = [0, 0];
  let hasFrames: boolean | undefined;
  for (const index of indices) {
    const size = await measure(reader, index, settings);
    pixels += size.pixels;
    bytes += size.bytes;
    if (bytes <= maxImageBytes) continue;
    hasFrames ??= await isAnimation(reader, indices);
    const cost = hasFrames && pixels <= SPARSE_ALLOWANCE * maxImageBytes ? pixels / SPARSE_ALLOWANCE : bytes;
    if (await hasLength(reader.getInput()!, cost / maxExpansion)) continue;
    const reason = `the pixels take over ${maxExpansion} times the file's size; raise limits.maxExpansion to allow it`;
    throw new IIOError("LIMIT_EXCEEDED", reason, { format: await reader.getFormatName() });
  }
}
