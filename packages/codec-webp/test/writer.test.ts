import { ImageTypeSpecifier } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import { chunksOf, failure, io, rgbaBySharp } from "./files.js";

const { RGB8, RGBA8, GRAY8 } = ImageTypeSpecifier;
const LOSSLESS = { compressionType: "lossless" };

const meanDifference = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
const alphaOf = (rgba) => rgba.filter((_, i) => i % 4 === 3);

it.each([
  [RGB8, false],
  [RGBA8, true],
  [GRAY8, false],
  [{ colorSpace: "palette", palette: noise(16, 1, RGBA8).raster.data }, true],
  [{ colorSpace: "gray", alpha: "straight", bitsPerSample: 16 }, true],
])("writes lossless pixels that sharp reads back exactly, invisible ones too (%#)", async (type, hasAlpha) => {
  const image = noise(61, 47, type);
  const file = await io.encode(image, "webp", LOSSLESS);
  expect(await rgbaBySharp(file)).toEqual(image.toRGBA8());
  expect((await sharp(file).metadata()).hasAlpha).toBe(hasAlpha);
});

it("trades size for fidelity with the quality", async () => {
  const image = picture(96, 80);
  const [low, high] = await Promise.all(
    [0.1, 0.95].map((compressionQuality) => io.encode(image, "webp", { compressionQuality })),
  );
  const errorOf = async (file) => meanDifference(image.toRGBA8(), await rgbaBySharp(file));
  expect(chunksOf(high).map(([fourCC]) => fourCC)).toEqual(["VP8 "]);
  expect(low.length).toBeLessThan(high.length / 2);
  expect(await errorOf(high)).toBeLessThan(Math.min(3, await errorOf(low)));
});

it("keeps a lossy image's alpha exactly, unless alphaQuality says otherwise", async () => {
  const image = picture(40, 40, RGBA8);
  const alphaWith = async (webp) => alphaOf(await rgbaBySharp(await io.encode(image, "webp", { webp })));
  expect(await alphaWith({})).toEqual(alphaOf(image.toRGBA8()));
  expect(new Set(await alphaWith({ alphaQuality: 0 })).size).toBe(2);
});

it.each([{ effort: 0 }, { sharpYuv: true }])("passes %j on to libwebp", async (webp) => {
  const image = picture(40, 40);
  expect(await io.encode(image, "webp", { webp })).not.toEqual(await io.encode(image, "webp"));
});

it.each([{ effort: 7 }, { effort: 1.5 }, { alphaQuality: "1" }, { sharpYuv: 1 }, 5])(
  "refuses the options %j",
  async (webp) => {
    await expect(io.encode(noise(1, 1), "webp", { webp })).rejects.toMatchObject(failure("ILLEGAL_ARGUMENT", /webp/));
  },
);

it("warns of an option that does not exist", async () => {
  const codes = [];
  await io.encode(noise(1, 1), "webp", { webp: { lossless: true }, onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(["option-ignored"]);
});

it("writes up to 16383 pixels a side", async () => {
  expect((await io.read(await io.encode(noise(16383, 1), "webp"))).width).toBe(16383);
  await expect(io.encode(noise(1, 16384), "webp")).rejects.toMatchObject(failure("UNSUPPORTED", /16383x16383/));
});

it("checks the limit before gathering the image", async () => {
  const limits = { maxImageBytes: 399 };
  await expect(io.encode(noise(10, 10), "webp", { limits })).rejects.toMatchObject(failure("LIMIT_EXCEEDED"));
});
