import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Photo } from "./jobs.js";
import { openWithSharp } from "./peers.js";
import { fromSharp } from "./pixels.js";

export async function loadPhotos(folder: string): Promise<Photo[]> {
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
