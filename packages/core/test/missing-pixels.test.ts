import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ImageTypeSpecifier } from "../src/index.js";
import { Coverage } from "../src/read/coverage.js";
import { failure, ScriptedReader } from "./fixtures.js";

const type = ImageTypeSpecifier.GRAY8;

/** A reader whose codec puts these areas, filled with ones. */
const putting = (size, areas) =>
  new ScriptedReader({
    ...size,
    type,
    async decode(job) {
      for (const area of areas) await job.put({ ...area, data: new Uint8Array(area.width * area.height).fill(1) });
    },
  });

const row = (y, width) => ({ x: 0, y, width, height: 1 });

describe.each([
  ["read", async (reader, param) => (await reader.read(0, param)).raster],
  ["a lazy read", async (reader, param) => (await reader.readAsRenderedImage(0, param)).getData()],
])("%s", (_, read) => {
  const size = { width: 3, height: 2 };

  it("fails when a row comes twice and another never", async () => {
    await expect(read(putting(size, [row(0, 3), row(0, 3)]), null)).rejects.toEqual(failure("EOF", /missing/));
  });

  it("gives the rows there are, with a warning, when partial images are allowed", async () => {
    const codes = [];
    const param = { allowPartial: true, onWarning: ({ code }) => codes.push(code) };
    expect([...(await read(putting(size, [row(0, 3), row(0, 3)]), param)).data]).toEqual([1, 1, 1, 0, 0, 0]);
    expect(codes).toEqual(["partial-image"]);
  });

  it("accepts blocks that overlap and leave no hole", async () => {
    const blocks = [0, 1].map((x) => ({ x, y: 0, width: 2, height: 2 }));
    expect([...(await read(putting(size, blocks), null)).data]).toEqual([1, 1, 1, 1, 1, 1]);
  });
});

it("never hands out a band with a hole, although its pixel count is reached", async () => {
  const size = { width: 2 ** 18, height: 8 };
  const rows = [0, 0, 2, 3, 4, 5, 6, 7].map((y) => row(y, size.width));
  const lazy = await putting(size, rows).readAsRenderedImage(0);
  await expect(lazy.getData({ ...row(0, size.width), height: 2 })).rejects.toEqual(failure("EOF", /missing/));
});

it("knows an area to be covered exactly when a plain set of pixels does", () => {
  const lineIn = (start, size) =>
    fc.tuple(fc.nat(size - 1), fc.integer({ min: 1, max: 4 }), fc.nat(2 * size)).map(([first, targetPeriod, more]) => ({
      target: start + first,
      targetPeriod,
      count: 1 + Math.min(more, Math.floor((size - 1 - first) / targetPeriod)),
    }));
  const positions = ({ target, targetPeriod, count }) =>
    Array.from({ length: count }, (_, i) => target + i * targetPeriod);
  const cases = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 4 })).chain(([width, height]) => {
    const lattices = fc.array(fc.record({ columns: lineIn(5, width), rows: lineIn(2, height) }), {
      maxLength: 90,
      size: "max",
    });
    return fc.tuple(fc.constant({ x: 5, y: 2, width, height }), lattices);
  });
  fc.assert(
    fc.property(cases, ([area, lattices]) => {
      const [coverage, seen] = [new Coverage(area), new Set()];
      for (const lattice of lattices) {
        coverage.add(lattice);
        for (const y of positions(lattice.rows)) for (const x of positions(lattice.columns)) seen.add(`${x},${y}`);
        if (coverage.isComplete() !== (seen.size === area.width * area.height)) return false;
      }
      return true;
    }),
    { numRuns: 500 },
  );
});
