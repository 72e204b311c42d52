import { deflateSync, inflateSync } from "node:zlib";
import { Deflater } from "@scanline/codec-support";
import fc from "fast-check";
import { expect, it } from "vitest";
import { deflateKernels } from "../src/deflate-kernels.js";
import { noise } from "./engines.js";

const NOISE = noise(160_000);
const MATCHES = { depth: 24, pixelBytes: 3, stride: 301 };

/** One stream of bands, each `{ data, search }`. */
const deflate = (bands) =>
  deflateKernels.use(async (workspace) => {
    const lengths = bands.map(({ data }) => data.length);
    const deflater = new Deflater(
      workspace,
      Math.max(...lengths),
      lengths.reduce((a, b) => a + b),
    );
    const beyond = workspace.allocate(1024);
    const pieces = [];
    for (const { data, search } of bands) {
      workspace.bytes.set(data, deflater.band);
      pieces.push(Buffer.from((await deflater.deflate(data.length, search, () => {})) ?? []));
    }
    expect(workspace.view(beyond - 32, 1024).some(Boolean)).toBe(false);
    return Buffer.concat(pieces);
  });

const length = fc.oneof(
  fc.integer({ min: 1, max: 20 }),
  fc.integer({ min: 250, max: 270 }),
  fc.integer({ min: 1, max: 70_000 }),
);
/** Noise of some bits, which repeats with some period. */
const stretch = fc
  .tuple(
    length,
    fc.oneof(length, fc.integer({ min: 32_766, max: 32_770 })),
    fc.constantFrom(0, 1, 3, 15, 255),
    fc.nat(3),
  )
  .map(([size, period, mask, start]) =>
    Buffer.alloc(
      size,
      NOISE.subarray(start, start + period).map((byte) => byte & mask),
    ),
  );
const search = fc.oneof(
  fc.constantFrom("none", "runs", "runs"),
  fc.record({ depth: fc.integer({ min: 1, max: 30 }), pixelBytes: fc.integer({ min: 1, max: 8 }), stride: length }),
);
const band = fc.record({
  data: fc.array(stretch, { minLength: 1, maxLength: 6 }).map((parts) => Buffer.concat(parts)),
  search,
});

it("makes of any bands one stream that zlib inflates to their bytes", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(band, { minLength: 1, maxLength: 4 }), async (bands) => {
      expect(inflateSync(await deflate(bands)).equals(Buffer.concat(bands.map(({ data }) => data)))).toBe(true);
    }),
    { numRuns: 300 },
  );
});

it("keeps codes within 15 bits where Huffman's would be longer", async () => {
  const counts = [1, 2];
  while (counts.length < 20) counts.push(counts.at(-1) + counts.at(-2));
  const sorted = Buffer.concat(counts.map((count, byte) => Buffer.alloc(count, byte)));
  const data = sorted.map((_, i) => sorted[(i * 10_007) % sorted.length]);
  const stream = await deflate([{ data, search: "runs" }]);
  expect(inflateSync(stream).equals(data)).toBe(true);
  expect(stream.length).toBeLessThan(data.length / 3);
});

it("sums the largest bytes without overflow", async () => {
  const data = Buffer.alloc(1_000_003, 255);
  expect((await deflate([{ data, search: "runs" }])).subarray(-4)).toEqual(deflateSync(data).subarray(-4));
});

it("finds matches in the band before", async () => {
  const first = { data: NOISE.subarray(0, 20_000), search: MATCHES };
  expect((await deflate([first, first])).length).toBeLessThan(21_000);
});

it("stores noise, and gives a few bytes the fixed codes", async () => {
  expect((await deflate([{ data: NOISE, search: MATCHES }])).length).toBeLessThan(NOISE.length + 40);
  const data = Buffer.from("to be or not to be");
  expect((await deflate([{ data, search: MATCHES }])).length).toBeLessThanOrEqual(deflateSync(data).length);
});

it("gives the same stream whatever was deflated before", async () => {
  const bands = [{ data: NOISE.map((byte) => byte & 3), search: MATCHES }];
  const expected = await deflate(bands);
  await deflate([{ data: NOISE.map((byte) => byte & 1), search: MATCHES }]);
  expect((await deflate(bands)).equals(expected)).toBe(true);
});
