import { noise, seededRandom } from "@scanline/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LzwDecoder, Status } from "../src/read/lzw-decoder.js";
import { writeImageData } from "../src/write/image-data.js";
import { bandRowsOf } from "../src/write/pixels.js";
import { packCodes, paletteOf, subBlocks } from "./files.js";

/** Appendix F, over arrays of strings. */
function plainDecode(codes, minCodeSize) {
  const clear = 1 << minCodeSize;
  const roots = Array.from({ length: clear + 2 }, (_, code) => [code & 255]);
  const strings = [];
  let [table, previous] = [[...roots], null];
  for (const code of codes) {
    if (code === clear) [table, previous] = [[...roots], null];
    if (code === clear) continue;
    const string = table[code] ?? (previous && code === table.length ? [...previous, previous[0]] : null);
    if (code === clear + 1 || !string)
      return { indices: strings.flat(), status: string ? Status.ENDED : Status.BAD_CODE };
    if (previous && table.length < 4096) table.push([...previous, string[0]]);
    strings.push(string);
    previous = string;
  }
  throw new Error("the codes do not end");
}

/** The greedy encoder, which clears its table when a string no longer fits. */
function plainEncode(indices, minCodeSize) {
  const clear = 1 << minCodeSize;
  const [codes, table] = [[clear], new Map()];
  let prefix = indices[0];
  for (const index of indices.slice(1)) {
    const key = `${prefix},${index}`;
    if (!table.has(key)) codes.push(prefix);
    prefix = table.get(key) ?? index;
    if (table.has(key)) continue;
    table.set(key, clear + 2 + table.size);
    if (clear + 2 + table.size <= 4096) continue;
    codes.push(clear);
    table.clear();
  }
  return [...codes, prefix, clear + 1];
}

/** Mostly defined codes, often the newest ones, which make long strings; at the end, any code at all. */
function randomCodes(seed, minCodeSize, count) {
  const random = seededRandom(seed);
  const clear = 1 << minCodeSize;
  const codes = [];
  for (let i = 0, numDefined = -1; i < count; i++) {
    const newest = Math.min(clear + 2 + numDefined, 4095);
    const choice = random();
    if (choice < 0.0002) codes.push(clear);
    else if (numDefined < 0 || choice < 0.3) codes.push(Math.floor(random() * Math.min(clear, 256)));
    else codes.push(newest - Math.floor(random() ** 9 * (newest - clear - 1)));
    numDefined = codes.at(-1) === clear ? -1 : numDefined + 1;
  }
  return [...codes, clear, seed % 2 ? clear + 1 : clear + 2];
}

describe("LZW", () => {
  it("decodes as the specification says, however input and output are cut", async () => {
    const anyCase = [fc.nat(), fc.integer({ min: 2, max: 11 }), fc.nat(6000), fc.integer({ min: 1, max: 300 })];
    const property = fc.asyncProperty(...anyCase, async (seed, minCodeSize, count, size) => {
      const codes = randomCodes(seed, minCodeSize, count);
      const bytes = packCodes(codes, minCodeSize);
      await LzwDecoder.use({ minCodeSize, numColors: 256, inputCapacity: size, outputCapacity: size }, async (lzw) => {
        const indices = [];
        let status = Status.OUTPUT_FULL;
        for (let at = 0; status === Status.OUTPUT_FULL || (status === Status.NEEDS_INPUT && at < bytes.length); ) {
          if (status === Status.NEEDS_INPUT) {
            lzw.add(bytes.subarray(at, at + size));
            at += size;
          }
          status = lzw.decode(size);
          indices.push(...lzw.indices);
          lzw.drop(lzw.indices.length);
        }
        const expected = plainDecode(codes, minCodeSize);
        expect([indices.join(), status]).toEqual([expected.indices.join(), expected.status]);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("encodes as the greedy algorithm does", async () => {
    const side = fc.integer({ min: 1, max: 200 });
    const property = fc.asyncProperty(
      side,
      side,
      fc.integer({ min: 2, max: 8 }),
      async (width, height, bitsPerSample) => {
        const { data } = noise(width, height, { colorSpace: "gray", bitsPerSample }).raster;
        const step = bandRowsOf({ width, height }) * width;
        async function* bands() {
          for (let at = 0; at < data.length; at += step) yield data.subarray(at, at + step);
        }
        const written = [];
        await writeImageData({ width, height, bands, palette: paletteOf(2 ** bitsPerSample) }, false, {}, (bytes) =>
          written.push(...bytes),
        );
        expect(written.join()).toBe(
          [bitsPerSample, ...subBlocks(packCodes(plainEncode(data, bitsPerSample), bitsPerSample))].join(),
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
