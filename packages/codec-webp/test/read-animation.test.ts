import { readFileSync } from "node:fs";
import { ImageTypeSpecifier } from "@scanline/core";
import {
  describeShared,
  noise,
  picture,
  readFormatManifest,
  readImages,
  sharedPath,
  visibleRGBA8,
} from "@scanline/testing";
import { expect, it } from "vitest";
import { WEBP_METADATA, WebPImageReader } from "../src/index.js";
import { anim, anmf, failure, fileOf, framesBySharp, io, toSharp, vp8x } from "./files.js";

const { RGB8, RGBA8 } = ImageTypeSpecifier;
const [ANIMATED, ALPHA, ICC, XMP] = [0x02, 0x10, 0x20, 0x04];
const [DISPOSE, DO_NOT_BLEND] = [1, 2];

async function frameOf(image, place = {}, options = { lossless: true }) {
  return anmf(await toSharp(image).webp(options).toBuffer(), { width: image.width, height: image.height, ...place });
}

async function open(bytes, ...flags) {
  const reader = new WebPImageReader();
  reader.setInput(await io.createImageInputStream(bytes), ...flags);
  return reader;
}

/** libwebp blends in fixed point, so partly transparent pixels may differ a little. */
async function expectAsBySharp(file, tolerance) {
  const [images, expected] = [await readImages(io, file), await framesBySharp(file)];
  expect(images.length).toBe(expected.length);
  for (const [index, image] of images.entries()) {
    const theirs = expected[index];
    const differenceAt = (sample, i) => Math.abs(sample - (theirs[i | 3] === 0 ? 0 : theirs[i]));
    const largest = visibleRGBA8(image).reduce((max, sample, i) => Math.max(max, differenceAt(sample, i)), 0);
    expect(largest, `frame ${index}`).toBeLessThanOrEqual(tolerance);
  }
}

const frames = [
  await frameOf(picture(20, 16), { delayMs: 70_000 }, {}),
  await frameOf(noise(7, 5, RGBA8), { x: 4, y: 2, flags: DISPOSE, delayMs: 1 }),
  await frameOf(picture(6, 6, RGBA8), { x: 14, y: 10, flags: DO_NOT_BLEND }, {}),
  await frameOf(noise(3, 3), { y: 6 }),
];
const file = fileOf(vp8x(20, 16, ANIMATED | ALPHA), anim(300), frames[0], ["ODDS", "abc"], ...frames.slice(1));
const tagged = fileOf(vp8x(20, 16, ANIMATED | ICC | XMP), ["ICCP", "icc"], anim(), ...frames, ["XMP ", "<x></x>"]);

it("blends and disposes of lossy and lossless frames as libwebp does", () => expectAsBySharp(file, 2));

it("gives the timing, the role and the stream's metadata", async () => {
  const reader = await open(file);
  expect(await reader.getNumImages(true)).toBe(4);
  expect((await reader.getImageMetadata(0)).standard).toEqual({ delayMs: 70_000, loopCount: 300, role: "frame" });
  expect((await reader.getStreamMetadata()).as(WEBP_METADATA).native).toEqual({
    canvas: { width: 20, height: 16 },
    backgroundColor: [3, 2, 1, 4],
    loopCount: 300,
  });
});

it("gives frames as stored with composite: false", async () => {
  const [second, last] = await Promise.all([1, 3].map((imageIndex) => io.read(file, { imageIndex, composite: false })));
  expect([second.width, second.height, second.type, last.type]).toEqual([7, 5, RGBA8, RGB8]);
  expect(second.metadata.standard.frame).toEqual({ x: 4, y: 2, disposal: "background", blend: "over" });
  expect(last.raster.data).toEqual(noise(3, 3).raster.data);
});

it("gives a lone frame in its own type", async () => {
  expect((await io.read(fileOf(vp8x(20, 16, ANIMATED), anim(), frames[0]))).type).toEqual(RGB8);
});

