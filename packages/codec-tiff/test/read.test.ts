import { deflateSync } from "node:zlib";
import { createImageIO } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import tiff from "../src/index.js";
import {
  ascii,
  buildTiff,
  expectBytes,
  expectSame,
  failure,
  GRAY,
  io,
  libtiffFile,
  libtiffRGBA,
  long,
  meanDifference,
  readerOf,
  readPages,
  readWithWarnings,
  short,
} from "./support.js";

const samplesOf = async (page, layout?) => [...(await io.read(buildTiff(page, layout))).raster.data];
const row = (width, bytes, fields) => ({ width, height: 1, segments: [bytes], fields });
const bits = (text) =>
  text
    .replaceAll(" ", "")
    .match(/.{1,8}/g)
    .map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));

describe.each([{ tileHeight: 16 }, { tile: true, tileWidth: 32, tileHeight: 48, bigtiff: true }])(
  "libtiff's files with %j",
  (layout) => {
    it.each(["none", "packbits", "lzw", "deflate"])("and %s", async (compression) => {
      for (const image of [picture(150, 101), noise(150, 101, { colorSpace: "rgb", alpha: "straight" })]) {
        expectSame(await io.read(await libtiffFile(image, { ...layout, compression })), image);
      }
    });

    it.each([
      { compression: "ccittfax4", bitdepth: 1 },
      { compression: "lzw", predictor: "none", bitdepth: 2, miniswhite: true },
    ])("and %j", async (options) => {
      const bytes = await libtiffFile(picture(150, 101, GRAY), { ...layout, ...options });
      expectBytes((await io.read(bytes)).toRGBA8(), await libtiffRGBA(bytes));
    });

    it.each([80, 95])("and JPEG of quality %d", async (quality) => {
      const bytes = await libtiffFile(picture(150, 101), { ...layout, compression: "jpeg", quality });
      expect(meanDifference((await io.read(bytes)).toRGBA8(), await libtiffRGBA(bytes))).toBeLessThan(0.5);
    });
  },
);

describe("samples", () => {
  it.each([
    ["12 bits", row(2, [0xab, 0xcd, 0xef], { 258: short(12) }), [0xabc, 0xdef]],
    ["signed 3 bits", row(2, [0b111_011_00], { 258: short(3), 339: short(2) }), [-1, 3]],
    ["24 bits, in the file's byte order", row(1, [1, 2, 3], { 258: short(24) }), [0x030201]],
    ["36 bits", row(1, [0x12, 0x34, 0x56, 0x78, 0x90], { 258: short(36) }), [0x123456789n]],
    [
      "5-6-5 bits",
      row(1, [0b00001_000, 0b010_00011], { 258: short(5, 6, 5), 262: short(2), 277: short(3) }),
      [1, 2, 3],
    ],
    ["WhiteIsZero beside alpha", row(1, [10, 20], { 262: short(0), 277: short(2), 338: short(2) }), [245, 20]],
    ["FillOrder 2", row(3, [0b011], { 258: short(1), 266: short(2) }), [1, 1, 0]],
    ["old-style LZW", row(3, [0x00, 0x0f, 0x08, 0x0c, 0x08], { 259: short(5) }), [7, 7, 7]],
    ["a lone strip without a length", row(2, [1, 2], { 279: undefined }), [1, 2]],
    ["CCITT RLE", row(5, bits("0111 10"), { 258: short(1), 259: short(2) }), [0, 0, 1, 1, 1]],
  ])("of %s", async (_name, page, expected) => expect(await samplesOf(page)).toEqual(expected));

  it("of LZW that fills its table and never clears it", async () => {
    const codes = Array.from({ length: 140_000 }, (_, i) => (i < 3839 ? i % 251 : 258 + (i % 3000)));
    const widthAt = (i) => Math.min(12, (258 + i).toString(2).length);
    const packed = bits(`100000000${codes.map((code, i) => code.toString(2).padStart(widthAt(i), "0")).join("")}`);
    const expected = codes.flatMap((code) => (code < 256 ? code : [(code - 258) % 251, (code - 257) % 251]));
    expectBytes(
      (await io.read(buildTiff(row(expected.length, packed, { 259: short(5) })))).raster.data,
      Uint8Array.from(expected),
    );
  });

  const ycbcr = { 262: short(6), 277: short(3), 530: short(2, 2) };
  it.each([
    ["data units", [[1, 2, 4, 5, 128, 128, 3, 0, 6, 0, 128, 178]], {}],
    [
      "planes",
      [
        [1, 2, 3, 4, 5, 6],
        [128, 128],
        [128, 178],
      ],
      { 284: short(2) },
    ],
  ])("of subsampled YCbCr in %s", async (_name, segments, fields) => {
    const reader = await readerOf(buildTiff({ width: 3, height: 2, segments, fields: { ...ycbcr, ...fields } }));
    expect([...(await reader.read(0)).raster.data]).toEqual([1, 1, 1, 2, 2, 2, 73, 0, 3, 4, 4, 4, 5, 5, 5, 76, 0, 6]);
    expect([...(await reader.readRaster(0)).data.subarray(12)]).toEqual([5, 128, 128, 6, 128, 178]);
  });
});

