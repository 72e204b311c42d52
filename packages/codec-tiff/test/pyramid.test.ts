import { BufferedImage, ByteArrayImageOutputStream, ImageTypeSpecifier } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { BlockSorter } from "../src/pyramid/block-sorter.js";
import {
  edited,
  encode,
  expectBytes,
  expectSame,
  failure,
  GRAY,
  io,
  readerOf,
  readPages,
  sequenceOf,
  tiles,
} from "./support.js";

const PYRAMID = { pyramid: true, tiling: tiles(16) };

it("halves an image down to one tile, with the means of its pixels", async () => {
  const image = noise(67, 35);
  const levels = await readPages(await encode(image, PYRAMID));
  expect(levels.map(({ width, height, metadata }) => [width, height, metadata.standard.role])).toEqual([
    [67, 35, undefined],
    [34, 18, "overview"],
    [17, 9, "overview"],
    [9, 5, "overview"],
  ]);
  expectSame(levels[0], image);
  for (const [index, { width, raster }] of levels.slice(1).entries()) {
    const larger = levels[index];
    const at = (x, y, band) =>
      larger.raster.data[(Math.min(y, larger.height - 1) * larger.width + Math.min(x, larger.width - 1)) * 3 + band];
    const means = raster.data.map((_, i) => {
      const [x, y, band] = [2 * (Math.floor(i / 3) % width), 2 * Math.floor(i / 3 / width), i % 3];
      return Math.round((at(x, y, band) + at(x + 1, y, band) + at(x, y + 1, band) + at(x + 1, y + 1, band)) / 4);
    });
    expectBytes(raster.data, means);
  }
});

describe("an overview's pixel", () => {
  const palette = new Uint8Array(1024).fill(255);
  const FLOAT = { ...GRAY, sampleFormat: "float", bitsPerSample: 32 };

  it.each([
    ["leaves out no-data", GRAY, 0, [0, 10, 0, 20], [15]],
    ["has no data where none has", GRAY, 9, [9, 9, 9, 9], [9]],
    ["never becomes no-data by averaging", { ...GRAY, sampleFormat: "signed" }, 0, [-1, 1, -1, 1], [1]],
    ["leaves out NaN", FLOAT, undefined, [Number.NaN, 1, 2, Number.NaN], [1.5]],
    [
      "takes no colour from hidden pixels",
      { ...GRAY, alpha: "straight" },
      undefined,
      [200, 0, 10, 255, 200, 0, 20, 255],
      [15, 128],
    ],
    ["mixes no palette indices", { colorSpace: "palette", palette }, undefined, [7, 100, 100, 100], [7]],
    ["does not overflow 32 bits", { ...GRAY, bitsPerSample: 32 }, undefined, [4e9, 4e9, 2e9, 2e9], [3e9]],
  ])("%s", async (_, init, noData, block, expected) => {
    const type = new ImageTypeSpecifier(init);
    const image = new BufferedImage({ width: 32, height: 2, type });
    image.raster.data.set(block.slice(0, block.length / 2));
    image.raster.data.set(block.slice(block.length / 2), 32 * type.numBands);
    const [, overview] = await readPages(await encode(image, { ...PYRAMID, metadata: { noData } }));
    expect([[...overview.raster.data.subarray(0, type.numBands)], overview.metadata.standard.noData]).toEqual([
      expected,
      noData,
    ]);
  });
});

it("pulls each row once, reports progress, and gives libtiff every level", async () => {
  const image = noise(1100, 1300);
  const [pulls, progress] = [[], []];
  const getData = (area) => pulls.push(area) && image.getData(area);
  const param = {
    pyramid: true,
    compressionType: "none",
    onProgress: ({ percentageDone }) => progress.push(percentageDone),
  };
  const bytes = await encode({ width: 1100, height: 1300, type: image.type, getData }, param);
  expect([...pulls.map(({ y }) => y), 1300]).toEqual([0, ...pulls.map(({ y, height }) => y + height)]);
  expect(progress.length).toBeGreaterThan(10);
  const levels = await readPages(bytes);
  expect(levels.map(({ width }) => width)).toEqual([1100, 550, 275]);
  expectSame(levels[0], image);
  for (const [page, { raster }] of levels.entries())
    expectBytes(await sharp(bytes, { page }).raw().toBuffer(), raster.data);
});

it("serves the list of images and the smallest overview from the start of the file", async () => {
  const bytes = await encode(noise(900, 900, GRAY), { pyramid: true, tiling: tiles(64) });
  const reader = await readerOf(bytes.slice(0, 8192));
  expect(await reader.getNumImages(true)).toBe(5);
  expectSame(await reader.read(4), await io.read(bytes, { imageIndex: 4 }));
});

it("holds one image", async () => {
  const images = [picture(40, 40), picture(40, 40)];
  const refusal = failure("ILLEGAL_ARGUMENT", "pyramid");
  expect(await readPages(await sequenceOf(images.slice(1), PYRAMID))).toHaveLength(3);
  await expect(sequenceOf(images, PYRAMID)).rejects.toMatchObject(refusal);
  await expect(
    edited(await encode(images[0]), (writer) => writer.writeInsert(0, images[1], PYRAMID)),
  ).rejects.toMatchObject(refusal);
});

it("says that its layout is gone after an edit", async () => {
  const bytes = await edited(await encode(picture(40, 40), PYRAMID), (writer) => writer.removeImage(2));
  expect(Buffer.from(bytes).toString("latin1")).toContain("KNOWN_INCOMPATIBLE_EDITION=YES\n");
});

it("sorts runs of bytes that grew side by side", () => {
  const appends = fc.array(fc.tuple(fc.nat(3), fc.uint8Array({ maxLength: 30 })), { maxLength: 40, size: "max" });
  return fc.assert(
    fc.asyncProperty(appends, fc.integer({ min: 1, max: 9 }), fc.nat(20), async (parts, blockBytes, start) => {
      const output = new ByteArrayImageOutputStream();
      const sorter = new BlockSorter(output, 4, blockBytes);
      for (const [run, bytes] of parts) await sorter.append(run, bytes);
      await sorter.finish(start, () => {});
      const expected = parts.toSorted(([a], [b]) => a - b).flatMap(([, bytes]) => [...bytes]);
      expect([...output.toBytes().subarray(start)]).toEqual(expected);
    }),
  );
});

it("takes the least signed alpha for transparent, in masks and overviews", async () => {
  const type = new ImageTypeSpecifier({
    colorSpace: "gray",
    alpha: "straight",
    bitsPerSample: 16,
    sampleFormat: "signed",
  });
  const data = Int16Array.from({ length: 32 * 2 }, (_, i) => [100, 32767, 999, -32768][i % 4]);
  const image = new BufferedImage({ width: 32, height: 1, type, data });
  const pages = await readPages(await encode(image, { pyramid: true, tiling: tiles(16), tiff: { mask: true } }));
  const starts = pages.map(({ raster }) => [...raster.data.subarray(0, 2)]);
  expect(starts).toEqual([
    [100, 999],
    [1, 0],
    [100, 100],
    [1, 1],
  ]);
});

it.each([
  [undefined, 2],
  [false, 1],
])("keeps a JPEG pyramid's transparency as a mask when tiff.mask is %s", async (mask, numImages) => {
  const image = picture(16, 16, { colorSpace: "rgb", alpha: "straight" });
  const file = await encode(image, { pyramid: true, compressionType: "jpeg", tiff: { mask } });
  expect(await readPages(file)).toHaveLength(numImages);
});
