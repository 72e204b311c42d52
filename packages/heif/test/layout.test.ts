import { describe, expect, it } from "vitest";
import { alphaProperty, orientationProperties, property } from "../src/write/properties.js";
import {
  alphaFor,
  clap,
  coded,
  fileOf,
  flat,
  grid,
  imir,
  irot,
  numbered,
  numberedGrid,
  numbers,
  open,
  plane,
  read,
  rowsOf,
} from "./files.js";

const turnLeft = (rows) => rows[0].map((_, x) => rows.map((row) => row[row.length - 1 - x]));
const flip = (rows, mode) => (mode === 0 ? rows.toReversed() : rows.map((row) => row.toReversed()));
const upright = async (...properties) =>
  rowsOf(await read(fileOf(numbered(4, 3, { properties })), { autoOrient: true }));

describe("orientation", () => {
  it.each([0, 1, 2, 3])("applies %i turns and each mirroring, in either order", async (numTurns) => {
    const turn = (rows) => Array.from({ length: numTurns }).reduce(turnLeft, rows);
    expect(await upright(irot(numTurns))).toEqual(turn(numbers(4, 3)));
    for (const mode of [0, 1]) {
      expect(await upright(irot(numTurns), imir(mode))).toEqual(flip(turn(numbers(4, 3)), mode));
      expect(await upright(imir(mode), irot(numTurns))).toEqual(turn(flip(numbers(4, 3), mode)));
    }
  });

  it.each([2, 3, 4, 5, 6, 7, 8])("gives the stored pixels and orientation %i as it was written", async (value) => {
    const image = await read(fileOf(numbered(4, 3, { properties: orientationProperties(value) })));
    expect([rowsOf(image), image.metadata.standard.orientation]).toEqual([numbers(4, 3), value]);
  });
});

describe("the clean aperture", () => {
  it("crops before a turn, and after one", async () => {
    expect(await upright(clap(2, 2, 2, -1), irot(1))).toEqual(turnLeft(numbers(2, 2, 2, 0)));
    expect(await upright(irot(1), clap(2, 1, 1, -3))).toEqual([[13, 23]]);
  });

  it("is cut to the image, and ignored with a warning when it shows nothing", async () => {
    expect(await upright(clap(9, 1, 0, 0))).toEqual(numbers(4, 1, 0, 1));
    const { reader, warnings } = open(fileOf(numbered(4, 3, { properties: [clap(2, 2, 40, 0)] })));
    expect([rowsOf(await reader.read(0)), warnings]).toEqual([numbers(4, 3), ["crop-ignored"]]);
  });

  it("composes through an identity image", async () => {
    const source = numbered(6, 5, { properties: [clap(4, 3, 0, 0), irot(1)] });
    const derived = { type: "iden", data: new Uint8Array(), properties: [imir(0)], references: { dimg: [source] } };
    const { reader } = open(fileOf(derived, source));
    expect(rowsOf(await reader.read(0, { autoOrient: true }))).toEqual(flip(turnLeft(numbers(4, 3, 1, 1)), 0));
    expect(await reader.getNumImages(true)).toBe(1);
  });
});

