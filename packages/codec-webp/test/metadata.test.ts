import { ImageTypeSpecifier } from "@scanline/core";
import { readThumbnail, setThumbnail } from "@scanline/exif";
import { picture } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import { chunksOf, failure, io, rgbaBySharp, toSharp } from "./files.js";

const xmp = '<x:xmpmeta xmlns:x="adobe:ns:meta/">été!</x:xmpmeta>';
const image = picture(24, 16, ImageTypeSpecifier.RGBA8);
const tagged = await toSharp(image)
  .withMetadata({ orientation: 6, density: 300 })
  .withIccProfile("p3")
  .withXmp(xmp)
  .webp()
  .toBuffer();
const iccProfile = new Uint8Array((await sharp(tagged).metadata()).icc);
const standardOf = async (file, param = {}) => (await io.read(file, param)).metadata.standard;

it("reads what sharp stored", async () => {
  const standard = await standardOf(tagged);
  expect(standard).toMatchObject({ iccProfile, xmp, orientation: 6 });
  expect(standard.resolution.x).toBeCloseTo(300, 1);
  expect(String.fromCharCode(...standard.exif.subarray(0, 2))).toMatch(/^(II|MM)$/);
});

it.each([
  ["lossy", ["VP8X", "ICCP", "ALPH", "VP8 ", "EXIF", "XMP "]],
  ["lossless", ["VP8X", "ICCP", "VP8L", "EXIF", "XMP "]],
])("writes what sharp finds in a %s file", async (compressionType, order) => {
  const metadata = { iccProfile, xmp, orientation: 8, resolution: { x: 200, y: 100 } };
  const file = await io.encode(image, "webp", { compressionType, metadata });
  const found = await sharp(file).metadata();
  expect(chunksOf(file).map(([fourCC]) => fourCC)).toEqual(order);
  expect(found).toMatchObject({ orientation: 8, hasAlpha: true, icc: Buffer.from(iccProfile), xmp: Buffer.from(xmp) });
  expect(await standardOf(file)).toMatchObject(metadata);
  expect((await io.read(file)).toRGBA8()).toEqual(
    await rgbaBySharp(await io.encode(image, "webp", { compressionType })),
  );
});

it("keeps metadata through a rewrite, unless it is stripped", async () => {
  const read = await io.read(tagged);
  expect(await standardOf(await io.encode(read, "webp"))).toEqual(read.metadata.standard);
  expect(await standardOf(await io.encode(read, "webp", { metadata: null }))).toEqual({});
});

it("turns the picture once with autoOrient", async () => {
  const { width, height, metadata } = await io.read(tagged, { autoOrient: true });
  expect([width, height, metadata.standard.orientation]).toEqual([16, 24, 1]);
});

it("corrects the resolution for subsampling, and drops the thumbnail of a crop", async () => {
  const exif = setThumbnail(undefined, await toSharp(image).jpeg().toBuffer());
  const file = await io.encode(image, "webp", { metadata: { exif, resolution: { x: 300, y: 300 } } });
  const smaller = await standardOf(file, { sourceSubsampling: { x: 2, y: 3 } });
  const cropped = await standardOf(file, { sourceRegion: { x: 1, y: 1, width: 5, height: 5 } });
  expect(smaller.resolution).toEqual({ x: 150, y: 100 });
  expect([smaller, cropped].map(({ exif }) => readThumbnail(exif)?.format)).toEqual(["jpeg", undefined]);
});

it("keeps the pixels and earlier metadata of a file that is cut in its XMP", async () => {
  const codes = [];
  const standard = await standardOf(tagged.subarray(0, -9), { onWarning: ({ code }) => codes.push(code) });
  expect([codes, standard.orientation, standard.xmp]).toEqual([["broken-metadata"], 6, undefined]);
});

it("holds metadata to its limit", async () => {
  const limits = { maxMetadataBytes: iccProfile.length };
  await expect(io.read(tagged, { limits })).rejects.toMatchObject(failure("LIMIT_EXCEEDED", /maxMetadataBytes/));
});

it("stores IPTC's fields in XMP, and names the text that it cannot store", async () => {
  const iptc = { caption: "Été", copyright: "© Scanline", keywords: ["sea", "sky"] };
  const warnings = [];
  const metadata = { iptc, text: [{ keyword: "Software", value: "an editor" }] };
  const file = await io.encode(image, "webp", { metadata, onWarning: ({ warning }) => warnings.push(warning) });
  expect((await standardOf(file)).iptc).toEqual(iptc);
  expect((await sharp(file).metadata()).xmp.toString()).toContain("© Scanline");
  expect(warnings).toEqual([expect.stringMatching(/the text \(Software\)/)]);
});
