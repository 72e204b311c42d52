// One picture of four flat quadrants, in files that other programs write, and what reading it must give.
import { readFileSync } from "node:fs";
import { hasProgram, seededRandom } from "@scanline/testing";
import sharp from "sharp";
import { expect } from "vitest";
import { Folder, PACKAGES, readJson } from "../../support/project.js";
import { ROOT } from "../../support/shell.js";
import { describeImage } from "./exercise.js";

const SIDE = 64;
/** The first two are all that a bilevel format can hold. */
const COLORS = [
  [255, 255, 255, 255],
  [0, 0, 0, 255],
  [220, 40, 30, 255],
  [30, 160, 60, 255],
];
/** Enough for a lossy format, and far less than ignoring the Display P3 profile would cost. */
const TOLERANCE = 6;

/** The picture at any size, as a sharp pipeline. `grain` is the range of the noise that is added to each sample. */
export function quadrants(width = SIDE, height = SIDE, grain = 0) {
  const data = new Uint8ClampedArray(width * height * 3);
  const random = seededRandom(1);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = COLORS[(y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)];
      for (let band = 0; band < 3; band++) data[i++] = color[band] + (random() - 0.5) * grain;
    }
  }
  return sharp(data, { raw: { width, height, channels: 3 } });
}

/** The files that only Debian's programs write, by the package that reads them: the command that makes each. */
export const DEBIAN_SAMPLES = {
  "codec-heic": ["heif-enc", "--quality=90", "in.png", "--output=out"],
  "tiff-lerc": ["gdal_translate", "-of", "GTiff", "-co", "COMPRESS=LERC", "in.png", "out"],
  "tiff-zstd": ["gdal_translate", "-of", "GTiff", "-co", "COMPRESS=ZSTD", "in.png", "out"],
};

/** Runs one of those commands on a PNG. */
async function convertWith(command, png) {
  const folder = new Folder();
  folder.write("in.png", png);
  await folder.run(...command);
  return readFileSync(folder.at("out"));
}

/** Each file in base64, by name. */
export async function makeSamples() {
  const files = { "Display P3 png": await quadrants().withIccProfile("p3").png().toBuffer() };
  for (const format of ["avif", "gif", "jpeg", "png", "tiff", "webp"]) {
    files[format] = await quadrants().toFormat(format).toBuffer();
  }
  for (const [name, command] of Object.entries(DEBIAN_SAMPLES)) {
    if (!PACKAGES.includes(name) || !hasProgram(command[0])) continue;
    files[name.replace("codec-", "")] = await convertWith(command, files.png);
  }
  return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, bytes.toString("base64")]));
}

/** The first name of each format that a published package reads or writes. */
export const formatsOf = (category) =>
  PACKAGES.flatMap((name) => readJson(ROOT, "packages", name, "package.json").scanline?.providers ?? [])
    .filter((provider) => provider.category === category)
    .map(({ formatNames }) => formatNames[0]);

/** Checks what `describeImage` gave. */
export function expectQuadrants(picture, label = "", { width = SIDE, height = SIDE, numColors = COLORS.length } = {}) {
  const near = (value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= TOLERANCE, `near ${value}`);
  const colors = COLORS.map((color, index) => (index < numColors ? color.map(near) : expect.anything()));
  expect.soft(picture, label).toEqual({ width, height, colors });
}

/** Checks what `exercise` gave. */
export function expectAllPictures(pictures) {
  const names = [...formatsOf("writer").map((format) => `write ${format}`), "read Display P3 png", "resize"];
  expect(Object.keys(pictures)).toEqual(expect.arrayContaining(names));
  const exceptions = { resize: { width: SIDE / 2, height: SIDE / 2 }, "write wbmp": { numColors: 2 } };
  for (const [name, picture] of Object.entries(pictures)) expectQuadrants(picture, name, exceptions[name]);
}

/** As `describeImage`, for a file that sharp decodes. */
export async function describeFile(bytes) {
  const { data, info } = await sharp(bytes).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return describeImage({ ...info, toRGBA8: () => data });
}
