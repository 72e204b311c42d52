import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { BufferedImage, IIOMetadata, ImageTypeSpecifier, Raster } from "@scanline/core";
import { noise, picture, visibleRGBA8 } from "@scanline/testing";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { TIFF_STREAM_METADATA } from "../src/index.js";
import {
  BILEVEL,
  edited,
  encode,
  expectBytes,
  expectSame,
  failure,
  GRAY,
  io,
  libtiffRGBA,
  meanDifference,
  readerOf,
  readPages,
  sequenceOf,
  tiles,
} from "./support.js";

const LOSSLESS = ["none", "packbits", "lzw", "deflate"];
const LAYOUTS = { strips: { tiff: { rowsPerStrip: 16 } }, tiles: { tiling: tiles(32, 16), tiff: { bigTiff: true } } };
const inOrder = (byteOrder) => new IIOMetadata(TIFF_STREAM_METADATA, { byteOrder });
const write = (streamMetadata, image, param) =>
  edited(undefined, (writer) => writer.write(streamMetadata, image, param));
const palette = (length, alpha = 255) =>
  Uint8Array.from({ length: length * 4 }, (_, i) => (i % 4 === 3 ? alpha : i * 37));

describe.each(Object.entries(LAYOUTS))("libtiff reads %s", (_name, layout) => {
  const types = [
    BILEVEL,
    { colorSpace: "gray", bitsPerSample: 2 },
    { colorSpace: "gray", bitsPerSample: 4 },
    GRAY,
    { colorSpace: "gray", alpha: "straight" },
    { colorSpace: "rgb" },
    { colorSpace: "rgb", alpha: "straight" },
    { colorSpace: "rgb", bitsPerSample: [5, 6, 5] },
    { colorSpace: "rgb", bitsPerSample: 2, colorKey: [1, 1, 1] },
    { colorSpace: "palette", bitsPerSample: 3, palette: palette(5) },
    { colorSpace: "palette", palette: palette(200) },
    { colorSpace: "palette", palette: palette(9, 128) },
  ];

  it.each(LOSSLESS)("of every 8-bit picture, with %s", async (compressionType) => {
    for (const type of types) {
      const image = picture(75, 41, type);
      expectBytes(await libtiffRGBA(await encode(image, { ...layout, compressionType })), image.toRGBA8());
    }
  });

  it.each([
    ["ushort", { bitsPerSample: 16 }],
    ["short", { bitsPerSample: 16, sampleFormat: "signed" }],
    ["uint", { bitsPerSample: 32 }],
    ["float", { bitsPerSample: 32, sampleFormat: "float" }],
  ])("of %s samples in both byte orders", async (depth, type) => {
    const image = noise(40, 20, { colorSpace: "gray", ...type });
    const values = Array.from(image.raster.data);
    for (const byteOrder of ["LITTLE_ENDIAN", "BIG_ENDIAN"]) {
      for (const compressionType of LOSSLESS) {
        const peer = sharp(await write(inOrder(byteOrder), image, { ...layout, compressionType }));
        // sharp gives wide samples only after scaling them, so their statistics stand in.
        const [{ min, max, mean }] = (await peer.stats()).channels;
        expect((await peer.metadata()).depth).toBe(depth);
        expect(mean).toBeCloseTo(values.reduce((a, b) => a + b) / values.length, 5);
        if (depth.endsWith("short")) expect([min, max]).toEqual([Math.min(...values), Math.max(...values)]);
      }
    }
  });

  it.each(["g3", "g4"])("of %s, with runs of every length", async (compressionType) => {
    const [width, height] = [5400, 330];
    const image = new BufferedImage({ width, height, type: new ImageTypeSpecifier(BILEVEL) });
    for (let y = 0; y < height; y += 2) {
      const run = y < 140 ? y / 2 : (y - 138) * 28;
      image.raster.data.fill(1, y * width, y * width + run).fill(1, y * width + 2 * run, (y + 1) * width);
    }
    for (const source of [image, noise(99, 40, BILEVEL)]) {
      const bytes = await encode(source, { ...layout, compressionType });
      expectBytes(await libtiffRGBA(bytes), source.toRGBA8());
      expectSame(await io.read(bytes), source);
    }
  });

  it.each(["gray", "rgb"])("of %s JPEG", async (colorSpace) => {
    const image = picture(75, 41, { colorSpace });
    const bytes = await encode(image, { ...layout, compressionType: "JPEG", compressionQuality: 0.9 });
    const theirs = await libtiffRGBA(bytes);
    expect(meanDifference(theirs, image.toRGBA8())).toBeLessThan(3);
    expect(meanDifference(theirs, (await io.read(bytes)).toRGBA8())).toBeLessThan(0.5);
  });
});

