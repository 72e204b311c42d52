import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { join, split } from "../src/index.js";
import { converted, encodeSequence, io, pixelsOf, readImages, sandbox } from "./helpers.js";

const frames = [1, 2, 3].map((seed) => noise(24, 16, undefined, seed));
for (const { raster } of frames) raster.data.set(raster.data.map((sample) => sample & 0xc0));
const pages = [picture(40, 30), picture(25, 50, { colorSpace: "gray" })];
const encodeAll = (images, format) => Promise.all(images.map((image) => io.encode(image, format)));

it("warns when pages become an animation, unless they are given a delay", async () => {
  const tiff = await encodeSequence(frames, "tiff");
  const plain = await converted(tiff, "png");
  expect([plain.images.length, plain.text]).toEqual([3, expect.stringMatching(/`split`.*`image`/)]);
  const { bytes, warnings } = await converted(tiff, "gif", { delay: 40, loop: 2 });
  expect([await sharp(bytes).metadata(), warnings]).toMatchObject([{ delay: [40, 40, 40], loop: 2 }, []]);
});

it("does not claim to have written an image that it then cannot read", async () => {
  const [heard, gif] = [[], await encodeSequence(frames, "gif")];
  const options = { onWarning: ({ code }) => heard.push(code), region: { x: 99, y: 0, width: 1, height: 1 } };
  await expect(converted(gif, "bmp", options)).rejects.toThrow(/region/);
  expect(heard).toEqual([]);
});

it("does not animate pages whose orientations give them different sizes", async () => {
  const turned = (orientations) =>
    encodeSequence(frames, "tiff", (index) => ({ metadata: { orientation: orientations[index] } }));
  const mixed = await converted(await turned([6, 1, 1]), "png");
  expect([mixed.images.map(({ width }) => width), mixed.warnings]).toEqual([[16], ["images-dropped"]]);
  expect((await converted(await turned([6, 8, 6]), "png")).images).toHaveLength(3);
});

describe("split", () => {
  it("warns that a TIFF's overviews are left out, unless it makes new ones", async () => {
    const paramOf = (index) => ({ metadata: { isOverview: index > 0 } });
    const pyramid = await encodeSequence([picture(64, 64), picture(32, 32)], "tiff", paramOf);
    const codesWith = async (options) =>
      (await split(pyramid, null, { format: "tiff", io, ...options }))[0].warnings.map(({ code }) => code);
    expect([await codesWith({}), await codesWith({ pyramid: true })]).toEqual([["overviews-dropped"], []]);
  });

  it.each([(path) => path, pathToFileURL])("numbers the files from 1", async (toDestination) => {
    const box = sandbox();
    const results = await split(await encodeSequence(pages, "tiff"), toDestination(box.path("a.b.png")), { io });
    expect(results).toMatchObject([
      { width: 40, warnings: [] },
      { width: 25, warnings: [] },
    ]);
    expect(box.list()).toEqual(["a.b-1.png", "a.b-2.png"]);
    expect(pixelsOf(await io.read(box.bytes("a.b-2.png")))).toBe(pixelsOf(pages[1]));
  });

  it.each(["png", "gif", "bmp"])("makes whole stills of frames in %s, and reports one progress", async (format) => {
    const [seen, gif] = [[], await encodeSequence(frames, "gif", () => ({ metadata: { delayMs: 50 } }))];
    const results = await split(gif, null, {
      io,
      format,
      onProgress: ({ percentageDone }) => seen.push(percentageDone),
    });
    const files = await Promise.all(results.map(({ bytes }) => readImages(bytes)));
    expect(files.map((images) => images.map(pixelsOf))).toEqual(frames.map((frame) => [pixelsOf(frame)]));
    expect([results.flatMap(({ warnings }) => warnings), seen.at(-1)]).toEqual([[], 100]);
  });
});

describe("join", () => {
  it("makes pages of all the images of each file, also over one of them", async () => {
    const box = sandbox();
    writeFileSync(box.path("all.tif"), await encodeSequence(pages, "tiff"));
    await join([box.path("all.tif"), ...(await encodeAll(frames, "png"))], box.path("all.tif"), { io });
    expect((await readImages(box.bytes("all.tif"))).map(pixelsOf)).toEqual([...pages, ...frames].map(pixelsOf));
  });

  it.each(["gif", "png"])("animates stills in %s, and keeps the delays of frames", async (format) => {
    const gif = await encodeSequence(frames.slice(1), "gif", () => ({ metadata: { delayMs: 30 } }));
    const { bytes, warnings } = await join([await io.encode(frames[0], "bmp"), gif], null, { io, format });
    const images = await readImages(bytes);
    expect(images.map(pixelsOf)).toEqual(frames.map(pixelsOf));
    expect([images.map(({ metadata }) => metadata.standard.delayMs), warnings]).toEqual([[100, 30, 30], []]);
  });

  it("refuses frames of different sizes until they are resized, and writes nothing", async () => {
    const [box, files] = [sandbox(), await encodeAll(pages, "png")];
    await expect(join(files, box.path("a.gif"), { io })).rejects.toThrow(/40x30 and 25x50.*`resize`/);
    await expect(join(files, box.path("a.jpg"), { io })).rejects.toThrow(/jpeg holds only one/);
    await expect(join([], box.path("a.tif"), { io })).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
    expect(box.list()).toEqual([]);
    await join(files, box.path("a.gif"), { io, resize: { width: 20, height: 20, fit: "cover" } });
    expect(await sharp(box.bytes("a.gif")).metadata()).toMatchObject({ width: 20, height: 20, pages: 2 });
  });
});

describe("an icon", () => {
  const sidesOf = ({ images }) => images.map(({ width, height }) => (width === height ? width : Number.NaN));

  it("gets squares of the sizes asked for, with transparent borders, and gives back its largest", async () => {
    const icon = await converted(await io.encode(picture(60, 30), "png"), "ico", { sizes: [16, 64, 32] });
    expect([sidesOf(icon), icon.warnings]).toEqual([[16, 64, 32], []]);
    const alphaAt = (y) => icon.images[1].toRGBA8()[y * 64 * 4 + 3];
    expect([15, 16, 47, 48].map(alphaAt)).toEqual([0, 255, 255, 0]);
    const back = await converted(icon.bytes, "png");
    expect([back.images.map(pixelsOf), back.warnings]).toEqual([[pixelsOf(icon.images[1])], []]);
    expect(sidesOf(await converted(icon.bytes, "ico", { strip: true }))).toEqual([16, 64, 32]);
  });

  it("gets the usual sizes from a picture that is too large, and is otherwise the picture", async () => {
    expect(sidesOf(await converted(await io.encode(picture(300, 300), "png"), "ico"))).toEqual([16, 32, 48, 256]);
    expect(sidesOf(await converted(await io.encode(picture(40, 40), "png"), "ico"))).toEqual([40]);
  });
});
