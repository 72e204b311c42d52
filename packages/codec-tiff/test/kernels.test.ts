import { constants, deflateSync, inflateSync } from "node:zlib";
import { noise } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { kernelPool } from "../src/kernels.js";
import { expectBytes } from "./support.js";

const GUARD = 64;
const check = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 1, numRuns: 40 });

/** Runs a kernel from one block to another, and checks that it wrote nothing beyond the guard. */
const run = (input, outputLength, call) =>
  kernelPool.use((workspace) => {
    const [source, target] = [workspace.allocate(input.length), workspace.allocate(outputLength)];
    const after = workspace.allocate(GUARD);
    workspace.bytes.set(input, source);
    const length = call(workspace.kernels, source, target, workspace) ?? outputLength;
    expect(workspace.view(after, GUARD).some(Boolean)).toBe(false);
    return workspace.bytes.slice(target, target + length);
  });

const rows = fc
  .record({
    size: fc.constantFrom(1, 2, 4, 8),
    bands: fc.integer({ min: 1, max: 19 }),
    width: fc.integer({ min: 1, max: 9 }),
    numRows: fc.integer({ min: 1, max: 3 }),
  })
  .chain((shape) => {
    const rowBytes = shape.size * shape.bands * shape.width;
    const length = rowBytes * shape.numRows;
    return fc.uint8Array({ minLength: length, maxLength: length }).map((bytes) => ({ ...shape, rowBytes, bytes }));
  });
const ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array };

it("takes each sample's difference from the one to its left, and sums them again", () =>
  check(rows, async ({ size, bands, width, numRows, rowBytes, bytes }) => {
    const samples = new ARRAYS[size](bytes.buffer);
    const differences = samples.map((value, i) => (i % (width * bands) < bands ? value : value - samples[i - bands]));
    const apply = (name, input) =>
      run(input, bytes.length, (kernels, from, to) => kernels[name](from, to, rowBytes, numRows, bands * size, size));
    expectBytes(await apply("differentiate", bytes), differences);
    expectBytes(await apply("accumulate", new Uint8Array(differences.buffer)), bytes);
  }));

it("sorts a row's bytes by their significance, and back", () =>
  check(rows, async ({ size, numRows, rowBytes, bytes }) => {
    const count = rowBytes / size;
    const planes = bytes.map(
      (_, i) => bytes[i - (i % rowBytes) + (i % count) * size + size - 1 - Math.floor((i % rowBytes) / count)],
    );
    const apply = (name, input) =>
      run(input, bytes.length, (kernels, from, to) => kernels[name](from, to, rowBytes, numRows, size));
    expectBytes(await apply("splitBytePlanes", bytes), planes);
    expectBytes(await apply("joinBytePlanes", planes), bytes);
  }));

it("reverses the bytes of samples", () =>
  check(rows, async ({ size, bytes }) => {
    const swapped = await run(bytes, bytes.length, (kernels, from, to) =>
      kernels.swapBytes(from, to, bytes.length, size),
    );
    expectBytes(
      swapped,
      bytes.map((_, i) => bytes[i ^ (size - 1)]),
    );
  }));

const fromBits = (bits) =>
  Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => Number.parseInt(byte.padEnd(8, "0"), 2));

it("packs and unpacks rows of bits", () =>
  check(rows, fc.nat(1), async ({ rowBytes: width, numRows, bytes }, flip) => {
    const samples = bytes.map((byte) => byte & 1);
    const row = (y) => [
      ...fromBits(
        samples
          .subarray(y * width, (y + 1) * width)
          .map((bit) => bit ^ flip)
          .join(""),
      ),
    ];
    const packed = Uint8Array.from(Array.from({ length: numRows }, (_, y) => row(y)).flat());
    expectBytes(
      await run(samples, packed.length, (kernels, from, to) => kernels.packBilevel(from, to, width, numRows, flip)),
      packed,
    );
    expectBytes(
      await run(packed, samples.length, (kernels, from, to) => kernels.unpackBilevel(from, to, width, numRows, flip)),
      samples,
    );
  }));

const runs = fc
  .array(fc.tuple(fc.nat(255), fc.oneof({ weight: 9, arbitrary: fc.constant(1) }, fc.integer({ min: 2, max: 300 }))), {
    minLength: 1,
    maxLength: 3000,
    size: "max",
  })
  .map((list) => Uint8Array.from(list.flatMap(([byte, count]) => new Array(count).fill(byte))));

function unpackBits(packed) {
  const bytes = [];
  for (let at = 0; at < packed.length; ) {
    const header = packed[at++];
    const size = header < 128 ? header + 1 : header > 128 ? 1 : 0;
    if (at + size > packed.length) break;
    bytes.push(...(header > 128 ? new Array(257 - header).fill(packed[at]) : packed.subarray(at, at + size)));
    at += size;
  }
  return Uint8Array.from(bytes);
}

