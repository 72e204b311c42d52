import { createHash } from "node:crypto";
import { readThumbnail, serializeExif, setOrientation, setThumbnail } from "@scanline/exif";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { md5 } from "../src/metadata/md5.js";
import { APP0, COM, contains, insert, join, segment, segmentsOf, u16 } from "./files.js";
import { CMYK, encode, io, open, psnr, read, same, toSharp, write } from "./helpers.js";

const image = picture(64, 48);
const plain = await encode(image, { jpeg: { bare: true } });
const preview = await encode(picture(16, 12), { jpeg: { bare: true } });
const CROP = { sourceRegion: { x: 8, y: 8, width: 20, height: 20 } };

const withSegments = (...segments) => insert(plain, 2, ...segments);
const standardOf = async (file, param?) => (await io.read(file, param)).metadata.standard;
const roundTrip = async (metadata, source = image) => standardOf(await encode(source, { metadata }));
const rewrite = async (file, param?) => write(await io.read(file, param));
const bytes = (length) => noise(length, 1, { colorSpace: "gray" }).raster.data;
const packet = (inner) => `<x:xmpmeta><rdf:RDF><rdf:Description ${inner}/></rdf:RDF></x:xmpmeta>`;
const exifWith = (text) => serializeExif({ directory: { 270: { type: "ascii", value: text } } });

async function thumbnailSizes(file) {
  const { thumbnails } = await (await open(file)).readAll(0);
  return thumbnails.map(({ width, height }) => `${width}x${height}`);
}

describe("the standard view", () => {
  it("agrees with sharp's, both ways", async () => {
    const xmp = packet('dc:title="Grüße"');
    const theirs = await toSharp(image)
      .withMetadata({ orientation: 6, density: 300 })
      .withIccProfile("p3")
      .withXmp(xmp)
      .jpeg()
      .toBuffer();
    const { icc } = await sharp(theirs).metadata();
    const standard = await standardOf(theirs);
    expect(standard).toMatchObject({ orientation: 6, xmp, iccProfile: new Uint8Array(icc) });
    expect(standard.resolution.x).toBeCloseTo(300, 1);
    const seen = await sharp(await encode(image, { metadata: standard })).metadata();
    expect(seen).toMatchObject({ orientation: 6, density: 300, icc, xmpAsString: xmp });
  });

  it.each([
    [{ x: 72, y: 144 }, image],
    [{ x: 254, y: 2.54 }, image],
    [{ x: 37.5, y: 37.5 }, image],
    [{ x: 400_000, y: 0.5 }, image],
    [{ x: 300, y: 300 }, picture(8, 8, CMYK)],
  ])("keeps a resolution of %j", async (resolution, source) => {
    expect((await roundTrip({ resolution }, source)).resolution).toEqual(resolution);
  });

  it("keeps text as comments", async () => {
    const text = [
      { keyword: "Comment", value: "naïve ☃" },
      { keyword: "Author", value: "Ada" },
    ];
    expect((await roundTrip({ text })).text).toEqual([text[0], { keyword: "Comment", value: "Author: Ada" }]);
    expect((await standardOf(withSegments(segment(COM, [0x63, 0xe9, 0])))).text[0].value).toBe("cé");
  });

  it("keeps the rest of Exif that has a broken field, with a warning", async () => {
    const cutShort = setOrientation(exifWith("a description that loses its end"), 6).subarray(0, -10);
    const { result, warnings } = await read(withSegments(segment(APP0 + 1, "Exif\0\0", cutShort)));
    expect([result.metadata.standard.orientation, warnings]).toEqual([6, ["broken-metadata"]]);
  });

  it("can lose its fields", async () => {
    const { metadata } = await io.read(
      await encode(image, { metadata: { orientation: 3, resolution: { x: 1.5, y: 1.5 } } }),
    );
    expect(metadata.mergeStandard({ orientation: undefined, resolution: undefined }).standard).toEqual({});
  });

  it("is corrected for a turn and for subsampling", async () => {
    const file = await encode(image, { metadata: { orientation: 6, resolution: { x: 100, y: 200 } } });
    const { result } = await rewrite(file, { autoOrient: true, sourceSubsampling: { x: 2, y: 2 } });
    const { orientation = 1, resolution } = await standardOf(result);
    expect([orientation, resolution]).toEqual([1, { x: 100, y: 50 }]);
  });
});

