import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { deflate } from "../src/index.js";
import { engines, noise, sameBytes, sample } from "./engines.js";

it.each([0, 1, 100, 256 * 1024, 300_000])("deflates %i bytes", async (length) => {
  for (const level of [0, 6]) {
    expect(sameBytes(inflateSync(await deflate(sample(length), { level })), sample(length))).toBe(true);
  }
});

it("deflates with any settings", async () => {
  const length = fc.oneof(fc.nat(3000), fc.nat(700_000));
  const data = fc.oneof(
    length.map((count) => sample(count)),
    length.map(noise),
    length.map((count) => new Uint8Array(count)),
  );
  const size = fc.oneof(
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 1, max: 100_000 }),
    fc.constant(2 ** 32 - 1),
  );
  const settings = fc.record({ level: fc.nat(9), rowBytes: size, pixelBytes: size }, { requiredKeys: [] });
  await fc.assert(
    fc.asyncProperty(data, settings, async (bytes, options) => {
      expect(sameBytes(inflateSync(await deflate(bytes, options)), bytes)).toBe(true);
    }),
  );
});

it.each([
  ["faint noise", 768, noise(400_000).map((byte) => byte & 7)],
  ["rows that repeat", 3000, Buffer.alloc(400_000, noise(3000))],
  ["very short rows", 3, Buffer.alloc(400_000, noise(90))],
  ["very long rows", 100_000, Buffer.alloc(400_000, noise(999))],
])("comes within 5% of zlib and a 400th of the data on %s", async (_, rowBytes, data) => {
  expect((await deflate(data, { rowBytes, pixelBytes: 3 })).length).toBeLessThan(
    deflateSync(data).length * 1.05 + data.length / 400,
  );
});

it.each([{ level: 10 }, { level: 1.5 }, { rowBytes: 0 }, { pixelBytes: -1 }])("refuses %o", (options) =>
  expect(deflate(sample(9), options)).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" }),
);

it("goes through long data in steps, any of which can stop it", async () => {
  const data = sample(3_000_000);
  const steps = [];
  await deflate(data, { onStep: (numDone) => void steps.push(numDone) });
  expect([steps.length >= 10, steps.at(-1), steps]).toEqual([true, data.length, steps.toSorted((a, b) => a - b)]);
  const reason = new Error("enough");
  await expect(deflate(data, { onStep: () => Promise.reject(reason) })).rejects.toBe(reason);
});

it.each(engines)("the %s engine computes the CRC-32 check value, whole and in parts", (_name, { crc32 }) => {
  const digits = new TextEncoder().encode("123456789");
  expect(crc32(digits)).toBe(0xcbf43926);
  expect(crc32(new Uint8Array(), crc32(digits.subarray(4), crc32(digits.subarray(0, 4))))).toBe(0xcbf43926);
});