it("decodes any PackBits", () =>
  check(fc.uint8Array({ maxLength: 600, size: "max" }), async (packed) => {
    const expected = unpackBits(packed);
    expectBytes(
      await run(packed, expected.length, (kernels, from, to) =>
        kernels.packBitsDecode(from, packed.length, to, 2 ** 20),
      ),
      expected,
    );
  }));

it("encodes PackBits within its bound", () =>
  check(runs, async (bytes) => {
    const bound = bytes.length + Math.ceil(bytes.length / 128);
    const packed = await run(
      bytes,
      bound,
      (kernels, from, to) => kernels.packBitsEncode(from, bytes.length, 1, to) - to,
    );
    expect(packed.length).toBeLessThanOrEqual(bound);
    expectBytes(unpackBits(packed), bytes);
  }));

const [CLEAR, END] = [256, 257];

/** TIFF 6.0 section 13, as it is written there. */
function lzwDecode(bytes) {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
  let [output, previous, table] = ["", "", []];
  for (let at = 0, width = 9; at + width <= bits.length; ) {
    const code = Number.parseInt(bits.slice(at, at + width), 2);
    at += width;
    const index = code - END - 1;
    if (code === END || index > table.length || (index === table.length && !previous)) break;
    const string =
      code < CLEAR ? String.fromCharCode(code) : code === CLEAR ? "" : (table[index] ?? previous + previous[0]);
    if (code === CLEAR) table = [];
    else if (previous) table.push(previous + string[0]);
    [output, previous] = [output + string, string];
    width = Math.min(12, (table.length + END + 2).toString(2).length);
  }
  return Buffer.from(output, "latin1");
}

const kernelLzwDecode = (packed, length) =>
  run(packed, length + 4096, (kernels, from, to, workspace) => {
    const state = workspace.allocate(kernels.lzwDecoderSize());
    kernels.lzwStartDecoding(state, to, false);
    return kernels.lzwDecode(state, from, packed.length, length + 1);
  });

it("encodes LZW that decodes to the same bytes", () =>
  check(runs, async (bytes) => {
    const packed = await run(bytes, Math.ceil(bytes.length * 1.51) + 8, (kernels, from, to, workspace) => {
      const state = workspace.allocate(kernels.lzwEncoderSize());
      kernels.lzwStartEncoding(state, to);
      kernels.lzwEncode(state, from, bytes.length);
      return kernels.lzwFinishEncoding(state) - to;
    });
    expectBytes(lzwDecode(packed), bytes);
    expectBytes(await kernelLzwDecode(packed, bytes.length), bytes);
  }));

it("decodes any LZW codes", () =>
  check(
    fc.array(fc.oneof(fc.nat(255), fc.integer({ min: 256, max: 275 })), { maxLength: 300, size: "max" }),
    async (codes) => {
      const packed = fromBits(
        [CLEAR, ...new Array(12).fill(7), ...codes].map((code) => code.toString(2).padStart(9, "0")).join(""),
      );
      const expected = lzwDecode(packed);
      expectBytes(await kernelLzwDecode(packed, expected.length), expected);
    },
  ));

async function kernelInflate(stream, length) {
  let isSound;
  const bytes = await run(stream, length + 258, (kernels, from, to) => {
    isSound = kernels.inflateExactly(from, stream.length, to, length);
    return length;
  });
  return isSound ? bytes : null;
}

const { Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY } = constants;
const zlibOptions = fc.record({
  level: fc.nat(9),
  memLevel: fc.integer({ min: 1, max: 9 }),
  strategy: fc.constantFrom(Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY),
});
const phrases = fc
  .array(fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 24, size: "max" }), fc.integer({ min: 1, max: 600 })), {
    minLength: 1,
    maxLength: 100,
    size: "max",
  })
  .map((list) => Buffer.concat(list.map(([phrase, length]) => Buffer.alloc(length, phrase))));
// Each value is half as common as the last, which takes the longest codes.
const skewed = fc
  .nat()
  .map((seed) =>
    Buffer.from(noise(200, 200, { colorSpace: "gray", bitsPerSample: 32 }, seed).raster.data.map(Math.clz32)),
  );

it("inflates what zlib deflated, when it is told the right length", () =>
  check(fc.oneof(phrases, skewed), zlibOptions, async (bytes, options) => {
    const stream = deflateSync(bytes, options);
    expectBytes(await kernelInflate(stream, bytes.length), bytes);
    for (const length of [0, bytes.length - 1, bytes.length + 1])
      expect(await kernelInflate(stream, length)).toBeNull();
    expect(await kernelInflate(stream.subarray(0, -1), bytes.length)).toBeNull();
  }));

it("inflates a damaged stream only if zlib does", () =>
  check(phrases, zlibOptions, fc.array(fc.nat(), { minLength: 20 }), async (bytes, options, places) => {
    const stream = deflateSync(bytes, options);
    for (const place of places) {
      const at = (place >> 3) % stream.length;
      const damaged = stream.with(at, stream[at] ^ (1 << (place & 7)));
      const inflated = await kernelInflate(damaged, bytes.length);
      if (inflated) expectBytes(inflated, inflateSync(damaged));
    }
  }));
