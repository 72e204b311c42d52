import { BufferedImage, ByteArrayImageInputStream } from "@scanline/core";
import { resize } from "@scanline/resize";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { converted, encodeSequence, io, pixelsOf, psnr, samplesOf } from "./helpers.js";

const rawOf = ({ raster: { data }, width, height }) => sharp(data, { raw: { width, height, channels: 3 } });
const sizeOf = ({ width, height }) => `${width}x${height}`;

describe.each([1, 2, 3, 4, 5, 6, 7, 8])("a photo of orientation %i", (orientation) => {
  const file = () => io.encode(noise(23, 14), "tiff", { metadata: { orientation } });

  it("is turned and flipped as it is shown", async () => {
    const upright = await io.read(await file(), { autoOrient: true });
    for (const rotate of [0, 90, 180, 270]) {
      const turned = await rawOf(upright).rotate(rotate).png().toBuffer();
      for (const flip of [undefined, "horizontal", "vertical"]) {
        const expected = await sharp(turned)
          .flop(flip === "horizontal")
          .flip(flip === "vertical")
          .png()
          .toBuffer();
        const { bytes } = await converted(await file(), "tiff", { rotate, flip });
        expect(pixelsOf(await io.read(bytes, { autoOrient: true }))).toBe(pixelsOf(await io.read(expected)));
      }
    }
  });

  it("is cropped and subsampled as a read does it", async () => {
    for (const region of [undefined, { x: 2, y: 3, width: 11, height: 99 }]) {
      const param = { autoOrient: true, sourceRegion: region, sourceSubsampling: { x: 3, y: 3 } };
      const { images } = await converted(await file(), "bmp", { region, subsample: 3 });
      expect(pixelsOf(images[0])).toBe(pixelsOf(await io.read(await file(), param)));
    }
  });

  it("is resized by its upright size, from a scaled decode", async () => {
    const jpeg = await io.encode(picture(611, 403), "jpeg", { metadata: { orientation }, compressionQuality: 0.95 });
    const region = { x: 13, y: 27, width: 371, height: 333 };
    for (const options of [{ resize: { width: 50 } }, { region, resize: { width: 40, height: 20, fit: "cover" } }]) {
      const expected = await resize(
        await io.read(jpeg, { autoOrient: true, sourceRegion: options.region }),
        options.resize,
      ).getData();
      const { images, warnings } = await converted(jpeg, "tiff", options);
      expect([sizeOf(images[0]), images[0].metadata.standard.orientation ?? 1, warnings]).toEqual([
        sizeOf(expected),
        1,
        [],
      ]);
      expect(psnr(images[0].raster.data, expected.data)).toBeGreaterThan(38);
    }
  });
});

it.each([
  [{ resize: { width: 20 } }, "20x15"],
  [{ resize: { height: 6 } }, "8x6"],
  [{ resize: { width: 20, height: 20 } }, "20x15"],
  [{ resize: { width: 20, height: 20, fit: "cover" } }, "20x20"],
  [{ resize: { width: 10, height: 25, fit: "fill" } }, "10x25"],
  [{ resize: { width: 400 } }, "40x30"],
  [{ resize: { width: 400, enlarge: true } }, "400x300"],
  [{ resize: { width: 15 }, rotate: 90 }, "15x20"],
  [{ resize: { width: 5 }, region: { x: 0, y: 0, width: 10, height: 30 } }, "5x15"],
])("makes 40x30 with %j into %s", async (options, size) => {
  expect((await converted(await io.encode(picture(40, 30), "bmp"), "png", options)).images.map(sizeOf)).toEqual([size]);
});

it("bounds an enlargement and a turn", async () => {
  const bmp = await io.encode(picture(400, 300), "bmp");
  const resize = { width: 1e6, enlarge: true };
  await expect(converted(bmp, "bmp", { resize })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  await expect(converted(bmp, "bmp", { rotate: 90, limits: { maxImageBytes: 300_000 } })).rejects.toThrow(
    /maxImageBytes/,
  );
});

it("corrects the resolution, so that the picture prints at the same size", async () => {
  const png = await io.encode(picture(40, 30), "png", { metadata: { resolution: { x: 400, y: 200 } } });
  const { x, y } = (await converted(png, "tiff", { resize: { width: 15 }, rotate: 90 })).images[0].metadata.standard
    .resolution;
  expect([Math.round(x), Math.round(y)]).toEqual([100, 200]);
});

it.each(["gif", "png"])("resizes every frame of a %s", async (format) => {
  const file = await encodeSequence(
    [1, 2, 3].map((seed) => picture(40, 30, undefined, seed)),
    format,
    () => ({ metadata: { delayMs: 70 } }),
  );
  const { images, bytes } = await converted(file, format, { resize: { width: 20 } });
  expect(images.map((image) => [sizeOf(image), image.metadata.standard.delayMs])).toEqual(Array(3).fill(["20x15", 70]));
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 20, height: 15 });
});

describe("a file with overviews", () => {
  const flat = (side, value) =>
    BufferedImage.from({ width: side, height: side, channels: 1, data: new Uint8Array(side ** 2).fill(value) });
  const pyramid = () =>
    encodeSequence([flat(256, 10), flat(128, 20), flat(64, 30), flat(32, 40)], "tiff", (index) => ({
      metadata: index
        ? { isOverview: true }
        : { resolution: { x: 256, y: 256 }, text: [{ keyword: "Author", value: "page" }] },
    }));

  it.each([
    [{ resize: { width: 100 } }, 10],
    [{ resize: { width: 64 } }, 20],
    [{ resize: { width: 30 } }, 30],
    [{ resize: { width: 4 } }, 40],
    [{ resize: { width: 30 }, region: { x: 101, y: 7, width: 130, height: 130 } }, 20],
    [{ resize: { width: 4, kernel: "nearest" } }, 10],
  ])("is resized with %j from the smallest one that leaves a margin", async (options, value) => {
    const { images } = await converted(new ByteArrayImageInputStream(await pyramid()), "png", options);
    expect([images.length, ...new Set(samplesOf(images[0]))]).toEqual([1, value]);
    const { text, resolution } = images[0].metadata.standard;
    expect(text).toContainEqual({ keyword: "Author", value: "page" });
    expect(resolution.x).toBeCloseTo((256 * options.resize.width) / (options.region?.width ?? 256), 0);
  });
});

describe("what a new shape makes untrue", () => {
  const withVendorData = async () => {
    const jpeg = await io.encode(picture(40, 30), "jpeg");
    return Buffer.concat([jpeg.subarray(0, 2), Buffer.from("\xff\xe5\0\x08vendor", "latin1"), jpeg.subarray(2)]);
  };

  it.each([
    { rotate: 90 },
    { region: { x: 1, y: 1, width: 9, height: 9 } },
    { resize: { width: 25, height: 25, fit: "cover" } },
  ])("is named after %j, unless it was to be stripped anyway", async (options) => {
    const { bytes, text } = await converted(await withVendorData(), "jpeg", options);
    expect([bytes.includes("vendor"), text]).toEqual([
      false,
      expect.stringMatching(/^left out the vendor's own data \(APP5\)[^\n]*$/),
    ]);
    expect((await converted(await withVendorData(), "jpeg", { ...options, strip: true })).warnings).toEqual([]);
  });

  it("does not include a resolution that nobody chose", async () => {
    const at = (x) => io.encode(picture(40, 30), "png", { metadata: { resolution: { x, y: x } } });
    expect((await converted(await at(72), "ico", { sizes: [16] })).warnings).toEqual([]);
    expect((await converted(await at(300), "ico", { sizes: [16] })).text).toMatch(/resolution/);
  });
});
