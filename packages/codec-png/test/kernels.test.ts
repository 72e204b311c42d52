import { KernelPool } from "@scanline/core/support";
import fc from "fast-check";
import { expect, it } from "vitest";
import { wasm as decode } from "../src/generated/decode.js";
import { wasm as encode } from "../src/generated/encode.js";

const [decoders, encoders] = [new KernelPool(decode), new KernelPool(encode)];
const PADDING = 32;

function paeth(a, b, c) {
  const [toA, toB, toC] = [a, b, c].map((neighbour) => Math.abs(a + b - c - neighbour));
  return toA <= toB && toA <= toC ? a : toB <= toC ? b : c;
}

const PREDICTORS = [() => 0, (a) => a, (_a, b) => b, (a, b) => (a + b) >> 1, paeth];

/** PNG section 9.2, as it stands there. */
const filter = (type, row, above, pixelBytes) =>
  row.map((x, i) => x - PREDICTORS[type](row[i - pixelBytes] ?? 0, above[i], above[i - pixelBytes] ?? 0));

// Extremes and near neighbours are where Paeth's ties and overflows lie.
const byte = fc.oneof(fc.nat(255), fc.nat(6), fc.constantFrom(0, 127, 128, 254, 255));

const images = fc
  .tuple(fc.constantFrom(1, 2, 3, 4, 6, 8), fc.integer({ min: 1, max: 24 }))
  .chain(([pixelBytes, width]) => {
    const length = pixelBytes * width;
    const row = fc.array(byte, { minLength: length, maxLength: length }).map((bytes) => Uint8Array.from(bytes));
    const rows = fc.array(fc.record({ type: fc.nat(4), row }), { minLength: 1, maxLength: 11 });
    return fc.record({ pixelBytes: fc.constant(pixelBytes), length: fc.constant(length), above: row, rows });
  });

function unfilter({ pixelBytes, length, above }, filtered) {
  return decoders.use((workspace) => {
    const stride = length + PADDING;
    const source = workspace.allocate(filtered.length * (length + 1));
    const target = workspace.allocate((filtered.length + 2) * stride) + stride;
    workspace.bytes.set(filtered.flat(), source);
    workspace.bytes.set(above, target - stride);
    const numDone = workspace.kernels.unfilterRows(source, target, filtered.length, length, stride, pixelBytes);
    expect(workspace.view(target + (filtered.length + 1) * stride, 64).some(Boolean)).toBe(false);
    return Array.from({ length: numDone }, (_, y) => workspace.view(target + y * stride, length).slice());
  });
}

const filterAll = ({ pixelBytes, above, rows }, typeOf) =>
  rows.map(({ row }, y) => {
    const residuals = (type) => filter(type, row, rows[y - 1]?.row ?? above, pixelBytes);
    const type = typeOf(y, residuals);
    return [type, ...residuals(type)];
  });

it("unfilterRows undoes any mix of filters, and stops at an unknown one", async () => {
  await fc.assert(
    fc.asyncProperty(images, fc.nat(20), fc.integer({ min: 5, max: 255 }), async (image, brokenRow, unknown) => {
      const filtered = filterAll(image, (y) => image.rows[y].type);
      if (filtered[brokenRow]) filtered[brokenRow][0] = unknown;
      expect(await unfilter(image, filtered)).toEqual(image.rows.slice(0, brokenRow).map(({ row }) => row));
    }),
    { numRuns: 400 },
  );
});

it("filterRows gives each row the filter with the least residuals, or none", async () => {
  const size = (residuals) => residuals.reduce((sum, x) => sum + Math.min(x, 256 - x), 0);
  const least = (_y, residuals) => [1, 2, 3, 4].sort((a, b) => size(residuals(a)) - size(residuals(b)))[0];
  await fc.assert(
    fc.asyncProperty(images, fc.boolean(), (image, predicts) =>
      encoders.use((workspace) => {
        const { pixelBytes, length, above, rows } = image;
        const source = workspace.allocate((rows.length + 1) * length);
        const target = workspace.allocate(rows.length * (length + 1));
        workspace.bytes.set([...above, ...rows.flatMap(({ row }) => [...row])], source);
        workspace.kernels.filterRows(source + length, target, rows.length, length, pixelBytes, predicts);
        const expected = filterAll(image, predicts ? least : () => 0).flat();
        expect([...workspace.view(target, expected.length)]).toEqual(expected);
      }),
    ),
    { numRuns: 300 },
  );
});

it("swapBytePairs swaps each pair", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint16Array({ maxLength: 50 }), (samples) =>
      decoders.use((workspace) => {
        const bytes = Buffer.from(samples.buffer);
        const address = workspace.allocate(bytes.length);
        workspace.bytes.set(bytes, address);
        workspace.kernels.swapBytePairs(address, address, bytes.length);
        expect([...workspace.view(address, bytes.length)]).toEqual([...bytes.swap16()]);
      }),
    ),
  );
});

const estimate = (bytes, numRows, runsOnly) =>
  encoders.use((workspace) => {
    const address = workspace.allocate(bytes.length);
    workspace.bytes.set(bytes, address);
    return bytes.length * workspace.kernels.estimateBits(address, numRows, bytes.length / numRows, 1, runsOnly);
  });

it("estimateBits charges a run 10 bits, and a literal its entropy but at least 1", async () => {
  const runs = fc.array(fc.tuple(fc.nat(9), fc.constantFrom(1, 1, 2, 9)), { minLength: 1, maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(runs, async (pairs) => {
      const bytes = Uint8Array.from(pairs.flatMap(([value, count]) => Array(count).fill(value + 1)));
      const parsed = Buffer.from(bytes)
        .toString("hex")
        .replace(/(0.)\1{4,}/g, "$1__")
        .match(/../g);
      const count = (symbol) => parsed.filter((other) => other === symbol).length;
      const bitsOf = (symbol) => (symbol === "__" ? 10 : Math.max(1, Math.log2(parsed.length / count(symbol))));
      const expected = parsed.reduce((sum, symbol) => sum + bitsOf(symbol), 0);
      expect(Math.abs((await estimate(bytes, 1, true)) - expected)).toBeLessThan(0.01 * parsed.length);
    }),
  );
});

it("estimateBits charges a row that repeats the one above as one match", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(255), { minLength: 4, maxLength: 200 }), async (row) => {
      const expected = row.length * Math.log2(row.length + 1) + 14;
      expect(Math.abs((await estimate([...row, ...row], 2, false)) - expected)).toBeLessThan(0.01 * row.length);
    }),
  );
});
