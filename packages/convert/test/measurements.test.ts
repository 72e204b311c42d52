import { readFileSync } from "node:fs";
import { describeShared, noise, sharedPath } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { converted, encodeSequence, imageOf, io, samplesOf } from "./helpers.js";

const FLOAT = { sampleFormat: "float", bitsPerSample: 32 };
const tiffOf = (rows, type, metadata = {}) => io.encode(imageOf(rows, type), "tiff", { metadata });
const firstSamples = async (file, options, format = "png") =>
  samplesOf((await converted(await file, format, options)).images[0]);

describe("range", () => {
  it("maps two values to black and white, and clips the rest", async () => {
    expect(await firstSamples(tiffOf([[0, 100, 150, 200, 900]], { bitsPerSample: 16 }), { range: [100, 200] })).toEqual(
      [0, 0, 128, 255, 255],
    );
    expect(await firstSamples(tiffOf([[0, 10]], FLOAT), { range: [10, 0] })).toEqual([255, 0]);
  });

  it.each([
    [FLOAT, -3.4e38, -3.4e38],
    [FLOAT, Number.NaN, Number.NaN],
    [FLOAT, -9999, Number.NaN],
    [{ sampleFormat: "signed", bitsPerSample: 16 }, -32768, -32768],
  ])("auto skips no-data in %j, which becomes transparent", async (type, noData, hole) => {
    const file = tiffOf([[hole, -50, 1, 205]], type, { noData });
    expect(await firstSamples(file, { range: "auto" })).toEqual([expect.any(Number), 0, 0, 255, 51, 255, 255, 255]);
  });

  it("auto is the same for all pages, and is of the region", async () => {
    const stack = await encodeSequence(
      [imageOf([[100, 200, 9999]], FLOAT), imageOf([[300, 600, 9999]], FLOAT)],
      "tiff",
    );
    const { images } = await converted(stack, "tiff", { range: "auto", region: { x: 0, y: 0, width: 2, height: 1 } });
    expect(images.map(samplesOf)).toEqual([
      [0, 51],
      [102, 255],
    ]);
  });

  it("reads half floats and 64-bit integers", async () => {
    expect(
      await firstSamples(tiffOf([[0x4000, 0x4200, 0x4400]], { sampleFormat: "float", bitsPerSample: 16 }), {
        range: "auto",
      }),
    ).toEqual([0, 128, 255]);
    expect(
      await firstSamples(tiffOf([[0n, 5n, 10n]], { bitsPerSample: 64 }, { noData: 0 }), { range: [0, 10] }),
    ).toEqual([0, 0, 128, 255, 255, 255]);
  });

  it.each([
    ["heights", [[120, 870]], FLOAT, true],
    ["signed heights", [[0, 8848]], { sampleFormat: "signed", bitsPerSample: 16 }, true],
    ["12 bits in 16", [[3, 4095]], { bitsPerSample: 16 }, true],
    ["a 16-bit photo", [[300, 61000]], { bitsPerSample: 16 }, false],
    ["a picture in floats", [[0, 0.9]], FLOAT, false],
  ])("is named for %s: %s", async (_, rows, type, isNamed) => {
    const file = await tiffOf(rows, type);
    expect((await converted(file, "png")).text.includes("`range`")).toBe(isNamed);
    const copy = await converted(file, "tiff");
    expect([copy.warnings, samplesOf(copy.images[0])]).toEqual([[], samplesOf(imageOf(rows, type))]);
  });
});

it("picks bands as gray or as RGB, and says so when it must", async () => {
  const file = tiffOf([[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]], { numBands: 5 });
  expect(await firstSamples(file, { bands: [3, 2, 1] })).toEqual([4, 3, 2, 9, 8, 7]);
  expect(await firstSamples(file, { bands: [4], range: "auto" })).toEqual([0, 255]);
  expect((await converted(await file, "png")).text).toMatch(/`bands`/);
});

describe("a mask", () => {
  const mask = imageOf(
    [
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    { bitsPerSample: 1 },
  );
  const masked = (type?) =>
    encodeSequence([noise(2, 3, type), mask], "tiff", (index) => ({ metadata: index ? { role: "mask" } : {} }));
  const alphaOf = (image) => [...image.toRGBA8().filter((_, i) => i % 4 === 3)];

  it.each([undefined, { colorSpace: "gray", bitsPerSample: 16 }, { colorSpace: "gray", bitsPerSample: 1 }])(
    "is transparency in a picture of %j, and no frame",
    async (type) => {
      for (const format of ["png", "gif"]) {
        const { images, warnings } = await converted(await masked(type), format);
        expect(images.map(alphaOf)).toEqual([[255, 0, 255, 255, 0, 255]]);
        expect(warnings.filter((code) => code !== "depth-reduced")).toEqual([]);
      }
    },
  );

  it("is cropped and turned with its page, and stays a mask in TIFF", async () => {
    const options = { region: { x: 0, y: 0, width: 2, height: 2 }, rotate: 90 };
    expect((await converted(await masked(), "png", options)).images.map(alphaOf)).toEqual([[255, 255, 255, 0]]);
    for (const more of [{}, { strip: true }, { image: 0 }]) {
      const { images } = await converted(await masked(), "tiff", { ...options, ...more });
      expect([images.length, images[1].metadata.standard.role, samplesOf(images[1])]).toEqual([
        2,
        "mask",
        [1, 1, 1, 0],
      ]);
    }
  });
});

describeShared("the reference cases", () => {
  it("pyramid.ome.tif gives its full picture, and keeps its pyramid in TIFF", async () => {
    const file = readFileSync(sharedPath("cases", "pyramid.ome.tif"));
    expect(await converted(file, "png")).toMatchObject({ images: [{ width: 64 }], warnings: [] });
    expect((await converted(file, "tiff")).images.map(({ metadata }) => metadata.standard.role ?? "page")).toEqual([
      "page",
      "overview",
    ]);
  });

  it.each([
    ["dem-float32.tif", { range: "auto" }, "dem-float32.ref.png"],
    ["dem-int16.tif", { range: "auto" }, "dem-int16.ref.png"],
    ["camera-12-in-16-bit.tif", { range: "auto" }, "camera-12-in-16-bit.ref.png"],
    ["rgb16-minisblack.tif", { bands: [0, 1, 2] }, "source.png"],
    ["thumbnail-first-subifd.tif", {}, "source.png"],
  ])("%s with %j is its reference", async (name, options, reference) => {
    const { images } = await converted(readFileSync(sharedPath("cases", name)), "png", options);
    const expected = (await io.read(sharedPath("cases", reference))).toRGBA8();
    const actual = images[0].toRGBA8();
    expect([images.length, actual.length]).toEqual([1, expected.length]);
    expect(
      actual.reduce((worst, value, i) => (actual[i | 3] ? Math.max(worst, Math.abs(value - expected[i])) : worst), 0),
    ).toBeLessThanOrEqual(1);
  });
});

it("keeps the values and the no-data of a black and white map with a palette in a fax", async () => {
  const palette = Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 255);
  const file = await tiffOf([[0, 1, 1]], { colorSpace: "palette", bitsPerSample: 1, palette }, { noData: 1 });
  const { images, warnings } = await converted(file, "tiff", { compression: "g4" });
  expect([samplesOf(images[0]), images[0].metadata.standard.noData, warnings]).toEqual([[0, 1, 1], 1, []]);
});
