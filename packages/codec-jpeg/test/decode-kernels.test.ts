import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeKernels } from "../src/read/kernels.js";
import { maxDifference } from "./helpers.js";
import { arrayOf, basis, blocksOf, bytesOf, checkKernels, clamp, range } from "./kernel-helpers.js";
import { AC_TABLE, codeTokens, DC_TABLE, stuff, tokensOf, WHOLE_BLOCK, ZIGZAG } from "./synthesis.js";

const check = (arbitraries, property) => checkKernels(decodeKernels, arbitraries, property);

function arrange(k, values) {
  const block = k.allocate(128);
  k.arrangeBlock(k.store(Int16Array.from(values)), block);
  return block;
}

describe("entropy decoding", () => {
  function decodeScan(k, data, scan, count, blocks, histories) {
    const { first, last, high, low } = scan;
    k.buildTable(false, 0, k.store(DC_TABLE), false);
    k.buildTable(true, 0, k.store(AC_TABLE), first > 0);
    k.defineBlock(0, 0, 0, 0);
    k.aimBlock(0, blocks, 128);
    k.restart(256);
    const address = k.store(data);
    k.appendData(address, address + data.length);
    k.endData();
    if (first > 0) return (high ? k.decodeAcRefinement : k.decodeAcFirst)(count, low, first, last, histories);
    return last > 0 ? k.decodeSequential(count) : (high ? k.decodeDcRefinement : k.decodeDcFirst)(count, low);
  }

  function expectRoundTrip(k, blocks, scans) {
    const [target, histories] = [k.allocate(blocks.length * 128), k.allocate(blocks.length * 8)];
    k.takeBadCode();
    for (const scan of scans) {
      const labelled = blocks.map((block) => [0, block]);
      expect(decodeScan(k, codeTokens(tokensOf(labelled, scan)), scan, blocks.length, target, histories)).toBe(
        blocks.length,
      );
      expect(k.bitsLeft() >> 3).toBe(0);
    }
    expect(k.takeBadCode()).toBe(0);
    expect(k.load(target, blocks.length * 128)).toEqual(blocks.flatMap((block) => k.load(arrange(k, block), 128)));
  }

  const scansOf = (first, last, low) =>
    range(low + 1, (i) => ({ first, last, high: i === 0 ? 0 : low - i + 1, low: low - i }));

  it("takes data up to a marker, without its stuffing", () =>
    check({ data: fc.array(fc.oneof(fc.nat(255), fc.constant(255)), { size: "large" }) }, (k, { data }) => {
      const stuffed = stuff(data);
      const address = k.store([...stuffed, 0xff, 0xff, 0xd9, 1, 2]);
      k.restart(0);
      expect(k.appendData(address, address + stuffed.length + 5)).toBe(address + stuffed.length + 1);
      expect(k.bitsLeft()).toBe(data.length * 8);
    }));

  it("undoes sequential coding", () =>
    check({ blocks: blocksOf(16000) }, (k, { blocks }) => expectRoundTrip(k, blocks, [WHOLE_BLOCK])));

  it("ends a block at its last coefficient, though the next block's bits look like another symbol", () =>
    check({ blocks: arrayOf(arrayOf(fc.integer({ min: -1, max: 1 }), 64), 8) }, (k, { blocks }) =>
      expectRoundTrip(k, blocks, [WHOLE_BLOCK]),
    ));

  it("undoes any progression", () =>
    check({ blocks: blocksOf(1023), split: fc.nat(62), low: fc.nat(4) }, (k, { blocks, split, low }) => {
      const lower = split > 0 ? scansOf(1, split, low) : [];
      expectRoundTrip(k, blocks, [...scansOf(0, 0, low), ...scansOf(split + 1, 63, low), ...lower]);
    }));

  it("stays inside its blocks on any data", () => {
    const scan = fc.constantFrom(WHOLE_BLOCK, ...scansOf(0, 0, 1), ...scansOf(1, 63, 1), ...scansOf(60, 61, 1));
    return check({ data: bytesOf(300), history: bytesOf(32), scan }, (k, { data, history, scan }) => {
      const blocks = k.allocate(6 * 128);
      decodeScan(k, stuff(data), scan, 4, blocks + 128, k.store(history));
      expect([...k.load(blocks, 128), ...k.load(blocks + 5 * 128, 128)]).toEqual(range(256, () => 0));
    });
  });
});

