import { ByteArrayImageInputStream } from "@scanline/core";
import { describeExif, serializeExif, setResolution } from "@scanline/exif";
import { noise, picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { APP0, COM, contains, DQT, find, insert, join, scansOf, segment, segmentsOf } from "./files.js";
import { CMYK, decodeWithSharp, encode, GRAY, io, open, same, toSharp, write } from "./helpers.js";

const image = picture(70, 50);
const bare = await encode(image, { jpeg: { bare: true } });
const originalOf = (file, fields?) => ({
  input: new ByteArrayImageInputStream(file),
  isUnchanged: true,
  orientation: 1,
  ...fields,
});
const scanOf = (file) => Buffer.from(file).subarray(Buffer.from(file).indexOf("\xff\xda", 0, "latin1"));

async function copy(file, param?) {
  const lazy = await (await open(file)).readAsRenderedImage(0);
  return (await write(lazy, { original: originalOf(file), ...param })).result;
}

describe("an unchanged original", () => {
  const ycck = async () => toSharp(image).toColourspace("cmyk").jpeg().toBuffer();
  it.each([
    ["baseline", () => encode(image, { compressionQuality: 0.95, jpeg: { chromaSubsampling: "4:4:4" } })],
    ["larger than a block of the input", () => encode(noise(700, 600), { compressionQuality: 1 })],
    ["progressive", () => toSharp(image).jpeg({ progressive: true }).toBuffer()],
    ["gray", () => encode(picture(20, 20, GRAY))],
    ["RGB", () => encode(image, { jpeg: { colorTransform: false } })],
    ["CMYK", () => encode(picture(20, 20, CMYK))],
    ["YCCK", ycck],
  ])("is copied when it is %s", async (_, make) => {
    const file = await make();
    const copied = await copy(file, { metadata: { text: [{ keyword: "Comment", value: "new" }] } });
    expect([same(scanOf(copied), scanOf(file)), contains(copied, "new")]).toEqual([true, true]);
    expect(same(await decodeWithSharp(copied), await decodeWithSharp(file))).toBe(true);
  });

  it("loses its trailer and the segments between its scans", async () => {
    const file = await encode(image, { progressive: true });
    const secondScan = Buffer.from(file).indexOf(
      "\xff\xc4",
      Buffer.from(file).indexOf("\xff\xda", 0, "latin1"),
      "latin1",
    );
    const hiding = join(
      insert(file, secondScan, segment(COM, "hidden"), segment(APP0 + 1, "hidden")),
      "a hidden trailer",
    );
    const copied = await copy(hiding, { metadata: null });
    expect([contains(copied, "hidden"), scansOf(copied).length]).toEqual([false, scansOf(file).length]);
    expect(same(scanOf(copied), scanOf(file))).toBe(true);
  });

  it("is refused when its scan is cut short, and gains an EOI marker when only that is missing", async () => {
    await expect(copy(bare.subarray(0, -200))).rejects.toMatchObject({ code: "EOF" });
    await expect(copy(join(bare.subarray(0, -200), [0xff, 0xd9]))).rejects.toMatchObject({ code: "CORRUPT" });
    expect(same(scanOf(await copy(bare.subarray(0, -2))), scanOf(bare))).toBe(true);
  });

  it.each([
    { compressionQuality: 0.5 },
    { progressive: true },
    { jpeg: { chromaSubsampling: "4:4:4" } },
    { sourceBands: [2, 1, 0] },
  ])("is encoded again for %o", async (param) =>
    expect(same(scanOf(await copy(bare, param)), scanOf(bare))).toBe(false),
  );
});

describe("a changed original", async () => {
  const file = await encode(image, { compressionQuality: 0.5, jpeg: { chromaSubsampling: "4:2:2" } });
  const tablesOf = (bytes) =>
    segmentsOf(bytes)
      .filter(({ marker }) => marker === DQT)
      .map(({ data }) => [...data]);
  const samplingOf = async (bytes) => (await io.read(bytes)).metadata.native.coding.components[0];
  const rewrite = (orientation, param?) =>
    encode(image, { original: originalOf(file, { isUnchanged: false, orientation }), ...param });

  it("gives its tables and sampling", async () => {
    const again = await rewrite(3);
    expect(tablesOf(again)).toEqual(tablesOf(file));
    expect(await samplingOf(again)).toMatchObject({ h: 2, v: 1 });
  });

  it("gives them transposed after a quarter turn", async () => {
    const turned = await rewrite(6);
    // Table K.1 starts 16, 11, 12, 14, 12, 10 in zigzag order.
    expect([...find(turned, DQT).data.subarray(1, 7)]).toEqual([16, 12, 11, 10, 12, 14]);
    expect(await samplingOf(turned)).toMatchObject({ h: 1, v: 2 });
  });

  it("yields to a given quality", async () => {
    expect(same(await rewrite(1, { compressionQuality: 0.9 }), await encode(image, { compressionQuality: 0.9 }))).toBe(
      true,
    );
  });
});

describe("attachments", async () => {
  const xmp = (claims) =>
    segment(APP0 + 1, `http://ns.adobe.com/xap/1.0/\0<rdf:Description xmp:Rating="5" ${claims}/>`);
  const large = await encode(noise(400, 400), { compressionQuality: 1 });
  const video = "....ftypmp42 and more";
  it.each([
    ["video", join(insert(bare, 2, xmp('GCamera:MotionPhoto="1"')), video)],
    ["gain map", join(insert(bare, 2, xmp('hdrgm:Version="1.0"'), segment(APP0 + 2, "MPF\0index")), bare)],
    ["further pictures", join(insert(bare, 2, segment(APP0 + 2, "MPF\0index")), bare)],
    ["after the end", join(bare, bare)],
    ["after the end", join(large, video)],
  ])("names %s once, and leaves no claim", async (name, file) => {
    const warnings = [];
    const copied = await encode(await io.read(file), { onWarning: ({ warning }) => warnings.push(warning) });
    expect(warnings).toEqual([expect.stringContaining(name)]);
    expect(Buffer.from(copied).toString("latin1")).not.toMatch(/MotionPhoto|hdrgm|MPF\0/);
    expect(contains(copied, "Rating")).toBe(contains(file, "Rating"));
  });

  it("does not count padding", async () => {
    for (const file of [bare, large]) {
      expect((await io.read(join(file, new Uint8Array(9000)))).metadata.standard.attachments).toBeUndefined();
    }
  });
});

it("drops only the Exif field that does not fit a segment", async () => {
  const ascii = (value) => ({ type: "ascii", value });
  const exif = serializeExif({
    directory: { 270: ascii("x".repeat(70_000)), 271: ascii("Pinhole") },
    thumbnail: { format: "jpeg", bytes: bare },
  });
  const { result, warnings } = await write(image, { metadata: { exif } });
  expect(describeExif((await io.read(result)).metadata.standard.exif)).toEqual({ camera: { make: "Pinhole" } });
  expect([await (await open(result)).getNumThumbnails(0), warnings]).toEqual([1, ["metadata-dropped"]]);
});

it.each([
  [72, 300, 300],
  [150, 300, 150],
  [96, 72, 96],
])("reads JFIF's %i and Exif's %i pixels per inch as %i", async (inJfif, inExif, expected) => {
  const jfif = segment(APP0, "JFIF\0", [1, 1, 1, 0, inJfif, 0, inJfif, 0, 0]);
  const exif = segment(APP0 + 1, "Exif\0\0", setResolution(undefined, { x: inExif, y: inExif }));
  const { metadata } = await io.read(insert(bare, 2, jfif, exif));
  expect(metadata.standard.resolution.x).toBe(expected);
  expect(metadata.mergeStandard({ exif: undefined }).standard.resolution.x).toBe(expected);
});

it("warns of a clipping path that a crop makes wrong", async () => {
  const path = segment(APP0 + 13, "Photoshop 3.0\x008BIM", [0x07, 0xd0, 0, 0, 0, 0, 0, 4], "path");
  const photo = await io.read(insert(bare, 2, path));
  expect((await write(photo)).warnings).toEqual([]);
  const { result, warnings } = await write(photo, { sourceRegion: { x: 1, y: 1, width: 8, height: 8 } });
  expect([contains(result, "path"), warnings]).toEqual([false, ["metadata-dropped"]]);
});

it("warns of a side that libjpeg refuses", async () => {
  const warningsAt = async (width) => (await write(picture(width, 1, GRAY))).warnings;
  expect([await warningsAt(65_500), await warningsAt(65_501)]).toEqual([[], ["size-unsupported"]]);
});
