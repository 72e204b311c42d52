import { IIOError, type ReadContext } from "@scanline/core";

/** Filling this much takes about a tenth of a second, so a file of any size may ask for it. */
const FREE_BYTES = 128 * 2 ** 20;
const MAX_FILE_BYTES = 2 ** 52;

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
  if (numNeeded <= numSeen) return;
  const length = await input.length();
  // A pipe tells its length only by being read.
  if (length < 0 ? (await input.readAt(numNeeded - 1, 1)).length > 0 : length >= numNeeded) return;
  const reason = `a file of under ${numNeeded} bytes claims too many pixels; raise limits.maxExpansion to allow it`;
  throw new IIOError("LIMIT_EXCEEDED", reason);
}

/**
 * Whether an image is large enough to need {@link checkExpansion}, in a format where a few bytes are a whole blank image
 * and so do not run out before the memory is taken.
 */
export const isLargeClaim = ({ limits }: ReadContext, numBytes: number): boolean =>
  numBytes > Math.min(FREE_BYTES, limits.maxImageBytes);
