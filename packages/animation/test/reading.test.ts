import { ImageTypeSpecifier } from "@scanline/core";
import { noise, sha256 } from "@scanline/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FRAME_BYTES, RGBA8, referencePictures, toyReader } from "./toy-format.js";

const CANVAS = { width: 12, height: 20 };
const at = (x, y, fields = {}) => ({ x, y, disposal: "none", blend: "over", ...fields });
const frameOf = (width, height, placement, seed = 1) => ({ image: noise(width, height, RGBA8, seed), placement });
const steps = (count, width = 5, height = 17) =>
  Array.from({ length: count }, (_, i) => frameOf(width, height, at(i % 7, i % 3), i));
const pixelsOf = async (reading) => sha256((await reading).raster.data);
const hashes = (canvas, frames) => referencePictures(canvas, frames).map(sha256);

/** Three colours, one with this alpha, and an index that has none. */
function paletteFrame(width, height, placement, seed, alpha) {
  const palette = Uint8Array.of(1, 2, 3, 255, 4, 5, 6, alpha, 7, 8, 9, 255);
  const type = new ImageTypeSpecifier({ colorSpace: "palette", bitsPerSample: 2, palette });
  return { image: noise(width, height, type, seed), placement };
}

const anyFrame = fc
  .record({
    area: fc.oneof(
      fc.constant([0, 0, 12, 20]),
      fc.tuple(fc.nat(13), fc.nat(21), fc.integer({ min: 1, max: 14 }), fc.integer({ min: 1, max: 22 })),
    ),
    disposal: fc.constantFrom("none", "background", "previous"),
    blend: fc.constantFrom("source", "over"),
    passes: fc.boolean(),
    seed: fc.nat(99),
    alpha: fc.constantFrom(null, 0, 100),
  })
  .map(({ area: [x, y, width, height], passes, seed, alpha, ...fields }) => ({
    ...(alpha === null ? frameOf : paletteFrame)(width, height, at(x, y, fields), seed, alpha),
    passes,
  }));

