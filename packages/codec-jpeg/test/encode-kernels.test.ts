import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fitTable } from "../src/write/fit-table.js";
import { encodeKernels } from "../src/write/kernels.js";
import { maxDifference } from "./helpers.js";
import { arrayOf, basis, blocksOf, bytesOf, checkKernels, clamp, range } from "./kernel-helpers.js";
import { AC_TABLE, codesOf, codeTokens, DC_TABLE, tokensOf, WHOLE_BLOCK, ZIGZAG } from "./synthesis.js";

const check = (arbitraries, property) => checkKernels(encodeKernels, arbitraries, property);

/** Where each coefficient lies in a block: in each row, the even frequencies come first. */
const PLACES = ZIGZAG.map((at) => (at & 0x38) + (at & 1) * 4 + ((at & 7) >> 1));

describe("rows of pixels", () => {
  const cases = { a: bytesOf(160), b: bytesOf(160), width: fc.integer({ min: 1, max: 40 }) };

  it("become YCbCr by JFIF's equations", () =>
    check(cases, (k, { a, width }) => {
      const planes = range(3, () => k.allocate(width));
      k.rgbToYcc(k.store(a), ...planes, width);
      const exact = range(width, (x) => {
        const [r, g, b] = a.subarray(x * 3);
        const y = 0.299 * r + 0.587 * g + 0.114 * b;
        return [y, (b - y) / 1.772 + 128, (r - y) / 1.402 + 128].map(clamp);
      });
      for (const [i, plane] of planes.entries()) {
        const expected = exact.map((pixel) => pixel[i]);
        expect(maxDifference(k.load(plane, width), expected)).toBeLessThan(0.52);
      }
    }));

  it("give up a band", () =>
    check(
      { ...cases, count: fc.integer({ min: 1, max: 4 }), inverts: fc.boolean() },
      (k, { a, width, count, inverts }) => {
        const target = k.allocate(width);
        k.extractBand(k.store(a), count, target, width, inverts);
        expect(k.load(target, width)).toEqual(range(width, (x) => (inverts ? 255 - a[x * count] : a[x * count])));
      },
    ));

  it("are downsampled to means", () =>
    check(cases, (k, { a, b, width }) => {
      const [upper, lower, target] = [k.store(a), k.store(b), k.allocate(width)];
      const expectMeans = (sum) =>
        expect(k.load(target, width)).toEqual(range(width, (x) => (sum(x) + 1 + (x % 2)) >> 2));
      k.halveColumns(upper, lower, target, width);
      expectMeans((x) => a[2 * x] + a[2 * x + 1] + b[2 * x] + b[2 * x + 1]);
      k.halveRows(upper, lower, target, width);
      expectMeans((x) => 2 * (a[x] + b[x]));
      k.quarterColumns(upper, target, width);
      expectMeans((x) => a[4 * x] + a[4 * x + 1] + a[4 * x + 2] + a[4 * x + 3]);
    }));
});

it("transforms and quantizes within rounding of A.3.3 and A.3.4", () => {
  const samples = fc.oneof(arrayOf(fc.nat(255), 64), arrayOf(fc.constantFrom(0, 255), 64));
  return check({ samples, steps: arrayOf(fc.integer({ min: 1, max: 255 }), 64) }, (k, { samples, steps }) => {
    const [divisors, target] = [k.allocate(256), k.allocate(128)];
    k.prepareDivisors(k.store(steps), divisors);
    k.forwardDct(k.store(samples), 8, 1, divisors, target);
    const block = k.load(target, 64, Int16Array);
    for (const [n, at] of ZIGZAG.entries()) {
      const exact = samples.reduce((sum, s, i) => sum + (s - 128) * basis(at & 7, i & 7) * basis(at >> 3, i >> 3), 0);
      expect(Math.abs(block[PLACES[n]] * steps[n] - exact)).toBeLessThan(steps[n] / 2 + 0.15);
    }
  });
});

it("codes and counts blocks as annexes F and G say", () => {
  const bits = fc.tuple(fc.nat(3), fc.boolean()).map(([low, refines]) => ({ low, high: refines ? low + 1 : 0 }));
  const band = fc.constantFrom([0, 0], [1, 63], [1, 5], [6, 63], [20, 20]);
  const progressive = fc.tuple(band, bits).map(([[first, last], rest]) => ({ first, last, ...rest }));
  const scan = fc.oneof(fc.constant(WHOLE_BLOCK), progressive, progressive);
  return check({ blocks: blocksOf(1023), scan }, (k, { blocks, scan }) => {
    const { first, last, high, low } = scan;
    const placed = blocks.flatMap((block) => range(64, (i) => block[PLACES.indexOf(i)]));
    const [tokens, output] = [k.allocate(blocks.length * 260), k.allocate(blocks.length * 520)];
    k.defineBlock(0, 0, 0, 0);
    k.aimBlock(0, k.store(Int16Array.from(placed)), 128);
    k.beginScan();
    const kind = first === 0 && last > 0 ? "Sequential" : (first ? "Ac" : "Dc") + (high ? "Refinement" : "First");
    const end = k[`tokenize${kind}`](tokens, blocks.length, low, first, last);
    k.buildTable(false, 0, k.store(DC_TABLE));
    k.buildTable(true, 0, k.store(AC_TABLE));
    const length = k.emitPadding(k.emitTokens(tokens, end, output)) - output;
    const labelled = blocks.map((block) => [0, block]);
    const expected = tokensOf(labelled, scan);
    expect(k.load(output, length)).toEqual(codeTokens(expected));
    const counts = range(256, (n) => expected.filter(({ isAc, symbol }) => isAc && symbol === n).length);
    expect(k.load(k.countsOf(true, 0), 256, Uint32Array)).toEqual(counts);
  });
});

it("fits a table of up to 16 bits, without a code of all ones, within a bit of the entropy", () => {
  const frequency = fc.nat(30).map((power) => 2 ** power);
  const property = fc.property(fc.array(frequency, { minLength: 1, maxLength: 256, size: "max" }), (frequencies) => {
    const codes = codesOf(fitTable(frequencies));
    expect([...codes.keys()].sort((a, b) => a - b)).toEqual([...frequencies.keys()]);
    expect([...codes.values()].reduce((sum, code) => sum + 2 ** -code.length, 0)).toBeLessThan(1);
    const total = frequencies.reduce((sum, count) => sum + count);
    const excess = frequencies.reduce((sum, n, i) => sum + n * (codes.get(i).length + Math.log2(n / total)), 0);
    expect(excess / total).toBeLessThanOrEqual(1.01);
  });
  fc.assert(property, { seed: 1 });
});
