import { readFileSync } from "node:fs";
import png from "@scanline/codec-png";
import { BufferedImage, createImageIO, IIOMetadata } from "@scanline/core";
import { describeShared, noise, picture, sharedPath, visibleRGBA8 } from "@scanline/testing";
import fc from "fast-check";
import sharp from "sharp";
import { expect, it } from "vitest";
import { quantize } from "../src/index.js";

const RGBA = { colorSpace: "rgb", alpha: "straight" };
const io = createImageIO({ plugins: [png], discovery: false });

const held = async (image) => new BufferedImage({ ...image, data: (await image.getData()).data });

/** Over a black and a white page together. */
function psnr(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    const shown = (rgba, page) => page + ((rgba[i] - page) * rgba[i | 3]) / 255;
    if (i % 4 !== 3) for (const page of [0, 255]) sum += (shown(a, page) - shown(b, page)) ** 2;
  }
  return 10 * Math.log10((255 ** 2 * a.length * 1.5) / sum);
}

/** Smooth colours in a disc whose edge fades out. */
function logo(side) {
  const image = picture(side, side, RGBA);
  for (let i = 0; i < side * side; i++) {
    const radius = Math.hypot((i % side) - side / 2, Math.floor(i / side) - side / 2) / side;
    image.raster.data[i * 4 + 3] = Math.max(0, Math.min(255, (0.48 - radius) * 2000));
  }
  return image;
}

it("is exact for few enough colours, however faint, in the fewest bits", async () => {
  const property = fc.asyncProperty(fc.integer({ min: 2, max: 256 }), fc.boolean(), async (colors, isFaint) => {
    const palette = noise(colors, 1, RGBA, colors).raster.data.map((byte) => (isFaint ? byte % 5 : byte));
    const image = noise(40, 30, { colorSpace: "palette", palette });
    const result = await held(await quantize(BufferedImage.from({ ...image, data: image.toRGBA8() }), { colors }));
    expect(visibleRGBA8(result).join()).toBe(visibleRGBA8(image).join());
    expect(result.type.bitDepth).toBe([1, 2, 4, 8].find((bits) => result.type.palette.length / 4 <= 2 ** bits));
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

it("takes a wholly transparent image, and other types than RGBA", async () => {
  const blank = BufferedImage.from({ width: 2, height: 2, data: new Uint8Array(16) });
  const masked = noise(9, 9, { colorSpace: "gray", bitsPerSample: 1, alpha: "straight" });
  for (const image of [blank, masked, noise(9, 9, { colorSpace: "gray", bitsPerSample: 16 })]) {
    expect(visibleRGBA8(await held(await quantize(image)))).toEqual(visibleRGBA8(image));
  }
});

it.each([2, 3, 16, 256])("keeps opaque pixels opaque and invisible ones invisible with %i colours", async (colors) => {
  // The noise has more colours than the histogram has cells.
  for (const image of [logo(64), noise(200, 200, RGBA)]) {
    const result = await held(await quantize(image, { colors }));
    const [before, after] = [image.toRGBA8(), result.toRGBA8()];
    const alphas = [...result.type.palette.filter((_, i) => i % 4 === 3)];
    expect(alphas.length).toBeLessThanOrEqual(colors);
    expect(alphas).toEqual([...alphas].sort((a, b) => a - b));
    expect(before.some((alpha, i) => i % 4 === 3 && alpha % 255 === 0 && after[i] !== alpha)).toBe(false);
  }
});

it("is within a decibel of sharp's palette on soft edges", async () => {
  const image = logo(128);
  const raw = { width: 128, height: 128, channels: 4 };
  const file = await sharp(image.raster.data, { raw }).png({ palette: true, dither: 0 }).toBuffer();
  const theirs = psnr(image.raster.data, await sharp(file).raw().toBuffer());
  expect(psnr(image.raster.data, (await held(await quantize(image))).toRGBA8())).toBeGreaterThan(theirs - 1);
});

it("pulls a small source once, and a large one again for any rectangle", async () => {
  const image = picture(300, 200);
  let numPulled = 0;
  const getData = (area) => {
    numPulled += area.height;
    return image.getData(area);
  };
  const area = { x: 7, y: 3, width: 50, height: 190 };
  const expected = await (await held(await quantize({ ...image, getData }))).getData(area);
  expect(numPulled).toBe(200);
  const streamed = await quantize({ ...image, getData }, { limits: { maxImageBytes: 100_000 } });
  expect((await streamed.getData(area)).data.join()).toBe(expected.data.join());
  expect(numPulled).toBe(590);
});

it("keeps the metadata but for the no-data value", async () => {
  const image = noise(4, 4);
  image.metadata = IIOMetadata.of({ gamma: 1, noData: 3 });
  expect((await quantize(image)).metadata.standard).toEqual({ gamma: 1 });
  expect(image.metadata.standard.noData).toBe(3);
});

it("stops on abort, and refuses what it cannot do", async () => {
  await expect(quantize(noise(4, 4), { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
  for (const colors of [1, 257, 2.5, "9"]) {
    await expect(quantize(noise(4, 4), { colors })).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
  }
  await expect(quantize(noise(4, 4, { colorSpace: "other" }))).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

describeShared("a picture of twelve colours", () => {
  it("has the same pixels in a PNG of about 8,400 bytes", async () => {
    const image = await io.read(readFileSync(sharedPath("cases", "few-colours.png")));
    const file = await io.encode(await quantize(image), "png");
    expect(Buffer.from((await io.read(file)).toRGBA8()).equals(Buffer.from(image.toRGBA8()))).toBe(true);
    expect(file.length).toBeLessThan(8600);
  });
});

it("warns of a profile that does not fit the result", async () => {
  const iccProfile = new Uint8Array(128);
  iccProfile.set(Buffer.from("CMYK"), 16);
  const image = noise(4, 4, { colorSpace: "cmyk" });
  image.metadata = IIOMetadata.of({ iccProfile });
  const codes = [];
  const result = await quantize(image, { onWarning: ({ code }) => codes.push(code) });
  expect([codes, result.metadata.standard.iccProfile]).toEqual([["profile-dropped"], undefined]);
});
