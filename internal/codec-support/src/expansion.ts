import { IIOError, type ImageInputStream, type ReadContext } from "@scanline/core";

/** Filling this much takes about a tenth of a second, so a file of any size may ask for it. */
const FREE_BYTES = 128 * 2 ** 20;
const MAX_FILE_BYTES = 2 ** 52;

/** Whether a file has at least so many bytes. A pipe tells only by being read that far. */
export async function hasLength(input: ImageInputStream, numBytes: number): Promise<boolean> {
  if (numBytes <= 0) return true;
  const length = await input.length();
  if (length >= 0) return length >= numBytes;
  return (await input.readAt(Math.min(Math.ceil(numBytes), MAX_FILE_BYTES) - 1, 1)).length > 0;
}

/**
 * Refuses a file that is too short for `limits.maxExpansion` to allow a `cost` of so many decoded bytes or pixels.
 * @param numSeen - How many bytes it is known to have. A pipe may have let go of them.
 */
export async function checkExpansion(
  { input, limits }: Pick<ReadContext, "input" | "limits">,
  cost: number,
  numSeen: number,
): Promise<void> {
  const numNeeded = Math.min(Math.ceil(cost / limits.maxExpansion), MAX_FILE_BYTES);
  if (numNeeded <= numSeen || (await hasLength(input, numNeeded))) return;
  const reason = `a file of under ${numNeeded} bytes claims too many pixels; raise limits.maxExpansion to allow it`;
  throw new IIOError("LIMIT_EXCEEDED", reason);
}

/**
 * Whether an image is large enough to need {@link checkExpansion}, in a format where a few bytes are a whole blank image
 * and so do not run out before the memory is taken.
 */
export const isLargeClaim = ({ limits }: ReadContext, numBytes: number): boolean =>
  numBytes > Math.min(FREE_BYTES, limits.maxImageBytes);
