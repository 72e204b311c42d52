import { randomBytes } from "node:crypto";
import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { engines, sameBytes, sample } from "./engines.js";

const settings = { level: fc.nat(9), strategy: fc.constantFrom("default", "rle") };

describe.each(engines)("the %s engine", (_name, { crc32, deflate }) => {
  it.each([0, 100, 300_000])("deflates %i bytes", async (length) => {
    expect(sameBytes(inflateSync(await deflate(sample(length))), sample(length))).toBe(true);
  });

  it("deflates with any settings", async () => {
    const data = fc.oneof(
      fc.nat(50_000).map((length) => sample(length)),
      fc.nat(50_000).map((length) => randomBytes(length)),
    );
    await fc.assert(
      fc.asyncProperty(data, fc.record(settings), async (bytes, options) => {
        expect(sameBytes(inflateSync(await deflate(bytes, options)), bytes)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  it("goes through long data in steps, any of which can stop it", async () => {
    const data = sample(5_000_000);
    const steps = [];
    const stream = await deflate(data, { onStep: (numDone) => void steps.push(numDone) });
    expect(sameBytes(inflateSync(stream), data)).toBe(true);
    expect([steps.length >= 10, steps.at(-1)]).toEqual([true, data.length]);
    const reason = new Error("enough");
    await expect(deflate(data, { onStep: () => Promise.reject(reason) })).rejects.toBe(reason);
  });

  it("computes the CRC-32 check value, whole and in parts", () => {
    const digits = new TextEncoder().encode("123456789");
    expect(crc32(digits)).toBe(0xcbf43926);
    expect(crc32(new Uint8Array(), crc32(digits.subarray(4), crc32(digits.subarray(0, 4))))).toBe(0xcbf43926);
  });
});
