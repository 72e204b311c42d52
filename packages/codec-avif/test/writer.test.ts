import { differenceOf, noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { planGrid } from "../src/grid.js";
import { io, LOSSLESS, RGBA, rgbaBySharp, TILING, toSharp } from "./files.js";

const roundTrip = async (image, param) => io.read(await io.encode(image, "avif", param));

describe("lossless", () => {
  it.each([8, 10, 12].flatMap((bits) => ["gray", "rgb"].map((colorSpace) => [bits, colorSpace])))(
    "keeps every sample of %i-bit %s with alpha",
    async (bitsPerSample, colorSpace) => {
      const image = noise(13, 7, { colorSpace, bitsPerSample, alpha: "straight" });
      const { type, raster } = await roundTrip(image, LOSSLESS);
      expect([`${type}`, raster.data]).toEqual([`${image.type}`, image.raster.data]);
    },
  );

  it("keeps a grid of odd size, of which one tile has transparency", async () => {
    const image = picture(131, 67, RGBA);
    for (let i = 7; i < image.raster.data.length; i += 4) image.raster.data[i] = 255;
    const file = await io.encode(image, "avif", { ...LOSSLESS, tiling: TILING });
    expect(differenceOf((await io.read(file)).raster.data, image.raster.data).max).toBe(0);
    expect(differenceOf(await rgbaBySharp(file), image.raster.data).max).toBe(0);
  });

  it("warns that 16 bits become 12", async () => {
    const codes = [];
    const image = noise(4, 4, { colorSpace: "rgb", bitsPerSample: 16 });
    const { type } = await roundTrip(image, { ...LOSSLESS, onWarning: ({ code }) => codes.push(code) });
    expect([type.bitDepth, codes]).toEqual([12, ["depth-reduced"]]);
  });
});

describe("lossy", () => {
  it.each([
    ["the defaults", {}],
    ["4:2:2", { avif: { chromaSubsampling: "4:2:2" } }],
    ["the highest quality", { compressionQuality: 1 }],
    ["the highest quality in 4:2:0", { compressionQuality: 1, avif: { chromaSubsampling: "4:2:0" } }],
    ["10 bits", { avif: { bitDepth: 10 } }],
    ["tiles", { tiling: TILING }],
  ])("with %s is read by sharp and by us", async (_name, param) => {
    const image = picture(81, 37, RGBA);
    const file = await io.encode(image, "avif", param);
    const alphaOf = (rgba) => rgba.filter((_, i) => i % 4 === 3);
    const ours = (await io.read(file)).toRGBA8();
    for (const rgba of [ours, await rgbaBySharp(file)])
      expect(differenceOf(rgba, image.raster.data).mean).toBeLessThan(3);
    expect(differenceOf(alphaOf(ours), alphaOf(image.raster.data)).max).toBe(0);
  });

  it("gets smaller with a lower quality, of the colours or of alpha", async () => {
    const sizeWith = async (param) => (await io.encode(picture(64, 64, RGBA), "avif", param)).length;
    const usual = await sizeWith({});
    expect(await sizeWith({ compressionQuality: 0.2 })).toBeLessThan(usual);
    expect(await sizeWith({ avif: { alphaQuality: 0.5 } })).toBeLessThan(usual);
  });

  it("leaves out alpha that is opaque", async () => {
    const image = picture(8, 8, RGBA);
    for (let i = 3; i < image.raster.data.length; i += 4) image.raster.data[i] = 255;
    expect(`${(await roundTrip(image)).type}`).toBe("8-bit rgb");
  });
});

describe("metadata", () => {
  it.each([2, 3, 4, 5, 6, 7, 8])(
    "stores orientation %i so that sharp turns the picture once, as we do",
    async (orientation) => {
      const image = noise(6, 4, RGBA);
      const tagged = await toSharp(image).withMetadata({ orientation }).png().toBuffer();
      const upright = await sharp(tagged, { ignoreIcc: true }).autoOrient().raw().toBuffer();
      const file = await io.encode(await io.read(tagged), "avif", LOSSLESS);
      expect(await sharp(file, { ignoreIcc: true }).autoOrient().raw().toBuffer()).toEqual(upright);
      expect([...(await io.read(file, { autoOrient: true })).raster.data]).toEqual([...upright]);
    },
  );

  it("stores the profile, Exif, XMP, IPTC and the resolution", async () => {
    const source = toSharp(picture(8, 8))
      .withIccProfile("p3")
      .withExif({ IFD0: { Artist: "Scanline" } });
    const image = await io.read(await source.png().toBuffer());
    const given = { resolution: { x: 300, y: 300 }, iptc: { credit: "Someone" } };
    image.metadata.mergeStandard(given);
    const { iccProfile } = image.metadata.standard;
    const file = await io.encode(image, "avif");
    expect((await io.read(file)).metadata.standard).toMatchObject({
      iccProfile,
      resolution: { x: expect.closeTo(300, 1) },
      iptc: given.iptc,
    });
    const { icc, exif, xmp } = await sharp(file).metadata();
    expect([icc.equals(iccProfile), exif.includes("Scanline"), xmp.includes("Someone")]).toEqual([true, true, true]);
  });

  it("stores code points, and says sRGB where nothing else is said", async () => {
    const cicpWith = async (metadata) => (await roundTrip(picture(8, 8), { metadata })).metadata.standard.cicp;
    expect(await cicpWith({ cicp: { primaries: 9, transfer: 16 } })).toEqual({ primaries: 9, transfer: 16 });
    expect(await cicpWith(null)).toEqual({ primaries: 1, transfer: 13 });
  });
});

it("plans a grid when one is asked for or the image is too large for one picture", () => {
  expect(planGrid({ width: 8000, height: 4000 }, null)).toBeUndefined();
  expect(planGrid({ width: 8064, height: 6048 }, null)).toEqual({ tileWidth: 2016, tileHeight: 2016 });
  expect(planGrid({ width: 20_000, height: 9 }, { tileWidth: 16, tileHeight: 16 })).toEqual({
    tileWidth: 80,
    tileHeight: 64,
  });
  expect(planGrid({ width: 40, height: 40 }, { tileWidth: 16, tileHeight: 16 })).toBeUndefined();
});

it("checks its options and limits", async () => {
  const image = picture(64, 64);
  await expect(io.encode(image, "avif", { avif: { effort: 10 } })).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
  await expect(io.encode(image, "avif", { limits: { maxImageBytes: 16_000 } })).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  });
});
