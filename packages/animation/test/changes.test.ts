import { BufferedImage } from "@scanline/core";
import { noise } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { changedArea, copyFrame } from "../src/index.js";

const context = { checkpoint: async () => {}, checkLimit() {} };

const jobOf = (image) => ({
  ...context,
  ...image,
  async *bands() {
    for (let y = 0; y < image.height; y++) yield image.getData({ x: 0, y, width: image.width, height: 1 });
  },
});

it("finds the bounds of the changed samples in any type", async () => {
  const anyType = fc.record({
    colorSpace: fc.constantFrom("gray", "rgb"),
    alpha: fc.constantFrom("none", "straight"),
    bitsPerSample: fc.constantFrom(8, 16),
  });
  const anyChanges = fc.uniqueArray(fc.tuple(fc.nat(8), fc.nat(6), fc.nat(3)), {
    minLength: 1,
    selector: ([x, y]) => x * 7 + y,
  });
  const property = fc.asyncProperty(anyType, anyChanges, async (type, changes) => {
    const [before, after] = [noise(9, 7, type), noise(9, 7, type)];
    const { numBands, data } = after.raster;
    for (const [x, y, band] of changes) data[(y * 9 + x) * numBands + (band % numBands)] ^= 1;
    const [xs, ys] = [changes.map(([x]) => x), changes.map(([, y]) => y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    expect(await changedArea(before, after, context)).toEqual({
      x,
      y,
      width: Math.max(...xs) - x + 1,
      height: Math.max(...ys) - y + 1,
    });
  });
  await fc.assert(property, { seed: 1 });
});

it("gives one pixel for equal pictures", async () => {
  expect(await changedArea(noise(4, 4), noise(4, 4), context)).toEqual({ x: 0, y: 0, width: 1, height: 1 });
});

it("pads a frame that is smaller than the canvas, and refuses a larger one", async () => {
  const job = jobOf(BufferedImage.from({ width: 2, height: 2, channels: 1, data: Uint16Array.of(1, 2, 3, 999) }));
  expect([...(await copyFrame(job, { width: 3, height: 3 })).raster.data]).toEqual([1, 2, 0, 3, 999, 0, 0, 0, 0]);
  await expect(copyFrame(job, { width: 3, height: 1 })).rejects.toMatchObject({ code: "UNSUPPORTED" });
});