it("gives WhiteIsZero in a raster as in the image, so that a writer takes it as it is", async () => {
  const reader = await readerOf(buildTiff(row(2, [10, 20], { 262: short(0) })));
  const raster = await reader.readRaster(0);
  expect([...raster.data]).toEqual([245, 235]);
  const copy = await io.encode({ raster, metadata: await reader.getImageMetadata(0) }, "tiff");
  expectSame(await io.read(copy), await reader.read(0));
});

describe("damage", () => {
  const page = (value) => row(1, [value], {});

  it.each([
    ["a loop", (file) => file.readUInt32LE(4), "ifd-loop"],
    ["a link past the end", (file) => file.length + 100, "broken-ifd"],
  ])("ends the pages at %s, with a warning", async (_name, target, code) => {
    const file = buildTiff([page(1), page(2)]);
    // The last page's IFD is the first in the file, after the header and two strips.
    file.writeUInt32LE(target(file), 12 + 2 + 6 * 12);
    const [reader, warnings] = [await readerOf(file), []];
    reader.addIIOReadWarningListener({ warningOccurred: (event) => warnings.push(event.code) });
    expect([await reader.getNumImages(true), warnings]).toEqual([2, [code]]);
  });

  it("finds the next Group 3 row after a broken one", async () => {
    const eol = "000000000001";
    const data = bits(`${eol} 0111 10 ${eol} 0111 000000001 ${eol} 000111 011`);
    const { image, warnings } = await readWithWarnings(
      buildTiff({ width: 5, height: 3, segments: [data], fields: { 258: short(1), 259: short(3) } }),
    );
    expect([image.raster.data.join(""), warnings]).toEqual(["001110000001111", ["damaged-row"]]);
  });

  it.each([1, 2])("checks the checksums of %d Deflate strips, and only warns when one is missing", async (height) => {
    const stream = deflateSync(Uint8Array.of(5, 6));
    const file = (strip) =>
      buildTiff({
        width: 2,
        height,
        segments: new Array(height).fill(strip),
        fields: { 259: short(8), 278: short(1) },
      });
    await expect(io.read(file(stream.with(-1, 0)))).rejects.toMatchObject(failure("CORRUPT"));
    expect((await readWithWarnings(file(stream.subarray(0, -4)))).warnings).toEqual(["missing-checksum"]);
  });

  it("gives the rows before a missing strip only with allowPartial", async () => {
    const file = buildTiff({ width: 1, height: 3, segments: [[7], [8]], fields: { 278: short(1) } });
    await expect(io.read(file)).rejects.toMatchObject(failure("EOF", "too few strips"));
    const { image, warnings } = await readWithWarnings(file, { allowPartial: true });
    expect([[...image.raster.data], warnings]).toEqual([[7, 8, 0], ["partial-image"]]);
  });

  it("reads what GDAL left out as its no-data value, with a warning", async () => {
    const file = buildTiff({
      width: 1,
      height: 2,
      segments: [null, [8]],
      fields: { 278: short(1), 42113: ascii("99") },
    });
    const { image, warnings } = await readWithWarnings(file);
    expect([[...image.raster.data], warnings]).toEqual([[99, 8], ["sparse-image"]]);
  });

  it("keeps the pixels and the other fields when a field is broken", async () => {
    const file = buildTiff(row(1, [9], { 274: short(3), 315: ascii("cut off at the end") }));
    const { image, warnings } = await readWithWarnings(file.subarray(0, -6));
    expect([image.raster.data[0], image.metadata.standard, warnings]).toEqual([
      9,
      { orientation: 3 },
      ["broken-field"],
    ]);
  });
});

