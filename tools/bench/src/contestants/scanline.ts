import type {} from "@scanline/codec-avif";
import { type ConvertOptions, convert } from "@scanline/convert";
import { BufferedImage, ImageIO, type ReadOptions, type WriteOptions } from "@scanline/core";
import { createPool } from "@scanline/pool";
import { channelsOf } from "../pixels.js";
import {
  AVIF,
  CONVERT_QUALITY,
  manyAtOnce,
  manyInARow,
  readingAll,
  SRGB_WIDTH,
  type Task,
  type Tasks,
  THUMBNAIL_WIDTH,
  TILING,
  WRITE_QUALITY,
} from "./task.js";

const read =
  (param?: ReadOptions): Task =>
  async ({ file }) => {
    const image = await ImageIO.read(file, param);
    const isPlain = image.type.colorSpace === "rgb" && image.type.bitDepth === 8;
    const data = isPlain ? (image.raster.data as Uint8Array) : image.toRGBA8();
    return { width: image.width, height: image.height, data };
  };

const write =
  (format: string, param?: WriteOptions): Task =>
  ({ pixels }) =>
    ImageIO.encode(BufferedImage.from({ ...pixels, channels: channelsOf(pixels) }), format, param);

/** By default sharp removes the metadata and converts to sRGB, which is what `strip` does. */
const AS_SHARP = { format: "jpeg", quality: CONVERT_QUALITY, strip: true } as const;

const convertWith =
  (options?: ConvertOptions): Task =>
  async ({ file }) =>
    (await convert(file, null, { ...AS_SHARP, ...options })).bytes;

let pool: ReturnType<typeof createPool> | undefined;
const compressionQuality = WRITE_QUALITY / 100;

export const scanline: Tasks = {
  ...readingAll(read()),
  "read heic": read({ autoOrient: true }),
  "read many": manyInARow(read()),
  "write png": write("png"),
  "write jpeg": write("jpeg", { compressionQuality }),
  "write progressive jpeg": write("jpeg", { compressionQuality, progressive: true }),
  "write lzw": write("tiff", { compressionType: "lzw" }),
  "write deflate tiles": write("tiff", { compressionType: "deflate", tiling: TILING }),
  "write gif": write("gif"),
  "write bmp": write("bmp"),
  "write webp": write("webp", { compressionQuality }),
  "write avif": write("avif", {
    compressionQuality: AVIF.quality / 100,
    avif: { effort: AVIF.effort, chromaSubsampling: AVIF.chromaSubsampling },
  }),
  "write ico": write("ico"),
  "convert to thumbnail": convertWith({ resize: { width: THUMBNAIL_WIDTH } }),
  "convert to srgb": convertWith({ resize: { width: SRGB_WIDTH }, color: "srgb" }),
  "convert to jpeg": convertWith(),
  "convert to webp": convertWith({ format: "webp" }),
  "convert many": manyAtOnce(async ({ file }) => {
    pool ??= createPool();
    return (await pool.convert(file, null, AS_SHARP)).bytes;
  }),
};
