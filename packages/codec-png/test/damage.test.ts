import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { chunk, fileOf, IDAT, IEND, IHDR, pipeOf, read, split, withWrongCrc, zlibRows } from "./fixtures.js";

const ROWS = [
  [1, 2],
  [3, 4],
];
const HEADER = IHDR(2, 2);
const STREAM = zlibRows(ROWS);
const PIXELS = chunk("IDAT", STREAM);
const TEXT = chunk("tEXt", "Title\0Hello");
const PALETTE = chunk("PLTE", Array(15).fill(9));

const sources = [
  ["bytes", (bytes) => bytes],
  ["a pipe", (bytes) => pipeOf(bytes, 1)],
];

describe.each(sources)("from %s", (_name, open) => {
  it.each([
    ["a missing IEND", [HEADER, PIXELS], "missing-iend"],
    ["half an IEND", [HEADER, PIXELS, IEND.subarray(0, 9)], "missing-iend"],
    ["zeros in place of IEND", [HEADER, PIXELS, Buffer.alloc(40)], "missing-iend"],
    ["a cut in the last CRC", [HEADER, PIXELS.subarray(0, -2)], "cut-short"],
    ["no Adler-32", [HEADER, chunk("IDAT", STREAM.subarray(0, -4)), IEND], "cut-short"],
    ["a surplus row", [HEADER, IDAT(...ROWS, [5, 6]), IEND], "surplus-data"],
    [
      "a surplus bomb",
      [HEADER, chunk("IDAT", deflateSync(Buffer.concat([Buffer.of(0, 1, 2, 0, 3, 4)], 9 << 20))), IEND],
      "surplus-data",
    ],
    ["bytes after the zlib stream", [HEADER, chunk("IDAT", STREAM, "junk"), IEND], "surplus-data"],
    ["a surplus IDAT", [HEADER, PIXELS, PIXELS, IEND], "surplus-data"],
    ["a wrong CRC on text", [HEADER, withWrongCrc(TEXT), PIXELS, IEND], "bad-crc"],
    ["a wrong CRC on text after the pixels", [HEADER, PIXELS, withWrongCrc(TEXT), IEND], "bad-crc"],
    ["a wrong CRC on tRNS", [HEADER, withWrongCrc(chunk("tRNS", [0, 1])), PIXELS, IEND], "bad-crc"],
    ["a tRNS of the wrong length", [HEADER, chunk("tRNS", [1]), PIXELS, IEND], "ignored-chunk"],
    ["a broken suggested palette", [HEADER, chunk("PLTE", [1]), PIXELS, IEND], "ignored-chunk"],
    ["a critical chunk after the pixels", [HEADER, PIXELS, chunk("ABCD"), IEND], "ignored-chunk"],
    ["a broken zTXt", [HEADER, chunk("zTXt", "Title\0\0junk"), PIXELS, IEND], "broken-metadata"],
    ["a short pHYs", [HEADER, chunk("pHYs", [1]), PIXELS, IEND], "broken-metadata"],
    ["a last chunk that claims 2 GB", [HEADER, PIXELS, Buffer.from("\x7f\0\0\0tEXtabc")], "missing-iend"],
  ])("warns of %s", async (_what, chunks, code) => {
    const { samples, warnings } = await read(open(fileOf(chunks)));
    expect([...samples]).toEqual(ROWS.flat());
    expect(warnings[0]).toBe(code);
  });

  it("joins IDAT chunks that are empty, tiny or apart", async () => {
    const chunks = split(STREAM, 1).flatMap((byte) => [chunk("IDAT"), chunk("IDAT", byte)]);
    const { image, warnings } = await read(open(fileOf(HEADER, chunks.toSpliced(9, 0, TEXT), IEND)));
    expect([[...image.raster.data], warnings]).toEqual([ROWS.flat(), []]);
    expect(image.metadata.standard.text).toHaveLength(1);
  });

  it.each([
    ["a wrong CRC on IHDR", [withWrongCrc(HEADER), PIXELS, IEND], "CORRUPT"],
    ["a wrong CRC on PLTE", [IHDR(2, 2, 8, 3), withWrongCrc(PALETTE), PIXELS, IEND], "CORRUPT"],
    ["a wrong CRC on IDAT", [HEADER, withWrongCrc(PIXELS), IEND], "CORRUPT"],
    ["a wrong CRC on a surplus IDAT", [HEADER, PIXELS, withWrongCrc(PIXELS), IEND], "CORRUPT"],
    ["a wrong CRC on IEND", [HEADER, PIXELS, withWrongCrc(IEND)], "CORRUPT"],
    ["a wrong Adler-32", [HEADER, chunk("IDAT", withWrongCrc(STREAM)), IEND], "CORRUPT"],
    ["an unknown filter type", [HEADER, chunk("IDAT", deflateSync(Buffer.of(0, 1, 2, 5, 3, 4))), IEND], "CORRUPT"],
    ["no palette", [IHDR(2, 2, 8, 3), PIXELS, IEND], "CORRUPT"],
    ["no IDAT", [HEADER, IEND], "CORRUPT"],
    ["no width", [IHDR(0, 2), PIXELS, IEND], "CORRUPT"],
    ["a missing row", [HEADER, IDAT(ROWS[0]), IEND], "EOF"],
    ["an unknown critical chunk", [HEADER, chunk("ABCD"), PIXELS, IEND], "UNSUPPORTED"],
    ["a vast size", [IHDR(100_000, 100_000), PIXELS, IEND], "LIMIT_EXCEEDED"],
  ])("refuses %s", async (_what, chunks, code) => {
    await expect(read(open(fileOf(chunks)))).rejects.toMatchObject({ code, format: "png" });
  });

  it.each([
    ["a cut", [], []],
    ["damage", [0b110], [IEND]],
  ])("gives the rows before %s with allowPartial", async (_what, junk, ending) => {
    const stream = zlibRows([ROWS[0]], { finishFlush: constants.Z_SYNC_FLUSH });
    const { samples, warnings } = await read(open(fileOf(HEADER, chunk("IDAT", stream, junk), ending)), {
      allowPartial: true,
    });
    expect([...samples]).toEqual([1, 2, 0, 0]);
    expect(warnings).toContain("partial-image");
  });
});

it("warns of bytes after IEND only when the length is known", async () => {
  const file = fileOf(HEADER, PIXELS, IEND, Buffer.from("junk"));
  expect((await read(file)).warnings).toEqual(["bytes-after-iend"]);
  const staysOpen = new ReadableStream({ start: (controller) => controller.enqueue(file) });
  expect((await read(staysOpen)).warnings).toEqual([]);
});

it("refuses rows too long to decode, even for a small region", async () => {
  const sourceRegion = { x: 0, y: 0, width: 1, height: 1 };
  const file = fileOf(IHDR(2 ** 31 - 1, 1, 16, 6), PIXELS, IEND);
  await expect(read(file, { sourceRegion })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

it("reads Apple's CgBI, with its swapped and premultiplied colours", async () => {
  const pixels = deflateRawSync(Buffer.of(0, 30, 20, 10, 255, 0, 17, 51, 51, 2, 1, 1, 1, 0, 0, 0, 0, 0));
  const file = fileOf(chunk("CgBI", [0x50, 0, 0x20, 6]), IHDR(2, 2, 8, 6), chunk("IDAT", pixels), IEND);
  const { image, warnings } = await read(file);
  expect([...image.toRGBA8()]).toEqual([10, 20, 30, 255, 255, 85, 0, 51, 11, 21, 31, 255, 255, 85, 0, 51]);
  expect(warnings).toEqual([]);
});
