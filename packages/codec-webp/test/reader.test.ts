import { ImageTypeSpecifier } from "@scanline/core";
import { noise, picture, seededRandom } from "@scanline/testing";
import { expect, it } from "vitest";
import { chunksOf, failure, fileOf, io, rgbaBySharp, toSharp, vp8x } from "./files.js";

const { RGB8, RGBA8 } = ImageTypeSpecifier;
const encoded = (image, options = {}) => toSharp(image).webp(options).toBuffer();

const lossy = await encoded(picture(20, 16));
const lossless = await encoded(noise(20, 16), { lossless: true });
const translucent = await encoded(picture(20, 16, RGBA8));
const [[vp8], [vp8l], [, alph, vp8OfAlph]] = [lossy, lossless, translucent].map(chunksOf);

it.each([
  ["lossy", lossy, RGB8],
  ["lossless", lossless, RGB8],
  ["lossy with alpha", translucent, RGBA8],
  ["lossless with alpha", await encoded(noise(20, 16, RGBA8), { lossless: true }), RGBA8],
  ["an ALPH chunk that the flags do not announce", fileOf(vp8x(20, 16), alph, vp8OfAlph), RGBA8],
  ["an alpha flag without an ALPH chunk", fileOf(vp8x(20, 16, 0x10), vp8), RGBA8],
])("keeps the bands of %s", async (_, file, type) => {
  expect((await io.read(file)).type).toEqual(type);
});

it("skips unknown chunks of odd size, and bytes after the file", async () => {
  const file = Buffer.concat([
    fileOf(vp8x(20, 16), ["ODDS", "abc"], alph, ["MORE", ""], vp8OfAlph),
    Buffer.from("end"),
  ]);
  expect((await io.read(file)).toRGBA8()).toEqual(await rgbaBySharp(translucent));
});

it("leaves the stream at the next file", async () => {
  const input = await io.createImageInputStream(Buffer.concat([lossy, lossless]));
  await io.read(input);
  expect((await io.read(input)).toRGBA8()).toEqual(await rgbaBySharp(lossless));
});

it.each([
  ["no chunks", fileOf(), "CORRUPT", /no chunks/],
  ["no image", fileOf(vp8x(4, 4)), "CORRUPT", /no VP8 or VP8L/],
  ["a foreign first chunk", fileOf(["JUNK", "x"], vp8), "CORRUPT", /first chunk/],
  ["a short header", fileOf(["VP8 ", "abc"]), "CORRUPT", /VP8 header/],
  ["a wrong signature", fileOf(["VP8L", "abcdef"]), "CORRUPT", /VP8L header/],
  ["a canvas of another size", fileOf(vp8x(1, 1), vp8l), "CORRUPT", /20x16 and its canvas 1x1/],
  ["too little data in the chunk", fileOf(["VP8L", vp8l[1].subarray(0, 99)]), "CORRUPT", /VP8L image data/],
  ["a cut", lossless.subarray(0, 99), "EOF", /ends after 79 of/],
])("refuses a file with %s", async (_, file, code, message) => {
  await expect(io.read(file)).rejects.toMatchObject(failure(code, message));
});

it("counts the whole image against the limit, also for a region", async () => {
  const sourceRegion = { x: 0, y: 0, width: 1, height: 1 };
  const read = (maxImageBytes) => io.read(lossy, { sourceRegion, limits: { maxImageBytes } });
  await expect(read(20 * 16 * 4 - 1)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /maxImageBytes/));
  expect((await read(20 * 16 * 4)).width).toBe(1);
});

it("lets a lossless file of 200 megapixels through to libwebp", async () => {
  // 16000x12500, and then a transform that is given twice.
  const file = fileOf(["VP8L", [0x2f, 0x7f, 0xfe, 0x34, 0x0c, 0x2d, ...Array(8000).fill(0)]]);
  await expect(io.read(file)).rejects.toMatchObject(failure("CORRUPT", /VP8L image data/));
});

it("refuses a tiny file that claims the largest size", async () => {
  const file = fileOf(["VP8L", [0x2f, 0xff, 0xff, 0xff, 0x0f, 0, 0, 0]]);
  const sourceRegion = { x: 0, y: 0, width: 1, height: 1 };
  await expect(io.read(file, { sourceRegion })).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /maxExpansion/));
  const limits = { maxExpansion: Number.POSITIVE_INFINITY };
  await expect(io.read(file, { sourceRegion, limits })).rejects.toMatchObject(failure("UNSUPPORTED", /2 GiB/));
});

it("gives an image or a refusal for damaged data, and is unharmed by it", async () => {
  const random = seededRandom(1);
  const outcomes = new Set();
  for (const original of [lossy, lossless, translucent]) {
    for (let i = 0; i < 60; i++) {
      const file = Buffer.from(original);
      for (let n = 0; n < 3; n++) file[30 + Math.floor(random() * (file.length - 30))] = random() * 256;
      outcomes.add(
        await io.read(file).then(
          () => "image",
          ({ code }) => code,
        ),
      );
    }
    expect((await io.read(original)).toRGBA8()).toEqual(await rgbaBySharp(original));
  }
  expect([...outcomes].sort()).toEqual(["CORRUPT", "image"]);
});

it("adds no ImageData to Node's globals", async () => {
  await io.encode(await io.read(lossy), "webp");
  expect(globalThis).not.toHaveProperty("ImageData");
});
