import { type BufferedImage, createImageIO } from "@scanline/core";
import sharp from "sharp";
import jpeg from "../src/index.js";

export const io = createImageIO({ plugins: [jpeg], discovery: false });

export const GRAY = { colorSpace: "gray" } as const;
export const CMYK = { colorSpace: "cmyk" } as const;

export const encode = (image, options?) => io.encode(image, "jpeg", options);

export async function open(bytes) {
  return io.createImageReader(await io.createImageInputStream(bytes));
}

/** What a call gives, with the codes of its warnings. */
export async function withWarnings(call) {
  const warnings: string[] = [];
  const result = await call({ onWarning: ({ code }) => warnings.push(code) });
  return { result, warnings };
}

export const read = (bytes, param?) => withWarnings((listening) => io.read(bytes, { ...param, ...listening }));
export const write = (image, param?) => withWarnings((listening) => encode(image, { ...param, ...listening }));

export function toSharp({ width, height, raster }: BufferedImage) {
  const image = sharp(raster.data, { raw: { width, height, channels: raster.numBands } });
  return raster.numBands === 1 ? image.toColourspace("b-w") : image;
}

/** libjpeg's samples, of which it must not even warn. */
export async function decodeWithSharp(bytes) {
  const image = sharp(bytes, { failOn: "warning", ignoreIcc: true });
  const { space } = await image.metadata();
  return new Uint8Array(await image.pipelineColourspace(space).toColourspace(space).raw().toBuffer());
}

export function psnr(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return 10 * Math.log10((255 * 255 * a.length) / sum);
}

export const maxDifference = (a, b) => a.reduce((max, value, i) => Math.max(max, Math.abs(value - b[i])), 0);

/** Quicker than `toEqual` on large arrays. */
export const same = (a, b) => Buffer.compare(a, b) === 0;
