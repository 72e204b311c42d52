import { BufferedImage, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { encodeSequence, noise, picture, sha256, visibleRGBA8 } from "@scanline/testing";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { control, gifFile, image, io, paletteOf, paletteType, readFrames, writeFrames } from "./files.js";

const hashOf = (picture) => sha256(visibleRGBA8(picture));
const rgbaOf = (width, height, data) => BufferedImage.from({ width, height, data: new Uint8Array(data) });
const asRGBA = (picture) => rgbaOf(picture.width, picture.height, picture.toRGBA8());

async function readBySharp(bytes) {
  const { data, info } = await sharp(bytes, { animated: true })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const height = info.pageHeight ?? info.height;
  const size = info.width * height * 4;
  return Array.from({ length: data.length / size }, (_, i) =>
    rgbaOf(info.width, height, data.subarray(i * size, (i + 1) * size)),
  );
}

async function expectFrames(bytes, frames) {
  expect((await readFrames(bytes)).images.map(hashOf)).toEqual(frames.map(hashOf));
  expect((await readBySharp(bytes)).map(hashOf)).toEqual(frames.map(hashOf));
}

async function encode(picture, param) {
  const warnings = [];
  const bytes = await io.encode(picture, "gif", { ...param, onWarning: ({ code }) => warnings.push(code) });
  return { bytes, warnings, copy: await io.read(bytes) };
}

function psnr(a, b) {
  const [first, second] = [a.toRGBA8(), b.toRGBA8()];
  const sum = first.reduce((total, value, i) => total + (value - second[i]) ** 2, 0);
  return 10 * Math.log10((255 ** 2 * first.length * 0.75) / sum);
}

describe("stills", () => {
  it("keeps a palette and its indices at every depth, interlaced or not", async () => {
    const side = fc.integer({ min: 1, max: 150 });
    const property = fc.asyncProperty(
      side,
      side,
      fc.integer({ min: 1, max: 8 }),
      fc.boolean(),
      async (width, height, depth, progressive) => {
        const original = noise(width, height, paletteType(depth));
        const { bytes, copy, warnings } = await encode(original, { progressive });
        expect([copy.type, sha256(copy.raster.data), warnings]).toEqual([
          original.type,
          sha256(original.raster.data),
          [],
        ]);
        await expectFrames(bytes, [original]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.each([
    ["256 colours", asRGBA(noise(90, 90, paletteType(8)))],
    [
      "255 colours and transparency",
      asRGBA(noise(90, 90, { ...paletteType(8), palette: paletteOf(256).fill(0, 0, 4) })),
    ],
    ["several transparent entries", noise(9, 9, { ...paletteType(3), palette: paletteOf(8).fill(0, 4, 16) })],
    [
      "indices past the palette",
      new BufferedImage({
        ...noise(9, 9, paletteType(3)),
        data: noise(9, 9, paletteType(3)).raster.data,
        type: new ImageTypeSpecifier({ ...paletteType(3), palette: paletteOf(2) }),
      }),
    ],
    ["gray", noise(40, 40, { colorSpace: "gray" })],
    ["nothing visible", rgbaOf(3, 3, new Uint8Array(36))],
  ])("is exact for %s, even when asked to dither", async (_name, original) => {
    const { bytes, warnings } = await encode(original, { gif: { dither: true } });
    await expectFrames(bytes, [original]);
    expect(warnings).toEqual([]);
  });

  it("cuts alpha at the middle", async () => {
    const { copy, warnings } = await encode(rgbaOf(2, 1, [9, 8, 7, 127, 9, 8, 7, 128]));
    expect([[...visibleRGBA8(copy)], warnings]).toEqual([[0, 0, 0, 0, 9, 8, 7, 255], ["alpha-reduced"]]);
  });

  it("refuses a side over 65535, and bad options", async () => {
    await expect(encode(noise(65_536, 1))).rejects.toMatchObject({ code: "UNSUPPORTED" });
    for (const gif of [{ maxColors: 1 }, { dither: 1 }, "dither"]) {
      await expect(encode(noise(1, 1), { gif })).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
    }
  });
});

describe("quantizing", () => {
  const photo = picture(320, 240);

  it.each([256, 16])("comes as close as sharp with %i colours", async (maxColors) => {
    const { copy, warnings } = await encode(photo, { gif: { maxColors } });
    const raw = { width: 320, height: 240, channels: 3 };
    const theirs = await sharp(photo.raster.data, { raw }).gif({ dither: 0, colours: maxColors }).toBuffer();
    expect(psnr(photo, copy)).toBeGreaterThan(psnr(photo, await io.read(theirs)) - 0.1);
    expect([copy.type.palette.length / 4, warnings]).toEqual([maxColors, ["colors-reduced"]]);
  });

  it("keeps the tone of an area better with dithering", async () => {
    const ramp = BufferedImage.from({
      width: 256,
      height: 64,
      channels: 1,
      data: new Uint8Array(256 * 64).map((_, i) => i),
    });
    const worstColumn = async (dither) => {
      const rgba = (await encode(ramp, { gif: { maxColors: 8, dither } })).copy.toRGBA8();
      const sums = new Float64Array(256);
      for (let i = 0; i < 256 * 64; i++) sums[i % 256] += rgba[i * 4] / 64;
      return Math.max(...sums.map((mean, x) => Math.abs(mean - x)).subarray(32, 224));
    };
    expect(await worstColumn(false)).toBeGreaterThan(14);
    expect(await worstColumn(true)).toBeLessThan(8);
  });
});

describe("sequences", () => {
  const COLORS = [
    [0, 0, 0, 0],
    [0, 0, 0, 255],
    [255, 0, 0, 255],
    [0, 9, 200, 255],
  ];

  it("round-trips any pictures, whichever pixels turn transparent", async () => {
    const anyEdits = fc.array(fc.tuple(fc.nat(29), fc.constantFrom(...COLORS)), { maxLength: 8 });
    const property = fc.asyncProperty(
      fc.constantFrom(...COLORS),
      fc.array(anyEdits, { minLength: 1 }),
      async (ground, edits) => {
        const data = Uint8Array.from({ length: 6 * 5 * 4 }, (_, i) => ground[i % 4]);
        const frames = edits.map((changes) => {
          for (const [at, color] of changes) data.set(color, at * 4);
          return rgbaOf(6, 5, data);
        });
        const { bytes, warnings } = await writeFrames(frames);
        await expectFrames(bytes, frames);
        expect(warnings).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("is exact for frames of 256 colours that share some pixels", async () => {
    const frames = [1, 2, 3].map((seed) => noise(80, 80, paletteType(8), seed));
    await expectFrames((await writeFrames(frames)).bytes, frames);
  });

  it("is exact for a block of 256 colours on an empty canvas", async () => {
    const frames = [rgbaOf(256, 2, [...new Uint8Array(1024), ...paletteOf(256)]), rgbaOf(256, 2, new Uint8Array(2048))];
    expect((await readFrames((await writeFrames(frames)).bytes)).images.map(hashOf)).toEqual(frames.map(hashOf));
  });

  it("stores only the rectangle that changed", async () => {
    const frames = [noise(20, 20, paletteType(4)), noise(20, 20, paletteType(4))];
    for (const at of [3 * 20 + 5, 6 * 20 + 7]) frames[1].raster.data[at] ^= 1;
    const { images } = await readFrames((await writeFrames(frames)).bytes, { composite: false });
    expect(images[1]).toMatchObject({ width: 3, height: 4, metadata: { standard: { frame: { x: 5, y: 3 } } } });
  });

  it.each([true, false])("writes stored frames where they were (with stream metadata: %s)", async (withStream) => {
    const second = [...control({ disposal: 3, transparent: 0 }), ...image([4, 0], { x: 2 })];
    const original = gifFile({ width: withStream ? 6 : 4 }, image([1, 2]), second, image([5]));
    const { images, reader } = await readFrames(original, { composite: false });
    const { bytes } = await writeFrames(images, {}, withStream ? await reader.getStreamMetadata() : null);
    await expectFrames(bytes, (await readFrames(original)).images);
    const copies = (await readFrames(bytes, { composite: false })).images;
    expect(copies.map(({ metadata }) => metadata.standard.frame)).toEqual(
      images.map(({ metadata }) => metadata.standard.frame),
    );
  });

  it("stores a palette that stored frames share once", async () => {
    const original = gifFile({ width: 2, depth: 8 }, image([1, 2]), control({ transparent: 3 }), image([3, 4]));
    const { images } = await readFrames(original, { composite: false });
    const { bytes } = await writeFrames(images);
    await expectFrames(bytes, (await readFrames(original)).images);
    expect(bytes.length).toBeLessThan(2 * 256 * 3);
  });

  it("refuses a picture larger than the first, and a sequence of none", async () => {
    await expect(writeFrames([noise(2, 2), noise(3, 2)])).rejects.toMatchObject({ code: "UNSUPPORTED" });
    await expect(writeFrames([])).rejects.toMatchObject({ code: "ILLEGAL_STATE" });
  });
});

describe("metadata", () => {
  it.each([
    [0, 0],
    [1, 1],
    [3, 3],
    [undefined, 0],
  ])("writes the loop count %s as %i plays", async (loopCount, plays) => {
    const frames = [120, 34].map((delayMs, i) => ({
      image: noise(4, 4, undefined, i),
      metadata: IIOMetadata.of({ delayMs, loopCount }),
    }));
    const { bytes } = await writeFrames(frames);
    expect(await sharp(bytes, { animated: true }).metadata()).toMatchObject({ loop: plays, delay: [120, 30] });
    expect((await io.read(bytes)).metadata.standard).toEqual({ loopCount: plays, delayMs: 120, role: "frame" });
  });

  async function writeDelays(delays) {
    const warnings = [];
    const frames = delays.map((delayMs, i) => ({
      image: noise(4, 4, undefined, i),
      metadata: IIOMetadata.of({ delayMs }),
    }));
    const bytes = await encodeSequence(io, frames, "gif", () => ({ onWarning: ({ code }) => warnings.push(code) }));
    const { images } = await readFrames(bytes);
    return { images, delays: images.map(({ metadata }) => metadata.standard.delayMs), warnings };
  }

  it("keeps the length of an animation whose delays are not whole hundredths", async () => {
    const { delays, warnings } = await writeDelays(Array(6).fill(1000 / 30));
    expect([delays, warnings]).toEqual([[30, 40, 30, 30, 40, 30], []]);
  });

  it("raises delays that browsers would show for 100 ms, with one warning", async () => {
    const { delays, warnings } = await writeDelays([12.5, 12.5, 4, 0]);
    expect([delays, warnings]).toEqual([[20, 20, 20, 0], ["delay-changed"]]);
  });

  it("leaves the delays of a GIF as they are", async () => {
    const { images } = await writeDelays([20, 20]);
    for (const { metadata } of images) metadata.mergeStandard({ delayMs: 10 });
    const copies = (await readFrames(await encodeSequence(io, images, "gif"))).images;
    expect(copies.map(({ metadata }) => metadata.standard.delayMs)).toEqual([10, 10]);
  });

  it("keeps text, XMP and the profile", async () => {
    const iccProfile = noise(300, 1).raster.data;
    const xmp = `<x:xmpmeta>${"größe ".repeat(80)}</x:xmpmeta>`;
    const text = [
      { keyword: "Comment", value: "日本".repeat(99) },
      { keyword: "Title", value: "Dawn" },
    ];
    const original = noise(4, 4);
    const { bytes, copy } = await encode(original, { metadata: { iccProfile, xmp, text } });
    expect(copy.metadata.standard).toEqual({
      iccProfile,
      xmp,
      text: [text[0], { keyword: "Comment", value: "Title: Dawn" }],
    });
    await expectFrames(bytes, [original]);
  });
});