describe("a grid", () => {
  it("gives its size, type, tiling and metadata without decoding", async () => {
    const { reader, decoded } = open(fileOf(...numberedGrid([irot(3)])));
    expect([await reader.getWidth(0), await reader.getHeight(0), await reader.getTileWidth(0)]).toEqual([8, 5, 3]);
    expect(`${await reader.getRawImageType(0)}`).toBe("8-bit gray");
    expect((await reader.getImageMetadata(0)).standard.orientation).toBe(6);
    expect([await reader.getNumImages(true), decoded]).toEqual([1, []]);
  });

  it("is put together and cropped", async () => {
    expect(rowsOf(await read(fileOf(...numberedGrid())))).toEqual(numbers(8, 5));
    expect(rowsOf(await read(fileOf(...numberedGrid([clap(4, 2, 0, 1)]))))).toEqual(numbers(4, 2, 2, 2));
  });

  it("decodes only the tiles under a region", async () => {
    const { reader, decoded } = open(fileOf(...numberedGrid()));
    const image = await reader.read(0, { sourceRegion: { x: 4, y: 3, width: 3, height: 2 } });
    expect([rowsOf(image), decoded]).toEqual([numbers(3, 2, 4, 3), [4, 5]]);
  });

  it("decodes in the order of the upright rows, so that a turned photo streams", async () => {
    const { reader, decoded } = open(fileOf(...numberedGrid([irot(1)])));
    expect(rowsOf(await reader.read(0, { autoOrient: true }))).toEqual(turnLeft(numbers(8, 5)));
    expect(decoded).toEqual([2, 5, 1, 4, 0, 3]);
  });

  it("stops between tiles when it is cancelled", async () => {
    const { reader, decoded } = open(fileOf(...numberedGrid()));
    const controller = new AbortController();
    const onProgress = ({ percentageDone }) => percentageDone > 0 && controller.abort();
    await expect(reader.read(0, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(decoded).toEqual([0]);
  });

  it("gives the tiles before a cut with allowPartial, and an error without", async () => {
    const file = fileOf(...numberedGrid()).slice(0, -5);
    await expect(read(file)).rejects.toMatchObject({ code: "EOF" });
    expect(rowsOf(await read(file, { allowPartial: true }))[4]).toEqual([40, 41, 42, 43, 44, 45, 0, 0]);
  });
});

describe("alpha", () => {
  const places = (width, height) => [plane(width, height, (x, y) => 10 * y + x)];
  const alphaOf = async (...items) => rowsOf(await read(fileOf(...items)), 1);

  it("may be one picture under a grid, which is decoded once", async () => {
    const items = numberedGrid();
    const { reader, decoded } = open(fileOf(...items, alphaFor(items[0], places(8, 5), { name: "alpha" })));
    expect(rowsOf(await reader.read(0), 1)).toEqual(numbers(8, 5));
    expect(decoded).toEqual(["alpha", 0, 1, 2, 3, 4, 5]);
  });

  it("may be a grid under one picture", async () => {
    const [color, [alpha, ...tiles]] = [flat(8, 5, 9), numberedGrid([alphaProperty()])];
    alpha.references.auxl = [color];
    expect(await alphaOf(color, alpha, ...tiles)).toEqual(numbers(8, 5));
  });

  it("may belong to each tile", async () => {
    const [whole, ...tiles] = numberedGrid();
    const alphas = tiles.map((tile, i) => alphaFor(tile, [plane(3, 3, () => i)]));
    expect((await alphaOf(whole, ...tiles, ...alphas))[3]).toEqual([3, 3, 3, 4, 4, 4, 5, 5]);
  });

  it("is cropped with the colours, whether or not it has the crop or a size", async () => {
    const crop = clap(2, 2, 2, -1);
    const color = flat(4, 3, 9, { properties: [crop] });
    const [plain, cropped] = [[], [crop]].map((properties) => alphaFor(color, places(4, 3), { properties }));
    const sizeless = { ...plain, properties: plain.properties.filter(({ type }) => type !== "ispe") };
    for (const alpha of [plain, cropped, sizeless]) expect(await alphaOf(color, alpha)).toEqual(numbers(2, 2, 2, 0));
  });

  it("is scaled to the image's size, depth and range", async () => {
    const color = flat(4, 2, 9);
    const alpha = alphaFor(color, [plane(2, 1, (x) => [502, 940][x], 10)], { color: { isFullRange: false } });
    expect(await alphaOf(color, alpha)).toEqual(new Array(2).fill([128, 128, 255, 255]));
  });

  it("is premultiplied when the file says so", async () => {
    const color = flat(1, 1, 50);
    const alpha = alphaFor(color, [plane(1, 1, () => 100)]);
    color.references = { prem: [alpha] };
    expect([...(await read(fileOf(color, alpha))).toRGBA8()]).toEqual([128, 128, 128, 100]);
  });
});

describe("a file that cannot be shown", () => {
  const [tile, other] = [numbered(3, 3), numbered(4, 3)];
  const circular = { type: "iden", data: new Uint8Array(), properties: [], references: {} };
  circular.references.dimg = [circular];
  const claiming = (size, item) => ({ ...item, properties: [item.properties[0], flat(size, size, 0).properties[1]] });
  const colored = coded(new Array(3).fill(plane(3, 3, () => 0)));

  it.each([
    ["too few tiles", "CORRUPT", [grid(2, 1, 6, 3, [tile]), tile]],
    ["tiles that do not cover the grid", "CORRUPT", [grid(1, 1, 4, 3, [tile]), tile]],
    ["tiles of two sizes", "CORRUPT", [grid(2, 1, 6, 3, [tile, other]), tile, other]],
    ["an image that derives from itself", "CORRUPT", [circular]],
    ["a picture smaller than declared", "CORRUPT", [claiming(4, tile)]],
    ["a picture far larger than declared", "CORRUPT", [claiming(1, flat(200, 1, 0))]],
    ["colour in a gray image", "CORRUPT", [{ ...colored, properties: tile.properties }]],
    ["an unknown essential property", "UNSUPPORTED", [numbered(3, 3, { properties: [property("what", [], true)] })]],
    ["an overlay", "UNSUPPORTED", [{ ...tile, type: "iovl" }]],
    ["16 bits", "UNSUPPORTED", [coded([plane(1, 1, () => 0, 16)])]],
  ])("has %s", async (_name, code, items) => {
    await expect(read(fileOf(...items))).rejects.toMatchObject({ code });
  });
});

it("shows a selected layer that is smaller than its bitstream's picture", async () => {
  const properties = [property("lsel", [[0, 1]], true), property("a1op", [[2]], true)];
  const parseBitstream = (_config, data, selection) => {
    expect(selection).toEqual({ layer: 1, operatingPoint: 2 });
    return { width: 300, height: 200, units: [data] };
  };
  const { reader } = open(fileOf(numbered(3, 2, { properties })), { parseBitstream });
  expect(rowsOf(await reader.read(0))).toEqual(numbers(3, 2));
});

describe("limits", () => {
  it("weigh a whole picture before it is decoded, even for a small region", async () => {
    const { reader } = open(fileOf(flat(100, 100, 0)), { parseBitstream: () => ({ width: 200, height: 200 }) });
    const param = { sourceRegion: { x: 0, y: 0, width: 1, height: 1 }, limits: { maxImageBytes: 30_000 } };
    await expect(reader.read(0, param)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });

  it("refuse a small file that repeats one tile into a vast image", async () => {
    const tile = flat(16, 16, 0);
    const { reader, decoded } = open(fileOf(grid(32, 32, 512, 512, new Array(1024).fill(tile)), tile));
    const param = { sourceSubsampling: { x: 16, y: 16 }, limits: { maxImageBytes: 10_000, maxExpansion: 1 } };
    await expect(reader.read(0, param)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    expect(decoded).toEqual([]);
  });
});
