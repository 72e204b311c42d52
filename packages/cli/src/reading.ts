import { IIOError, type ImageReader } from "@scanline/core";

/** True when the file, not the user or the machine, is at fault. */
export const isDamage = (error: unknown): error is IIOError =>
  error instanceof IIOError && (error.code === "CORRUPT" || error.code === "EOF");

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
