import { Transformer } from "@napi-rs/image";
import { BufferedImage } from "@scanline/core";
import { noise, picture, visibleRGBA8 } from "@scanline/testing";
import { decode } from "bmp-ts";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { io, paletteType } from "./files.js";

const RGBA = { colorSpace: "rgb", alpha: "straight" };
const RLE = { compressionType: "rle" };
const rgb = (...bitsPerSample) => ({ colorSpace: "rgb", bitsPerSample, alpha: bitsPerSample[3] ? "straight" : "none" });
const maxDifference = (a, b) => a.reduce((max, value, i) => Math.max(max, Math.abs(value - b[i])), 0);

const KEPT = [
  ["1-bit palette", paletteType(1), {}, 1],
  ["2-bit palette", paletteType(2), {}, 4],
  ["4-bit palette", paletteType(4), {}, 4],
  ["8-bit palette", paletteType(8), {}, 8],
  ["bilevel", { colorSpace: "gray", bitsPerSample: 1 }, {}, 1],
  ["gray", { colorSpace: "gray" }, {}, 8],
  ["5-5-5", rgb(5, 5, 5), {}, 16],
  ["5-6-5", rgb(5, 6, 5), {}, 16],
  ["4-4-4-4", rgb(4, 4, 4, 4), {}, 16],
  ["RGB", rgb(8, 8, 8), {}, 24],
  ["top-down", rgb(8, 8, 8), { bmp: { topDown: true } }, 24],
  ["RGBA", RGBA, {}, 32],
  ["gray with alpha", { colorSpace: "gray", alpha: "straight" }, {}, 32],
  ["RLE4", paletteType(4), RLE, 4],
  ["RLE8", paletteType(8), RLE, 8],
];

describe.each(KEPT)("%s", (_name, type, param, bitsPerPixel) => {
  const image = picture(61, 23, type);

  it(`is kept in ${bitsPerPixel} bits at any size`, async () => {
    const side = fc.integer({ min: 1, max: 300 });
    const property = fc.asyncProperty(side, fc.constantFrom(noise, picture), async (width, paint) => {
      const original = paint(width, 1 + (width % 5), type);
      const bytes = Buffer.from(await io.encode(original, "bmp", param));
      expect([bytes.readUInt32LE(2), bytes.readUInt16LE(28)]).toEqual([bytes.length, bitsPerPixel]);
      expect(maxDifference((await io.read(bytes)).toRGBA8(), original.toRGBA8())).toBe(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("is read by @napi-rs/image", async () => {
    const data = await new Transformer(await io.encode(image, "bmp", param)).rawPixels();
    const theirs = BufferedImage.from({
      width: 61,
      height: 23,
      data: new Uint8Array(data),
      channels: data.length / (61 * 23),
    });
    expect(maxDifference(visibleRGBA8(theirs), visibleRGBA8(image))).toBe(0);
  });

  it("is read by bmp-ts", async () => {
    const { data } = decode(Buffer.from(await io.encode(image, "bmp", param)), { toRGBA: true });
    const shown = (rgba) => rgba.filter((_, i) => i % 4 !== 3 || image.type.hasTransparency);
    if (bitsPerPixel !== 16) return expect(maxDifference(shown(data), shown(image.toRGBA8()))).toBe(0);
    // It widens short samples with zeros.
    const depths = type.bitsPerSample;
    expect([...shown(data)].map((value, i) => value >> (8 - depths[i % depths.length]))).toEqual([
      ...image.raster.data,
    ]);
  });
});

describe("conversions", () => {
  it.each([
    [rgb(16, 16, 16), undefined, "8-bit rgb", ["depth-reduced"]],
    [{ colorSpace: "cmyk" }, undefined, "8-bit rgb", []],
    [{ colorSpace: "gray", colorKey: [3] }, undefined, "8-bit rgb with alpha", []],
    [RGBA, 24, "8-bit rgb", ["alpha-flattened"]],
    [RGBA, 16, "4-bit rgb with alpha", ["depth-reduced"]],
    [rgb(8, 8, 8), 16, "5-6-5-bit rgb", ["depth-reduced"]],
    [{ colorSpace: "gray" }, 1, "1-bit palette", ["depth-reduced"]],
    [paletteType(8, 16), 4, "4-bit palette", []],
  ])("writes %j with bitsPerPixel %s as %s", async (type, bitsPerPixel, expected, expectedWarnings) => {
    const warnings = [];
    const bytes = await io.encode(noise(5, 4, type), "bmp", {
      bmp: { bitsPerPixel },
      onWarning: ({ code }) => warnings.push(code),
    });
    expect([String((await io.read(bytes)).type), warnings]).toEqual([expected, expectedWarnings]);
  });

  it.each([
    [rgb(8, 8, 8), RLE, "UNSUPPORTED"],
    [paletteType(8), { bmp: { bitsPerPixel: 4 } }, "UNSUPPORTED"],
    [paletteType(8), { ...RLE, bmp: { topDown: true } }, "ILLEGAL_ARGUMENT"],
    [paletteType(8), { bmp: { bitsPerPixel: 12 } }, "ILLEGAL_ARGUMENT"],
  ])("refuses case %#", async (type, param, code) => {
    await expect(io.encode(noise(5, 4, type), "bmp", param)).rejects.toMatchObject({ code });
  });

  it("refuses what would pass 4 GiB before it pulls a pixel", async () => {
    const vast = { width: 40_000, height: 40_000, type: noise(1, 1).type, getData: () => expect.unreachable() };
    await expect(io.encode(vast, "bmp")).rejects.toThrow(/4 GiB/);
  });
});

describe("metadata", () => {
  const profileOf = (space) => new Uint8Array(Buffer.from(`${".".repeat(16)}${space}and the rest`));
  const roundTrip = async (image, param) => (await io.read(await io.encode(image, "bmp", param))).metadata.standard;

  it.each([{}, RLE])("keeps the resolution and the profile with %j", async (param) => {
    const metadata = { resolution: { x: 300, y: 72 }, iccProfile: profileOf("RGB ") };
    expect(await roundTrip(noise(5, 4, paletteType(4)), { ...param, metadata })).toEqual(metadata);
  });

  it("drops a gray profile, since grays become a palette", async () => {
    expect(
      await roundTrip(noise(5, 4, { colorSpace: "gray" }), { metadata: { iccProfile: profileOf("GRAY") } }),
    ).toEqual({});
  });
});
