import { decode as decodeBmp } from "bmp-ts";
import { decode as decodeFastPng, encode as encodeFastPng } from "fast-png";
import jpegJs from "jpeg-js";
import omggif from "omggif";
import { PNG } from "pngjs";
import UTIF from "utif2";
import { channelsOf, type Pixels } from "../pixels.js";
import { manyInARow, type Tasks, WRITE_QUALITY } from "./task.js";

/** The libraries in plain JavaScript. */
export const pure = {
  pngjs: {
    "read png": ({ file }) => PNG.sync.read(file),
    "read many": manyInARow(({ file }) => PNG.sync.read(file)),
    "write png": ({ rgba }) => PNG.sync.write({ ...rgba } as PNG, { colorType: 2 }),
  },
  "fast-png": {
    "read png": ({ file }) => decodeFastPng(file) as Pixels,
    "write png": ({ pixels }) => encodeFastPng({ ...pixels, channels: channelsOf(pixels) }),
  },
  "jpeg-js": {
    "read jpeg": ({ file }) => jpegJs.decode(file, { useTArray: true, formatAsRGBA: false }),
    "write jpeg": ({ rgba }) => jpegJs.encode(rgba, WRITE_QUALITY).data,
  },
  "bmp-ts": { "read bmp": ({ file }) => decodeBmp(file, { toRGBA: true }) },
  utif2: {
    "read tiff"({ file, width, height }) {
      const [page] = UTIF.decode(file);
      // It logs a line for each tiled image.
      const { log } = console;
      console.log = () => {};
      UTIF.decodeImage(file, page!);
      console.log = log;
      return { width, height, data: page!.data };
    },
  },
  omggif: {
    "read gif"({ file, width, height }) {
      const data = new Uint8Array(width * height * 4);
      new omggif.GifReader(file).decodeAndBlitFrameRGBA(0, data);
      return { width, height, data };
    },
  },
} satisfies Record<string, Tasks>;