it("keeps the samples of any type, in any layout", () => {
  const samples = fc.oneof(
    fc.record({ sampleFormat: fc.constantFrom("unsigned", "signed"), bitsPerSample: fc.constantFrom(8, 16, 32, 64) }),
    fc.record({ sampleFormat: fc.constant("signed"), bitsPerSample: fc.integer({ min: 1, max: 64 }) }),
    fc.record({ sampleFormat: fc.constant("unsigned"), bitsPerSample: fc.integer({ min: 17, max: 64 }) }),
    fc.record({ sampleFormat: fc.constant("float"), bitsPerSample: fc.constantFrom(16, 32, 64) }),
  );
  const bands = fc.constantFrom(
    GRAY,
    { colorSpace: "rgb", alpha: "premultiplied" },
    { colorSpace: "cmyk", alpha: "straight" },
    { colorSpace: "gray", numBands: 19 },
  );
  const param = fc.record({ compressionType: fc.constantFrom(...LOSSLESS), tiling: fc.option(fc.constant(tiles(16))) });
  const side = fc.integer({ min: 1, max: 40 });
  const byteOrder = fc.constantFrom("LITTLE_ENDIAN", "BIG_ENDIAN");
  return fc.assert(
    fc.asyncProperty(
      side,
      side,
      samples,
      bands,
      param,
      byteOrder,
      async (width, height, depth, colors, options, order) => {
        const image = noise(width, height, { ...depth, ...colors });
        expectSame(await io.read(await write(inOrder(order), image, options)), image);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

it("keeps an odd depth that came from a TIFF, and widens any other", async () => {
  const image = noise(9, 9, { colorSpace: "gray", bitsPerSample: 12 });
  expect((await io.read(await encode(image))).type.bitDepth).toBe(16);
  const metadata = (await io.read(await encode(noise(1, 1, { ...image.type, sampleFormat: "signed" })))).metadata;
  expectSame(await io.read(await encode(image, { metadata })), image);
});

it("writes CMYK as JPEG without inverting it", async () => {
  const image = picture(40, 40, { colorSpace: "cmyk" });
  const bytes = await encode(image, { compressionType: "jpeg", compressionQuality: 0.95 });
  expect(meanDifference((await io.read(bytes)).raster.data, image.raster.data)).toBeLessThan(2);
  expect(meanDifference(await libtiffRGBA(bytes), await libtiffRGBA(await encode(image)))).toBeLessThan(3);
});

it("writes a black and white palette as a fax", async () => {
  const image = noise(30, 9, { colorSpace: "palette", palette: Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 255) });
  expectBytes(visibleRGBA8(await io.read(await encode(image, { compressionType: "g4" }))), image.toRGBA8());
});

it("writes a bare raster", async () => {
  const raster = new Raster({ width: 2, height: 1, numBands: 5, data: Int16Array.of(1, -2, 3, -4, 5, 6, 7, 8, 9, 10) });
  expect(await (await readerOf(await encode({ raster }))).readRaster(0)).toEqual(raster);
});

it("writes pages that libtiff reads", async () => {
  const images = [picture(30, 20), picture(9, 50, BILEVEL), picture(17, 3, GRAY)];
  const bytes = await sequenceOf(images);
  for (const [page, image] of images.entries()) expectBytes(await libtiffRGBA(bytes, page), image.toRGBA8());
});

it("makes a sequence a BigTIFF when a later page asks for it", async () => {
  const images = [picture(30, 20), picture(17, 3, GRAY)];
  const bytes = await edited(undefined, async (writer) => {
    await writer.prepareWriteSequence();
    for (const [i, image] of images.entries()) await writer.writeToSequence(image, { tiff: { bigTiff: i === 1 } });
    await writer.endWriteSequence();
  });
  expect(bytes[2]).toBe(43);
  for (const [i, page] of (await readPages(bytes)).entries()) expectSame(page, images[i]);
  expectBytes(await libtiffRGBA(bytes), images[0].toRGBA8());
});

it("writes to a pipe", async () => {
  const [image, pipe] = [picture(300, 400), new PassThrough()];
  const received = buffer(pipe);
  await io.write(image, "tiff", pipe, { tiling: tiles(64) });
  pipe.end();
  expectBytes(await libtiffRGBA(await received), image.toRGBA8());
});

it("rounds tiles up to a multiple of 16, and says so", async () => {
  const warnings = [];
  const reader = await readerOf(
    await encode(picture(9, 9), { tiling: tiles(100, 16), onWarning: ({ code }) => warnings.push(code) }),
  );
  expect([await reader.getTileWidth(0), await reader.getTileHeight(0), warnings]).toEqual([
    112,
    16,
    ["tile-size-rounded"],
  ]);
});

it.each([
  [{ compressionType: "g4" }, failure("UNSUPPORTED", "black and white")],
  [{ compressionType: "zstd" }, failure("ILLEGAL_ARGUMENT", "compressionType")],
  [{ tiff: { predictor: 3 } }, failure("ILLEGAL_ARGUMENT", "floats")],
  [{ compressionType: "none", tiff: { predictor: 2 } }, failure("ILLEGAL_ARGUMENT", "lzw or deflate")],
  [{ tiff: { rowsPerStrip: 0 } }, failure("ILLEGAL_ARGUMENT", "tiff.rowsPerStrip")],
  [{ tiling: tiles(2 ** 20) }, failure("LIMIT_EXCEEDED", "maxImageBytes")],
])("refuses %j", (param, error) => expect(encode(picture(9, 9), param)).rejects.toMatchObject(error));

it.each([{}, { tiff: { rowsPerStrip: 700 } }, { tiling: { tileWidth: 512, tileHeight: 512 } }])(
  "reports rising progress at least ten times, however few the segments: %j",
  async (param) => {
    const reports = [];
    await encode(picture(900, 700), { ...param, onProgress: ({ percentageDone }) => reports.push(percentageDone) });
    expect(new Set(reports).size).toBeGreaterThanOrEqual(10);
    expect(reports).toEqual(reports.toSorted((a, b) => a - b));
  },
);

it("warns of a misspelt option, and suggests the right name", async () => {
  const warnings = [];
  await encode(picture(9, 9), { tiff: { bigtiff: true }, onWarning: ({ warning }) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining("tiff.bigTiff")]);
});
