import { BufferedImage, IIOMetadata } from "@scanline/core";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { resize } from "../src/index.js";
import { drawn, samplesOf } from "./reference.js";

const paletteOf = (...entries) => Uint8Array.from(entries.flat());
const COLORS = paletteOf([255, 0, 0, 255], [0, 0, 255, 255], [0, 200, 0, 255]);
const GRAYS = paletteOf([255, 255, 255, 255], [0, 0, 0, 255]);
const FAINT = paletteOf([255, 0, 0, 40], [9, 9, 9, 0], [0, 200, 0, 255], [1, 2, 3, 255]);

describe("types that cannot be averaged resize as their RGBA would", () => {
  it.each([
    [{ colorSpace: "gray", bitsPerSample: 1 }, "8-bit gray"],
    [{ colorSpace: "gray", bitsPerSample: 1, alpha: "straight" }, "8-bit gray with alpha"],
    [{ colorSpace: "gray", bitsPerSample: [1, 8], alpha: "straight" }, "8-bit gray with alpha"],
    [{ colorSpace: "gray", bitsPerSample: 2, colorKey: [1] }, "8-bit gray with alpha"],
    [{ colorSpace: "rgb", bitsPerSample: [5, 6, 5] }, "8-bit rgb"],
    [{ colorSpace: "rgb", bitsPerSample: 1, colorKey: [1, 0, 1] }, "8-bit rgb with alpha"],
    [{ colorSpace: "palette", palette: COLORS }, "8-bit rgb"],
    [{ colorSpace: "palette", palette: COLORS, bitsPerSample: 16 }, "8-bit rgb"],
    [{ colorSpace: "palette", palette: GRAYS, bitsPerSample: 1 }, "8-bit gray"],
    [{ colorSpace: "palette", palette: FAINT }, "8-bit rgb with alpha"],
    [{ colorSpace: "palette", palette: FAINT, bitsPerSample: 2, alpha: "straight" }, "8-bit rgb with alpha"],
  ])("%# becomes the right type", async (init, name) => {
    const image = noise(31, 23, init);
    const result = resize(image, { width: 12 });
    const expected = resize(BufferedImage.from({ ...image, data: image.toRGBA8() }), { width: 12 });
    const rgba = new BufferedImage({ ...result, data: await samplesOf(result) }).toRGBA8();
    expect(String(result.type)).toBe(name);
    expect(rgba.join()).toBe((await samplesOf(expected)).join());
  });
});

it("shows an index past the palette as black", async () => {
  const image = drawn(4, 4, { colorSpace: "palette", palette: COLORS }, () => 77);
  expect([...(await samplesOf(resize(image, { width: 1 })))]).toEqual([0, 0, 0]);
});

it("keeps a gray palette with a profile as RGB, which the profile describes", () => {
  const iccProfile = new Uint8Array(128);
  iccProfile.set(Buffer.from("RGB "), 16);
  const result = resize(
    drawn(4, 4, { colorSpace: "palette", palette: GRAYS }, () => 0, { iccProfile }),
    { width: 2 },
  );
  expect([result.type.colorSpace, result.metadata.standard.iccProfile]).toEqual(["rgb", iccProfile]);
});

it("turns a 16-bit colour key into alpha", async () => {
  const image = drawn(40, 1, { colorSpace: "gray", bitsPerSample: 16, colorKey: [7] }, (x) => (x < 20 ? 7 : 60000));
  const samples = await samplesOf(resize(image, { width: 10 }));
  expect([...samples.slice(0, 2), samples[8], ...samples.slice(-2)]).toEqual([0, 0, 60000, 60000, 65535]);
});

it("widens half floats", async () => {
  const image = drawn(8, 8, { colorSpace: "gray", bitsPerSample: 16, sampleFormat: "float" }, () => 0xc100);
  expect(await samplesOf(resize(image, { width: 1 }))).toEqual(Float32Array.of(-2.5));
});

it.each([
  ["unsigned", (x) => [200, x % 2 ? 253 : 1, x % 2 ? 255 : 5], [200, 255, 2]],
  ["signed", (x) => [x % 2 ? 126 : -126, x % 2 ? -3 : 1, 0], [-128, -1, 0]],
])("averages CIELAB across the sign change in %s samples", async (sampleFormat, pixelAt, expected) => {
  const image = drawn(40, 1, { colorSpace: "other", numBands: 3, sampleFormat }, pixelAt, { lab: "cielab" });
  expect([...(await samplesOf(resize(image, { width: 1 })))]).toEqual(expected);
});

describe("missing samples", () => {
  const FLOAT = { colorSpace: "gray", bitsPerSample: 32, sampleFormat: "float" };
  it.each([
    ["NaN", FLOAT, Number.NaN, undefined],
    ["an infinity", FLOAT, -Infinity, undefined],
    ["a value that floats round", FLOAT, -9999.9, -9999.9],
    ["the least float", FLOAT, -3.4028234663852886e38, -3.4028234663852886e38],
    ["a signed value", { colorSpace: "gray", bitsPerSample: 16, sampleFormat: "signed" }, -32768, -32768],
    ["a byte", { colorSpace: "gray" }, 0, 0],
  ])("that are %s neither spread nor change their neighbours", async (_, type, missing, noData) => {
    const image = drawn(40, 40, type, (x, y) => (x < 20 || (x === 30 && y === 9) ? missing : 100), { noData });
    const result = resize(image, { width: 10 });
    const samples = await samplesOf(result);
    expect(samples).toEqual(samples.map((_, i) => (i % 10 < 5 ? (noData ?? Number.NaN) : 100)));
    expect(result.metadata.standard.noData).toBe(noData);
  });

  it("are not made by overshoot", async () => {
    const image = drawn(40, 1, { colorSpace: "gray" }, (x) => (x < 20 ? 1 : 255), { noData: 0 });
    expect(Math.min(...(await samplesOf(resize(image, { width: 17 }))))).toBe(1);
  });

  it("of a palette image become transparent", async () => {
    const image = drawn(40, 1, { colorSpace: "palette", palette: COLORS }, (x) => (x < 20 ? 0 : 1), { noData: 0 });
    const result = resize(image, { width: 10 });
    const samples = await samplesOf(result);
    expect([...samples.slice(0, 4), ...samples.slice(-4)]).toEqual([0, 0, 0, 0, 0, 0, 255, 255]);
    expect([result.metadata.standard.noData, image.metadata.standard.noData]).toEqual([undefined, 0]);
  });
});

it("warns of a profile that does not fit the result", () => {
  const iccProfile = new Uint8Array(128);
  iccProfile.set(Buffer.from("CMYK"), 16);
  const image = noise(4, 4, { colorSpace: "gray", bitsPerSample: 1 });
  image.metadata = IIOMetadata.of({ iccProfile });
  const codes = [];
  const result = resize(image, { width: 2, onWarning: ({ code }) => codes.push(code) });
  expect([codes, result.metadata.standard.iccProfile]).toEqual([["profile-dropped"], undefined]);
});
