import { concatBytes } from "@scanline/core/support";
import { readOrientation, setOrientation, setResolution } from "@scanline/exif";
import { describe, expect, it } from "vitest";
import { text, uint, versionAndFlags } from "../src/write/fields.js";
import { nclxProperty, profileProperty, property } from "../src/write/properties.js";
import { fileOf, flat, grid, irot, numbered, numbers, open, read, rowsOf } from "./files.js";

const EXIF = setResolution(setOrientation(undefined, 6), { x: 300, y: 300 });
const PROFILE = text("a profile");
const about = (item, type, parts, rest) => ({ type, data: concatBytes(parts), references: { cdsc: [item] }, ...rest });
const xmpAbout = (item, xmp) => about(item, "mime", [text(xmp)], { contentType: "application/rdf+xml" });
const nclx = (primaries, transfer) => nclxProperty({ primaries, transfer, matrix: 6, isFullRange: true });
const standardOf = async (...items) => (await read(fileOf(...items))).metadata.standard;

describe("Exif and XMP", () => {
  it.each([
    ["at once", [uint(4, 0)]],
    ["after JPEG's identifier", [uint(4, 6), text("Exif\0\0")]],
    ["after an identifier that the offset leaves out", [uint(4, 0), text("Exif\0\0")]],
    ["without an offset", []],
  ])("finds the Exif header %s", async (_name, prefix) => {
    const item = numbered(2, 2, { properties: [irot(3)] });
    expect(await standardOf(item, about(item, "Exif", [...prefix, EXIF]))).toMatchObject({
      exif: EXIF,
      resolution: { x: 300, y: 300 },
    });
  });

  it.each([0, 1])(
    "neither applies nor passes on their orientation, beside %i turns of the container's",
    async (numTurns) => {
      const item = numbered(3, 2, { properties: [irot(numTurns)] });
      const file = fileOf(item, about(item, "Exif", [uint(4, 0), EXIF]), xmpAbout(item, '<a tiff:Orientation="6"/>\0'));
      const expectTags = ({ metadata: { standard } }, value) =>
        expect([readOrientation(standard.exif), standard.xmp]).toEqual([value, `<a tiff:Orientation="${value}"/>`]);
      expectTags(await read(file), numTurns ? 8 : 1);
      const upright = await read(file, { autoOrient: true });
      expectTags(upright, 1);
      expect(upright.width).toBe(numTurns ? 2 : 3);
    },
  );

  it("keeps the pixels and the orientation when Exif is damaged", async () => {
    const item = numbered(3, 2, { properties: [irot(1)] });
    const { reader, warnings } = open(fileOf(item, about(item, "Exif", [text("no header")])));
    expect([(await reader.read(0, { autoOrient: true })).width, warnings]).toEqual([2, ["broken-metadata"]]);
  });

  it("reads IPTC, and holds all metadata to its limit", async () => {
    const item = numbered(2, 2);
    const iptc = about(item, "iptc", [[0x1c, 2, 116, 0, 2], text("me")]);
    expect((await standardOf(item, iptc)).iptc).toEqual({ copyright: "me" });
    await expect(read(fileOf(item, iptc), { limits: { maxMetadataBytes: 6 } })).rejects.toMatchObject({
      code: "LIMIT_EXCEEDED",
    });
  });
});

