import {
  ByteArrayImageInputStream,
  IIOError,
  ImageTypeSpecifier,
  type ReadContext,
  type StoredImage,
} from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { readThumbnail } from "@scanline/exif";
import type { JPEGMetadata, JPEGThumbnail } from "../metadata/types.js";
import { readHeader } from "./header.js";
import { storedFrame } from "./stored-frame.js";

function paletteType(colors: Uint8Array): ImageTypeSpecifier {
  const palette = new Uint8Array((colors.length / 3) * 4).map((_, i) => (i % 4 === 3 ? 255 : colors[i - (i >> 2)]!));
  return new ImageTypeSpecifier({ colorSpace: "palette", palette });
}

async function openThumbnail(thumbnail: JPEGThumbnail, context: ReadContext): Promise<StoredImage> {
  const { bytes } = thumbnail;
  if (thumbnail.format === "jpeg") {
    const image = storedFrame(await readHeader({ ...context, input: new ByteArrayImageInputStream(bytes) }));
    return { ...image, decode: (job) => image.decode({ ...job, input: new ByteArrayImageInputStream(bytes) }) };
  }
  const { width, height } = thumbnail;
  const type = thumbnail.format === "palette" ? paletteType(thumbnail.palette) : ImageTypeSpecifier.RGB8;
  return { width, height, type, decode: (job) => job.put({ x: 0, y: 0, width, height, data: bytes }) };
}

/** The thumbnails of JFIF and its extension segments, then the one in Exif. */
export async function openThumbnails({ thumbnails = [], exif }: JPEGMetadata, context: ReadContext) {
  const images: StoredImage[] = [];
  for (const thumbnail of [...thumbnails, readThumbnail(exif)]) {
    try {
      if (thumbnail) images.push(await openThumbnail(thumbnail, context));
    } catch (error) {
      if (!isDamage(error) && !(error instanceof IIOError && error.code === "UNSUPPORTED")) throw error;
      context.warn("broken-thumbnail", "a thumbnail could not be read: {reason}", { reason: error.reason });
    }
    await context.checkpoint();
  }
  return images;
}