describe("refusals", () => {
  const corner = { sourceRegion: { x: 0, y: 2 ** 30 - 1, width: 1, height: 1 } };
  it.each([
    [{ 259: short(50000) }, {}, failure("UNSUPPORTED", "ZSTD")],
    [{ 259: short(34712) }, {}, failure("UNSUPPORTED", "JPEG 2000")],
    [{ 259: short(4) }, {}, failure("UNSUPPORTED", "1 bit")],
    [{ 339: short(6) }, {}, failure("UNSUPPORTED", "complex")],
    [{ 256: long(0) }, {}, failure("CORRUPT", "ImageWidth")],
    [{ 273: undefined }, {}, failure("CORRUPT", "neither strips nor tiles")],
    [{ 256: long(2 ** 20), 257: long(2 ** 20) }, {}, failure("LIMIT_EXCEEDED", "maxImageBytes")],
    [{ 322: long(2 ** 30), 323: long(16) }, {}, failure("LIMIT_EXCEEDED", "maxImageBytes")],
    [{ 256: long(2 ** 20), 257: long(2 ** 30), 259: short(5) }, corner, failure("LIMIT_EXCEEDED", "maxExpansion")],
    [{}, { limits: { maxIfdEntries: 3 } }, failure("LIMIT_EXCEEDED", "maxIfdEntries")],
    [
      { 270: ascii("x".repeat(2000)) },
      { limits: { maxMetadataBytes: 1000 } },
      failure("LIMIT_EXCEEDED", "maxMetadataBytes"),
    ],
  ])("case %#", (fields, param, error) =>
    expect(io.read(buildTiff(row(1, [0], fields)), param)).rejects.toMatchObject(error),
  );

  it("gives up on a strip that is nearly all codes that say nothing", async () => {
    const padded = (length) => buildTiff(row(1, [...new Array(length).fill(0x80), 0, 7], { 259: short(32773) }));
    expect((await io.read(padded(100))).raster.data[0]).toBe(7);
    await expect(io.read(padded(10_000))).rejects.toMatchObject(failure("EOF"));
  });

  it("names the package that JPEG compression needs", async () => {
    const alone = createImageIO({ plugins: [tiff], discovery: false });
    await expect(alone.read(await libtiffFile(picture(9, 9), { compression: "jpeg" }))).rejects.toThrow(
      "@scanline/codec-jpeg",
    );
  });

  it("reads the pages before and after one that it refuses", async () => {
    const file = buildTiff([row(1, [1], {}), row(1, [2], { 259: short(34887) }), row(1, [3], {})]);
    await expect(readPages(file)).rejects.toMatchObject(failure("UNSUPPORTED", "LERC"));
    expect((await io.read(file, { imageIndex: 2 })).raster.data[0]).toBe(3);
  });
});

it.each([
  [{ compression: "lzw", tile: true }, true],
  [{ compression: "lzw", tileHeight: 16 }, true],
  [{ compression: "none", tileHeight: 64 }, true],
  [{ compression: "lzw", tileHeight: 64 }, false],
])("says whether random access is easy with %j", async (options, isEasy) => {
  expect(await (await readerOf(await libtiffFile(picture(40, 64), options))).isRandomAccessEasy(0)).toBe(isEasy);
});
