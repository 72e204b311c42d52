import { TIFF_METADATA } from "@scanline/codec-tiff";
import { IIOMetadata } from "@scanline/core";
import { expect, it } from "vitest";
import { grayProfile, LINEAR_GRAY, SRGB_CURVE } from "../../color/test/profiles.js";
import { converted, encodeSequence, imageOf, io, samplesOf } from "./helpers.js";

const FLOAT = { sampleFormat: "float", bitsPerSample: 32 };
const rowsOf = (width, height, valueAt) =>
  Array.from({ length: height }, () => Array.from({ length: width }, (_, x) => valueAt(x)));

it.each([
  ["bytes", {}, 7],
  ["floats", FLOAT, -1e30],
  ["signed integers", { sampleFormat: "signed", bitsPerSample: 16 }, -32768],
])("resizes the mask of %s without moving its edge, and keeps hidden values out", async (_, type, hidden) => {
  const picture = imageOf(
    rowsOf(100, 10, (x) => (x < 50 ? hidden : 100)),
    type,
  );
  const mask = imageOf(
    rowsOf(100, 10, (x) => (x < 50 ? 0 : 1)),
    { bitsPerSample: 1 },
  );
  const file = await encodeSequence([picture, mask], "tiff", (index) => ({ metadata: index ? { role: "mask" } : {} }));
  const { images } = await converted(file, "tiff", { resize: { width: 10 } });
  expect(samplesOf(images[1])).toEqual([0, 0, 0, 0, 0, 1, 1, 1, 1, 1]);
  expect(samplesOf(images[0]).slice(5).map(Math.round)).toEqual([100, 100, 100, 100, 100]);
});

it.each([
  [{ compression: "jpeg" }, true],
  [{ colors: 16 }, true],
  [{ compression: "deflate" }, false],
])("names `range` for heights in a TIFF with %j: %s", async (options, isNamed) => {
  const file = await io.encode(imageOf([[-9999, 120, 870]], FLOAT), "tiff", { metadata: { noData: -9999 } });
  const { text } = await converted(file, "tiff", options);
  expect(/from 120 to 870 .*`range`/.test(text)).toBe(isNamed);
});

it.each([8, 16])("keeps the colour key of %i-bit RGB as transparency through `range` and `resize`", async (bits) => {
  const type = { colorSpace: "rgb", bitsPerSample: bits, colorKey: [1, 2, 250] };
  const stretched = await io.encode(imageOf([[1, 2, 250, 10, 20, 112]], type), "png");
  const { images } = await converted(stretched, "png", { range: "auto" });
  expect(samplesOf(images[0])).toEqual([0, 0, 0, 0, 0, 25, 255, 255]);

  const row = Array.from({ length: 40 }, (_, x) => (x < 20 ? [1, 2, 250] : [1, 2, 9])).flat();
  const resized = await converted(await io.encode(imageOf([row], type), "png"), "png", { resize: { width: 10 } });
  const samples = samplesOf(resized.images[0]);
  expect([samples[3], samples.slice(-4)]).toEqual([0, [1, 2, 9, 2 ** bits - 1]]);
});

it("flattens gray on a gray background to gray", async () => {
  const file = await io.encode(imageOf([[200, 0]], { alpha: "straight" }), "png");
  const flattened = async (background) => samplesOf((await converted(file, "jpeg", { background })).images[0]);
  expect([await flattened("#000"), (await flattened("#00f")).length]).toEqual([[0], 3]);
});

it("turns a photo upright for a pyramid, whose viewers ignore the orientation", async () => {
  const photo = await io.encode(imageOf([[0, 0, 0]]), "jpeg", { metadata: { orientation: 6 } });
  const [{ width, height, metadata }] = (await converted(photo, "tiff", { pyramid: true })).images;
  expect([width, height, metadata.standard.orientation ?? 1]).toEqual([1, 3, 1]);
});

it("makes an icon from an overview, without reading the full image", async () => {
  const flat = (side, value) => imageOf(rowsOf(side, side, () => value));
  const file = await encodeSequence([flat(128, 10), flat(64, 200)], "tiff", (index) => ({
    metadata: index ? { role: "overview" } : {},
  }));
  expect((await converted(file, "ico", { sizes: [16] })).images[0].toRGBA8()[0]).toBe(200);
});

it("reports progress while `auto` looks for the range", async () => {
  const file = await io.encode(
    imageOf(
      rowsOf(1000, 400, (x) => x),
      FLOAT,
    ),
    "tiff",
  );
  const figures = [];
  await converted(file, "png", { range: "auto", onProgress: ({ percentageDone }) => figures.push(percentageDone) });
  expect(figures).toEqual(figures.toSorted((a, b) => a - b));
  expect([figures.includes(30), figures[0] < 30, figures.at(-1)]).toEqual([true, true, 100]);
});

it("drops a gray profile without a warning when it is sRGB's", async () => {
  const file = await io.encode(imageOf([[0, 90]]), "png", { metadata: { iccProfile: grayProfile(SRGB_CURVE) } });
  const { images, warnings } = await converted(file, "png", { colors: 16 });
  expect([warnings, images[0].toRGBA8()[4]]).toEqual([[], 90]);
});

it("gives an overview that is picked the profile, orientation and no-data value of its page", async () => {
  const page = { iccProfile: LINEAR_GRAY, orientation: 6, noData: 9 };
  const file = await encodeSequence([imageOf(rowsOf(4, 2, () => 55)), imageOf([[55, 9]])], "tiff", (index) => ({
    metadata: index ? { role: "overview" } : page,
  }));
  const [image] = (await converted(file, "png", { image: 1, strip: true })).images;
  expect([image.height, samplesOf(image)]).toEqual([2, [128, 255, 0, 0]]);
});

it("flattens on `background` for a TIFF compression without alpha, unless a mask keeps the transparency", async () => {
  const file = await io.encode(imageOf([[200, 0]], { alpha: "straight" }), "png");
  const options = { compression: "jpeg", background: "#000" };
  const flat = await converted(file, "tiff", options);
  expect([flat.warnings, flat.images.map(samplesOf)]).toEqual([[], [[0]]]);
  for (const more of [{ pyramid: true }, { tiff: { mask: true } }]) {
    const { warnings, images } = await converted(file, "tiff", { ...options, ...more });
    expect([warnings, images[1].metadata.standard.role]).toEqual([["option-ignored"], "mask"]);
  }
});

it.each([
  ["12-bit", 12, 1],
  ["min-is-white", 8, 0],
  ["min-is-black 1-bit", 1, 1],
])("`strip` keeps the stored values of a %s TIFF, and nothing else", async (_, bits, photometric) => {
  const short = (value) => ({ type: "short", value: [value] });
  const fields = { 258: short(bits), 262: short(photometric), 65000: { type: "ascii", value: "secret" } };
  const metadata = new IIOMetadata(TIFF_METADATA, { fields });
  const file = await io.encode(imageOf([[0, 1]], { bitsPerSample: bits }), "tiff", { metadata });
  const { bytes, images, warnings } = await converted(file, "tiff", { strip: true });
  const stored = images[0].metadata.native.fields;
  expect([stored[258].value, stored[262].value, samplesOf(images[0])]).toEqual([[bits], [photometric], [0, 1]]);
  expect([Buffer.from(file).includes("secret"), bytes.includes("secret"), warnings]).toEqual([true, false, []]);
});
