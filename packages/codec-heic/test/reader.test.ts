import { encodePicture, heicOf, heicOfPictures } from "@scanline/heic-samples";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { De265Decoder } from "../src/decoder.js";
import { HEVC } from "../src/hevc.js";
import { withLibrary } from "../src/library.js";
import { io, TILING } from "./files.js";

const SIZE = { width: 32, height: 16 };
const pictureOf = (fields) => encodePicture({ ...SIZE, chromaFormat: 0, bitDepth: 8, sample: () => 9, ...fields });
const fileOf = (picture, fields) => heicOfPictures({ ...SIZE, color: [picture], matrix: 6, ...fields });
const samplesOf = async (file) => [...(await io.read(file)).raster.data];

/** The file with its `colr` box renamed, so that only the bitstream describes its colours. */
function withoutColor(file) {
  const bytes = Buffer.from(file);
  bytes.write("free", bytes.indexOf("colr"));
  return bytes;
}

it.each([8, 10, 12])("reads a %i-bit grid with alpha exactly", async (bitsPerSample) => {
  const image = noise(45, 21, { colorSpace: "rgb", alpha: "straight", bitsPerSample });
  const { type, raster } = await io.read(heicOf(image, { tiling: TILING }));
  expect([`${type}`, raster.data]).toEqual([`${image.type}`, image.raster.data]);
});

it.each([
  ["4:2:0", 1, [0, 0, 1, 1, 0, 0, 1, 1]],
  ["4:2:2", 2, [0, 0, 1, 1, 10, 10, 11, 11]],
])("repeats %s chroma", async (_name, chromaFormat, expected) => {
  const picture = pictureOf({ chromaFormat, sample: (plane, x, y) => (plane === 2 ? 10 * y + x : 0) });
  const { raster } = await io.read(fileOf(picture, { matrix: 0 }), {
    sourceRegion: { x: 0, y: 0, width: 4, height: 2 },
  });
  expect([...raster.data].filter((_, i) => i % 3 === 0)).toEqual(expected);
});

it("runs the deblocking filter", async () => {
  const sample = (_plane, x) => (x < 16 ? 100 : 108);
  const edge = async (isDeblocked) => (await samplesOf(fileOf(pictureOf({ sample, isDeblocked })))).slice(12, 20);
  expect(await edge(false)).toEqual([100, 100, 100, 100, 108, 108, 108, 108]);
  expect(await edge(true)).toEqual([100, 101, 102, 103, 105, 106, 107, 108]);
});

it("takes the colour description from the bitstream when the container has none", async () => {
  const color = { primaries: 9, transfer: 18, matrix: 9, isFullRange: false };
  const picture = pictureOf({ chromaFormat: 1, color, sample: (plane) => [74, 97, 240][plane] });
  const { raster, metadata } = await io.read(withoutColor(fileOf(picture)));
  expect([[...raster.data.subarray(0, 3)], metadata.standard.cicp]).toEqual([
    [255, 0, 1],
    { primaries: 9, transfer: 18 },
  ]);
});

it("is chosen by a compatible brand too, and leaves AVIF alone", async () => {
  const withBrands = (...brands) => fileOf(pictureOf(), { brands });
  expect(await samplesOf(withBrands("mif1", "miaf", "heic"))).toHaveLength(512);
  await expect(io.read(withBrands("mif1", "avif"))).rejects.toMatchObject({ code: "UNKNOWN_FORMAT" });
});

describe("damaged data", () => {
  const good = pictureOf();
  const changed = (index, value) => ({ ...good, data: good.data.with(index, value) });

  it.each([
    ["a unit that is cut short", "CORRUPT", { ...good, data: good.data.subarray(0, 99) }],
    ["no parameter sets", "CORRUPT", { ...good, config: good.config.subarray(0, 23) }],
    ["no slice", "CORRUPT", changed(4, 39 << 1)],
    ["a slice of an unknown parameter set", "CORRUPT", changed(6, 0x85)],
    ["a predicted picture", "UNSUPPORTED", changed(4, 1 << 1)],
    ["a far larger picture than declared", "CORRUPT", pictureOf({ width: 256 })],
  ])("is refused when it has %s, and the next file reads", async (_name, code, picture) => {
    await expect(io.read(fileOf(picture))).rejects.toMatchObject({ code, format: "heic" });
    expect(await samplesOf(fileOf(good))).toEqual(new Array(512).fill(9));
  });

  it("is what a trap in the library is reported as, and that instance is not used again", async () => {
    let trapped;
    const decoding = withLibrary(async (lib) => {
      trapped = lib;
      new De265Decoder({ ...lib, _de265_decode: () => lib._de265_decode(-16, -16) }).decode(
        HEVC.parseBitstream(good.config, good.data),
      );
    });
    await expect(decoding).rejects.toMatchObject({ code: "CORRUPT", cause: expect.any(WebAssembly.RuntimeError) });
    await withLibrary(async (lib) => expect(lib === trapped).toBe(false));
  });
});

it("leaves no pixels in the instance that it keeps", async () => {
  await io.read(fileOf(pictureOf({ sample: (_plane, x) => 200 + x })));
  const run = Buffer.from([200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215]);
  await withLibrary(async ({ HEAPU8 }) => {
    // The library's own tables, which count too, lie below its first block.
    expect(Buffer.from(HEAPU8.buffer).indexOf(run, 1 << 18)).toBe(-1);
  });
});
