import fc from "fast-check";
import { expect, it } from "vitest";
import { IIOError } from "../src/index.js";
import { failure, GRAY8, LAYOUTS, numbered, ScriptedReader, stored, toyIO } from "./fixtures.js";

// Several of the bands that a lazy image holds at a time.
const image = numbered(2000, 1200, GRAY8);
const rows = (y, height) => ({ x: 0, y, width: image.width, height });

function counted(layout) {
  const counts = { decodes: 0, pixels: 0, open: 0 };
  async function decode(job) {
    const put = (block) => {
      counts.pixels += block.width * block.height;
      return job.put(block);
    };
    counts.decodes++;
    counts.open++;
    await stored(image, layout)
      .decode({ ...job, put })
      .finally(() => counts.open--);
  }
  return { counts, reader: new ScriptedReader(stored(image, layout, { decode })) };
}

it.each(Object.keys(LAYOUTS))("a conversion decodes %s once", async (layout) => {
  const { counts, reader } = counted(layout);
  const bytes = await toyIO().encode(await reader.readAsRenderedImage(0), "toy");
  expect(Buffer.compare(bytes.subarray(12), image.raster.data)).toBe(0);
  expect(counts).toEqual({ decodes: 1, pixels: image.width * image.height, open: 0 });
});

it("streams an image that is over the limit for a whole read", async () => {
  const param = { limits: { maxImageBytes: 2_000_000, maxExpansion: Number.POSITIVE_INFINITY } };
  const { reader } = counted("rows");
  await expect(reader.read(0, param)).rejects.toEqual(failure("LIMIT_EXCEEDED"));
  expect((await toyIO().encode(await reader.readAsRenderedImage(0, param), "toy")).length).toBe(12 + 2000 * 1200);
});

it("decodes no further than it is pulled, and stops when the reader is disposed", async () => {
  const { counts, reader } = counted("rows");
  await (await reader.readAsRenderedImage(0)).getData(rows(0, 1));
  expect([counts.pixels < 1_000_000, counts.open]).toEqual([true, 1]);
  reader.dispose();
  await expect.poll(() => counts.open).toBe(0);
});

it.each(["rows", "tiles"])("gives any rectangles of %s, in any order", async (layout) => {
  const lazy = await counted(layout).reader.readAsRenderedImage(0);
  const rectangles = fc.record({
    x: fc.nat(1900),
    y: fc.nat(1100),
    width: fc.integer({ min: 1, max: 100 }),
    height: fc.integer({ min: 1, max: 100 }),
  });
  await fc.assert(
    fc.asyncProperty(rectangles, async (area) => {
      expect(await lazy.getData(area)).toEqual(await image.getData(area));
    }),
    { numRuns: 20 },
  );
});

it("holds the last rows back until the checksum after them has passed", async () => {
  const decode = (job) =>
    stored(image)
      .decode(job)
      .then(() => Promise.reject(new IIOError("CORRUPT", "bad checksum")));
  const lazy = await new ScriptedReader(stored(image, "rows", { decode })).readAsRenderedImage(0);
  await expect(toyIO().encode(lazy, "toy")).rejects.toEqual(failure("CORRUPT", /^scripted: bad checksum/));
});

const putHalf = (job, half) =>
  job.put({ ...rows(half * 600, 600), data: image.raster.data, offset: half * 600 * image.width });

it("resumes every block of a codec that puts several at once", async () => {
  const decode = (job) => Promise.all([putHalf(job, 0), putHalf(job, 1)]);
  const lazy = await new ScriptedReader(stored(image, "rows", { decode })).readAsRenderedImage(0);
  expect(Buffer.compare((await toyIO().encode(lazy, "toy")).subarray(12), image.raster.data)).toBe(0);
});

it("reports a failure that comes between two pulls", async () => {
  let fail;
  const failed = new Promise((_, reject) => {
    fail = reject;
  });
  const decode = (job) => Promise.all([putHalf(job, 0), failed]);
  const lazy = await new ScriptedReader(stored(image, "rows", { decode })).readAsRenderedImage(0);
  await lazy.getData(rows(0, 1));
  fail(new IIOError("CORRUPT", "bad tile"));
  await new Promise(setImmediate);
  await expect(lazy.getData(rows(900, 1))).rejects.toEqual(failure("CORRUPT", /bad tile/));
});
