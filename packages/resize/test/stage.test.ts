import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ImageTypeSpecifier } from "@scanline/core";
import { createStage } from "@scanline/core/support";
import { noise } from "@scanline/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resize } from "../src/index.js";
import { drawn, samplesOf } from "./reference.js";

const LIMIT_EXCEEDED = expect.objectContaining({ code: "LIMIT_EXCEEDED" });

/** An image that notes each rectangle that is pulled. */
function watched(image, onPull = () => {}) {
  const pulls = [];
  const getData = (area, buffer) => {
    pulls.push(area);
    onPull(buffer);
    return image.getData(area, buffer);
  };
  return { ...image, getData, pulls };
}

const blank = (width, height, type = ImageTypeSpecifier.RGB8) => createStage({ width, height, type }, async () => {});

describe.each([
  ["8 bits", { colorSpace: "rgb" }, "lanczos3"],
  ["16 bits", { colorSpace: "gray", bitsPerSample: 16 }, "lanczos3"],
  ["1 bit", { colorSpace: "gray", bitsPerSample: 1 }, "lanczos3"],
  ["nearest", { colorSpace: "rgb" }, "nearest"],
])("%s", (_, init, kernel) => {
  it("gives the same pixels for any rectangles, in any order", async () => {
    const image = noise(60, 401, init);
    const step = fc.tuple(fc.boolean(), fc.nat(), fc.nat(), fc.nat(), fc.nat(3));
    const heights = fc.constantFrom(3, 17, 60, 77, 150, 500);
    const property = fc.asyncProperty(heights, fc.array(step, { minLength: 6 }), async (height, steps) => {
      const options = { width: 20, height, fit: "fill", enlarge: true, kernel };
      const whole = await resize(image, options).getData();
      const result = resize(image, options);
      for (const [isNarrow, left, top, span, extraRows] of steps) {
        const [x, y] = [isNarrow ? left % 20 : 0, top % height];
        const area = {
          x,
          y,
          width: isNarrow ? 1 + (span % (20 - x)) : 20,
          height: Math.min(1 + extraRows, height - y),
        };
        const { data, numBands } = await result.getData(area);
        const at = (pixel, band) => whole.getSample(x + (pixel % area.width), y + Math.floor(pixel / area.width), band);
        expect(data.join()).toBe(data.map((_, i) => at(Math.floor(i / numBands), i % numBands)).join());
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it.each([3, 500])("pulls no row twice for %i rows, in small bands and little memory", async (height) => {
    const source = watched(blank(1000, 3001, new ImageTypeSpecifier(init)));
    const result = resize(source, { width: 10, height, fit: "fill", kernel, limits: { maxImageBytes: 1 << 20 } });
    for (let y = 0; y < height; y++) await result.getData({ x: 0, y, width: 10, height: 1 });
    const gaps = source.pulls.slice(1).map(({ y }, i) => y - source.pulls[i].y - source.pulls[i].height);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...source.pulls.map((area) => area.height))).toBeLessThan(300);
  });

  it("takes a source that answers with all of its raster", async () => {
    const image = noise(60, 50, init);
    const options = { width: 9, kernel, window: { x: 20, y: 20, width: 20, height: 20 } };
    const generous = { ...image, getData: async () => image.raster };
    expect(await samplesOf(resize(generous, options))).toEqual(await samplesOf(resize(image, options)));
  });

  it("reports rising progress and stops on abort, also within one call", async () => {
    const source = blank(2000, 3000, new ImageTypeSpecifier(init));
    const seen = [];
    await resize(source, { height: 30, kernel, onProgress: (event) => seen.push(event.percentageDone) }).getData();
    expect(seen.length).toBeGreaterThan(10);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
    expect(seen.at(-1)).toBe(100);

    const controller = new AbortController();
    const stopping = watched(source, () => controller.abort(new Error("stop")));
    await expect(resize(stopping, { height: 30, kernel, signal: controller.signal }).getData()).rejects.toThrow("stop");
    expect(stopping.pulls).toHaveLength(1);
  });

  it("can be pulled again after its source failed", async () => {
    const image = noise(50, 50, init);
    const flaky = watched(image, () => {
      if (flaky.pulls.length === 1) throw new Error("gone");
    });
    const result = resize(flaky, { width: 5, kernel });
    await expect(result.getData()).rejects.toThrow("gone");
    expect(await samplesOf(result)).toEqual(await samplesOf(resize(image, { width: 5, kernel })));
  });
});

it("keeps apart stages that are pulled in turn, or from each other", async () => {
  const stagesOf = () =>
    [1, 2, 3].map((seed) => resize(resize(noise(90, 90, undefined, seed), { width: 50 }), { width: 8 }));
  const alone = [];
  for (const stage of stagesOf()) alone.push([...(await samplesOf(stage))]);
  const [stages, together] = [stagesOf(), [[], [], []]];
  for (let y = 0; y < 8; y++) {
    await Promise.all(
      stages.map(async (stage, i) => together[i].push(...(await samplesOf(stage, { x: 0, y, width: 8, height: 1 })))),
    );
  }
  expect(together).toEqual(alone);
});

it("lets go of its memory when it is abandoned half way", async () => {
  setFlagsFromString("--expose-gc");
  let memory;
  await (async () => {
    const source = watched(blank(500, 500), (band) => {
      memory = new WeakRef(band.buffer);
    });
    await resize(source, { width: 50 }).getData({ x: 0, y: 0, width: 50, height: 5 });
  })();
  await new Promise(setImmediate);
  runInNewContext("gc")();
  expect(memory.deref()).toBeUndefined();
});

it("copies the pixels and keeps their type when the scale is 1", async () => {
  const image = noise(9, 4, { colorSpace: "gray", bitsPerSample: 1 });
  const [same, cropped] = [resize(image, { width: 400 }), resize(image, { width: 4, height: 4, fit: "cover" })];
  expect([same.type, cropped.type]).toEqual([image.type, image.type]);
  expect(await samplesOf(same)).toEqual(image.raster.data);
  expect(await samplesOf(cropped)).toEqual(await samplesOf(image, { x: 2, y: 0, width: 4, height: 4 }));
});

it("corrects the metadata, and leaves the source's alone", () => {
  const standard = { resolution: { x: 300, y: 300 }, gamma: 1, xmp: "<x/>" };
  const image = drawn(40, 20, { colorSpace: "gray" }, () => 0, standard);
  const scaled = resize(image, { width: 10, height: 10, fit: "fill" });
  const cropped = resize(image, { width: 10, height: 10, fit: "cover" });
  expect(scaled.metadata.standard).toEqual({ ...standard, resolution: { x: 75, y: 150 } });
  expect(cropped.metadata.standard).toEqual({ gamma: 1, resolution: { x: 150, y: 150 } });
  expect(image.metadata.standard).toEqual(standard);
});

it("bounds an enlargement and its own memory, but not a reduction", async () => {
  const limits = { maxImageBytes: 30_000 };
  expect(() => resize(blank(2, 2), { width: 100_000, enlarge: true })).toThrow(LIMIT_EXCEEDED);
  expect(() => resize(blank(2, 2), { width: 101, enlarge: true, limits })).toThrow(LIMIT_EXCEEDED);
  expect(resize(blank(2, 2), { width: 100, enlarge: true, limits }).height).toBe(100);
  expect(resize(blank(900, 900), { width: 800, limits }).height).toBe(800);
  for (const source of [blank(2 ** 30, 2), blank(2, 2 ** 30)]) {
    await expect(resize(source, { width: 1, height: 1 }).getData()).rejects.toThrow(LIMIT_EXCEEDED);
  }
});

it.each([{ kernel: "cubic" }, { signal: true }, { onProgress: 1 }, { limits: { maxImageBytes: -1 } }])(
  "refuses %j",
  (options) => {
    expect(() => resize(blank(2, 2), { width: 1, ...options })).toThrow(
      expect.objectContaining({ code: "ILLEGAL_ARGUMENT" }),
    );
  },
);
