import { deflateSync } from "node:zlib";
import { readOrientation, readThumbnail, setOrientation, setThumbnail } from "@scanline/exif";
import { noise } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import { chunk, fileOf, IDAT, IEND, IHDR, io, read, readerOf, typesOf, u16, u32 } from "./fixtures.js";

const fileWith = (...chunks) => fileOf(IHDR(2, 2), chunks, IDAT([1, 2], [3, 4]), IEND);
const nativeOf = async (file, options) => (await io.read(file, options)).metadata.native;
const utf8 = (text) => Buffer.from(text);

const EXIF = setOrientation(undefined, 6);
const RICH = fileWith(
  chunk("gAMA", u32(45455)),
  chunk("cHRM", u32(1, 2, 3, 4, 5, 6, 7, 8)),
  chunk("cICP", [9, 16, 0, 1]),
  chunk("iCCP", "Mine\0\0", deflateSync("profile")),
  chunk("pHYs", u32(2835, 11811), [1]),
  chunk("tIME", u16(2024), [2, 29, 23, 59, 58]),
  chunk("sBIT", [5]),
  chunk("bKGD", u16(7)),
  chunk("eXIf", EXIF),
  chunk("tEXt", "Title\0caf\xe9"),
  chunk("zTXt", "Comment\0\0", deflateSync("long ".repeat(20_000))),
  chunk("iTXt", "Author\0\x01\0ja\0", utf8("著者\0"), deflateSync(utf8("北斎"))),
  chunk("iTXt", "XML:com.adobe.xmp\0\0\0\0\0<x:xmpmeta/>"),
  chunk("prVt", "safe"),
);

it("reads the ancillary chunks into both views", async () => {
  const { image, warnings } = await read(RICH);
  expect(warnings).toEqual([]);
  expect(image.metadata.native).toMatchObject({
    gAMA: { gamma: 45455 },
    cHRM: { whiteX: 1, redY: 4, blueY: 8 },
    cICP: { primaries: 9, transfer: 16, matrix: 0, fullRange: 1 },
    tIME: { year: 2024, month: 2, day: 29, hour: 23, minute: 59, second: 58 },
    sBIT: [5],
    bKGD: [7],
    text: [{}, {}, { translatedKeyword: "著者" }],
    otherChunks: [{ type: "prVt" }],
  });
  expect(image.metadata.standard).toEqual({
    resolution: { x: 72, y: 300 },
    orientation: 6,
    cicp: { primaries: 9, transfer: 16 },
    iccProfile: new TextEncoder().encode("profile"),
    exif: EXIF,
    xmp: "<x:xmpmeta/>",
    text: [
      { keyword: "Title", value: "café" },
      { keyword: "Comment", value: "long ".repeat(20_000) },
      { keyword: "Author", value: "北斎", language: "ja" },
    ],
  });
});

it("keeps all of it through a write, and none with null", async () => {
  const image = await io.read(RICH);
  expect(await nativeOf(await io.encode(image, "png"))).toEqual(image.metadata.native);
  expect(typesOf(await io.encode(image, "png", { metadata: null }))).toEqual(["IHDR", "IDAT", "IEND"]);
});

it("writes the standard view so that sharp reads it", async () => {
  const white = { create: { width: 1, height: 1, channels: 3, background: "white" } };
  const { icc } = await sharp(await sharp(white).withIccProfile("p3").png().toBuffer()).metadata();
  const text = [{ keyword: "Title", value: "Ωmega" }];
  const metadata = { iccProfile: icc, resolution: { x: 300, y: 300 }, orientation: 3, xmp: "<x:xmpmeta/>", text };
  const theirs = await sharp(await io.encode(noise(4, 4), "png", { metadata })).metadata();
  expect(theirs).toMatchObject({ icc, density: 300, orientation: 3, xmp: utf8("<x:xmpmeta/>") });
  expect(theirs.comments).toEqual([{ keyword: "Title", text: "Ωmega" }]);
});

