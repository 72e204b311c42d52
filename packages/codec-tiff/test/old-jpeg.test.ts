import { picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { buildTiff, edited, expectBytes, failure, io, long, meanDifference, short } from "./support.js";

const [WIDTH, HEIGHT] = [64, 40];
const source = picture(WIDTH, HEIGHT);
const whole = { left: 0, top: 0, width: WIDTH, height: HEIGHT };

/** A JPEG of part of the picture, with the standard Huffman tables, and its marker segments and scan data. */
async function jpegOf(area, { chromaSubsampling = "4:2:0", isGray = false } = {}) {
  const raw = { width: WIDTH, height: HEIGHT, channels: 3 };
  const padded = await sharp(source.raster.data, { raw }).extend({ bottom: 16, extendWith: "copy" }).png().toBuffer();
  const part = sharp(padded).extract(area);
  const options = { quality: 95, chromaSubsampling, optimiseCoding: false };
  const file = await (isGray ? part.toColourspace("b-w") : part).jpeg(options).toBuffer();
  const markers = [];
  let at = 2;
  while (markers.at(-1)?.code !== 0xda) {
    const end = at + 2 + file.readUInt16BE(at + 2);
    markers.push({ code: file[at + 1], start: at, body: file.subarray(at + 4, end) });
    at = end;
  }
  return {
    file,
    markers,
    header: file.subarray(0, at),
    scanMarker: file.subarray(markers.at(-1).start, at),
    data: file.subarray(at, -2),
  };
}

/** The fields that point to a JPEG's tables, when it lies at position 8. */
function tableFields({ markers }) {
  const at = (code, id) => 8 + markers.find((marker) => marker.code === code && marker.body[0] === id).start + 5;
  const three = (code, first) => long(at(code, first), at(code, first + 1), at(code, first + 1));
  return { 519: three(0xdb, 0), 520: three(0xc4, 0), 521: three(0xc4, 0x10) };
}

/** A file with `extra` at position 8, and then its strips or tiles. */
function fileOf(extra, segments, fields = {}) {
  const even = (bytes) => bytes.length + (bytes.length % 2);
  const offsets = segments.map((_, i) => [extra, ...segments.slice(0, i)].reduce((sum, bytes) => sum + even(bytes), 8));
  const [offsetsTag, countsTag] = fields[322] ? [324, 325] : [273, 279];
  const table = { [offsetsTag]: long(...offsets), [countsTag]: long(...segments.map(({ length }) => length)) };
  const all = { 259: short(6), 262: short(6), 277: short(3), ...table, ...fields };
  return buildTiff({ width: WIDTH, height: HEIGHT, segments: [extra, ...segments], fields: all });
}

const interchange = (bytes) => ({ 513: long(8), 514: long(bytes.length) });
const pixelsOf = async (file, param?) => (await io.read(file, param)).raster.data;
const stripsOf = (options?) => Promise.all([0, 16, 32].map((top) => jpegOf({ ...whole, top, height: 16 }, options)));

async function expectPicture(file) {
  expect(meanDifference(await pixelsOf(file), source.raster.data)).toBeLessThan(3);
}

describe("one strip", async () => {
  const jpeg = await jpegOf(whole);
  const { file, header, data, scanMarker } = jpeg;
  const beforeScan = header.subarray(0, -scanMarker.length);
  const zeroedHeader = Buffer.concat([header.subarray(0, -3), Buffer.alloc(3)]);

  it.each([
    ["a whole JPEG in the strip", fileOf(Buffer.alloc(0), [file])],
    [
      "a whole JPEG that both fields point to",
      fileOf(file, [], { ...interchange(file), 273: long(8), 279: long(file.length) }),
    ],
    [
      "a strip inside the interchange format",
      fileOf(file, [], { 513: long(8), 273: long(8 + header.length), 279: long(data.length) }),
    ],
    ["no strip at all", fileOf(file, [], { ...interchange(file), 273: undefined, 279: undefined })],
    ["the header apart", fileOf(header, [data], interchange(header))],
    ["the scan marker in the strip", fileOf(beforeScan, [Buffer.concat([scanMarker, data])], interchange(beforeScan))],
    ["zeros in the scan marker", fileOf(zeroedHeader, [data], interchange(header))],
    ["bare tables", fileOf(header, [data], tableFields(jpeg))],
    ["a wrong YCbCrSubSampling", fileOf(header, [data], { ...interchange(header), 530: short(1, 1) })],
    ["RGB for YCbCr", fileOf(header, [data], { ...interchange(header), 262: short(2) })],
    [
      "no description of the samples",
      fileOf(header, [data], { ...interchange(header), 258: undefined, 262: undefined, 277: undefined }),
    ],
  ])("is read with %s", (_, tiff) => expectPicture(tiff));

  it("follows ReferenceBlackWhite", async () => {
    const plain = await pixelsOf(fileOf(header, [data], interchange(header)));
    const dim = await pixelsOf(
      fileOf(header, [data], { ...interchange(header), 532: long(0, 510, 128, 382, 128, 382) }),
    );
    expect(
      meanDifference(
        dim,
        plain.map((value) => value / 2),
      ),
    ).toBeLessThan(1);
  });

  it.each([
    ["no tables", fileOf(header, [data]), failure("CORRUPT", "no tables")],
    [
      "the lossless process",
      fileOf(header, [data], { ...tableFields(jpeg), 512: short(14) }),
      failure("UNSUPPORTED", "baseline"),
    ],
    ["too few bands", fileOf(file, [file], { 262: short(1), 277: short(1) }), failure("CORRUPT", "3 bands, not 1")],
    ["half its data", fileOf(header, [data.subarray(0, data.length / 2)], interchange(header)), {}],
  ])("is refused with %s", async (_, tiff, expected) => {
    await expect(io.read(tiff)).rejects.toMatchObject({ name: "IIOError", ...expected });
  });

  it("cannot be edited", async () => {
    const editing = edited(fileOf(file, [file]), (writer) =>
      writer.prepareReplacePixels(0, { x: 0, y: 0, width: 8, height: 8 }),
    );
    await expect(editing).rejects.toMatchObject(failure("UNSUPPORTED", "old-style JPEG"));
  });
});

it.each([
  ["4:2:0", short(2, 2)],
  ["4:4:4", short(1, 1)],
])("reads strips of %s, with or without their restart markers", async (chromaSubsampling, subsampling) => {
  const strips = await stripsOf({ chromaSubsampling });
  const [{ header }] = strips;
  const fields = { 278: long(16), 530: subsampling };
  const bare = strips.map(({ data }) => data);
  const marked = bare.map((data, i) => Buffer.concat([data, Buffer.of(0xff, i < 2 ? 0xd0 + i : 0xd9)]));
  await expectPicture(fileOf(header, bare, { ...fields, ...tableFields(strips[0]) }));
  await expectPicture(fileOf(header, marked, { ...fields, ...interchange(header) }));
});

it("reads tiles, and regions of them", async () => {
  const corners = [0, 16, 32].flatMap((top) => [0, 32].map((left) => ({ left, top, width: 32, height: 16 })));
  const tiles = await Promise.all(corners.map((area) => jpegOf(area, { chromaSubsampling: "4:4:4" })));
  const fields = { 322: long(32), 323: long(16), 530: short(1, 1), ...tableFields(tiles[0]) };
  const file = fileOf(
    tiles[0].header,
    tiles.map(({ data }) => data),
    fields,
  );
  await expectPicture(file);
  const row = await pixelsOf(file, { sourceRegion: { x: 30, y: 20, width: 9, height: 1 } });
  expectBytes(row, (await pixelsOf(file)).subarray((20 * WIDTH + 30) * 3, (20 * WIDTH + 39) * 3));
});

it("reads gray strips, and separate planes", async () => {
  const strips = await stripsOf({ isGray: true });
  const [{ header, markers }] = strips;
  const bare = strips.map(({ data }) => data);
  const gray = await pixelsOf(
    fileOf(header, bare, { ...interchange(header), 262: short(1), 277: short(1), 278: long(16) }),
  );
  expectBytes(gray.subarray(0, 16 * WIDTH), await sharp(strips[0].file).toColourspace("b-w").raw().toBuffer());
  const at = (code, id) => long(8 + markers.find((marker) => marker.code === code && marker.body[0] === id).start + 5);
  const fields = {
    278: long(16),
    284: short(2),
    530: short(1, 1),
    519: at(0xdb, 0),
    520: at(0xc4, 0),
    521: at(0xc4, 0x10),
  };
  const reader = await io.createImageReader(
    await io.createImageInputStream(fileOf(header, [...bare, ...bare, ...bare], fields)),
  );
  expectBytes((await reader.readRaster(0)).data, Uint8Array.from([...gray].flatMap((value) => [value, value, value])));
});
