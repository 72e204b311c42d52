import { deflateSync } from "node:zlib";
import tiff from "@scanline/codec-tiff";
import { createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import { seededRandom } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { ARRAYS, blobOf, io, tiffOf, withChecksum } from "./support.js";

const size = { width: 5, height: 3 };
const mask = [1, 0, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 1, 0];
const ramp = (array, numBands = 1) => array.from({ length: 15 * numBands }, (_, i) => i * 2.25 - 9);
const samplesOf = async (strip, options, param?) =>
  (await io.read(tiffOf(strip, { ...size, ...options }), param)).raster.data;
const failure = (code, message = "") => ({ code, message: expect.stringContaining(message) });

/** A Zstandard frame of one raw block. */
const zstdFrame = (bytes) =>
  Buffer.concat([Buffer.from("28b52ffd0038", "hex"), Buffer.of((bytes.length << 3) | 1, bytes.length >> 5, 0), bytes]);

describe.each(ARRAYS.map((array) => [array.name, array]))("%s", (name, array) => {
  it.each([
    ["alone", 0, (blob) => blob],
    ["under Deflate", 1, deflateSync],
    ["under Zstandard", 2, zstdFrame],
  ])("is read %s", async (_, outer, wrap) => {
    for (const numBands of [1, 3]) {
      const samples = ramp(array, numBands);
      expect(await samplesOf(wrap(blobOf(samples, size)), { array, numBands, outer })).toEqual(samples);
    }
  });

  it("gives invalid pixels NaN, or 0 in an integer type", async () => {
    const [samples, invalid] = [ramp(array, 2), name.startsWith("Float") ? Number.NaN : 0];
    const read = (mask) => samplesOf(blobOf(samples, { ...size, mask }), { array, numBands: 2 });
    expect(await read(mask)).toEqual(samples.map((value, i) => (mask[i >> 1] ? value : invalid)));
    expect(await read(mask.map(() => 0))).toEqual(samples.map(() => invalid));
  });
});

it.each([[mask], [mask.map(() => 1)], [mask.map(() => 0)]])(
  "takes a missing alpha band from the mask",
  async (mask) => {
    const rgb = ramp(Uint8Array, 3);
    const expected = mask.flatMap((isValid, i) => (isValid ? [...rgb.subarray(i * 3, i * 3 + 3), 255] : [0, 0, 0, 0]));
    const options = { array: Uint8Array, numBands: 4, fields: { 338: 2 } };
    expect([...(await samplesOf(blobOf(rgb, { ...size, mask }), options))]).toEqual(expected);
  },
);

it("interleaves floats that are stored band by band, each with its mask", async () => {
  const [band, masks] = [ramp(Float32Array), [mask, mask.toReversed()]];
  const strip = Buffer.concat(masks.map((mask) => blobOf(band, { ...size, mask })));
  const expected = [...band].flatMap((value, i) => masks.map((mask) => (mask[i] ? value : Number.NaN)));
  expect([...(await samplesOf(strip, { array: Float32Array, numBands: 2 }))]).toEqual(expected);
});

describe("bad input", () => {
  const array = Uint16Array;
  const blob = blobOf(ramp(array), { ...size, mask });

  it.each([
    ["another size", blob, { width: 3, height: 5 }, failure("CORRUPT", "is 5x3x1 unsigned16, not 3x5x1")],
    ["another type", blob, { array: Int16Array }, failure("CORRUPT", "not 5x3x1 signed16")],
    ["other bands", blob, { numBands: 3 }, failure("CORRUPT", "not 5x3x3")],
    ["a changed sample", Buffer.concat([blob.subarray(0, -1), Buffer.of(99)]), {}, failure("CORRUPT", "damaged")],
    ["a type that LERC lacks", blob, { fields: { 258: 12 } }, failure("UNSUPPORTED", "12 bits")],
    ["an unknown outer compression", blob, { outer: 3 }, failure("UNSUPPORTED", "compression 3")],
  ])("refuses %s", async (_, strip, options, expected) => {
    await expect(samplesOf(strip, { array, ...options })).rejects.toMatchObject(expected);
  });

  it("checks the limits for a whole strip, also when a region is small", async () => {
    const param = { sourceRegion: { x: 0, y: 0, width: 1, height: 1 }, limits: { maxImageBytes: 2 ** 20 } };
    await expect(samplesOf(blob, { array, width: 4000, height: 4000 }, param)).rejects.toMatchObject({
      code: "LIMIT_EXCEEDED",
    });
  });

  it("gives a typed error or an image for any damage, and then still works", async () => {
    const random = seededRandom(1);
    for (let i = 0; i < 200; i++) {
      const damaged = Buffer.from(blob);
      damaged[14 + Math.floor(random() * (blob.length - 14))] = random() * 256;
      const outcome = await samplesOf(withChecksum(damaged), { array }).then(
        () => "read",
        ({ code }) => code,
      );
      expect(["read", "CORRUPT", "EOF"]).toContain(outcome);
    }
    expect(await samplesOf(blobOf(ramp(array), size), { array })).toEqual(ramp(array));
  });

  it("is named by the error when it is missing", async () => {
    const bare = createImageIO({ plugins: [tiff, memory], discovery: false });
    await expect(bare.read(tiffOf(blob, { ...size, array }))).rejects.toMatchObject(
      failure("UNSUPPORTED", "@scanline/tiff-lerc"),
    );
  });
});
