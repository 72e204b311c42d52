import { IIOError, type ImageReader } from "@scanline/core";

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
