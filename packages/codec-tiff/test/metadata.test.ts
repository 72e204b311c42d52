import { IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { parseExif, removePosition, serializeExif } from "@scanline/exif";
import { picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { TIFF_METADATA } from "../src/index.js";
import { ascii, buildTiff, double, encode, io, long, readWithWarnings, short } from "./support.js";

const fileWith = (fields, layout?) =>
  buildTiff({ width: 40, height: 30, segments: [new Uint8Array(3600)], fields }, layout);
const fieldsOf = async (bytes, param?) => (await io.read(bytes, param)).metadata.native.fields;
const bytesField = (text) => ({ type: "undefined", value: new TextEncoder().encode(text) });
const CROP = { sourceRegion: { x: 10, y: 4, width: 20, height: 20 }, sourceSubsampling: { x: 2, y: 4 } };

it("carries every field from TIFF to TIFF", async () => {
  const fields = {
    33550: double(0.5, 0.25, 0),
    34735: short(1, 1, 0, 0),
    34737: ascii("WGS 84|"),
    34853: { type: "ifd", value: [{ 1: ascii("N") }] },
    65001: { type: "srational", value: [-1, 3] },
    65002: { type: "long8", value: [2n ** 63n] },
    65003: bytesField("opaque"),
  };
  const copy = await encode(await io.read(fileWith(fields, { littleEndian: false, bigTiff: true })), {
    compressionType: "lzw",
  });
  expect(await fieldsOf(copy)).toMatchObject({ ...fields, 259: short(5) });
});

it("keeps what samples of no known colours mean", async () => {
  const lab = await io.read(fileWith({ 262: short(8), 277: short(3) }));
  expect([lab.type.colorSpace, (await fieldsOf(await encode(lab)))[262]]).toEqual(["other", short(8)]);
});

describe("the standard view", () => {
  const standard = {
    resolution: { x: 300, y: 150.5 },
    orientation: 6,
    xmp: "<x:xmpmeta>é</x:xmpmeta>",
    text: [
      { keyword: "Description", value: "雪" },
      { keyword: "Author", value: "A" },
    ],
    isOverview: true,
  };

  it("survives a file, which libtiff understands", async () => {
    const { icc } = await sharp(
      await sharp(Buffer.alloc(3), { raw: { width: 1, height: 1, channels: 3 } })
        .withIccProfile("p3")
        .png()
        .toBuffer(),
    ).metadata();
    const metadata = { ...standard, iccProfile: new Uint8Array(icc) };
    const bytes = await encode(picture(8, 8), { metadata });
    expect((await io.read(bytes)).metadata.standard).toEqual(metadata);
    expect(await sharp(bytes).metadata()).toMatchObject({
      orientation: 6,
      density: 300,
      icc,
      xmp: Buffer.from(standard.xmp),
    });
  });

  it("turns Exif into fields and back, with the maker note where it was", async () => {
    const makerNote = { ...bytesField("offsets from the header"), position: 900 };
    const directory = {
      271: ascii("Maker"),
      315: ascii("Someone"),
      34665: { type: "ifd", value: [{ 37500: makerNote }] },
    };
    const bytes = await encode(picture(8, 8), {
      metadata: { exif: serializeExif({ directory: { ...directory, 256: long(999) } }) },
    });
    const { width, metadata } = await io.read(bytes);
    expect([width, metadata.native.byteOrder]).toEqual([8, "BIG_ENDIAN"]);
    expect(parseExif(metadata.standard.exif).directory).toEqual(directory);
  });

  it("removes what is merged as undefined, and keeps the rest", () => {
    const fields = { 271: ascii("Maker"), 274: short(3), 315: ascii("Someone"), 65000: short(1) };
    const merged = (changes) =>
      Object.keys(new IIOMetadata(TIFF_METADATA, { fields }).mergeStandard(changes).native.fields).map(Number);
    expect(merged({ text: undefined, orientation: undefined })).toEqual([271, 65000]);
    expect(merged({ exif: undefined })).toEqual([274, 315, 65000]);
  });

  it("stores a comment as the description", () => {
    const metadata = IIOMetadata.of({ text: [{ keyword: "Comment", value: "hello" }] });
    expect(metadata.as(TIFF_METADATA).native.fields).toEqual({ 270: ascii("hello") });
  });
});

describe("after a crop and subsampling", () => {
  it.each([
    [
      { 33550: double(2, 3, 0), 33922: double(1, 1, 0, 1000, 5000, 0) },
      { 33550: double(4, 12, 0), 33922: double(0, 0, 0, 1018, 4991, 0) },
    ],
    [{ 33922: double(10, 4, 0, 7, 8, 0, 30, 24, 0, 9, 6, 0) }, { 33922: double(0, 0, 0, 7, 8, 0, 10, 5, 0, 9, 6, 0) }],
    [
      { 34264: double(1, 2, 0, 100, 3, -4, 0, 200, 0, 0, 0, 0, 0, 0, 0, 1) },
      { 34264: double(2, 8, 0, 118, 6, -16, 0, 214, 0, 0, 0, 0, 0, 0, 0, 1) },
    ],
    [
      { 50844: double(...new Array(92).fill(20)) },
      { 50844: double(20, 20, 4, 5, 20, 20, 20, 5, 10, ...new Array(83).fill(20)) },
    ],
    [{ 42112: ascii('<a><Item name="STATISTICS_MEAN" sample="0">4</Item></a>') }, { 42112: ascii("<a></a>") }],
  ])("georeferencing %# is true, on reading and on writing", async (fields, expected) => {
    expect(await fieldsOf(fileWith(fields), CROP)).toMatchObject(expected);
    expect(await fieldsOf(await encode(await io.read(fileWith(fields)), CROP))).toMatchObject(expected);
  });

  it("the size and resolution are true, and no preview is left", async () => {
    const fields = {
      282: { type: "rational", value: [100, 1] },
      283: { type: "rational", value: [100, 1] },
      700: bytesField("<d><xmp:Thumbnails>SECRET</xmp:Thumbnails></d>"),
      34377: bytesField("8BIM SECRET"),
      34665: { type: "ifd", value: [{ 37500: bytesField("SECRET"), 40962: short(40) }] },
    };
    const bytes = await encode(await io.read(fileWith(fields)), CROP);
    const { standard, native } = (await io.read(bytes)).metadata;
    expect(Buffer.from(bytes).includes("SECRET")).toBe(false);
    expect([standard.resolution, standard.xmp, native.fields[34665].value]).toEqual([
      { x: 50, y: 25 },
      "<d></d>",
      [{ 40962: long(10) }],
    ]);
  });
});

it("drops georeferencing in a turn, and sample ranges with the type", async () => {
  const file = fileWith({ 274: short(6), 281: short(200), 33550: double(1, 1, 0) });
  const fields = await fieldsOf(file, { autoOrient: true, destinationType: ImageTypeSpecifier.RGBA8 });
  expect(fields).toEqual({ 256: long(30), 257: long(40), 274: short(1) });
});

it("reads an image whose Photoshop layers are over the limit", async () => {
  const { warnings } = await readWithWarnings(fileWith({ 37724: bytesField("x".repeat(5000)) }), {
    limits: { maxMetadataBytes: 1000 },
  });
  expect(warnings).toEqual(["layers-dropped"]);
});

it("removes coordinates from the IPTC field, and keeps its other text", async () => {
  const dataset = (id, text) => `\x1c\x02${String.fromCharCode(id, 0, text.length)}${text}`;
  const iptc = bytesField(dataset(40, "GPS 48.85837, 2.29448") + dataset(116, "Example Press"));
  const { metadata } = await io.read(fileWith({ 33723: iptc }));
  const text = new TextDecoder().decode(removePosition(metadata).native.fields[33723].value);
  expect([text.includes("48.85837"), text.includes("Example Press")]).toEqual([false, true]);
});
