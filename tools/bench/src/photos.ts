import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Pixels, tile } from "./pixels.js";
import { fromSharp, openWithSharp, toSharp } from "./sharp.js";

/** One picture, in the forms that contestants start from. */
export interface Photo {
  readonly png: Buffer;
  readonly pixels: Pixels;
  readonly rgba: Pixels;
}

export const PHONE = { width: 4032, height: 3024, quality: 92 };
/** As a PNG, a photograph takes more than this, and a screenshot less. */
const MIN_PHOTOGRAPH_BYTES_PER_PIXEL = 0.75;

async function readPhotos(folder: string): Promise<Photo[]> {
  const names = readdirSync(folder).filter((name) => /\.(png|jpe?g|webp|tiff?)$/i.test(name));
  if (names.length === 0) throw new Error(`${folder} holds no picture`);
  const photos: Photo[] = [];
  for (const name of names) {
    const file = readFileSync(join(folder, name));
    const { format, channels, depth, isPalette } = await openWithSharp(file).metadata();
    const isPlain = format === "png" && channels === 3 && depth === "uchar" && !isPalette;
    // Every contestant must be able to read and write the picture.
    const png = isPlain
      ? file
      : await openWithSharp(file).flatten().toColourspace("srgb").png({ adaptiveFiltering: true }).toBuffer();
    photos.push({
      png,
      pixels: await fromSharp(openWithSharp(png)),
      rgba: await fromSharp(openWithSharp(png).ensureAlpha()),
    });
  }
  return photos;
}

const loaded = new Map<string, Promise<Photo[]>>();

export function loadPhotos(folder: string): Promise<Photo[]> {
  if (!loaded.has(folder)) loaded.set(folder, readPhotos(folder));
  return loaded.get(folder)!;
}

/** The photographs of a folder without its screenshots, or all its pictures if it has no photograph. */
export async function loadPhotographs(folder: string): Promise<Photo[]> {
  const photos = await loadPhotos(folder);
  const detailed = photos.filter(
    ({ png, pixels }) => png.length >= MIN_PHOTOGRAPH_BYTES_PER_PIXEL * pixels.width * pixels.height,
  );
  return detailed.length > 0 ? detailed : photos;
}

/** A JPEG with the size, the quality and the detail of a phone's. With `p3`, its colours are in Display P3. */
export function phoneJpeg({ pixels }: Photo, profile?: "p3"): Promise<Buffer> {
  const image = toSharp(tile(pixels, PHONE.width, PHONE.height));
  return (profile ? image.withIccProfile(profile) : image).jpeg({ quality: PHONE.quality }).toBuffer();
}