describe("what does not fit a segment", () => {
  it("is split: a profile, XMP and comments", async () => {
    const iccProfile = bytes(200_000);
    const xmp = packet(`dc:title="${"é".repeat(70_000)}"`);
    const text = ["☃".repeat(30_000), "x".repeat(65_533), "last"].map((value) => ({ keyword: "Comment", value }));
    const { result, warnings } = await write(image, { metadata: { iccProfile, xmp, text } });
    const standard = await standardOf(result);
    expect([warnings, same(standard.iccProfile, iccProfile)]).toEqual([[], true]);
    expect(standard).toMatchObject({ xmp, text });
    expect(contains(result, createHash("md5").update(xmp).digest("hex").toUpperCase())).toBe(true);
  });

  it("is dropped with a warning: Exif, but for its orientation", async () => {
    const { result, warnings } = await write(image, {
      metadata: { exif: exifWith("x".repeat(70_000)), orientation: 8 },
    });
    expect([warnings, (await standardOf(result)).orientation]).toEqual([["metadata-dropped"], 8]);
  });

  it("is dropped with a warning: the Exif thumbnail first", async () => {
    const exif = setThumbnail(exifWith("kept"), join(preview, bytes(70_000)));
    const { result, warnings } = await write(image, { metadata: { exif } });
    expect([warnings, contains(result, "kept")]).toEqual([["metadata-dropped"], true]);
  });

  it("is joined: a profile in any order, and Exif that runs on", async () => {
    const icc = (n, part) => segment(APP0 + 2, "ICC_PROFILE\0", [n, 2], part);
    const exif = exifWith("in two segments");
    const parts = [exif.subarray(0, 20), exif.subarray(20), exifWith("other")];
    const file = withSegments(icc(2, "cd"), icc(1, "ab"), ...parts.map((part) => segment(APP0 + 1, "Exif\0\0", part)));
    expect(await standardOf(file)).toMatchObject({ iccProfile: join("abcd"), exif });
  });

  it.each([0, 55, 56, 64, 1000])("is named by the MD5 of its %i bytes", (length) => {
    const data = bytes(1000).subarray(0, length);
    expect(md5(data)).toBe(createHash("md5").update(data).digest("hex").toUpperCase());
  });
});

describe("from JPEG to JPEG", () => {
  const resource = (id, data) =>
    join("8BIM", u16(id), [0, 0, 0, 0], u16(data.length), data, data.length % 2 ? [0] : []);
  const guid = "A".repeat(32);
  const extension = packet('GImage:Data="the original"');
  const file = withSegments(
    segment(APP0, "JFIF\0", [1, 2, 1, 0, 72, 0, 72, 0, 0]),
    segment(APP0, "JFXX\0", [0x10], preview),
    segment(APP0 + 1, "Exif\0\0", setThumbnail(exifWith("a description"), preview)),
    segment(APP0 + 1, "http://ns.adobe.com/xap/1.0/\0", packet(`xmpNote:HasExtendedXMP="${guid}"`)),
    segment(APP0 + 1, "http://ns.adobe.com/xmp/extension/\0", guid, [0, 0, 0, extension.length, 0, 0, 0, 0], extension),
    segment(APP0 + 2, "MPF\0offsets"),
    segment(APP0 + 5, "a camera's own", preview),
    segment(
      APP0 + 13,
      "Photoshop 3.0\0",
      resource(0x40c, preview),
      resource(0x404, "IPTC byline"),
      resource(0x3ed, "72 dpi"),
    ),
    segment(COM, "a comment"),
  );
  const DESCRIPTIVE = ["a description", "IPTC byline", "a comment"];
  const PICTORIAL = [preview, "the original", "a camera's own"];
  const found = (result, parts) => parts.filter((part) => contains(result, part));

  it("keeps every segment but the index of pictures that are not copied", async () => {
    const { result, warnings } = await rewrite(file);
    const metadataOf = (bytes) =>
      segmentsOf(bytes)
        .filter(({ marker }) => marker >= APP0)
        .map(({ data }) => data);
    expect(metadataOf(result)).toEqual(metadataOf(file).filter((data) => !contains(data, "MPF\0")));
    expect(warnings).toEqual(["metadata-dropped"]);
  });

  it("leaves no picture of what a crop removed, on reading or on writing", async () => {
    for (const { result } of [await rewrite(file, CROP), await write(await io.read(file), CROP)]) {
      expect(found(result, [...DESCRIPTIVE, ...PICTORIAL, "MPF\0"])).toEqual(DESCRIPTIVE);
    }
  });

  it("drops Photoshop's resolution when the size changes", async () => {
    const { result } = await rewrite(file, { sourceRenderSize: { width: 32, height: 24 } });
    expect(found(result, ["72 dpi", ...DESCRIPTIVE])).toEqual(DESCRIPTIVE);
  });

  it("keeps nothing with metadata: null", async () => {
    expect(await standardOf(await encode(await io.read(file), { metadata: null }))).toEqual({});
  });

  it("shows other formats both parts of the XMP as one", async () => {
    const { xmp } = await standardOf(file);
    expect(xmp).toBe(packet('/><rdf:Description GImage:Data="the original"').replace(" /><", "/><"));
  });
});

