import { noise, picture } from "@scanline/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resize } from "../src/index.js";
import { clamped, drawn, maxDifference, plainLanczos, premultiplied, samplesOf } from "./reference.js";

const exactly = (width, height, more = {}) => ({ width, height, fit: "fill", enlarge: true, ...more });
const side = (max) => fc.integer({ min: 1, max });
const share = fc.double({ min: 0, max: 0.45, noNaN: true });

/** Checks a type at many sizes and windows. `compare` gets our samples and the unrounded ones. */
function checkAgainstPlain(paint, init, compare) {
  const sizes = fc.tuple(side(90), side(90), side(40), side(40));
  const margins = fc.option(fc.tuple(share, share, share, share));
  const property = fc.asyncProperty(sizes, margins, fc.nat(), async ([w, h, width, height], crop, seed) => {
    const image = paint(w, h, init, seed);
    const [left, top, right, bottom] = crop ?? [0, 0, 0, 0];
    const window = { x: left * w, y: top * h, width: (1 - left - right) * w, height: (1 - top - bottom) * h };
    const result = resize(image, exactly(width, height, { window }));
    expect(result.type.equals(image.type)).toBe(true);
    compare(await samplesOf(result), plainLanczos(image, width, height, window), image.type);
  });
  return fc.assert(property, { seed: 1, numRuns: 40 });
}

describe("Lanczos 3 matches its plain statement", () => {
  it.each([
    ["gray", { colorSpace: "gray" }, 0, 255, 0.6],
    ["two bands", { colorSpace: "other", numBands: 2 }, 0, 255, 0.6],
    ["RGB", { colorSpace: "rgb" }, 0, 255, 0.6],
    ["CMYK", { colorSpace: "cmyk" }, 0, 255, 0.6],
    ["seven bands", { colorSpace: "other", numBands: 7 }, 0, 255, 0.501],
    ["12 bits", { colorSpace: "gray", bitsPerSample: 12 }, 0, 4095, 0.501],
    ["16 bits", { colorSpace: "rgb", bitsPerSample: 16 }, 0, 65535, 0.501],
    ["32 bits", { colorSpace: "gray", bitsPerSample: 32 }, 0, 2 ** 32 - 1, 0.501],
    ["64 bits", { colorSpace: "gray", bitsPerSample: 64 }, 0, 2 ** 64, 2 ** 24],
    ["signed", { colorSpace: "gray", bitsPerSample: 16, sampleFormat: "signed" }, -32768, 32767, 0.501],
    ["single floats", { colorSpace: "rgb", bitsPerSample: 32, sampleFormat: "float" }, -9, 9, 1e-6],
    ["double floats", { colorSpace: "gray", bitsPerSample: 64, sampleFormat: "float" }, -9, 9, 1e-12],
  ])("for %s", (_, init, min, max, tolerance) =>
    checkAgainstPlain(noise, init, (ours, plain) =>
      expect(maxDifference(ours, clamped(plain, min, max))).toBeLessThan(tolerance),
    ),
  );

  /** Samples in the middle of the range, so that no overshoot is clamped. */
  function mild(width, height, init, seed) {
    const image = noise(width, height, init, seed);
    const { data } = image.raster;
    const max = 2 ** image.type.bitDepth - 1;
    for (let i = 0; i < data.length; i++) data[i] = max * 0.4 + data[i] * 0.2;
    return image;
  }

  it.each([
    ["gray", { colorSpace: "gray" }],
    ["RGB", { colorSpace: "rgb" }],
    ["CMYK", { colorSpace: "cmyk" }],
    ["RGB and a further band", { colorSpace: "rgb", numBands: 5 }],
    ["16-bit RGB", { colorSpace: "rgb", bitsPerSample: 16 }],
  ])("for %s with alpha", (_, init) =>
    checkAgainstPlain(mild, { ...init, alpha: "straight" }, (ours, plain, type) =>
      expect(maxDifference(premultiplied(ours, type), plain)).toBeLessThan(0.8),
    ),
  );

  it.each([
    [2, 6000, 2, 6],
    [6000, 2, 6, 2],
    [3, 5000, 1, 1],
    [700, 451, 99, 70],
    [3, 3, 300, 200],
  ])("from %ix%i to %ix%i", async (w, h, width, height) => {
    for (const bitsPerSample of [8, 16]) {
      const image = picture(w, h, { colorSpace: "rgb", bitsPerSample });
      const plain = clamped(plainLanczos(image, width, height), 0, 2 ** bitsPerSample - 1);
      expect(maxDifference(await samplesOf(resize(image, exactly(width, height))), plain)).toBeLessThan(0.7);
    }
  });

  it("at the greatest overshoot that the integers must hold", async () => {
    const stripe = (i) => [1, 0, 1, 1, 0, 1][i % 6];
    const image = drawn(24, 24, { colorSpace: "gray" }, (x, y) => (stripe(x) === stripe(y) ? 255 : 0));
    const plain = clamped(plainLanczos(image, 200, 200), 0, 255);
    expect(maxDifference(await samplesOf(resize(image, exactly(200, 200))), plain)).toBeLessThan(0.6);
  });
});

