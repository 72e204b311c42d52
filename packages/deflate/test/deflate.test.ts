import { randomBytes } from "node:crypto";
import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drain, engines, sameBytes, sample } from "./engines.js";

const settings = { level: fc.nat(9), strategy: fc.constantFrom("default", "rle") };

describe.each(engines)("the %s engine", (_name, { crc32, deflate, deflateBands }) => {
  it.each([0, 100, 300_000])("deflates %i bytes", async (length) => {
    expect(sameBytes(inflateSync(await deflate(sample(length))), sample(length))).toBe(true);
  });

  it("joins any bands into one valid stream", async () => {
    const data = fc.oneof(
      fc.nat(100_000).map((length) => sample(length)),
      fc.nat(5).map((length) => new Uint8Array(length).fill(255)),
      fc.nat(100_000).map((length) => randomBytes(length)),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.record({ data, ...settings }), { maxLength: 9 }), async (bands) => {
        const joined = (await drain(deflateBands(bands))).data;
        expect(sameBytes(inflateSync(joined), Buffer.concat(bands.map((band) => band.data)))).toBe(true);
      }),
      { numRuns: 60 },
    );
  });

  it("finds matches in the band before", async () => {
    const data = randomBytes(20_000);
    expect((await drain(deflateBands([{ data }, { data }]))).data.length).toBeLessThan(21_000);
  });

  it("takes bands that are given away, and leaves the others whole", async () => {
    const bands = [1, 2, 3, 4, 5, 6, 7].map((seed) => ({ data: sample(200_000, seed), transfer: seed > 1 }));
    const expected = Buffer.concat(bands.map((band) => band.data));
    expect(sameBytes(inflateSync((await drain(deflateBands(bands))).data), expected)).toBe(true);
    expect(sameBytes(bands[0].data, sample(200_000, 1))).toBe(true);
  });

  it("passes on a failure of the source", async () => {
    const failure = new Error("unplugged");
    function* bands() {
      yield { data: sample(50_000) };
      throw failure;
    }
    expect((await drain(deflateBands(bands()))).error).toBe(failure);
  });

  it("computes the CRC-32 check value, whole and in parts", () => {
    const digits = new TextEncoder().encode("123456789");
    expect(crc32(digits)).toBe(0xcbf43926);
    expect(crc32(new Uint8Array(), crc32(digits.subarray(4), crc32(digits.subarray(0, 4))))).toBe(0xcbf43926);
  });
});