describe("thumbnails", () => {
  const palette = Uint8Array.from({ length: 768 }, (_, i) => i);
  const file = withSegments(
    segment(APP0, "JFIF\0", [1, 2, 0, 0, 1, 0, 1], [1, 1, 9, 8, 7]),
    segment(APP0 + 1, "Exif\0\0", setThumbnail(undefined, preview)),
    segment(APP0, "JFXX\0", [0x11, 2, 1], palette, [1, 2]),
    segment(APP0, "JFXX\0", [0x13, 1, 2], [1, 2, 3, 4, 5, 6]),
  );

  it("are read in every form, and written again", async () => {
    for (const bytes of [file, (await rewrite(file)).result]) {
      const { thumbnails } = await (await open(bytes)).readAll(0);
      expect(thumbnails.map((thumbnail) => [...thumbnail.toRGBA8()])).toEqual([
        [9, 8, 7, 255],
        [3, 4, 5, 255, 6, 7, 8, 255],
        [1, 2, 3, 255, 4, 5, 6, 255],
        [...(await io.read(preview)).toRGBA8()],
      ]);
    }
  });

  it("that are broken cost only themselves", async () => {
    const broken = insert(file, 2, segment(APP0, "JFXX\0", [0x10], "junk"), segment(APP0, "JFXX\0", [0x13, 9, 9, 1]));
    expect(await thumbnailSizes(broken)).toHaveLength(4);
    expect((await read(broken)).warnings).toEqual(["broken-metadata"]);
  });

  it("that are given replace the old ones, the last in Exif", async () => {
    const thumbnails = [picture(10, 5), picture(20, 10)];
    const written = await encode({ image: await io.read(file), thumbnails });
    expect(await thumbnailSizes(written)).toEqual(["10x5", "20x10"]);
    const inExif = await io.read(readThumbnail((await standardOf(written)).exif).bytes);
    expect(psnr(inExif.raster.data, thumbnails[1].raster.data)).toBeGreaterThan(30);
  });

  it("are written beside CMYK", async () => {
    const source = picture(20, 20, CMYK);
    expect(await thumbnailSizes(await encode({ image: source, thumbnails: [source] }))).toEqual(["20x20"]);
  });

  it("lose quality to fit a segment, and else are scaled down", async () => {
    expect(await thumbnailSizes(await encode({ image, thumbnails: [noise(400, 400)] }))).toEqual(["400x400"]);
    const { result, warnings } = await write({ image, thumbnails: [noise(1000, 1000)] });
    expect([await thumbnailSizes(result), warnings]).toEqual([["255x255"], []]);
  });
});
