import { createImageIO, IIOMetadata } from "@scanline/core";
import { noise, pixelsOf } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import ico, { ICO_METADATA } from "../src/index.js";
import { bitmap, iconFile, io, open, RGBA, square } from "./files.js";

const alone = createImageIO({ plugins: [ico], discovery: false });
const [RED, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const table = [0xff0000, 0x0000ff];
const rgbaOf = async (file, reading = io) => [...(await reading.read(file)).toRGBA8()];

describe("bitmap entries", () => {
  // Red and blue over blue and red, of which the last is masked out.
  const mask = [[0], [0x40]];
  const expected = [...RED, 255, ...BLUE, 255, ...BLUE, 255, ...RED, 0];
  const bgr = (alpha) => [
    [0, 0, 255, ...alpha, 255, 0, 0, ...alpha],
    [255, 0, 0, ...alpha, 0, 0, 255, ...alpha],
  ];

  it.each([
    [1, [[0x40], [0x80]]],
    [2, [[0x10], [0x40]]],
    [4, [[0x01], [0x10]]],
    [
      8,
      [
        [0, 1],
        [1, 0],
      ],
    ],
    [24, bgr([])],
    [32, bgr([0])],
  ])("of %i bits take their mask, and need no other plug-in", async (bits, rows) => {
    const entry = bitmap({ width: 2, bits, rows, mask, table: bits > 8 ? [] : table });
    expect(await rgbaOf(iconFile([entry]), alone)).toEqual(expected);
  });

  it.each([
    [
      "16 bits",
      {
        bits: 16,
        rows: [
          [0, 0x7c, 0x1f, 0],
          [0x1f, 0, 0, 0x7c],
        ],
      },
    ],
    [
      "bit fields",
      {
        bits: 16,
        compression: 3,
        table: [0x1f, 0x7e0, 0xf800],
        rows: [
          [0x1f, 0, 0, 0xf8],
          [0, 0xf8, 0x1f, 0],
        ],
      },
    ],
    ["run lengths", { bits: 8, compression: 1, table, height: 4, rows: [[1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1]] }],
  ])("of %s go through the BMP plug-in", async (_, fields) => {
    const file = iconFile([bitmap({ width: 2, mask, ...fields })]);
    expect(await rgbaOf(file)).toEqual(expected);
    await expect(alone.read(file)).rejects.toThrow("@scanline/codec-bmp");
  });

  it("with alpha ignore their mask, and do without one", async () => {
    for (const rows of [mask, []]) {
      const file = iconFile([bitmap({ width: 2, bits: 32, rows: bgr([7]), mask: rows })]);
      expect(await rgbaOf(file)).toEqual(expected.map((sample, i) => (i % 4 === 3 ? 7 : sample)));
    }
  });

  it("are opaque when they have no mask, and fail when it is cut off", async () => {
    const bytes = bitmap({ width: 2, bits: 24, rows: bgr([]), height: 2 });
    expect(await rgbaOf(iconFile([{ bytes, size: [2, 2] }]))).toEqual([...expected.slice(0, -1), 255]);
    const cut = iconFile([bitmap({ width: 2, bits: 24, rows: bgr([]), mask })]).subarray(0, -1);
    await expect(io.read(cut)).rejects.toMatchObject({ code: "EOF" });
  });

  it("may be stored from the top, and show an index past the palette as black", async () => {
    const entry = bitmap({ width: 1, height: -4, bits: 8, table, rows: [[5], [0]], mask: [[0x80], [0]] });
    expect(await rgbaOf(iconFile([entry]))).toEqual([...RED, 255, ...BLACK, 0]);
  });

  it("are checked against the limits and the file before anything is allocated", async () => {
    const claiming = (side) => iconFile([bitmap({ width: side, height: 2 * side, bits: 32, rows: [[0]] })]);
    await expect(io.read(claiming(2 ** 29))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    await expect(io.read(claiming(1000))).rejects.toMatchObject({ code: "EOF" });
    const two = iconFile([square(8, 8), square(8, 8)]);
    await expect(io.read(two, { limits: { maxImages: 1 } })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});

describe("PNG entries", () => {
  it("have their own size, type and colour description, whatever the directory says", async () => {
    const image = noise(300, 2, { colorSpace: "gray", bitsPerSample: 16 });
    const bytes = await io.encode(image, "png", { metadata: IIOMetadata.of({ gamma: 0.5 }) });
    const read = await io.read(iconFile([{ bytes, size: [16, 16], length: 50 }]));
    expect(read.raster.data).toEqual(image.raster.data);
    expect(read.metadata.standard).toEqual({ gamma: 0.5 });
  });

  it("name the package that they need", async () => {
    const file = iconFile([await io.encode(noise(4, 4), "png")]);
    await expect(alone.read(file)).rejects.toThrow("@scanline/codec-png");
  });
});

it("makes the largest and then deepest entry the picture, and the others its overviews", async () => {
  const reader = await open(iconFile([square(4, 32), square(8, 8), square(8, 24), square(8, 24)]));
  const roles = [];
  for (let i = 0; i < (await reader.getNumImages(true)); i++) {
    const { role, parentIndex } = (await reader.getImageMetadata(i)).standard;
    roles.push([await reader.getWidth(i), role, parentIndex]);
  }
  expect(roles).toEqual([
    [4, "overview", 2],
    [8, "overview", 2],
    [8, undefined, undefined],
    [8, "overview", 2],
  ]);
});

it("reads the entries beside a damaged one", async () => {
  const image = noise(8, 8, RGBA);
  const reader = await open(iconFile([{ bytes: Buffer.alloc(50, 1), size: [4, 4] }, await io.encode(image, "png")]));
  await expect(reader.read(0)).rejects.toMatchObject({ code: "CORRUPT" });
  const read = await reader.read(1);
  expect([pixelsOf(read), read.metadata.standard.role]).toEqual([pixelsOf(image), undefined]);
});

it("gives a cursor's hotspot, and moves it with a crop", async () => {
  const entries = [{ bytes: square(8, 8), hotspot: [5, 3] }];
  const hotspotOf = async (type, options) =>
    (await io.read(iconFile(entries, type), options)).metadata.as(ICO_METADATA).native.hotspot;
  expect(await hotspotOf(2)).toEqual({ x: 5, y: 3 });
  expect(await hotspotOf(2, { sourceRegion: { x: 4, y: 1, width: 4, height: 4 } })).toEqual({ x: 1, y: 2 });
  expect(await hotspotOf(2, { sourceRegion: { x: 0, y: 0, width: 4, height: 4 } })).toBeUndefined();
  expect(await hotspotOf(1)).toBeUndefined();
});

it.each([
  ["a Targa file", "000002000000000000000000100010001800"],
  ["a Targa file with a colour map origin", "000002000100000000000000100010002008"],
  ["an MP4 file whose first box has 256 bytes", "000001006674797069736f6d00000200"],
  ["an MPEG picture", "00000100000ffff8000001b58ffff341"],
  ["a Lotus worksheet", "00000200060406000800000000000300"],
  ["a directory that leads nowhere", "000001000100101000000100200068040000160000000000"],
])("does not claim %s", async (_, start) => {
  for (const filler of [0, 0x28, 0xff]) {
    const input = await io.createImageInputStream(
      Buffer.concat([Buffer.from(start, "hex"), Buffer.alloc(2000, filler)]),
    );
    expect(await io.getImageReaders(input)).toEqual([]);
  }
});
