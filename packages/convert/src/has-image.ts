import { IIOError, type ImageReader } from "@scanline/core";
import { isDamage } from "@scanline/core/support";

/** Whether the file is damaged, or uses a feature that its codec lacks. */
export const isFaultOfFile = (error: unknown): error is IIOError =>
  isDamage(error) || (error instanceof IIOError && error.code === "UNSUPPORTED");

/** Unlike counting the images, this reads no further than the one asked about. */
export async function hasImage(reader: ImageReader, index: number): Promise<boolean> {
  try {
    await reader.getWidth(index);
    return true;
  } catch (error) {
    if (error instanceof IIOError && error.code === "INDEX_OUT_OF_BOUNDS") return false;
    throw error;
  }
}