describe("the inverse DCT", () => {
  const value = fc.integer({ min: -40, max: 40 });
  const cases = {
    values: arrayOf(value, 64),
    dc: fc.integer({ min: -400, max: 400 }),
    steps: arrayOf(fc.integer({ min: 1, max: 3 }), 64),
    numUsed: fc.constantFrom(1, 2, 3, 10, 11, 15, 64),
  };

  function transform(k, { values, dc, steps, numUsed }, size) {
    const block = values.map((value, i) => (i === 0 ? dc : i < numUsed ? value : 0));
    const target = k.allocate(64);
    (size === 8 ? k.inverseDct : k.reducedDct)(arrange(k, block), 1, arrange(k, steps), target, size, size);
    const sample = (i) =>
      ZIGZAG.reduce((sum, at, n) => sum + block[n] * steps[n] * basis(at & 7, i & 7) * basis(at >> 3, i >> 3), 128);
    return { actual: k.load(target, size * size), exact: range(64, sample) };
  }

  it("is within rounding of A.3.3", () =>
    check(cases, (k, values) => {
      const { actual, exact } = transform(k, values, 8);
      expect(maxDifference(actual, exact.map(clamp))).toBeLessThan(0.8);
    }));

  it("reduces a block to the means of its samples", () =>
    check({ ...cases, size: fc.constantFrom(1, 2, 4) }, (k, values) => {
      const { size } = values;
      const { actual, exact } = transform(k, values, size);
      const means = range(size * size, () => 0);
      for (const [i, sample] of exact.entries()) {
        const at = Math.floor(((i >> 3) * size) / 8) * size + Math.floor(((i & 7) * size) / 8);
        means[at] += ((size === 1 ? sample : clamp(sample)) * size * size) / 64;
      }
      expect(maxDifference(actual, means.map(clamp))).toBeLessThan(1.1);
    }));
});

describe("rows of samples", () => {
  const rows = { a: bytesOf(50), b: bytesOf(50), c: bytesOf(50), d: bytesOf(50), e: bytesOf(50) };
  const cases = { ...rows, width: fc.integer({ min: 1, max: 50 }), flag: fc.boolean() };

  function smoothed(near, far, width, halvesRows) {
    const column = (x) => 3 * near[x] + far[x];
    const side = (x) => Math.min(Math.max((x >> 1) + (x % 2 ? 1 : -1), 0), Math.ceil(width / 2) - 1);
    const rounding = halvesRows ? [8, 7] : [4, 8];
    return range(width, (x) => (3 * column(x >> 1) + column(side(x)) + rounding[x % 2]) >> 4);
  }

  function padded(k, row, width) {
    const address = k.store(row);
    k.padRows(address, 0, 1, Math.ceil(width / 2));
    return address;
  }

  const toRgb = (y, cb, cr) =>
    [1.402 * (cr - 128), -0.34414 * (cb - 128) - 0.71414 * (cr - 128), 1.772 * (cb - 128)].map((offset) =>
      clamp(y + offset),
    );

  function output(k, length, make) {
    const target = k.allocate(length);
    make(target);
    return k.load(target, length);
  }

  it("are smoothed across with the triangle filter", () =>
    check(cases, (k, { a, b, width, flag }) => {
      const [near, far] = [padded(k, a, width), padded(k, b, width)];
      expect(output(k, width, (to) => k.smoothColumns(near, far, to, width, flag))).toEqual(
        smoothed(a, b, width, flag),
      );
    }));

  it("are smoothed down with the triangle filter", () =>
    check(cases, (k, { a, b, width, flag }) => {
      const expected = range(width, (x) => (3 * a[x] + b[x] + (flag ? 2 : 1)) >> 2);
      expect(output(k, width, (to) => k.smoothRows(k.store(a), k.store(b), to, width, flag))).toEqual(expected);
    }));

  it("are repeated for any ratio", () =>
    check({ ...cases, factors: arrayOf(fc.integer({ min: 1, max: 4 }), 2) }, (k, { a, width, factors }) => {
      const [h, maxH] = factors.sort();
      const expected = range(width, (x) => a[Math.floor((x * h) / maxH)]);
      expect(output(k, width, (to) => k.repeatColumns(k.store(a), to, width, h, maxH))).toEqual(expected);
    }));

  it("become RGB by JFIF's equations", () =>
    check(cases, (k, { a, b, c, width }) => {
      const actual = output(k, width * 3, (to) => k.yccToRgb(k.store(a), k.store(b), k.store(c), to, width));
      expect(maxDifference(actual, range(width, (x) => toRgb(a[x], b[x], c[x])).flat())).toBeLessThan(0.51);
    }));

  it("are smoothed and converted at once, as in two steps", () =>
    check(cases, (k, { a, b, c, d, e, width, flag }) => {
      const chroma = [b, c, d, e].map((row) => padded(k, row, width));
      const [cb, cr] = [k.store(smoothed(b, c, width, flag)), k.store(smoothed(d, e, width, flag))];
      expect(output(k, width * 3, (to) => k.smoothYccToRgb(k.store(a), ...chroma, to, width, flag))).toEqual(
        output(k, width * 3, (to) => k.yccToRgb(k.store(a), cb, cr, to, width)),
      );
    }));

  it("are interleaved", () =>
    check({ ...cases, count: fc.constantFrom(2, 3, 4) }, (k, { a, b, c, d, width, count, flag }) => {
      const bands = [a, b, c, d].slice(0, count);
      const expected = range(width, (x) => bands.map((band) => (flag && count === 4 ? 255 - band[x] : band[x]))).flat();
      const interleave = (to) => k[`interleave${count}`](...bands.map(k.store), to, width, flag);
      expect(output(k, width * count, interleave)).toEqual(expected);
    }));

  it("gain an inverted black", () =>
    check({ ...cases, pixels: bytesOf(150) }, (k, { pixels, a, width }) => {
      const expected = range(width, (x) => [...pixels.subarray(x * 3, x * 3 + 3), 255 - a[x]]).flat();
      expect(output(k, width * 4, (to) => k.appendBlack(k.store(pixels), k.store(a), to, width))).toEqual(expected);
    }));
});
