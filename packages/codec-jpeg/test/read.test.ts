import { ImageInputStreamImpl } from "@scanline/core";
import { picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { APP0, DHT, EOI, insert, join, patch, SOF0, SOI, scansOf, segment, u16, without } from "./files.js";
import { decodeWithSharp, encode, io, maxDifference, open, psnr, read, same, toSharp } from "./helpers.js";
import { factorsOf, progressiveScans, separateScans, synthesize } from "./synthesis.js";

const SAMPLINGS = ["1x1", "2x2", "1x1 1x1 1x1", "2x2 1x1 1x1", "2x1 1x1 1x1", "1x2 1x1 1x1", "4x1 1x1 1x1"].concat([
  "4x2 1x1 1x1",
  "3x1 1x1 1x1",
  "1x4 1x2 1x1",
  "2x2 2x1 1x2",
  "1x1 2x2 2x2",
  "2x2 1x2 1x2",
]);

const adobe = (transform) => segment(APP0 + 14, "Adobe", [0, 100, 0, 0, 0, 0, transform]);
const jfif = segment(APP0, "JFIF", [0, 1, 2, 0, 0, 1, 0, 1, 0, 0]);
const sample = (factors, more?) => synthesize({ width: 75, height: 53, factors: factorsOf(factors), ...more });
const samplesOf = async (file, param?) => (await io.read(file, param)).raster.data;

function crop({ width, raster: { data, numBands } }, { x, y, ...size }) {
  const row = (i) => data.subarray(((y + i) * width + x) * numBands, ((y + i) * width + x + size.width) * numBands);
  return join(...Array.from({ length: size.height }, (_, i) => row(i)));
}

describe.each(SAMPLINGS)("sampling %s", (factors) => {
  const numComponents = factorsOf(factors).length;

  it("gives libjpeg's very samples, at any size", async () => {
    for (const [width, height] of [
      [1, 1],
      [4, 3],
      [5, 16],
      [32, 17],
      [75, 53],
    ]) {
      const file = sample(factors, { width, height });
      expect(await samplesOf(file), `${width}x${height}`).toEqual(await decodeWithSharp(file));
    }
  });

  it("gives the same picture, and any region of it, however the scans are cut", async () => {
    const whole = await io.read(sample(factors));
    for (const scans of [undefined, separateScans(numComponents), progressiveScans(numComponents)]) {
      for (const restartInterval of [0, 1, 7]) {
        const file = sample(factors, { scans, restartInterval });
        const { result, warnings } = await read(file);
        expect([same(result.raster.data, whole.raster.data), warnings]).toEqual([true, []]);
        for (const [x, y, width, height] of [
          [32, 32, 16, 16],
          [31, 15, 2, 2],
          [66, 0, 9, 1],
          [0, 50, 1, 3],
        ]) {
          const sourceRegion = { x, y, width, height };
          expect(await samplesOf(file, { sourceRegion })).toEqual(crop(whole, sourceRegion));
        }
      }
    }
  });

  it("gives any region of a reduced picture", async () => {
    for (const scale of [2, 4, 8]) {
      const sourceRenderSize = { width: Math.ceil(75 / scale), height: 1 };
      const whole = await io.read(sample(factors), { sourceRenderSize });
      const sourceRegion = { x: 32 / scale, y: 32 / scale, width: 16 / scale, height: 2 };
      const progressive = sample(factors, { scans: progressiveScans(numComponents) });
      expect(await samplesOf(progressive, { sourceRenderSize, sourceRegion })).toEqual(crop(whole, sourceRegion));
    }
  });
});

describe("colour", () => {
  const file = sample("1x1 1x1 1x1");
  const rawOf = async (bytes) => (await (await open(bytes)).readRaster(0)).data;

  it.each([
    ["ycbcr", "nothing", file],
    ["rgb", "the ids", sample("1x1 1x1 1x1", { ids: [82, 71, 66] })],
    ["rgb", "Adobe", insert(file, 2, adobe(0))],
    ["ycbcr", "JFIF before Adobe", insert(file, 2, jfif, adobe(0))],
    ["cmyk", "nothing", sample("1x1 1x1 1x1 1x1")],
    ["cmyk", "Adobe", insert(sample("2x2 1x1 1x1 1x1"), 2, adobe(0))],
    ["ycck", "Adobe", insert(sample("2x2 1x1 1x1 2x2"), 2, adobe(2))],
  ])("is %s when %s says so", async (colorModel, _, bytes) => {
    const image = await io.read(bytes);
    expect(image.metadata.native.coding.colorModel).toBe(colorModel);
    expect(image.raster.data).toEqual(await decodeWithSharp(bytes));
  });

  it("is not converted in a raster", async () => {
    expect(await rawOf(file)).toEqual(await decodeWithSharp(insert(file, 2, adobe(0))));
    const cmyk = sample("1x1 1x1 1x1 1x1");
    expect(await rawOf(cmyk)).toEqual((await decodeWithSharp(cmyk)).map((ink) => 255 - ink));
  });

  it("can be named by a container", async () => {
    const rgb = insert(file, 2, adobe(0));
    expect(await samplesOf(rgb, { jpeg: { colorTransform: true } })).toEqual(await samplesOf(file));
    expect(await samplesOf(file, { jpeg: { colorTransform: false } })).toEqual(await samplesOf(rgb));
    await expect(io.read(file, { jpeg: { colorTransform: 1 } })).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
  });

  it("has no meaning with two components", async () => {
    expect((await io.read(sample("2x1 1x1"))).type).toMatchObject({ colorSpace: "other", numBands: 2 });
  });
});

it("reads a frame without Huffman tables", async () => {
  const file = await toSharp(picture(40, 30)).jpeg({ optimiseCoding: false }).toBuffer();
  expect(await samplesOf(without(file, DHT))).toEqual(await decodeWithSharp(file));
});

it("leaves the stream after the image, where another may follow", async () => {
  const [first, second] = [sample("1x1"), sample("1x1", { width: 9, scans: progressiveScans(1) })];
  const input = await io.createImageInputStream(join(first, second, first));
  for (const width of [75, 9, 75]) expect((await io.read(input)).width).toBe(width);
});

it("takes tables from a file of tables alone", async () => {
  const file = sample("1x1");
  expect(await samplesOf(insert(file, 2 + 69, EOI, SOI))).toEqual(await samplesOf(file));
});

describe("sourceRenderSize", () => {
  const image = picture(400, 240);

  it.each([
    [400, 1, 400],
    [201, 1, 400],
    [200, 120, 200],
    [10, 60, 100],
    [51, 1, 100],
    [1, 1, 50],
  ])("of %ix%i gives a width of %i", async (width, height, expected) => {
    const file = await encode(image, { compressionQuality: 0.95, metadata: { resolution: { x: 400, y: 400 } } });
    const reduced = await io.read(file, { sourceRenderSize: { width, height } });
    expect([reduced.width, reduced.metadata.standard.resolution.x]).toEqual([expected, expected]);
    expect(psnr(reduced.raster.data, await toSharp(image).resize(expected).raw().toBuffer())).toBeGreaterThan(32);
  });

  it("is that of the upright picture with autoOrient", async () => {
    const file = await encode(image, { metadata: { orientation: 6 } });
    const reduced = await io.read(file, { autoOrient: true, sourceRenderSize: { width: 120, height: 1 } });
    expect([reduced.width, reduced.height]).toEqual([120, 200]);
  });
});

describe("passes", () => {
  const file = sample("2x2 1x1 1x1", { scans: progressiveScans(3) });
  const scans = scansOf(file);
  const upTo = (pass) => samplesOf(join(file.subarray(0, scans[pass].end), EOI));

  it("are the scans, each of which shows the picture so far", async () => {
    const reader = await open(file);
    const [passes, pictures] = [[], []];
    reader.addIIOReadUpdateListener({
      passStarted: ({ pass }) => passes.push(pass),
      passComplete: ({ image }) => pictures.push(image.raster.data.slice()),
    });
    await reader.read(0);
    expect(passes).toEqual([...scans.keys()]);
    expect(pictures).toEqual(await Promise.all(passes.map(upTo)));
    expect(maxDifference(pictures[0], pictures.at(-1))).toBeGreaterThan(20);
  });

  it("can be limited", async () => {
    expect(await samplesOf(file, { sourceProgressivePasses: { minPass: 1, numPasses: 3 } })).toEqual(await upTo(3));
    expect(await samplesOf(file, { sourceProgressivePasses: { minPass: 99 } })).toEqual(await samplesOf(file));
  });
});

/** Gives the bytes before `stall`, and then aborts the read. */
class StallingInput extends ImageInputStreamImpl {
  constructor(
    readonly bytes,
    readonly stall,
    readonly onStall,
  ) {
    super();
  }

  protected readBlock(position, length) {
    if (position < this.stall) return this.bytes.subarray(position, Math.min(position + length, this.stall));
    this.onStall();
    return new Promise<Uint8Array>(() => {});
  }
}

it.each([false, true])("paints what a stalled source has given (progressive: %s)", async (progressive) => {
  const file = await encode(picture(600, 600), { progressive, compressionQuality: 0.9 });
  const reader = await open(file);
  const { start, end } = scansOf(file)[0];
  let numRows = 0;
  reader.setInput(new StallingInput(file, Math.round((start + end) / 2), () => reader.abort()));
  reader.addIIOReadUpdateListener({
    imageUpdate({ height }) {
      numRows += height;
    },
  });
  await reader.read(0);
  expect(numRows).toSatisfy((count) => count > 250 && count < 320);
});

describe("limits", () => {
  const progressive = sample("1x1", { width: 400, height: 400, scans: progressiveScans(1) });

  it("count the scans, also those that add nothing", async () => {
    const { start, end } = scansOf(progressive).at(-1);
    const bomb = insert(progressive, end, ...new Array(300).fill(progressive.subarray(start, end)));
    await expect(io.read(bomb)).rejects.toThrow(/limits.maxScans/);
    await expect(io.read(progressive, { limits: { maxScans: 6 } })).rejects.toThrow(/limits.maxScans/);
    expect((await read(bomb, { limits: { maxScans: 400 } })).warnings).toEqual(["repeated-scan"]);
  });

  it("count the coefficients that are held, and so allow a corner", async () => {
    const limits = { maxImageBytes: 400 * 400 };
    await expect(io.read(progressive, { limits })).rejects.toThrow(/coefficients.*limits.maxImageBytes/);
    const corner = await io.read(progressive, { limits, sourceRegion: { x: 300, y: 300, width: 100, height: 100 } });
    expect(corner.width).toBe(100);
  });

  it("refuse a tiny file that claims a huge frame", async () => {
    const claiming = (size) => patch(sample("2x2 1x1 1x1"), SOF0, 1, [...u16(size), ...u16(size)]);
    await expect(io.read(claiming(65535))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    await expect(io.read(claiming(9000))).rejects.toMatchObject({ code: "CORRUPT" });
  });

  it("count the metadata, unless it is ignored", async () => {
    const file = await encode(picture(8, 8), { metadata: { xmp: "x".repeat(5000) } });
    const limits = { maxMetadataBytes: 4000 };
    await expect(io.read(file, { limits })).rejects.toThrow(/limits.maxMetadataBytes/);
    expect((await io.read(file, { limits, ignoreMetadata: true })).metadata).toBeNull();
  });
});
