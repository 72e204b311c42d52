import { noise } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { withShuffler } from "../src/shuffle.js";

it("picks the bytes of each pixel, and pads rows with zeros", async () => {
  const anyCase = fc.record({
    width: fc.integer({ min: 1, max: 40 }),
    numRows: fc.integer({ min: 1, max: 5 }),
    sourceSize: fc.constantFrom(3, 4),
    picks: fc.array(fc.nat(11), { minLength: 3, maxLength: 4 }),
    padding: fc.nat(3),
    flip: fc.boolean(),
  });
  const property = fc.asyncProperty(anyCase, async ({ width, numRows, sourceSize, picks, padding, flip }) => {
    const order = picks.map((pick) => pick % sourceSize);
    const [sourceStride, targetStride] = [width * sourceSize + 3 - padding, width * order.length + padding];
    const source = noise(sourceStride, numRows, { colorSpace: "gray" }).raster.data;
    const expected = new Uint8Array(targetStride * numRows).map((_, i) => {
      const [row, at] = [Math.floor(i / targetStride), i % targetStride];
      const x = Math.floor(at / order.length);
      return x < width
        ? source[(flip ? numRows - 1 - row : row) * sourceStride + x * sourceSize + order[at % order.length]]
        : 0;
    });
    await withShuffler({ width, maxRows: numRows, sourceSize, sourceStride, order, targetStride }, async (shuffle) => {
      expect(shuffle(source, numRows, flip)).toEqual(expected);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
