import fc from "fast-check";
import { expect, it } from "vitest";
import { packedRowBytes, packRows, swapBytes, unpackRows } from "../src/support.js";

it("packs samples from the highest bit down, each row from a new byte, and unpacks them", () => {
  fc.assert(
    fc.property(fc.constantFrom(1, 2, 4), fc.uint8Array({ minLength: 2 }), (bitsPerSample, bytes) => {
      const samplesPerRow = bytes.length >> 1;
      const samples = bytes.slice(0, samplesPerRow * 2).map((byte) => byte % 2 ** bitsPerSample);
      const rows = {
        bitsPerSample,
        samplesPerRow,
        numRows: 2,
        stride: packedRowBytes(samplesPerRow, bitsPerSample) + 1,
      };
      const bits = (values, size) => [...values].map((value) => value.toString(2).padStart(size, "0")).join("");
      const rowBits = (row) =>
        bits(samples.subarray(row * samplesPerRow, (row + 1) * samplesPerRow), bitsPerSample).padEnd(
          rows.stride * 8,
          "0",
        );
      const packed = new Uint8Array(rows.stride * 2);
      packRows(samples, packed, rows);
      expect(bits(packed, 8)).toBe(rowBits(0) + rowBits(1));
      const unpacked = new Uint8Array(samples.length);
      unpackRows(packed, unpacked, rows);
      expect(unpacked).toEqual(samples);
    }),
  );
});

it("swaps the bytes of each sample", () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 5, 6);
  swapBytes(bytes, 3);
  expect([...bytes]).toEqual([3, 2, 1, 6, 5, 4]);
});
