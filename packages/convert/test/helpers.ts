import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BufferedImage, createImageIO, ImageTypeSpecifier } from "@scanline/core";
import { encodeSequence as encodeWith, pixelsOf, readImages as readWith } from "@scanline/testing";
import { onTestFinished } from "vitest";
import { convert } from "../src/index.js";

export { pixelsOf };
export const io = createImageIO({ discovery: { root: import.meta.url } });
export const readImages = (bytes) => readWith(io, bytes);
export const encodeSequence = (images, format, paramOf?) => encodeWith(io, images, format, paramOf);

/** Converts in memory, and gives the file, its images, and the warnings' codes and texts. */
export async function converted(input, format, options = {}) {
  const { bytes, warnings } = await convert(input, null, { format, io, ...options });
  return {
    bytes: Buffer.from(bytes),
    images: await readImages(bytes),
    warnings: warnings.map(({ code }) => code),
    text: warnings.map(({ warning }) => warning).join("\n"),
  };
}

/** An empty folder for the current test. */
export function sandbox() {
  const root = mkdtempSync(join(tmpdir(), "scanline-convert-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);
  return { path, list: () => readdirSync(root).sort(), bytes: (name) => readFileSync(path(name)) };
}

/** An image of these rows of samples. */
export function imageOf(rows, init = {}) {
  const type = new ImageTypeSpecifier({ colorSpace: "gray", ...init });
  const image = new BufferedImage({ width: rows[0].length / type.numBands, height: rows.length, type });
  image.raster.data.set(rows.flat());
  return image;
}

export const samplesOf = (image) => [...image.raster.data];

export function psnr(a, b) {
  if (a.length !== b.length) throw new Error(`${a.length} samples cannot be compared with ${b.length}`);
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return 10 * Math.log10((255 ** 2 * a.length) / sum);
}