it("gives each frame the file's metadata, also after a forward-only stream has dropped its start", async () => {
  const reader = await open(tagged, true);
  await reader.read(3, { ignoreMetadata: true, composite: false });
  expect((await reader.getImageMetadata(3)).standard).toMatchObject({ xmp: "<x></x>", iccProfile: { length: 3 } });
});

it("ignores XMP that the flags do not announce, in whatever order the frames are visited", async () => {
  const reader = await open(fileOf(vp8x(20, 16, ANIMATED), anim(), ...frames, ["XMP ", "<x/>"]));
  await reader.getNumImages(true);
  expect((await reader.getImageMetadata(0)).standard.xmp).toBeUndefined();
});

it("holds metadata to its limit, unless it is ignored", async () => {
  const limits = { maxMetadataBytes: 2 };
  await expect(io.read(tagged, { limits })).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /maxMetadataBytes/));
  expect((await io.read(tagged, { limits, ignoreMetadata: true })).width).toBe(20);
});

it("keeps every frame of a file that is cut in its XMP", async () => {
  const [cut, codes] = [tagged.subarray(0, -4), []];
  await io.read(cut, { onWarning: ({ code }) => codes.push(code) });
  expect([codes, (await readImages(io, cut)).length]).toEqual([["broken-metadata"], 4]);
});

it("reads the frames before a cut, and refuses the one that is cut", async () => {
  const reader = await open(file.subarray(0, -6));
  expect((await reader.read(2)).toRGBA8()).toEqual((await io.read(file, { imageIndex: 2 })).toRGBA8());
  await expect(reader.read(3)).rejects.toMatchObject(failure("EOF"));
});

it.each([
  ["no frames", [vp8x(20, 16, ANIMATED), anim()], /no frames/],
  ["frames but no flag", [vp8x(20, 16), anim(), frames[0]], /no VP8 or VP8L/],
  ["a short ANIM", [vp8x(20, 16, ANIMATED), ["ANIM", "ab"], frames[0]], /ANIM chunk/],
  ["a short ANMF", [vp8x(20, 16, ANIMATED), anim(), ["ANMF", "ab"]], /ANMF chunk/],
  ["an empty frame", [vp8x(20, 16, ANIMATED), anim(), ["ANMF", Buffer.alloc(16)]], /no VP8 or VP8L/],
  ["a frame outside the canvas", [vp8x(19, 16, ANIMATED), anim(), frames[2]], /outside the canvas/],
])("refuses an animation with %s", async (_, chunks, message) => {
  await expect(io.read(fileOf(...chunks))).rejects.toMatchObject(failure("CORRUPT", message));
});

it("refuses a huge canvas in a tiny file", async () => {
  const bomb = fileOf(vp8x(10_000, 10_000, ANIMATED), anim(), frames[3]);
  await expect(io.read(bomb)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /maxExpansion/));
});

it("charges whole frames when a pixel of each is read as stored", async () => {
  const blank = await frameOf(noise(64, 64, { colorSpace: "gray" }), {}, { quality: 1 });
  const reader = await open(fileOf(vp8x(64, 64, ANIMATED), anim(), blank, blank));
  const limits = { maxImageBytes: 64 * 64 * 4, maxExpansion: 0.01 };
  const param = { composite: false, sourceRegion: { x: 0, y: 0, width: 1, height: 1 }, limits };
  await reader.read(0, param);
  await expect(reader.read(1, param)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /maxExpansion/));
});

describeShared("public animations", () => {
  for (const { file, images } of readFormatManifest("webp")) {
    it(`${file} is as sharp shows it, with its delays`, async () => {
      const bytes = readFileSync(sharedPath("formats", "webp", file));
      await expectAsBySharp(bytes, 1);
      const delays = (await readImages(io, bytes)).map(({ metadata }) => metadata.standard.delayMs);
      expect(delays).toEqual(images.map(({ delayMs }) => delayMs));
    });
  }
});
