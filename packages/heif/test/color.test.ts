import { seededRandom } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { nclxProperty } from "../src/write/properties.js";
import { alphaFor, coded, fileOf, grid, open, plane, read } from "./files.js";

const SHARES = {
  1: [0.2126, 0.0722],
  2: [0.299, 0.114],
  6: [0.299, 0.114],
  9: [0.2627, 0.0593],
  12: [0.22897, 0.07929],
};

/** ITU-T H.273's equations, for samples that have been upsampled. */
function toRGB([y, cb, cr], { matrix, isFullRange }, bitDepth, rendersLike) {
  const [max, unit] = [2 ** bitDepth - 1, 2 ** (bitDepth - 8)];
  const luma = (sample) => (isFullRange ? sample / max : (sample / unit - 16) / 219);
  if (cb === undefined) return [luma(y)];
  if (matrix === 0) return [cr, y, cb].map(luma);
  const [pb, pr] = [cb, cr].map(
    (sample) => (sample - 128 * unit) / (isFullRange ? max : (matrix === 8 ? 219 : 224) * unit),
  );
  if (matrix === 8) return [luma(y) - pb + pr, luma(y) + pb, luma(y) - pb - pr];
  const [kr, kb] = SHARES[matrix];
  const [red, blue] = [luma(y) + 2 * (1 - kr) * pr, luma(y) + 2 * (1 - kb) * pb];
  const isCapped = rendersLike === "libavif" && bitDepth === 8 && !isFullRange;
  return [red, (luma(y) - kr * red - kb * blue) / (1 - kr - kb), isCapped ? luma(y) + (2 * (cb - 128)) / max : blue];
}

/** The samples that make up a place along one axis, each with its weight. */
function taps(at, size, lumaSize, isBilinear) {
  if (size === lumaSize) return [[at, 1]];
  const far = Math.max(0, Math.min(size - 1, (at >> 1) + (at % 2 ? 1 : -1)));
  return isBilinear
    ? [
        [at >> 1, 0.75],
        [far, 0.25],
      ]
    : [[at >> 1, 1]];
}

function sampleAt({ width, height, samples }, luma, x, y, isBilinear) {
  let sum = 0;
  for (const [row, down] of taps(y, height, luma.height, isBilinear)) {
    for (const [column, across] of taps(x, width, luma.width, isBilinear))
      sum += down * across * samples[row * width + column];
  }
  return sum;
}

const cases = fc.record({
  width: fc.integer({ min: 1, max: 37 }),
  height: fc.integer({ min: 1, max: 7 }),
  left: fc.nat(),
  top: fc.nat(),
  bitDepth: fc.constantFrom(8, 9, 10, 12),
  shifts: fc.constantFrom(null, [0, 0], [1, 0], [1, 1]),
  color: fc.record({
    matrix: fc.constantFrom(0, 1, 2, 6, 8, 9, 12),
    isFullRange: fc.boolean(),
    primaries: fc.constant(12),
  }),
  rendersLike: fc.constantFrom("libavif", "libheif"),
  hasAlpha: fc.boolean(),
  seed: fc.nat(),
});

it("converts any region of any planes as the equations say", async () => {
  const property = fc.asyncProperty(cases, async ({ width, height, bitDepth, shifts, color, rendersLike, ...rest }) => {
    const [random, max] = [seededRandom(rest.seed), 2 ** bitDepth - 1];
    const noise = ([sx, sy]) =>
      plane((width + sx) >> sx, (height + sy) >> sy, () => Math.round(random() * max), bitDepth);
    const [planes, opacity] = [(shifts ? [[0, 0], shifts, shifts] : [[0, 0]]).map(noise), noise([0, 0])];
    const item = coded(planes, { color });
    const { reader } = open(fileOf(item, ...(rest.hasAlpha ? [alphaFor(item, [opacity])] : [])), { rendersLike });
    const [left, top] = [rest.left % width, rest.top % height];
    const { data } = (await reader.read(0, { sourceRegion: { x: left, y: top, width, height } })).raster;
    const expected = [];
    for (let y = top; y < height; y++) {
      for (let x = left; x < width; x++) {
        const samples = planes.map((each) => sampleAt(each, planes[0], x, y, rendersLike === "libavif"));
        expected.push(
          ...toRGB(samples, color, bitDepth, rendersLike).map((value) => max * Math.max(0, Math.min(1, value))),
        );
        if (rest.hasAlpha) expected.push(opacity.samples[y * width + x]);
      }
    }
    expect(data.length).toBe(expected.length);
    expect(Math.max(...expected.map((value, i) => Math.abs(value - data[i])))).toBeLessThan(0.51);
  });
  await fc.assert(property, { numRuns: 300 });
});

it("does not interpolate the chroma of a tile's padding into the image", async () => {
  const chroma = plane(2, 2, (x, y) => (x + y === 0 ? 128 : 0));
  const tile = coded([plane(4, 4, () => 100), chroma, chroma]);
  expect([...(await read(fileOf(grid(1, 1, 2, 2, [tile]), tile))).raster.data]).toEqual(new Array(12).fill(100));
});

const pixelWith = async (nclx) => {
  const planes = [100, 90, 200].map((value) => plane(1, 1, () => value));
  const properties = nclx ? [nclxProperty({ primaries: 1, transfer: 13, isFullRange: true, ...nclx })] : [];
  return [...(await read(fileOf(coded(planes, { color: { matrix: 0 }, properties })))).raster.data];
};

it("takes the container's matrix, and the bitstream's where the container names none", async () => {
  expect(await pixelWith({ matrix: 6 })).toEqual([201, 62, 33]);
  expect(await pixelWith({ matrix: 2 })).toEqual([200, 100, 90]);
  expect(await pixelWith(undefined)).toEqual([200, 100, 90]);
});

it("refuses a matrix that it cannot undo", async () => {
  await expect(pixelWith({ matrix: 14 })).rejects.toMatchObject({ code: "UNSUPPORTED" });
});
