import { availableParallelism } from "node:os";
import sharp from "sharp";
import { channelsOf, type Pixels } from "./pixels.js";

export { sharp };
export type Sharp = ReturnType<typeof sharp>;

sharp.cache(false);
// With glibc, sharp's default is one thread for each image.
sharp.concurrency(availableParallelism());

export const openWithSharp = (file: Uint8Array): Sharp => sharp(file, { ignoreIcc: true });

export const toSharp = (pixels: Pixels): Sharp =>
  sharp(pixels.data, { raw: { width: pixels.width, height: pixels.height, channels: channelsOf(pixels) } });

export async function fromSharp(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

export const decodeWithSharp = (file: Uint8Array): Promise<Pixels> => fromSharp(openWithSharp(file));
