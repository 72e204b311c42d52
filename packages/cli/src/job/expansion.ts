import { DEFAULT_LIMITS, IIOError, type ImageReader } from "@scanline/core";
import type { ConvertSettings } from "./options.js";

async function decodedBytes(reader: ImageReader, index: number, { region }: ConvertSettings): Promise<number> {
  const [width, height] = [await reader.getWidth(index), await reader.getHeight(index)];
  // Subsampling is not counted in, since most formats must decode the pixels that it skips.
  const numPixels = Math.min(width * height, region ? region.width * region.height : Number.POSITIVE_INFINITY);
  return numPixels * (await reader.getRawImageType(index)).bytesPerPixel;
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
  let total = 0;
  for (const index of indices) total += await decodedBytes(reader, index, settings);
  const leastLength = Math.min(Math.ceil(total / maxExpansion), Number.MAX_SAFE_INTEGER);
  if (total <= maxImageBytes || leastLength === 0) return;
  const input = reader.getInput()!;
  const length = await input.length();
  // A pipe tells its length only by being read.
  if (length < 0 ? (await input.readAt(leastLength - 1, 1)).length > 0 : length >= leastLength) return;
  throw new IIOError(
    "LIMIT_EXCEEDED",
    `the pixels take ${total} bytes, over ${maxExpansion} times the file's size; raise limits.maxExpansion to allow it`,
    { format: await reader.getFormatName() },
  );
}