it("keeps every flat value, at any factor", async () => {
  for (const value of [0, 1, 127, 254, 255]) {
    const image = drawn(3, 9000, { colorSpace: "rgb", alpha: "straight" }, () => [value, 9, 200, 255]);
    for (const height of [1, 7, 2999]) {
      const samples = await samplesOf(resize(image, exactly(2, height)));
      expect(samples.every((sample, i) => sample === [value, 9, 200, 255][i % 4])).toBe(true);
    }
  }
});

it.each([8, 16])("lets no invisible colour into the edge of a %i-bit shape", async (bitsPerSample) => {
  const max = 2 ** bitsPerSample - 1;
  const type = { colorSpace: "rgb", alpha: "straight", bitsPerSample };
  const image = drawn(40, 40, type, (x, y) => (Math.hypot(x - 20, y - 20) < 12 ? [max, 0, 0, max] : [0, max, max, 0]));
  const samples = await samplesOf(resize(image, { width: 13 }));
  const colors = new Set();
  for (let i = 0; i < samples.length; i += 4) colors.add(`${samples.slice(i, i + 3)} ${samples[i + 3] > 0}`);
  expect([...colors].sort()).toEqual(["0,0,0 false", `${max},0,0 true`]);
});

it("keeps premultiplied colours within their alpha", async () => {
  const image = drawn(20, 1, { colorSpace: "gray", alpha: "premultiplied" }, (x) => [x < 10 ? 0 : 100, 100]);
  const samples = await samplesOf(resize(image, exactly(50, 1)));
  expect(Math.max(...samples)).toBe(100);
});

it("picks the nearest pixel, of any type", async () => {
  const palette = noise(16, 1, { colorSpace: "rgb", alpha: "straight" }).raster.data;
  const types = fc.constantFrom(
    { colorSpace: "palette", bitsPerSample: 4, palette },
    { colorSpace: "rgb", bitsPerSample: 16 },
    { colorSpace: "gray", bitsPerSample: 64 },
  );
  const property = fc.asyncProperty(
    types,
    side(30),
    side(30),
    side(60),
    side(60),
    async (type, w, h, width, height) => {
      const image = noise(w, h, type);
      const result = resize(image, exactly(width, height, { kernel: "nearest" }));
      const { numBands } = image.type;
      const samples = await samplesOf(result);
      const under = (i, from, to) => Math.floor(((2 * i + 1) * from) / (2 * to));
      const expected = samples.map((_, i) => {
        const pixel = Math.floor(i / numBands);
        const [x, y] = [under(pixel % width, w, width), under(Math.floor(pixel / width), h, height)];
        return image.raster.getSample(x, y, i % numBands);
      });
      expect(result.type).toBe(image.type);
      expect(samples.join()).toBe(expected.join());
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
