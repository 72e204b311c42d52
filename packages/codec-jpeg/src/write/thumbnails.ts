import type { EncodeJob, RenderedImage } from "@scanline/core";
import { setThumbnail } from "@scanline/exif";
import { MAX_EXIF_BYTES } from "../metadata/exif.js";
import { MAX_THUMBNAIL_BYTES } from "../metadata/jfif.js";
import type { JPEGMetadata, JPEGThumbnail } from "../metadata/types.js";
import { fitThumbnail } from "./fit-thumbnail.js";
import { LIBJPEG_MAX_DIMENSION } from "./plan.js";

/** Tried in turn, until a thumbnail fits a segment. */
const QUALITIES = [0.85, 0.6, 0.3, 0.1];

/** The most that JFIF allows an uncompressed thumbnail. A compressed one of this size fits a segment too. */
export const MAX_THUMBNAIL_SIZE = 255;

/** Keeps the thumbnail's size if some quality makes it fit a segment, and otherwise scales it down. */
async function encodeThumbnail(job: EncodeJob, image: RenderedImage): Promise<Uint8Array> {
  const bytes = Math.max(image.width, image.height) <= LIBJPEG_MAX_DIMENSION && (await compress(job, image));
  if (bytes && bytes.length <= MAX_THUMBNAIL_BYTES) return bytes;
  return compress(job, await fitThumbnail(image, MAX_THUMBNAIL_SIZE));
}

async function compress(job: EncodeJob, image: RenderedImage): Promise<Uint8Array> {
  // Without an Adobe segment CMYK has no meaning, so it keeps its own.
  const jpeg = { bare: image.type.colorSpace !== "cmyk" };
  let bytes: Uint8Array = new Uint8Array(0);
  for (const compressionQuality of QUALITIES) {
    bytes = await job.encodeEmbedded("jpeg", image, { compressionQuality, metadata: null, jpeg });
    if (bytes.length <= MAX_THUMBNAIL_BYTES) break;
  }
  return bytes;
}

/**
 * The metadata with the job's thumbnails, if it has any, in place of its own. Readers list that of Exif last, so the
 * last one goes there when the file has Exif or cannot have JFIF.
 */
export async function withThumbnails(job: EncodeJob, metadata: JPEGMetadata, hasJfif: boolean): Promise<JPEGMetadata> {
  const thumbnails: JPEGThumbnail[] = [];
  for (const index of job.thumbnails.keys()) {
    await job.writeThumbnail(index, async (image) => {
      thumbnails.push({ format: "jpeg", bytes: await encodeThumbnail(job, image) });
    });
  }
  const last = thumbnails.at(-1);
  if (!last) return metadata;
  const exif = metadata.exif || !hasJfif ? setThumbnail(metadata.exif, last.bytes) : undefined;
  if (exif && exif.length <= MAX_EXIF_BYTES) return { ...metadata, exif, thumbnails: thumbnails.slice(0, -1) };
  return { ...metadata, exif: setThumbnail(metadata.exif, undefined), thumbnails };
}