describe("compositing", () => {
  it("gives any region of any picture in any order", async () => {
    const anyRead = fc.tuple(fc.nat(), fc.option(fc.nat(19), { freq: 2 }));
    const property = fc.asyncProperty(
      fc.array(anyFrame, { minLength: 2 }),
      fc.array(anyRead, { minLength: 5 }),
      async (frames, reads) => {
        const { reader } = toyReader(CANVAS, frames);
        const pictures = referencePictures(CANVAS, frames);
        for (const [n, row] of reads) {
          const index = n % frames.length;
          const sourceRegion = row === null ? null : { x: 3, y: row, width: 5, height: 1 };
          const expected =
            row === null ? pictures[index] : pictures[index].subarray((row * 12 + 3) * 4, (row * 12 + 8) * 4);
          expect(await pixelsOf(reader.read(index, { sourceRegion }))).toBe(sha256(expected));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("skips ahead on a forward-only stream, whatever was read before", async () => {
    const anyStep = fc.constantFrom("skip", "size", "whole", "corner", "stored");
    const property = fc.asyncProperty(fc.array(fc.tuple(anyFrame, anyStep), { minLength: 2 }), async (plan) => {
      const frames = plan.map(([frame]) => frame);
      const { reader } = toyReader(CANVAS, frames, { forwardOnly: true });
      const expected = hashes(CANVAS, frames);
      for (const [index, [, step]] of plan.entries()) {
        if (step === "size") await reader.getWidth(index);
        if (step === "stored") await reader.read(index, { composite: false });
        if (step === "corner") await reader.read(index, { sourceRegion: { x: 1, y: 1, width: 2, height: 2 } });
        if (step === "whole" || index === plan.length - 1)
          expect(await pixelsOf(reader.read(index))).toBe(expected[index]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("decodes each frame once in order, and frees the stream behind it", async () => {
    const { reader, input, decoded } = toyReader(CANVAS, steps(50), { forwardOnly: true });
    for await (const { image } of reader.readAll()) expect(image.type).toBe(RGBA8);
    expect(decoded).toEqual([...Array(50).keys()]);
    expect(input.getFlushedPosition()).toBe(49 * FRAME_BYTES);
  });

  it("starts from the nearest frame that replaces the canvas", async () => {
    const frames = [...steps(3), frameOf(12, 20, at(0, 0, { blend: "source" })), ...steps(2)];
    const { reader, decoded } = toyReader(CANVAS, frames);
    await reader.read(5);
    expect(decoded).toEqual([3, 4, 5]);
  });
});

describe("types and metadata", () => {
  const gray = noise(12, 20, { colorSpace: "gray" });

  it("keeps the type of a lone frame only when it fills the canvas", async () => {
    const typeOf = async (frames) => (await toyReader(CANVAS, frames).reader.read(0)).type;
    const whole = { image: gray, placement: at(0, 0) };
    expect(await typeOf([whole])).toBe(gray.type);
    expect(await typeOf([whole, whole])).toBe(RGBA8);
    expect(await typeOf([{ image: gray, placement: at(1, 0) }])).toBe(RGBA8);
  });

  it("gives the placement with a stored frame, and only then", async () => {
    const placement = at(2, 3, { disposal: "previous" });
    const { reader } = toyReader({ width: 30, height: 30 }, [...steps(1), { image: gray, placement }]);
    const stored = await reader.read(1, { composite: false });
    expect(stored.raster).toEqual(gray.raster);
    expect(stored.metadata.standard).toEqual({ delayMs: 1, frame: placement });
    expect((await reader.read(1)).metadata.standard).toEqual({ delayMs: 1 });
  });
});

describe("interruptions", () => {
  it("recovers from a read cancelled at any update, also on a forward-only stream", async () => {
    const frames = steps(4).map((frame, i) =>
      i === 1 ? { ...frame, placement: at(1, 1, { disposal: "previous" }) } : frame,
    );
    const expected = hashes(CANVAS, frames);
    for (let numUpdates = 1; numUpdates <= 8; numUpdates++) {
      const { reader } = toyReader(CANVAS, frames, { forwardOnly: true });
      await reader.read(1);
      let count = 0;
      reader.addIIOReadUpdateListener({ imageUpdate: () => ++count === numUpdates && reader.abort() });
      expect(await pixelsOf(reader.read(2))).not.toBe(expected[2]);
      const next = 2 + (numUpdates % 2);
      expect(await pixelsOf(reader.read(next))).toBe(expected[next]);
    }
  });

  it("keeps a half-pulled lazy image and later reads apart", async () => {
    const canvas = { width: 600, height: 700 };
    const frames = steps(3, 590, 690);
    const pictures = referencePictures(canvas, frames);
    const { reader } = toyReader(canvas, frames, { forwardOnly: true });
    const lazy = await reader.readAsRenderedImage(1);
    await lazy.getData({ x: 0, y: 0, width: 600, height: 1 });
    expect(await pixelsOf(reader.read(2))).toBe(sha256(pictures[2]));
    expect(sha256((await lazy.getData()).data)).toBe(sha256(pictures[1]));
    expect(await pixelsOf(reader.read(2))).toBe(sha256(pictures[2]));
  });

  it("reports damage for every picture above it, and gives the rest with allowPartial", async () => {
    const frames = [...steps(1), { ...frameOf(5, 17, at(0, 0)), failAt: 8 }, ...steps(1)];
    const { reader } = toyReader(CANVAS, frames);
    const warnings = [];
    const partial = await reader.read(2, { allowPartial: true, onWarning: ({ code }) => warnings.push(code) });
    expect(sha256(partial.raster.data)).toBe(hashes(CANVAS, frames.with(1, frameOf(5, 8, at(0, 0))))[2]);
    expect(warnings).toEqual(["partial-image"]);
    for (const index of [2, 1]) await expect(reader.read(index)).rejects.toMatchObject({ code: "CORRUPT" });
    expect(await pixelsOf(reader.read(0))).toBe(hashes(CANVAS, frames)[0]);
  });
});

describe("limits", () => {
  it("holds only the wanted corner of a vast canvas", async () => {
    const frames = steps(2);
    const { reader } = toyReader({ width: 1e6, height: 1e6 }, frames);
    await expect(reader.read(1)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    expect(await pixelsOf(reader.read(1, { sourceRegion: { x: 0, y: 0, ...CANVAS } }))).toBe(hashes(CANVAS, frames)[1]);
  });

  it("stops tiny frames on a large canvas, but not a picture that is read again", async () => {
    const { reader } = toyReader({ width: 500, height: 500 }, steps(1000, 1, 1));
    reader.setDefaults({ limits: { maxImageBytes: 4e6, maxExpansion: 100 } });
    for (let i = 0; i < 20; i++) await reader.read(i % 4);
    await expect(reader.read(4)).rejects.toThrow(/limits\.maxExpansion/);
    await expect(reader.read(4, { limits: { maxExpansion: 1e4 } })).resolves.toMatchObject({ width: 500 });
  });

  it("lets a sparse recording pass the ratio, but not for ever", async () => {
    const { reader } = toyReader({ width: 500, height: 500 }, steps(100, 1, 1));
    reader.setDefaults({ limits: { maxImageBytes: 1e6 } });
    for (let i = 0; i < 32; i++) await reader.read(i);
    await expect(reader.read(32)).rejects.toThrow(/limits\.maxExpansion/);
  });

  it("refuses in advance, without decoding, the frame at which reading would stop", async () => {
    const { reader, decoded } = toyReader({ width: 500, height: 500 }, steps(100, 1, 1));
    reader.setDefaults({ limits: { maxImageBytes: 1e6 } });
    // The file as a whole is long enough, but the bytes before that frame are not.
    reader.getInput().length = async () => 1e9;
    for (let i = 0; i < 32; i++) await reader.checkExpansion(i);
    await expect(reader.checkExpansion(32)).rejects.toThrow(/limits\.maxExpansion/);
    expect(decoded).toEqual([]);
  });

  it("counts the frames beneath a picture", async () => {
    const { reader, decoded } = toyReader({ width: 500, height: 500 }, Array(100).fill(frameOf(500, 500, at(0, 0))));
    await expect(reader.read(99, { limits: { maxImageBytes: 1e6 } })).rejects.toThrow(/limits\.maxExpansion/);
    expect(decoded).toEqual([]);
  });

  it("refuses a tiny file with a huge canvas that would fit the memory", async () => {
    const { reader, decoded } = toyReader({ width: 16_000, height: 16_000 }, steps(1));
    await expect(reader.read(0)).rejects.toThrow(/limits\.maxExpansion/);
    expect(decoded).toEqual([]);
  });
});
