import { readdirSync } from "node:fs";
import { BufferedImage, ByteArrayImageOutputStream, ImageTypeSpecifier } from "@scanline/core";
import { describeShared, noise, picture, sharedPath } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { APP0, DHT, DQT, find, SOF0, SOF2, segmentsOf } from "./files.js";
import { CMYK, decodeWithSharp, encode, GRAY, io, open, psnr, same, toSharp, write } from "./helpers.js";

const image = picture(75, 53);
const tablesOf = (file, marker) =>
  segmentsOf(file).flatMap((found) => (found.marker === marker ? [...found.data] : []));

describe.each([
  ["gray", GRAY, {}],
  ["CMYK", CMYK, {}],
  ["RGB", undefined, { colorTransform: false }],
  ...["4:4:4", "4:4:0", "4:2:2", "4:2:0", "4:1:1"].map((name) => [name, undefined, { chromaSubsampling: name }]),
])("%s", (_, type, jpeg) => {
  it("is read back by libjpeg, the same in every coding", async () => {
    for (const [width, height] of [
      [1, 1],
      [16, 16],
      [17, 33],
      [75, 53],
    ]) {
      const source = picture(width, height, type);
      const options = { compressionQuality: 0.95, jpeg };
      const samples = await decodeWithSharp(await encode(source, options));
      expect(psnr(samples, source.raster.data)).toBeGreaterThan(30);
      for (const coding of [{ progressive: true }, { jpeg: { ...jpeg, optimizeHuffman: false } }]) {
        expect(await decodeWithSharp(await encode(source, { ...options, ...coding }))).toEqual(samples);
      }
    }
  });
});

it("writes the frame that is asked for", async () => {
  expect(find(await encode(image), SOF0).data[7]).toBe(0x22);
  expect(find(await encode(image, { progressive: true, jpeg: { chromaSubsampling: "4:2:2" } }), SOF2).data[7]).toBe(
    0x21,
  );
});

it("uses libjpeg's tables for each quality", async () => {
  for (const quality of [1, 10, 33, 50, 75, 85, 100]) {
    const theirs = await toSharp(image).jpeg({ quality, optimiseCoding: false }).toBuffer();
    const ours = await encode(image, { compressionQuality: quality / 100, jpeg: { optimizeHuffman: false } });
    expect(tablesOf(ours, DQT), `quality ${quality}`).toEqual(tablesOf(theirs, DQT));
    expect(tablesOf(ours, DHT).sort()).toEqual(tablesOf(theirs, DHT).sort());
  }
});

it.each([false, true])("keeps noise at the highest quality (progressive: %s)", async (progressive) => {
  const source = noise(700, 400);
  const file = await encode(source, { compressionQuality: 1, progressive, jpeg: { colorTransform: false } });
  const samples = await decodeWithSharp(file);
  expect(psnr(samples, source.raster.data)).toBeGreaterThan(55);
  expect(same((await io.read(file)).raster.data, samples)).toBe(true);
});

it("pulls a long image once, and writes most of it before the end", async () => {
  const tile = noise(1024, 4096, GRAY);
  const source = new BufferedImage({ width: 1024, height: 8192, type: tile.type });
  source.raster.data.set(tile.raster.data);
  // Symbols that the tables were not fitted to.
  source.raster.data.set(picture(1024, 512, GRAY).raster.data, 1024 * 7000);
  const output = new ByteArrayImageOutputStream();
  let [numRows, lengthAtLastPull] = [0, 0];
  const getData = async (area) => {
    numRows += area.height;
    lengthAtLastPull = await output.length();
    return source.getData(area);
  };
  await io.write({ width: 1024, height: 8192, type: tile.type, getData }, "jpeg", output, { compressionQuality: 1 });
  expect(numRows).toBe(8192);
  expect(lengthAtLastPull).toBeGreaterThan(output.toBytes().length * 0.8);
  expect(psnr(await decodeWithSharp(output.toBytes()), source.raster.data)).toBeGreaterThan(55);
});

it.each([
  [{ colorSpace: "rgb", alpha: "straight" }, "rgb", ["alpha-flattened"]],
  [{ colorSpace: "gray", alpha: "straight" }, "gray", ["alpha-flattened"]],
  [{ colorSpace: "gray", bitsPerSample: 1 }, "gray", []],
  [{ colorSpace: "rgb", bitsPerSample: 16 }, "rgb", ["depth-reduced"]],
  [{ colorSpace: "cmyk", bitsPerSample: 16 }, "rgb", ["depth-reduced"]],
  [{ colorSpace: "palette", palette: Uint8Array.of(200, 0, 0, 255, 0, 0, 90, 255) }, "rgb", []],
])("converts %j", async (type, colorSpace, codes) => {
  const source = picture(40, 30, type);
  const { result, warnings } = await write(source, { compressionQuality: 1, jpeg: { chromaSubsampling: "4:4:4" } });
  const back = await io.read(result);
  const onWhite = source.toRGBA8().map((v, i, rgba) => (i % 4 === 3 ? 255 : 255 - ((255 - v) * rgba[i | 3]) / 255));
  expect([back.type.colorSpace, warnings]).toEqual([colorSpace, codes]);
  expect(psnr(back.toRGBA8(), onWhite)).toBeGreaterThan(45);
});

it.each([1, 2, 3, 4])("stores %i bare bands as they are", async (numBands) => {
  const source = picture(30, 20, { colorSpace: "other", numBands });
  const file = await encode(source, { compressionQuality: 1, jpeg: { bare: true, colorTransform: false } });
  expect(segmentsOf(file).filter(({ marker }) => marker >= APP0)).toEqual([]);
  expect(psnr((await (await open(file)).readRaster(0)).data, source.raster.data)).toBeGreaterThan(55);
});

it.each([
  ["UNSUPPORTED", new BufferedImage({ width: 65536, height: 1, type: ImageTypeSpecifier.GRAY8 }), {}],
  ["UNSUPPORTED", picture(4, 4, { colorSpace: "other", numBands: 3 }), {}],
  ["ILLEGAL_ARGUMENT", image, { jpeg: { chromaSubsampling: "4:2:1" } }],
  ["ILLEGAL_ARGUMENT", image, { jpeg: "fast" }],
  ["LIMIT_EXCEEDED", image, { progressive: true, limits: { maxImageBytes: 12_000 } }],
])("refuses with %s (%#)", async (code, source, options) => {
  await expect(encode(source, options)).rejects.toMatchObject({ code });
});

describeShared("the photos", () => {
  it("are within 3% of sharp's size and 0.2 dB of its PSNR at quality 85", async () => {
    for (const name of readdirSync(sharedPath("photos"))) {
      const { data, info } = await sharp(sharedPath("photos", name))
        .removeAlpha()
        .raw()
        .toBuffer({ resolveWithObject: true });
      const photo = BufferedImage.from({ ...info, data });
      const [ours, theirs] = [
        await encode(photo, { compressionQuality: 0.85 }),
        await toSharp(photo).jpeg({ quality: 85 }).toBuffer(),
      ];
      expect(Math.abs(ours.length / theirs.length - 1), name).toBeLessThan(0.03);
      const [our, their] = [psnr(await decodeWithSharp(ours), data), psnr(await decodeWithSharp(theirs), data)];
      expect(Math.abs(our - their), name).toBeLessThan(0.2);
    }
  });
});
