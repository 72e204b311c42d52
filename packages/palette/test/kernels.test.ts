import { noise } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { ColorMapper } from "../src/color-mapper.js";

const RGBA = { colorSpace: "rgb", alpha: "straight" };

function plainNearest(color, palette) {
  const distances = Array.from({ length: palette.length / 4 }, (_, i) =>
    color.reduce((sum, value, band) => sum + (value - palette[i * 4 + band]) ** 2, 0),
  );
  return distances.indexOf(Math.min(...distances));
}

/** Floyd and Steinberg's diffusion of 7/8 of each error; with a strength of 0, plain mapping. */
function plainDither({ width, height, raster: { data } }, palette, strength) {
  const owed = Array.from({ length: height + 1 }, () => Array.from({ length: width + 2 }, () => [0, 0, 0]));
  return new Uint8Array(width * height).map((_, i) => {
    const [x, y] = [(i % width) + 1, Math.floor(i / width)];
    if (data[i * 4 + 3] < 128) return palette.length / 4;
    const wanted = owed[y][x].map((error, band) =>
      Math.max(0, Math.min(255, data[i * 4 + band] + Math.round((error * 7) / 128))),
    );
    const index = plainNearest(wanted, palette);
    for (const [dx, dy, weight] of [
      [1, 0, 7],
      [-1, 1, 3],
      [0, 1, 5],
      [1, 1, 1],
    ]) {
      for (const band of [0, 1, 2])
        owed[y + dy][x + dx][band] += (wanted[band] - palette[index * 4 + band]) * weight * strength;
    }
    return index;
  });
}

it.each([
  ["map", 0],
  ["dither", 1],
])("%s finds the nearest colours with binary alpha", async (method, strength) => {
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: 1, max: 255 }),
    fc.nat(),
    async (width, numColors, seed) => {
      const pixels = noise(width, 8, RGBA, seed);
      const palette = noise(numColors, 1, RGBA, seed + 1).raster.data.map((byte, i) => (i % 4 === 3 ? 255 : byte));
      await ColorMapper.use(width, width * 8, async (mapper) => {
        mapper.setPalette({ colors: palette, transparentIndex: numColors, isBinary: true, blends: false });
        expect(mapper[method](pixels.raster.data)).toEqual(plainDither(pixels, palette, strength));
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it("finds the nearest colours with alpha, and opaque ones for opaque pixels", async () => {
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 256 }), fc.nat(), async (numColors, seed) => {
    const halfOpaque = (byte, i) => (i % 8 === 3 ? 255 : byte);
    const pixels = noise(100, 1, RGBA, seed).raster.data.map(halfOpaque);
    const colors = noise(numColors, 1, RGBA, seed + 1).raster.data.map(halfOpaque);
    const onlyOpaque = Array.from(colors, (byte, i) => (colors[i | 3] === 255 ? byte : Infinity));
    const expected = Uint8Array.from({ length: 100 }, (_, i) => {
      const pixel = [...pixels.subarray(i * 4, i * 4 + 4)];
      return pixel[3] === 0 ? 7 : plainNearest(pixel, pixel[3] === 255 ? onlyOpaque : colors);
    });
    await ColorMapper.use(100, 100, async (mapper) => {
      mapper.setPalette({ colors, transparentIndex: 7, isBinary: false, blends: false });
      // The second answer comes from the cache.
      for (const _ of [1, 2]) expect(mapper.map(pixels)).toEqual(expected);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
