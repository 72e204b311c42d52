import { BufferedImage, ByteArrayImageOutputStream, IIOMetadata } from "@scanline/core";
import { noise } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import {
  chunk,
  chunksOf,
  fileOf,
  IDAT,
  IEND,
  IHDR,
  io,
  pipeOf,
  read,
  readAll,
  readerOf,
  typesOf,
  u16,
  u32,
  withWrongCrc,
  writeSequence,
  zlibRows,
} from "./fixtures.js";

const RGBA = { colorSpace: "rgb", alpha: "straight" };
const acTL = (numFrames, numPlays = 0) => chunk("acTL", u32(numFrames, numPlays));
const fcTL = (number, { width = 2, x = 0, delay = [1, 10], dispose = 0 } = {}) =>
  chunk("fcTL", u32(number, width, 1, x, 0), u16(...delay), [dispose, 0]);
const fdAT = (number, row) => chunk("fdAT", u32(number), zlibRows([row]));

const HEADER = IHDR(2, 1);
const FRAMES = [fcTL(0, { dispose: 1 }), IDAT([1, 2]), fcTL(1, { width: 1, x: 1, delay: [1, 30] }), fdAT(2, [3])];
const ANIMATION = fileOf(HEADER, acTL(2, 3), FRAMES, chunk("tEXt", "Software\0Mine"), IEND);
const WITH_DEFAULT = fileOf(HEADER, acTL(2), IDAT([9, 9]), fcTL(0), fdAT(1, [1, 2]), fcTL(2), fdAT(3, [3, 4]), IEND);

const pixelsOf = (images) => images.map((image) => [...image.toRGBA8()]);
const timingOf = (images) => images.map(({ metadata: { standard } }) => [standard.delayMs, standard.loopCount]);

it("reads frames on the canvas, with their timing", async () => {
  const images = await readAll(ANIMATION);
  expect(pixelsOf(images)).toEqual([
    [1, 1, 1, 255, 2, 2, 2, 255],
    [0, 0, 0, 0, 3, 3, 3, 255],
  ]);
  expect(timingOf(images)).toEqual([
    [100, 3],
    [1000 / 30, 3],
  ]);
  expect(images[0].metadata.standard.text).toEqual([{ keyword: "Software", value: "Mine" }]);
  expect(pixelsOf(await readAll(pipeOf(ANIMATION, 3)))).toEqual(pixelsOf(images));
});

it("reads a frame as stored", async () => {
  const { image } = await read(ANIMATION, { imageIndex: 1, composite: false });
  expect([String(image.type), [...image.raster.data]]).toEqual(["8-bit gray", [3]]);
  expect(image.metadata.standard.frame).toEqual({ x: 1, y: 0, disposal: "none", blend: "source" });
});

