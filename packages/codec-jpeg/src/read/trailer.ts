import { isSmallFile } from "@scanline/codec-support";
import type { ReadContext } from "@scanline/core";
import { EOI, MARKER_PREFIX } from "../markers.js";
import { walkCodedData } from "./coded-data.js";

/** Cameras pad files to a whole sector or more. */
const TAIL_BYTES = 4096;
/** So few bytes are an encoder's slip, such as a line break or a second EOI marker. */
const MAX_TRIVIAL_BYTES = 8;

const isContent = (byte: number): boolean => byte !== 0 && byte !== MARKER_PREFIX;

/** Whether the bytes that follow an EOI marker are more than padding. */
export const startsTrailer = (bytes: Uint8Array): boolean => bytes.findLastIndex(isContent) + 1 > MAX_TRIVIAL_BYTES;

/**
 * Whether anything but padding follows the image. It needs the file's length, so a pipe is not searched. A large file is
 * gone through only if it does not end with an EOI marker, so an ordinary one costs one small read. What this misses, a
 * decode finds when it reaches the end of the image.
 */
export async function hasTrailer(context: ReadContext): Promise<boolean> {
  const { input } = context;
  const length = await input.length();
  const tailStart = Math.max(0, length - TAIL_BYTES);
  if (length < 0 || input.getFlushedPosition() > 0) return false;
  const tail = await input.readAt(tailStart, length - tailStart);
  const last = tail.findLastIndex(isContent);
  if (!isSmallFile(length) && tail[last] === EOI && tail[last - 1] === MARKER_PREFIX) return false;
  const end = await walkCodedData(context);
  if (end >= length) return false;
  return (
    tailStart + last + 1 - end > MAX_TRIVIAL_BYTES &&
    (last >= 0 || (await input.readAt(end, TAIL_BYTES)).some(isContent))
  );
}