it("orders chunks around the palette, and drops those that are unsafe to copy", async () => {
  const chunks = [
    chunk("sBIT", [5, 6, 5]),
    chunk("PLTE", [1, 2, 3]),
    chunk("tRNS", [9]),
    chunk("bKGD", [0]),
    chunk("hIST", u16(1)),
  ];
  const image = await io.read(fileOf(IHDR(1, 1, 8, 3), chunks, chunk("prVT"), IDAT([0]), IEND));
  expect(typesOf(await io.encode(image, "png"))).toEqual([
    "IHDR",
    "sBIT",
    "PLTE",
    "tRNS",
    "bKGD",
    "hIST",
    "IDAT",
    "IEND",
  ]);
  expect(typesOf(await io.encode(noise(1, 1), "png", { metadata: image.metadata }))).toEqual(["IHDR", "IDAT", "IEND"]);
});

it("leaves nothing that could show what a crop removed", async () => {
  const secret = Buffer.from("\xff\xd8\xff\xe0secret", "latin1");
  const file = fileWith(
    chunk("eXIf", setThumbnail(EXIF, secret)),
    chunk("tEXt", "Raw profile type exif\0secret"),
    chunk("prVt", secret),
    chunk("tEXt", "Title\0kept"),
  );
  const image = await io.read(file);
  expect(readThumbnail(image.metadata.standard.exif)).toBeDefined();
  const cropped = Buffer.from(await io.encode(image, "png", { sourceRegion: { x: 0, y: 0, width: 1, height: 1 } }));
  expect([cropped.includes("secret"), cropped.includes("kept")]).toEqual([false, true]);
});

it("corrects the resolution and the orientation", async () => {
  expect((await nativeOf(RICH, { sourceSubsampling: { x: 2, y: 1 } })).pHYs).toEqual({ x: 1417, y: 11811, unit: 1 });
  const { image } = await read(RICH, { autoOrient: true });
  expect([...image.raster.data]).toEqual([3, 1, 4, 2]);
  expect(image.metadata.standard.resolution).toEqual({ x: 300, y: 72 });
  expect(readOrientation(image.metadata.standard.exif)).toBe(1);
  const aspect = fileWith(chunk("pHYs", u32(1, 1), [0]));
  expect((await nativeOf(aspect, { sourceSubsampling: { x: 2, y: 1 } })).pHYs).toEqual({ x: 1, y: 2, unit: 0 });
});

it("mends a keyword that PNG does not allow, with a warning", async () => {
  const warnings = [];
  const metadata = { text: [{ keyword: " 題\0 of  it ", value: "a\0b" }] };
  const file = await io.encode(noise(1, 1), "png", { metadata, onWarning: ({ code }) => warnings.push(code) });
  expect([(await nativeOf(file)).text, warnings]).toEqual([
    [{ keyword: "?? of it", value: "a\0b" }],
    ["keyword-changed"],
  ]);
});

it.each([
  ["one zTXt", [chunk("zTXt", "a\0\0", deflateSync(Buffer.alloc(200_000)))]],
  ["one iCCP", [chunk("iCCP", "a\0\0", deflateSync(Buffer.alloc(200_000)))]],
  ["many iTXt", Array(20).fill(chunk("iTXt", "a\0\x01\0\0\0", deflateSync(Buffer.alloc(10_000))))],
  ["plain text", [chunk("tEXt", "a\0", Buffer.alloc(200_000))]],
  ["empty chunks", Array(5000).fill(chunk("prVt"))],
])("refuses metadata over the limit in %s, unless it is ignored", async (_name, chunks) => {
  const [file, limits] = [fileWith(...chunks), { maxMetadataBytes: 100_000 }];
  await expect(io.read(file, { limits })).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
    message: expect.stringContaining("limits.maxMetadataBytes"),
  });
  expect([...(await read(file, { limits, ignoreMetadata: true })).samples]).toEqual([1, 2, 3, 4]);
});

it("reads the metadata when the limit is raised after a refusal", async () => {
  const reader = await readerOf(fileWith(chunk("tEXt", "a\0", "b".repeat(500))));
  await expect(reader.read(0, { limits: { maxMetadataBytes: 100 } })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  expect((await reader.read(0)).metadata.standard.text[0].value).toHaveLength(500);
});
