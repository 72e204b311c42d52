import { BufferedImage } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { convert } from "../src/index.js";
import { converted, encodeSequence, io, pixelsOf, readImages, sandbox } from "./helpers.js";

const frames = [1, 2, 3].map((seed) => noise(24, 16, undefined, seed));
for (const { raster } of frames) raster.data.set(raster.data.map((sample) => sample & 0xc0));
const DELAYS = [30, 500, 120];
const timed = (index) => ({ metadata: { delayMs: DELAYS[index], loopCount: 3 } });
const pages = [picture(40, 30), picture(25, 50, { colorSpace: "gray" })];

function expectAnimation(images) {
  expect(images.map(pixelsOf)).toEqual(frames.map(pixelsOf));
  expect(images.map(({ metadata }) => metadata.standard.delayMs)).toEqual(DELAYS);
  expect(images[0].metadata.standard.loopCount).toBe(3);
}

describe("pages and frames", () => {
  it.each([false, true])("keep an animation from GIF to APNG and back (strip: %s)", async (strip) => {
    const apng = await converted(await encodeSequence(frames, "gif", timed), "png", { strip });
    expectAnimation(apng.images);
    const gif = await converted(apng.bytes, "gif", { strip });
    expectAnimation(gif.images);
    expect(await sharp(gif.bytes).metadata()).toMatchObject({ pages: 3, delay: DELAYS, loop: 3 });
    expect([...apng.warnings, ...gif.warnings]).toEqual([]);
  });

  it.each([false, true])("keep all the colours of a GIF's frames together (strip: %s)", async (strip) => {
    const tileOf = (blue) =>
      BufferedImage.from({
        width: 16,
        height: 16,
        channels: 3,
        data: Uint8Array.from({ length: 768 }, (_, i) => (i % 3 === 2 ? blue : i / 3)),
      });
    const placed = (index) => ({ metadata: { frame: { x: index * 16, y: 0, disposal: "none", blend: "over" } } });
    const gif = await encodeSequence([0, 128, 255].map(tileOf), "gif", placed);
    const { images, warnings } = await converted(gif, "gif", { strip });
    expect(images.map(pixelsOf)).toEqual((await readImages(gif)).map(pixelsOf));
    expect(warnings).toEqual([]);
  });

  it("leave out an APNG's default image where it would become a frame, but no frame that lacks a delay", async () => {
    const metadata = (await io.createImageWriter("png")).getDefaultImageMetadata();
    metadata.native = { ...metadata.native, isDefaultImage: true };
    const apng = await encodeSequence([frames[2], ...frames], "png", (index) =>
      index ? timed(index - 1) : { metadata },
    );
    expect((await converted(apng, "png")).images).toHaveLength(4);
    for (const { images, warnings } of [await converted(apng, "gif"), await converted(apng, "png", { strip: true })]) {
      expect(images.map(pixelsOf)).toEqual(frames.map(pixelsOf));
      expect(warnings).toEqual(["default-image-dropped"]);
    }
    const gif = await encodeSequence(frames, "gif", (index) => (index ? timed(index) : {}));
    expect((await converted(gif, "png")).images).toHaveLength(3);
  });

  it("keep their colours in an APNG after a gray page", async () => {
    const mixed = [picture(20, 20, { colorSpace: "gray" }), picture(20, 20)];
    expect((await converted(await encodeSequence(mixed, "tiff"), "png")).images.map(pixelsOf)).toEqual(
      mixed.map(pixelsOf),
    );
  });

  it("leave a still a still", async () => {
    const { bytes } = await converted(await io.encode(frames[0], "gif", timed(0)), "png");
    expect(bytes.includes("acTL")).toBe(false);
  });

  it("are all carried to TIFF, whatever their sizes", async () => {
    const { images, warnings } = await converted(await encodeSequence(pages, "tiff"), "tif");
    expect(images.map(pixelsOf)).toEqual(pages.map(pixelsOf));
    expect(warnings).toEqual([]);
  });

  it.each(["bmp", "png"])("are cut to the first, with a warning, where %s cannot hold them", async (format) => {
    const { images, warnings } = await converted(await encodeSequence(pages, "tiff"), format);
    expect(images.map(pixelsOf)).toEqual([pixelsOf(pages[0])]);
    expect(warnings).toEqual(["images-dropped"]);
  });

  it("can be picked", async () => {
    const gif = await encodeSequence(frames, "gif", timed);
    const { images, warnings } = await converted(gif, "png", { image: 2 });
    expect(images.map(pixelsOf)).toEqual([pixelsOf(frames[2])]);
    expect(warnings).toEqual([]);
    await expect(converted(gif, "png", { image: 3 })).rejects.toMatchObject({ code: "INDEX_OUT_OF_BOUNDS" });
  });

  it("include overviews only in a whole copy", async () => {
    const paramOf = (index) => ({ metadata: { isOverview: index > 0 } });
    const pyramid = await encodeSequence([picture(64, 64), picture(32, 32)], "tiff", paramOf);
    expect((await converted(pyramid, "tif")).images).toHaveLength(2);
    const region = { x: 0, y: 0, width: 32, height: 32 };
    expect((await converted(pyramid, "tif", { region })).images).toHaveLength(1);
    expect(await converted(pyramid, "png")).toMatchObject({ images: [{ width: 64 }], warnings: [] });
  });

  it("share one progress, which rises to 100", async () => {
    const seen = [];
    const onProgress = ({ percentageDone }) => seen.push(percentageDone);
    await converted(await encodeSequence(frames, "gif", timed), "tif", { onProgress });
    expect(seen.length).toBeGreaterThanOrEqual(frames.length);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
    expect(seen.at(-1)).toBe(100);
  });
});

