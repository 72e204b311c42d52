import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ImageIO } from "@scanline/core";
import { loadPhotographs, loadPhotos, PHONE, type Photo, phoneJpeg } from "./photos.js";
import { bufferedPicture } from "./picture.js";
import { type Pixels, tile } from "./pixels.js";
import { besideThis } from "./processes.js";
import { type Sharp, toSharp } from "./sharp.js";

/** One input of a job: a file or pixels. */
export interface Sample {
  readonly width: number;
  readonly height: number;
  readonly file?: Buffer;
  readonly pixels?: Pixels;
  readonly rgba?: Pixels;
}

/** Makes a job's inputs from the pictures in a folder. No file is made by Scanline. */
export type Samples = (folder: string) => Promise<Sample[]>;

type Pictures = (folder: string) => Promise<Photo[]>;

const ICON_SIDE = 256;
const SMALL_SIDE = 32;

/** The top left corner of each picture, at the largest size of an icon. */
export const icons: Pictures = async (folder) =>
  (await loadPhotos(folder)).map((photo) => ({
    ...photo,
    pixels: tile(photo.pixels, ICON_SIDE, ICON_SIDE),
    rgba: tile(photo.rgba, ICON_SIDE, ICON_SIDE),
  }));

export const asPixels =
  (pictures: Pictures = loadPhotos): Samples =>
  async (folder) =>
    (await pictures(folder)).map(({ pixels, rgba }) => ({ width: pixels.width, height: pixels.height, pixels, rgba }));

export const asFiles =
  (encode: (photo: Photo) => Buffer | Promise<Buffer>, pictures: Pictures = loadPhotos): Samples =>
  async (folder) =>
    Promise.all(
      (await pictures(folder)).map(async (photo) => {
        const { width, height } = photo.pixels;
        return { width, height, file: await encode(photo) };
      }),
    );

export const bySharp = (encode: (image: Sharp) => Sharp): Samples =>
  asFiles(({ pixels }) => encode(toSharp(pixels)).toBuffer());

export const asPhoneJpegs =
  (profile?: "p3"): Samples =>
  async (folder) =>
    Promise.all(
      (await loadPhotographs(folder)).map(async (photo) => ({ ...PHONE, file: await phoneJpeg(photo, profile) })),
    );

export async function smallPng(): Promise<Required<Pick<Sample, "width" | "height" | "file">>> {
  const size = { width: SMALL_SIDE, height: SMALL_SIDE };
  const data = (await bufferedPicture(size.width, size.height)).raster.data as Uint8Array;
  return {
    ...size,
    file: await toSharp({ ...size, data })
      .png({ adaptiveFiltering: true })
      .toBuffer(),
  };
}

/** No peer writes HEIC, so these are the folder's own HEIC files, or else an iPhone's photo from the shared material. */
export const heicFiles: Samples = (folder) => {
  const own = readdirSync(folder).filter((name) => /\.heic$/i.test(name));
  const shared = besideThis("../../../../shared/formats/heic/arrow.heic");
  const paths = own.length > 0 ? own.map((name) => join(folder, name)) : [shared].filter(existsSync);
  return Promise.all(
    paths.map(async (path) => {
      const file = readFileSync(path);
      await using input = await ImageIO.createImageInputStream(file);
      const reader = await ImageIO.createImageReader(input);
      return { width: await reader.getWidth(0), height: await reader.getHeight(0), file };
    }),
  );
};