it("counts images without a search", async () => {
  const count = async (file) => (await readerOf(file)).getNumImages(false);
  expect(await Promise.all([fileOf(HEADER, IDAT([1, 2]), IEND), ANIMATION, WITH_DEFAULT].map(count))).toEqual([
    1, 2, 3,
  ]);
  await expect(count(fileOf(HEADER, acTL(2 ** 31 - 1), FRAMES))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

it.each([
  ["no frames", [acTL(0), ...FRAMES]],
  ["two acTL", [acTL(2), acTL(2), ...FRAMES]],
  ["a wrong CRC on acTL", [withWrongCrc(acTL(2)), ...FRAMES]],
  ["a first frame smaller than the canvas", [acTL(1), fcTL(0, { width: 1 }), IDAT([1, 2])]],
])("falls back on the default image for %s", async (_name, chunks) => {
  const file = fileOf(HEADER, chunks, IEND);
  expect((await read(file)).warnings).toEqual(["broken-animation"]);
  expect(await readAll(file)).toHaveLength(1);
});

it.each([
  ["a gap in the sequence", [fcTL(2), fdAT(3, [3, 4])]],
  ["a frame outside the canvas", [fcTL(1, { x: 1 }), fdAT(2, [3, 4])]],
  ["a wrong CRC on fdAT", [fcTL(1), withWrongCrc(fdAT(2, [3, 4]))]],
  ["an fdAT without a sequence number", [fcTL(1), chunk("fdAT")]],
  ["a missing frame", []],
])("keeps the first frame and refuses the second for %s", async (_name, chunks) => {
  const reader = await readerOf(fileOf(HEADER, acTL(2), fcTL(0), IDAT([1, 2]), chunks, IEND));
  expect((await reader.read(0)).width).toBe(2);
  await expect(reader.read(1)).rejects.toMatchObject({ code: "CORRUPT" });
});

it.each([
  ["pictures", ANIMATION, undefined],
  ["stored frames", ANIMATION, { composite: false }],
  ["a default image", WITH_DEFAULT, undefined],
])("keeps an animation that is written from %s", async (_name, file, param) => {
  const written = await writeSequence(await readAll(file, param));
  const [before, after] = [await readAll(file), await readAll(written)];
  expect([pixelsOf(after), timingOf(after)]).toEqual([pixelsOf(before), timingOf(before)]);
  expect([...(await sharp(written).raw().toBuffer())]).toEqual(pixelsOf(before)[0]);
});

it.each([false, true])("stores only what changed, with progressive %s", async (progressive) => {
  const first = noise(20, 10, RGBA);
  const second = BufferedImage.from({ ...first, data: first.raster.data.slice().fill(0, 4 * 45, 4 * 48) });
  const file = await writeSequence([first, second, second], { param: { progressive } });
  const areas = chunksOf(file)
    .filter(({ type }) => type === "fcTL")
    .map(({ data }) => [4, 8, 12, 16].map((at) => data.readUInt32BE(at)));
  expect(areas).toEqual([
    [20, 10, 0, 0],
    [3, 1, 5, 2],
    [1, 1, 0, 0],
  ]);
  expect(pixelsOf(await readAll(file))).toEqual(pixelsOf([first, second, second]));
});

it("pads a first frame that has an offset, and takes the loop count from the stream's metadata", async () => {
  const image = BufferedImage.from({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) });
  image.metadata = IIOMetadata.of({ delayMs: 70_000, frame: { x: 1, y: 1, disposal: "none", blend: "over" } });
  const images = await readAll(await writeSequence([image], { streamMetadata: IIOMetadata.of({ loopCount: 5 }) }));
  expect([pixelsOf(images), timingOf(images)]).toEqual([[[...Array(12).fill(0), 1, 2, 3, 4]], [[70_000, 5]]]);
});

it("leaves no trace of a frame that is refused, and refuses an empty animation", async () => {
  const output = new ByteArrayImageOutputStream();
  const [writer] = await io.getImageWritersByFormatName("png");
  writer.setOutput(output);
  await writer.prepareWriteSequence();
  await writer.writeToSequence(noise(2, 2));
  await expect(writer.writeToSequence(noise(3, 2))).rejects.toMatchObject({ code: "UNSUPPORTED" });
  await writer.endWriteSequence();
  expect(typesOf(output.toBytes())).toEqual(["IHDR", "acTL", "fcTL", "IDAT", "IEND"]);
  await expect(writeSequence([])).rejects.toMatchObject({ code: "ILLEGAL_STATE" });
});

it("gives a frame without a delay none", async () => {
  const images = await readAll(await writeSequence([noise(2, 2, RGBA), noise(2, 2)]));
  expect(images.map(({ metadata }) => metadata.standard.delayMs)).toEqual([0, 0]);
});

it.each([
  ["bytes", (file) => file, []],
  ["a pipe", (file) => pipeOf(file, 20), ["late-metadata"]],
])("loses no text after the last frame in silence, from %s", async (_name, sourceOf, expected) => {
  const reader = await readerOf(sourceOf(ANIMATION));
  const warnings = [];
  reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => warnings.push(code) });
  const { metadata } = await reader.read(0);
  await reader.read(1);
  expect([warnings, metadata.standard.text?.length]).toEqual([expected, expected.length > 0 ? undefined : 1]);
});

it("tells frames and the fallback image by their role, and gives a still none", async () => {
  const rolesOf = async (...chunks) => {
    const file = fileOf(IHDR(2, 1), ...chunks, IEND);
    const both = [await readAll(file), await readAll(file, { composite: false })];
    const [roles, asStored] = both.map((images) => images.map(({ metadata }) => metadata.standard.role));
    expect(asStored).toEqual(roles);
    return roles;
  };
  const pixels = chunk("IDAT", zlibRows([[1, 2]]));
  expect(await rolesOf(acTL(2), fcTL(0), pixels, fcTL(1), fdAT(2, [3, 4]))).toEqual(["frame", "frame"]);
  expect(await rolesOf(acTL(1), pixels, fcTL(0), fdAT(1, [3, 4]))).toEqual(["fallback", "frame"]);
  expect(await rolesOf(acTL(1), fcTL(0), pixels)).toEqual([undefined]);
  expect(await rolesOf(pixels)).toEqual([undefined]);
});