it("counts the reading of an interlaced file, which ends before any row is written, as half the progress", async () => {
  const seen = [];
  const onProgress = ({ percentageDone }) => seen.push(percentageDone);
  const interlaced = await io.encode(noise(600, 600), "png", { progressive: true });
  // Cut short, so that the writer never gets a row.
  await expect(converted(interlaced.subarray(0, -20_000), "bmp", { onProgress })).rejects.toMatchObject({
    code: "EOF",
  });
  expect([seen.length >= 10, seen.at(-1) < 50]).toEqual([true, true]);
});

describe.each([2, 3, 6, 7])("a photo of orientation %i", (orientation) => {
  const photo = () => io.encode(picture(48, 32), "tiff", { metadata: { orientation } });
  const shown = (bytes) => sharp(bytes).autoOrient();

  async function expectLooksLike(bytes, expected) {
    const [a, b] = await Promise.all(
      [shown(bytes), expected].map((s) => s.raw().toBuffer({ resolveWithObject: true })),
    );
    expect([a.info.width, a.info.height]).toEqual([b.info.width, b.info.height]);
    expect(a.data.reduce((sum, sample, i) => sum + Math.abs(sample - b.data[i]), 0) / b.data.length).toBeLessThan(8);
  }

  it.each([
    ["jpg", {}, true],
    ["tif", {}, true],
    ["png", {}, false],
    ["webp", { quality: 95 }, false],
    ["jpg", { strip: true }, false],
  ])("looks the same as %s %o", async (format, options, isCarried) => {
    const { bytes, warnings } = await converted(await photo(), format, options);
    await expectLooksLike(bytes, shown(await photo()));
    expect((await sharp(bytes).metadata()).orientation ?? 1).toBe(isCarried ? orientation : 1);
    expect(warnings).toEqual([]);
  });

  it.each(["tif", "png"])("is cropped as it is shown, to %s", async (format) => {
    const { bytes } = await converted(await photo(), format, { region: { x: 2, y: 4, width: 20, height: 10 } });
    await expectLooksLike(bytes, shown(await photo()).extract({ left: 2, top: 4, width: 20, height: 10 }));
  });
});

describe("metadata", () => {
  const tagged = () =>
    sharp({ create: { width: 20, height: 20, channels: 3, background: "teal" } })
      .withExif({ IFD0: { Artist: "secret" } })
      .withIccProfile("p3")
      .jpeg()
      .toBuffer();

  it.each(["jpg", "png", "tif", "webp"])("is carried to %s unless stripped", async (format) => {
    const [kept, stripped] = [
      await converted(await tagged(), format),
      await converted(await tagged(), format, { strip: true }),
    ];
    expect(kept.bytes.includes("secret")).toBe(true);
    expect((await sharp(kept.bytes).metadata()).icc).toBeDefined();
    expect(stripped.bytes.includes("secret")).toBe(false);
    expect((await sharp(stripped.bytes).metadata()).icc).toBeUndefined();
  });
});

it("rejects with a signal's reason, and writes nothing", async () => {
  const [box, controller, reason] = [sandbox(), new AbortController(), new Error("enough")];
  const options = { io, signal: controller.signal, onProgress: () => controller.abort(reason) };
  await expect(convert(await io.encode(picture(64, 64), "bmp"), box.path("out.png"), options)).rejects.toBe(reason);
  expect(box.list()).toEqual([]);
});

describe("a fax compression", () => {
  const scan = BufferedImage.from({ width: 4, height: 1, channels: 1, data: Uint8Array.of(0, 127, 128, 255) });

  it.each(["g3", "G4"])("%s makes a gray scan black and white, and says so", async (compression) => {
    const { bytes, warnings } = await converted(await encodeSequence([scan, scan], "tiff"), "tif", { compression });
    const samples = await sharp(bytes, { pages: -1 }).extractChannel(0).raw().toBuffer();
    expect([...samples]).toEqual([0, 0, 255, 255, 0, 0, 255, 255]);
    expect(warnings).toEqual(["depth-reduced"]);
  });
});

it("reads little of a large PNG for a region at its top", async () => {
  let bytesRead = 0;
  const png = await sharp(noise(2500, 2500).raster.data, { raw: { width: 2500, height: 2500, channels: 3 } })
    .png({ compressionLevel: 0 })
    .toBuffer();
  class CountingBlob extends Blob {
    slice(start, end) {
      bytesRead += end - start;
      return super.slice(start, end);
    }
  }
  const { images } = await converted(new CountingBlob([png]), "bmp", { region: { x: 0, y: 0, width: 9, height: 9 } });
  expect(images).toMatchObject([{ width: 9, height: 9 }]);
  expect(bytesRead).toBeGreaterThan(0);
  expect(bytesRead).toBeLessThan(png.length / 3);
});
