import { fromSharp, openWithSharp, type Sharp, sharp as start, toSharp } from "../sharp.js";
import {
  AVIF,
  manyAtOnce,
  readingAll,
  SRGB_WIDTH,
  type Task,
  type Tasks,
  THUMBNAIL_WIDTH,
  TILING,
  WRITE_QUALITY,
} from "./task.js";

const write =
  (encode: (image: Sharp) => Sharp): Task =>
  ({ pixels }) =>
    encode(toSharp(pixels)).toBuffer();

const toJpeg: Task = ({ file }) => start(file).jpeg().toBuffer();

export const sharp: Tasks = {
  ...readingAll(({ file }) => fromSharp(openWithSharp(file))),
  "write png": write((image) => image.png()),
  "write jpeg": write((image) => image.jpeg({ quality: WRITE_QUALITY })),
  "write progressive jpeg": write((image) => image.jpeg({ quality: WRITE_QUALITY, progressive: true })),
  "write lzw": write((image) => image.tiff({ compression: "lzw" })),
  "write deflate tiles": write((image) => image.tiff({ compression: "deflate", tile: true, ...TILING })),
  "write gif": write((image) => image.gif()),
  "write webp": write((image) => image.webp({ quality: WRITE_QUALITY })),
  "write avif": write((image) => image.avif(AVIF)),
  "convert to thumbnail": ({ file }) => start(file).resize(THUMBNAIL_WIDTH).jpeg().toBuffer(),
  "convert to srgb": ({ file }) => start(file).resize(SRGB_WIDTH).jpeg().toBuffer(),
  "convert to jpeg": toJpeg,
  "convert to webp": ({ file }) => start(file).webp().toBuffer(),
  "convert many": manyAtOnce(toJpeg),
};
