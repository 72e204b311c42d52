import { inflateSync } from "node:zlib";
import { BufferedImage, ImageTypeSpecifier } from "@scanline/core";
import { noise, picture, visibleRGBA8 } from "@scanline/testing";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { chunksOf, io, NATIVE_TYPES, read, sameSamples } from "./fixtures.js";

/** Compares what sharp makes of a file with an image, in 8-bit RGBA. sharp drops the low byte where we round. */
async function expectSharpToRead(file, image) {
  const data = await sharp(file).toColourspace("srgb").ensureAlpha().raw().toBuffer();
  const [theirs, ours] = [BufferedImage.from({ ...image, data }).toRGBA8(), image.toRGBA8()];
  const isVisible = (i) => i % 4 === 3 || ours[i | 3] > 0;
  const tolerance = image.type.bitDepth > 8 ? 1 : 0;
  expect(ours.findIndex((sample, i) => isVisible(i) && Math.abs(sample - theirs[i]) > tolerance)).toBe(-1);
}

describe.each(NATIVE_TYPES.map((init) => [String(new ImageTypeSpecifier(init)), init]))("%s", (_name, type) => {
  it("is kept at any size, and sharp reads the same", async () => {
    const size = fc.integer({ min: 1, max: 40 });
    await fc.assert(
      fc.asyncProperty(
        size,
        size,
        fc.boolean(),
        fc.constantFrom(noise, picture),
        async (width, height, progressive, paint) => {
          const image = paint(width, height, type);
          const file = await io.encode(image, "png", { progressive });
          const { image: back, warnings } = await read(file);
          expect([back.type.equals(image.type), sameSamples(back.raster.data, image.raster.data), warnings]).toEqual([
            true,
            true,
            [],
          ]);
          await expectSharpToRead(file, image);
        },
      ),
      { numRuns: 12 },
    );
  });
});

it.each([false, true])("joins bands of different kinds, with progressive %s", async (progressive) => {
  const image = picture(700, 900);
  image.raster.data.fill(200, 400_000, 1_200_000);
  const file = await io.encode(image, "png", { progressive });
  await expectSharpToRead(file, image);
  expect(sameSamples((await read(file)).samples, image.raster.data)).toBe(true);
});

it.each([
  [{ colorSpace: "gray", bitsPerSample: 3 }, "4-bit gray"],
  [{ colorSpace: "gray", bitsPerSample: 12 }, "16-bit gray"],
  [{ colorSpace: "gray", bitsPerSample: 4, alpha: "straight" }, "8-bit gray with alpha"],
  [{ colorSpace: "gray", bitsPerSample: 32, sampleFormat: "float" }, "16-bit gray"],
  [{ colorSpace: "gray", sampleFormat: "signed" }, "8-bit gray"],
  [{ colorSpace: "rgb", bitsPerSample: [5, 6, 5] }, "8-bit rgb"],
  [{ colorSpace: "rgb", alpha: "premultiplied" }, "8-bit rgb with alpha"],
  [{ colorSpace: "rgb", numBands: 5 }, "8-bit rgb"],
  [{ colorSpace: "cmyk" }, "8-bit rgb"],
  [{ colorSpace: "palette", bitsPerSample: 3, palette: new Uint8Array(32).fill(255) }, "4-bit palette"],
  [{ colorSpace: "palette", bitsPerSample: 9, palette: new Uint8Array(2048).fill(255) }, "8-bit rgb"],
])("converts %j to %s", async (type, expected) => {
  const image = noise(9, 5, type);
  const back = await io.read(await io.encode(image, "png"));
  expect(String(back.type)).toBe(expected);
  const before = visibleRGBA8(image);
  // A level of 3 bits falls between two of 4.
  const tolerance = type.bitsPerSample === 3 ? 8 : 1;
  expect(visibleRGBA8(back).every((sample, i) => Math.abs(sample - before[i]) <= tolerance)).toBe(true);
});

it("refuses samples that have no colours", async () => {
  await expect(io.encode(noise(2, 2, { colorSpace: "other", numBands: 6 }), "png")).rejects.toMatchObject({
    code: "UNSUPPORTED",
  });
});

it("writes indices past the palette so that sharp shows them black too", async () => {
  const type = new ImageTypeSpecifier({ colorSpace: "palette", palette: Uint8Array.of(9, 8, 7, 255) });
  const image = new BufferedImage({ width: 2, height: 1, type, data: Uint8Array.of(0, 200) });
  await expectSharpToRead(await io.encode(image, "png"), image);
});

it("is smaller than sharp's on smooth pictures, and stores at quality 1", async () => {
  const image = picture(300, 200);
  const theirs = await sharp(image.raster.data, { raw: { width: 300, height: 200, channels: 3 } })
    .png()
    .toBuffer();
  expect((await io.encode(image, "png")).length).toBeLessThan(theirs.length * 0.8);
  const stored = await io.encode(image, "png", { compressionQuality: 1 });
  expect(stored.length).toBeGreaterThan(image.raster.data.length);
  await expectSharpToRead(stored, image);
});

it("leaves repeated glyphs unfiltered, where prediction would hide them", async () => {
  const glyphs = noise(8, 40).raster.data;
  const picks = noise(64, 64, { colorSpace: "gray" }).raster.data;
  const data = Buffer.concat(Array.from(picks, (pick) => glyphs.subarray((pick % 40) * 24, (pick % 40) * 24 + 24)));
  const file = await io.encode(BufferedImage.from({ width: 512, height: 64, channels: 3, data }), "png");
  const filtered = inflateSync(
    Buffer.concat(
      chunksOf(file)
        .filter(({ type }) => type === "IDAT")
        .map(({ data }) => data),
    ),
  );
  expect(filtered.filter((_, i) => i % (512 * 3 + 1) === 0).some(Boolean)).toBe(false);
});

it("is smaller than sharp's on a page of glyphs and flat colour", async () => {
  const [width, height, size] = [960, 480, 12];
  const glyphs = noise(size * 20, size, { colorSpace: "gray" }).raster.data;
  const picks = noise(width / size, height / size, { colorSpace: "gray" }).raster.data;
  const data = new Uint8Array(width * height * 3).map((_, i) => {
    const [x, y] = [Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
    const pick = picks[Math.floor(y / size) * (width / size) + Math.floor(x / size)] % 30;
    return x < 600 && pick < 20 ? glyphs[((y % size) * 20 + pick) * size + (x % size)] : 240 + (i % 3);
  });
  const theirs = await sharp(data, { raw: { width, height, channels: 3 } })
    .png()
    .toBuffer();
  const file = await io.encode(BufferedImage.from({ width, height, channels: 3, data }), "png");
  expect(file.length).toBeLessThan(theirs.length);
});