describe("the colour description", () => {
  it.each([
    ["code points", [nclx(12, 13)], { cicp: { primaries: 12, transfer: 13 } }],
    ["unspecified code points", [nclx(2, 2)], {}],
    ["one unspecified code point", [nclx(9, 2)], { cicp: { primaries: 9, transfer: 13 } }],
    ["BT.709's transfer, which browsers show as sRGB's", [nclx(1, 1)], { cicp: { primaries: 1, transfer: 13 } }],
    ["a profile, which overrules code points", [nclx(1, 13), profileProperty(PROFILE)], { iccProfile: PROFILE }],
    [
      "HDR beside a profile",
      [profileProperty(PROFILE), nclx(9, 16)],
      { iccProfile: PROFILE, cicp: { primaries: 9, transfer: 16 } },
    ],
  ])("may be %s, on a picture or on a grid's tiles", async (_name, properties, expected) => {
    const item = numbered(2, 2, { properties });
    expect(await standardOf(item)).toEqual(expected);
    expect(await standardOf(grid(1, 1, 2, 2, [item]), item)).toEqual(expected);
  });

  it("comes from the bitstream when the container has none", async () => {
    const { reader } = open(fileOf(numbered(2, 2)), {
      findColor: (_config, start) => ({ primaries: start[0], transfer: 18 }),
    });
    expect((await reader.getImageMetadata(0)).standard.cicp).toEqual({ primaries: "{".charCodeAt(0), transfer: 18 });
  });
});

describe("the other items", () => {
  const auxiliary = (item, urn) =>
    flat(1, 1, 0, { properties: [property("auxC", [versionAndFlags(), text(urn)])], references: { auxl: [item] } });

  it("are named and not listed, when they are depth maps and gain maps", async () => {
    const [item, gain] = [numbered(2, 2), flat(1, 1, 0)];
    const toneMap = { type: "tmap", data: new Uint8Array(1), references: { dimg: [item, gain] } };
    const maps = ["urn:mpeg:hevc:2015:auxid:2", "urn:com:apple:photo:2020:aux:hdrgainmap"].map((urn) =>
      auxiliary(item, urn),
    );
    for (const [items, attachments] of [
      [
        [item, ...maps],
        ["a depth map", "a gain map"],
      ],
      [[item, gain, toneMap], ["a gain map"]],
      [[toneMap, gain, item], ["a gain map"]],
    ]) {
      const { reader } = open(fileOf(...items));
      const image = await reader.read(0);
      expect([await reader.getNumImages(true), rowsOf(image), image.metadata.standard]).toEqual([
        1,
        numbers(2, 2),
        { attachments },
      ]);
    }
  });

  it("are further images, unless they are hidden", async () => {
    const { reader } = open(fileOf(flat(1, 1, 1), flat(1, 1, 2, { isHidden: true }), flat(1, 1, 3)));
    expect([await reader.getNumImages(false), rowsOf(await reader.read(1))]).toEqual([2, [[3]]]);
  });
});

describe("a thumbnail", () => {
  const item = flat(40, 20, 1, { properties: [irot(1)] });
  const thumbnail = (width, height, properties = [irot(1)]) =>
    flat(width, height, 2, { properties, references: { thmb: [item] } });
  const widthFor = async (param, ...thumbnails) => (await read(fileOf(item, ...thumbnails), param)).width;

  it("is read as one, and is no image of its own", async () => {
    const { reader } = open(fileOf(item, thumbnail(2, 1)));
    expect([await reader.getNumImages(true), rowsOf(await reader.readThumbnail(0, 0))]).toEqual([1, [[2, 2]]]);
  });

  it("serves a sourceRenderSize that it covers, the smallest first", async () => {
    const both = [thumbnail(20, 10), thumbnail(10, 5)];
    expect(await widthFor({ sourceRenderSize: { width: 10, height: 5 } }, ...both)).toBe(10);
    expect(await widthFor({ sourceRenderSize: { width: 5, height: 10 } }, ...both)).toBe(20);
    expect(await widthFor({ sourceRenderSize: { width: 5, height: 10 }, autoOrient: true }, ...both)).toBe(5);
    expect(await widthFor({ sourceRenderSize: { width: 21, height: 1 } }, ...both)).toBe(40);
  });

  it("does not when its shape, orientation or colours differ", async () => {
    const unlike = [thumbnail(10, 10), thumbnail(10, 5, []), thumbnail(10, 5, [irot(1), nclx(9, 16)])];
    expect(await widthFor({ sourceRenderSize: { width: 1, height: 1 } }, ...unlike)).toBe(40);
  });
});
