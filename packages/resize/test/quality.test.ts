import { BufferedImage } from "@scanline/core";
import { describeShared, picture, sharedPath } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import { resize } from "../src/index.js";
import { clamped, drawn, plainLanczos, psnr, samplesOf } from "./reference.js";

function sharpResize({ width, height, type, raster }, size) {
  const resized = sharp(raster.data, { raw: { width, height, channels: type.numBands } }).resize({
    ...size,
    fit: "fill",
  });
  return (type.numBands === 1 ? resized.toColourspace("b-w") : resized).raw().toBuffer();
}

async function expectLikeOthers(image, wantedWidth) {
  const result = resize(image, { width: wantedWidth });
  const { width, height } = result;
  const ours = await samplesOf(result);
  expect(psnr(ours, clamped(plainLanczos(image, width, height), 0, 255))).toBeGreaterThan(40);
  expect(psnr(ours, await sharpResize(image, { width, height }))).toBeGreaterThan(36);
}

it.each([333, 100])("a picture at %i pixels is 40 dB from plain Lanczos 3 and 36 dB from sharp's", (width) =>
  expectLikeOthers(picture(600, 400), width),
);

describeShared("photos", () => {
  it.each(["hills", "van"])("%s is 40 dB from plain Lanczos 3 and 36 dB from sharp's", async (name) => {
    const { data, info } = await sharp(sharedPath("photos", `${name}.png`))
      .raw()
      .toBuffer({ resolveWithObject: true });
    await expectLikeOthers(BufferedImage.from({ ...info, data }), 400);
  });
});

it.each([400, 190, 77])("a zone plate at %i pixels has no more aliasing than sharp's", async (side) => {
  const SIDE = 1000;
  // The frequency rises evenly with the radius, to half a cycle a pixel at the edge.
  const ring = (x, y) => 127.5 + 127.5 * Math.cos((Math.PI * ((x - SIDE / 2) ** 2 + (y - SIDE / 2) ** 2)) / SIDE);
  const plate = drawn(SIDE, SIDE, { colorSpace: "gray" }, (x, y) => Math.round(ring(x + 0.5, y + 0.5)));
  /** Where the rings are well beyond what the result can hold, anything but flat gray is aliasing. */
  function aliasing(samples) {
    const isBeyond = (i) =>
      Math.max(...[i % side, Math.floor(i / side)].map((n) => Math.abs(n + 0.5 - side / 2))) >
      (0.75 * side ** 2) / SIDE;
    const errors = Array.from(samples).filter((_, i) => isBeyond(i));
    return Math.sqrt(errors.reduce((sum, value) => sum + (value - 127.5) ** 2, 0) / errors.length);
  }
  const ours = aliasing(await samplesOf(resize(plate, { width: side })));
  expect(ours).toBeLessThanOrEqual(aliasing(await sharpResize(plate, { width: side, height: side })));
  expect(ours).toBeLessThan(2);
});
