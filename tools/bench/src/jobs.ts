import { Transformer } from "@napi-rs/image";
import type { Library } from "./contestant.js";
import { napiEncoder } from "./contestants/napi.js";
import { AVIF, type TaskName, TILING, WRITE_QUALITY } from "./contestants/task.js";
import { asFiles, asPhoneJpegs, asPixels, bySharp, heicFiles, icons, type Samples, smallPng } from "./inputs.js";

/** One row of a table. */
export interface Job {
  readonly name: string;
  readonly target?: number;
  readonly task: TaskName;
  readonly samples: Samples;
  /** The first is the yardstick, whose time the others' is divided by. Default: sharp alone. */
  readonly peers?: readonly Library[];
  readonly isLossy?: boolean;
}

const NAPI = "@napi-rs/image";

const pngs = asFiles(({ png }) => png);
const jpegs = bySharp((image) => image.jpeg({ quality: WRITE_QUALITY }));
const webps = bySharp((image) => image.webp({ quality: WRITE_QUALITY }));
const phoneJpegs = asPhoneJpegs();

export const WHOLE_JOBS: readonly Job[] = [
  { name: "12-megapixel JPEG to a 400-pixel JPEG", target: 0.9, task: "convert to thumbnail", samples: phoneJpegs },
  { name: "PNG photo to a 400-pixel JPEG", target: 0.75, task: "convert to thumbnail", samples: pngs },
  {
    name: "12-megapixel Display P3 JPEG to a 1600-pixel sRGB JPEG",
    target: 0.5,
    task: "convert to srgb",
    samples: asPhoneJpegs("p3"),
  },
  { name: "12-megapixel JPEG to JPEG at quality 80", target: 0.75, task: "convert to jpeg", samples: phoneJpegs },
  { name: "WebP to JPEG", target: 0.8, task: "convert to jpeg", samples: webps },
  { name: "JPEG to WebP", target: 1.1, task: "convert to webp", samples: jpegs },
  { name: "eight JPEG conversions at once, on the pool", target: 0.9, task: "convert many", samples: phoneJpegs },
];

const jpegRead = { task: "read jpeg", isLossy: true, peers: ["sharp", NAPI, "jSquash", "jpeg-js"] } as const;
const tiffRead = { task: "read tiff", peers: ["sharp", NAPI, "utif2"] } as const;

export const READ_JOBS: readonly Job[] = [
  {
    name: "PNG read",
    target: 0.62,
    task: "read png",
    samples: pngs,
    peers: ["sharp", NAPI, "jSquash", "pngjs", "fast-png"],
  },
  { name: "JPEG read, baseline 4:2:0", target: 0.85, ...jpegRead, samples: jpegs },
  {
    name: "JPEG read, progressive",
    target: 1,
    ...jpegRead,
    samples: bySharp((image) => image.jpeg({ quality: WRITE_QUALITY, progressive: true })),
  },
  {
    name: "TIFF read, LZW strips",
    target: 0.8,
    ...tiffRead,
    samples: bySharp((image) => image.tiff({ compression: "lzw" })),
  },
  {
    name: "TIFF read, Deflate tiles",
    target: 1,
    ...tiffRead,
    samples: bySharp((image) => image.tiff({ compression: "deflate", tile: true, ...TILING })),
  },
  {
    name: "GIF read, to RGBA",
    target: 0.75,
    task: "read gif",
    samples: bySharp((image) => image.gif()),
    peers: ["sharp", "omggif"],
  },
  {
    name: "BMP read",
    target: 0.8,
    task: "read bmp",
    samples: asFiles(({ png }) => new Transformer(png).bmp()),
    peers: [NAPI, "bmp-ts"],
  },
  {
    name: "WebP read",
    target: 0.8,
    task: "read webp",
    isLossy: true,
    samples: webps,
    peers: ["sharp", NAPI, "jSquash"],
  },
  { name: "AVIF read", target: 2.2, task: "read avif", isLossy: true, samples: bySharp((image) => image.avif()) },
  { name: "HEIC read", task: "read heic", isLossy: true, samples: heicFiles, peers: ["libheif-js"] },
  { name: "ICO read", task: "read ico", samples: asFiles(({ rgba }) => napiEncoder(rgba).ico(), icons), peers: [NAPI] },
];

const samples = asPixels();

export const WRITE_JOBS: readonly Job[] = [
  {
    name: "PNG write",
    target: 0.7,
    task: "write png",
    samples,
    peers: ["sharp", NAPI, "jSquash", "pngjs", "fast-png"],
  },
  {
    name: `JPEG write, quality ${WRITE_QUALITY}`,
    target: 1.3,
    task: "write jpeg",
    isLossy: true,
    samples,
    peers: ["sharp", NAPI, "jSquash", "jpeg-js"],
  },
  { name: "JPEG write, progressive", task: "write progressive jpeg", isLossy: true, samples },
  { name: "TIFF write, LZW strips", task: "write lzw", samples },
  { name: "TIFF write, Deflate tiles", task: "write deflate tiles", samples },
  { name: "GIF write", task: "write gif", isLossy: true, samples },
  { name: "BMP write", task: "write bmp", samples, peers: [NAPI] },
  { name: `WebP write, quality ${WRITE_QUALITY}`, task: "write webp", isLossy: true, samples },
  { name: `AVIF write, quality ${AVIF.quality}, effort ${AVIF.effort}`, task: "write avif", isLossy: true, samples },
  { name: "ICO write", task: "write ico", samples: asPixels(icons), peers: [NAPI] },
];

export const SMALL_JOB: Job = {
  name: "small: a 32x32 PNG from bytes, time over pngjs's",
  target: 1,
  task: "read many",
  samples: async () => [await smallPng()],
  peers: ["pngjs"],
};
