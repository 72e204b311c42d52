import { Transformer } from "@napi-rs/image";
import type { Pixels } from "../pixels.js";
import { readingAll, type Tasks, WRITE_QUALITY } from "./task.js";

export const napiEncoder = ({ data, width, height }: Pixels) => Transformer.fromRgbaPixels(data, width, height);

export const napiDecoder = async (file: Buffer, { width, height }: Omit<Pixels, "data">): Promise<Pixels> => ({
  width,
  height,
  data: await new Transformer(file).rawPixels(),
});

export const napi: Tasks = {
  ...readingAll((input) => napiDecoder(input.file, input)),
  "write png": ({ rgba }) => napiEncoder(rgba).png(),
  "write jpeg": ({ rgba }) => napiEncoder(rgba).jpeg(WRITE_QUALITY),
  "write bmp": ({ rgba }) => napiEncoder(rgba).bmp(),
  "write ico": ({ rgba }) => napiEncoder(rgba).ico(),
};
