import { Readable } from "node:stream";
import { deflateSync } from "node:zlib";
import { ByteArrayImageInputStream } from "@scanline/core";
import { serializeHeader } from "@scanline/exif";
import { picture } from "@scanline/testing";
import { describe, expect, it, vi } from "vitest";
import { buildTiff, failure, GRAY, io, long, readerOf, short } from "./support.js";

const LAYOUT = { littleEndian: true, bigTiff: false };
const DATA_START = 8;

/** A gray image whose strips are all the same bytes. */
const sharedStrips = (strip, { width, rows, count }, fields = {}) =>
  buildTiff({
    width,
    height: rows * count,
    segments: [strip],
    fields: {
      273: short(...new Array(count).fill(DATA_START)),
      278: long(rows),
      279: long(...new Array(count).fill(strip.length)),
      ...fields,
    },
  });

/** A file's one IFD, linked in again and again with the same values. */
function repeatPage(file, count) {
  const start = file.readUInt32LE(4);
  const ifd = file.subarray(start, start + 6 + 12 * file.readUInt16LE(start));
  const copies = Array.from({ length: count }, (_, i) => {
    const copy = Buffer.from(ifd);
    copy.writeUInt32LE(i + 1 < count ? file.length + (i + 1) * ifd.length : 0, ifd.length - 4);
    return copy;
  });
  return Buffer.concat([serializeHeader({ ...LAYOUT, firstIfd: file.length }), file.subarray(DATA_START), ...copies]);
}

describe.each([
  ["in memory", (file) => file],
  ["from a pipe", (file) => Readable.from([file])],
])("a few bytes %s", (_, sourceOf) => {
  const blank = deflateSync(Buffer.alloc(2 ** 20));

  it.each([
    ["strips that share them", sharedStrips(blank, { width: 1024, rows: 1024, count: 1000 }, { 259: short(8) })],
    ["a strip that is not stored", buildTiff({ width: 30_000, height: 30_000, segments: [null] })],
  ])("give no gigabyte through %s, but do give a corner", async (_, file) => {
    await expect(io.read(sourceOf(file))).rejects.toMatchObject(failure("LIMIT_EXCEEDED", "maxExpansion"));
    const corner = await io.read(sourceOf(file), { sourceRegion: { x: 0, y: 0, width: 2, height: 1 } });
    expect([...corner.raster.data]).toEqual([0, 0]);
  });

  it("are not a table of strips for page after page", async () => {
    const file = repeatPage(sharedStrips([7, 7], { width: 1, rows: 1, count: 5000 }), 100);
    const reader = await readerOf(sourceOf(file));
    await expect(reader.getNumImages(true)).rejects.toMatchObject(failure("CORRUPT", "more strips or tiles"));
    await reader.getInput().close();
  });

  it("are metadata for some pages, but not for any number", async () => {
    const fields = { 65000: { type: "undefined", value: new Uint8Array(2 ** 16) } };
    const page = buildTiff({ width: 1, height: 1, segments: [[7]], fields });
    async function readMetadata(count) {
      const reader = await readerOf(sourceOf(repeatPage(page, count)));
      reader.setDefaults({ limits: { maxMetadataBytes: 2 ** 20 } });
      try {
        for (let index = 0; index < count; index++) await reader.getImageMetadata(index);
      } finally {
        await reader.getInput().close();
      }
    }
    await expect(readMetadata(40)).resolves.toBeUndefined();
    await expect(readMetadata(400)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", "maxMetadataBytes"));
  });
});

it("refuses pages that share metadata from their entries, before it reads a value", async () => {
  const fields = { 65000: short(...new Array(2 ** 15).fill(1)) };
  const input = new ByteArrayImageInputStream(
    repeatPage(buildTiff({ width: 1, height: 1, segments: [[7]], fields }), 400),
  );
  const readAt = vi.spyOn(input, "readAt");
  const reader = await io.createImageReader(input);
  reader.setDefaults({ limits: { maxMetadataBytes: 2 ** 20 } });
  async function checkAll() {
    for (let index = 0; index < 400; index++) await reader.checkExpansion(index);
  }
  await expect(checkAll()).rejects.toMatchObject(failure("LIMIT_EXCEEDED", "maxMetadataBytes"));
  expect(Math.max(...readAt.mock.calls.map(([, length]) => length))).toBeLessThan(2 ** 16);
  const values = [];
  for (const index of [0, 1, 2]) values.push((await reader.getImageMetadata(index)).native.fields[65000]);
  expect(values[2]).toBe(values[1]);
});

it("does not parse one long JPEG header for strip after strip", async () => {
  const jpeg = await io.encode(picture(16, 16, GRAY), "jpeg");
  const comment = Buffer.concat([Buffer.from("fffeffff", "hex"), Buffer.alloc(0xfffd)]);
  const strip = Buffer.concat([jpeg.subarray(0, 2), comment, jpeg.subarray(2)]);
  const read = (count) => io.read(sharedStrips(strip, { width: 16, rows: 16, count }, { 259: short(7) }));
  expect((await read(10)).height).toBe(160);
  await expect(read(1000)).rejects.toMatchObject(failure("CORRUPT", "JPEG strips"));
});
