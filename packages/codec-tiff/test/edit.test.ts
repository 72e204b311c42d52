import { BufferedImage, ByteArrayImageOutputStream, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { TIFF_STREAM_METADATA } from "../src/index.js";
import {
  ascii,
  BILEVEL,
  buildTiff,
  bytesOf,
  edited,
  encode,
  expectBytes,
  expectSame,
  failure,
  GRAY,
  io,
  libtiffFile,
  libtiffRGBA,
  long,
  meanDifference,
  readerOf,
  readPages,
  sequenceOf,
  short,
  tiles,
  writerOn,
} from "./support.js";

const DEEP = { colorSpace: "gray", bitsPerSample: 16 };
const PAGES = [picture(40, 30, GRAY, 1), picture(20, 50, GRAY, 2), picture(33, 17, GRAY, 3)];
const EXTRA = picture(25, 25, GRAY, 4);
const PATCH = { x: 9, y: 5, width: 10, height: 12 };
const asPage = ({ width, height, raster }, fields = {}) => ({
  width,
  height,
  segments: [bytesOf(raster.data)],
  fields,
});
const layout = (native) => new IIOMetadata(TIFF_STREAM_METADATA, native);
const patchFor = ({ type }) => noise(PATCH.width, PATCH.height, type, 9);

function patched(image, patch = patchFor(image), { x, y } = PATCH) {
  const { numBands, data } = patch.raster;
  const copy = new BufferedImage({ ...image, data: image.raster.data.slice() });
  for (let row = 0, length = patch.width * numBands; row < patch.height; row++) {
    copy.raster.data.set(data.subarray(row * length, (row + 1) * length), ((y + row) * image.width + x) * numBands);
  }
  return copy;
}

async function replacePixels(writer, index, patch, region = PATCH) {
  await writer.prepareReplacePixels(index, region);
  await writer.replacePixels(patch, { destinationOffset: { x: region.x, y: region.y } });
  await writer.endReplacePixels();
}

const fingerprint = (pages) => pages.map(({ raster }) => bytesOf(raster.data).toString("base64")).join();

async function expectPages(bytes, expected) {
  expect(fingerprint(await readPages(bytes))).toBe(fingerprint(expected));
  for (const [page, image] of expected.entries()) expectBytes(await libtiffRGBA(bytes, page), image.toRGBA8());
}

const FILES = {
  "our file": () => sequenceOf(PAGES, { tiling: tiles(16) }),
  "a big-endian file with its data first": async () =>
    buildTiff(
      PAGES.map((page) => asPage(page)),
      { littleEndian: false },
    ),
  "a BigTIFF": async () =>
    buildTiff(
      PAGES.map((page) => asPage(page)),
      { bigTiff: true },
    ),
};

const EDITS = {
  "inserting first": [(writer) => writer.writeInsert(0, EXTRA), [EXTRA, ...PAGES]],
  "inserting between": [
    (writer) => writer.writeInsert(2, EXTRA, { compressionType: "lzw" }),
    PAGES.toSpliced(2, 0, EXTRA),
  ],
  appending: [(writer) => writer.writeInsert(-1, EXTRA), [...PAGES, EXTRA]],
  "removing the first": [(writer) => writer.removeImage(0), PAGES.slice(1)],
  "removing the last": [(writer) => writer.removeImage(2), PAGES.slice(0, 2)],
  "replacing pixels": [(writer) => replacePixels(writer, 1, patchFor(PAGES[1])), PAGES.with(1, patched(PAGES[1]))],
  "replacing metadata": [(writer) => writer.replaceImageMetadata(1, IIOMetadata.of({ xmp: "<x/>" })), PAGES],
  "becoming a big-endian BigTIFF": [
    (writer) => writer.replaceStreamMetadata(layout({ byteOrder: "BIG_ENDIAN", bigTiff: true })),
    PAGES,
  ],
  "becoming a little-endian classic TIFF": [
    (writer) => writer.replaceStreamMetadata(layout({ byteOrder: "LITTLE_ENDIAN", bigTiff: false })),
    PAGES,
  ],
};

/** Stops for good at a write. Of a long one, half gets through. */
class DyingOutput extends ByteArrayImageOutputStream {
  writesLeft = Number.POSITIVE_INFINITY;

  writeBlock(position, bytes) {
    if (!(this.writesLeft-- <= 0)) return super.writeBlock(position, bytes);
    if (this.writesLeft === -1 && bytes.length > 16) super.writeBlock(position, bytes.subarray(0, bytes.length >> 1));
    throw new Error("killed");
  }
}

describe.each(Object.entries(FILES))("in %s", (_name, create) => {
  it.each(Object.entries(EDITS))(
    "%s leaves the old pages or the new, at whichever write it dies",
    async (_edit, [edit, expected]) => {
      const original = await create();
      for (let numWrites = 0; ; numWrites++) {
        const output = Object.assign(new DyingOutput(original), { writesLeft: numWrites });
        const error = await edit(await writerOn(output)).catch((reason) => reason);
        if (!error) return expectPages(output.toBytes(), expected);
        expect(error).toMatchObject(failure("IO", "killed"));
        expect(fingerprint(await readPages(output.toBytes()))).toBe(fingerprint(PAGES));
        expect(fingerprint(await readPages(await edited(output.toBytes(), edit)))).toBe(fingerprint(expected));
      }
    },
  );
});

it("syncs before and after it switches a pointer", async () => {
  const calls = [];
  const output = new ByteArrayImageOutputStream(await sequenceOf(PAGES));
  const [length, writeAt] = [await output.length(), output.writeAt.bind(output)];
  output.sync = async () => void calls.push("sync");
  output.writeAt = (position, bytes) => calls.push(position < length ? "switch" : "append") && writeAt(position, bytes);
  await (await writerOn(output)).writeInsert(1, EXTRA);
  expect(calls.join()).toMatch(/^(append,)+sync,switch,sync$/);
});

describe("replacePixels", () => {
  const rgb = picture(70, 50);
  const fax = picture(70, 50, BILEVEL);
  const planes = [0, 1, 2].map((band) => rgb.raster.data.filter((_, i) => i % 3 === band));
  const whiteRows = (...row) => new Array(50).fill(row).flat();
  const faxPage = (data, fields) =>
    buildTiff({ width: 70, height: 50, segments: [data], fields: { 258: short(1), 262: short(0), ...fields } });

  it.each([
    ["libtiff's LZW strips", () => libtiffFile(rgb, { compression: "lzw", tileHeight: 16 })],
    [
      "libtiff's Deflate tiles",
      () => libtiffFile(rgb, { compression: "deflate", tile: true, tileWidth: 16, tileHeight: 16 }),
    ],
    ["libtiff's PackBits", () => libtiffFile(rgb, { compression: "packbits" })],
    ["Group 4", () => encode(fax)],
    ["CCITT RLE", () => faxPage(whiteRows(0b11011111, 0), { 259: short(2) })],
    [
      "2D Group 3 with fill bits, low bit first",
      () => faxPage(whiteRows(0, 0x80, 0b11110111, 0b1), { 259: short(3), 266: short(2), 292: long(5) }),
    ],
    [
      "planes",
      () =>
        buildTiff({ width: 70, height: 50, segments: planes, fields: { 262: short(2), 277: short(3), 284: short(2) } }),
    ],
    ["WhiteIsZero", () => buildTiff(asPage(picture(70, 50, GRAY), { 262: short(0) }))],
    ["a strip with no byte count", () => buildTiff(asPage(picture(70, 50, GRAY), { 279: undefined }))],
    [
      "a strip that claims to be longer than the file",
      () => buildTiff(asPage(picture(70, 50, GRAY), { 279: long(1e6) })),
    ],
    ["subsampled YCbCr", () => buildTiff({ ...asPage(rgb), fields: { 262: short(6), 277: short(3) } })],
  ])("changes only the given pixels of %s", async (_name, create) => {
    const original = await create();
    const before = await io.read(original);
    const bytes = await edited(original, (writer) => replacePixels(writer, 0, patchFor(before)));
    await expectPages(bytes, [patched(before)]);
    expectBytes(bytes.subarray(8, original.length), original.subarray(8));
  });

  it.each([80, 95])("leaves the other tiles of libtiff's JPEG of quality %d as they were", async (quality) => {
    const original = await libtiffFile(rgb, {
      compression: "jpeg",
      quality,
      tile: true,
      tileWidth: 32,
      tileHeight: 32,
    });
    const patch = picture(32, 32, rgb.type, 7);
    const bytes = await edited(original, (writer) =>
      replacePixels(writer, 0, patch, { x: 0, y: 0, width: 32, height: 32 }),
    );
    const [before, after] = [await io.read(original), await io.read(bytes)];
    expectSame(patched(after, patch, { x: 0, y: 0 }), patched(before, patch, { x: 0, y: 0 }));
    expect(meanDifference(after.raster.data, patched(before, patch, { x: 0, y: 0 }).raster.data)).toBeLessThan(2);
    expect(meanDifference(after.toRGBA8(), await libtiffRGBA(bytes))).toBeLessThan(0.5);
  });

  it.each(["none", "lzw", "deflate"])(
    "fills an empty %s image row by row without bloating it",
    async (compressionType) => {
      const param = { compressionType, tiling: tiles(32) };
      const bytes = await edited(undefined, async (writer) => {
        await writer.prepareWriteEmpty(null, rgb.type, 70, 50, null, null, param);
        await writer.prepareReplacePixels(0, rgb.raster.getBounds());
        for (let y = 0; y < 50; y++)
          await writer.replacePixels(await rgb.getData({ x: 0, y, width: 70, height: 1 }), {
            destinationOffset: { x: 0, y },
          });
        await writer.endReplacePixels();
        await writer.endWriteEmpty();
      });
      await expectPages(bytes, [rgb]);
      expect(bytes.length).toBeLessThan((await encode(rgb, param)).length * 1.25);
    },
  );

  it("fills more than it holds in memory", async () => {
    const [width, height] = [4000, 3100];
    const data = new Uint8Array(width * height * 3);
    for (let i = 0; i < data.length; i += 997) data[i] = i;
    const large = BufferedImage.from({ width, height, data, channels: 3 });
    const bytes = await edited(undefined, async (writer) => {
      await writer.prepareWriteEmpty(null, large.type, width, height, null, null, {
        compressionType: "packbits",
        tiling: tiles(256),
      });
      await replacePixels(writer, 0, large, large.raster.getBounds());
      await writer.endWriteEmpty();
    });
    expectSame(await io.read(bytes), large);
  });

  it.each([GRAY, { colorSpace: "palette", palette: Uint8Array.of(0, 0, 0, 255, 9, 8, 7, 255) }])(
    "leaves the rest of an inserted empty image 0",
    async (init) => {
      const blank = new BufferedImage({ width: 30, height: 21, type: new ImageTypeSpecifier(init) });
      const bytes = await edited(await sequenceOf(PAGES), async (writer) => {
        await writer.prepareInsertEmpty(1, blank.type, 30, 21, null, null, { tiff: { rowsPerStrip: 4 } });
        await replacePixels(writer, 1, patchFor(blank));
        await writer.endInsertEmpty();
      });
      await expectPages(bytes, PAGES.toSpliced(1, 0, patched(blank)));
    },
  );

  it("keeps the other fields, and warns of overviews", async () => {
    const original = buildTiff([asPage(PAGES[0], { 65000: ascii("private") }), asPage(PAGES[1], { 254: long(1) })]);
    const warnings = [];
    const bytes = await edited(original, (writer) => {
      writer.addIIOWriteWarningListener({ warningOccurred: ({ code }) => warnings.push(code) });
      return replacePixels(writer, 0, patchFor(PAGES[0]));
    });
    expect([(await io.read(bytes)).metadata.native.fields[65000], warnings]).toEqual([
      ascii("private"),
      ["stale-overviews"],
    ]);
  });
});

it("replaces all of an image's metadata, and nothing else", async () => {
  const original = buildTiff(asPage(EXTRA, { 254: long(1), 315: ascii("old") }));
  const image = await io.read(
    await edited(original, (writer) => writer.replaceImageMetadata(0, IIOMetadata.of({ orientation: 3 }))),
  );
  expect(image.metadata.standard).toEqual({ orientation: 3, isOverview: true });
  expectSame(image, EXTRA);
});

it("changes the byte order of wide samples and of fields", async () => {
  const image = noise(20, 20, DEEP);
  const original = await encode(image, { metadata: { resolution: { x: 300, y: 300 } } });
  const reader = await readerOf(
    await edited(original, (writer) => writer.replaceStreamMetadata(layout({ byteOrder: "BIG_ENDIAN" }))),
  );
  expect((await reader.getStreamMetadata()).native).toEqual({ byteOrder: "BIG_ENDIAN", bigTiff: false });
  expect((await reader.getImageMetadata(0)).standard).toEqual({ resolution: { x: 300, y: 300 } });
  expectSame(await reader.read(0), image);
});

it.each([undefined, long(1e6)])("makes a BigTIFF of a file whose byte count is %j", async (byteCount) => {
  const metadata = new IIOMetadata(TIFF_STREAM_METADATA, { byteOrder: "LITTLE_ENDIAN", bigTiff: true });
  const original = buildTiff(asPage(PAGES[0], { 279: byteCount }));
  await expectPages(await edited(original, (writer) => writer.replaceStreamMetadata(metadata)), [PAGES[0]]);
});

it("does not bring back a removed page through a loop", async () => {
  const file = buildTiff([1, 2].map((value) => ({ width: 1, height: 1, segments: [[value]] })));
  file.writeUInt32LE(file.readUInt32LE(4), 12 + 2 + 6 * 12);
  expect(
    (await readPages(await edited(file, (writer) => writer.removeImage(0)))).map(({ raster }) => raster.data[0]),
  ).toEqual([2]);
});

it("starts a file in an empty output, and goes on after its last page is removed", async () => {
  const emptied = await edited(undefined, (writer) =>
    writer.writeInsert(0, PAGES[0]).then(() => writer.removeImage(0)),
  );
  await expect(io.read(emptied)).rejects.toMatchObject(failure("CORRUPT", "no images"));
  await expectPages(await edited(emptied, (writer) => writer.writeInsert(-1, EXTRA)), [EXTRA]);
});

it("leaves a file of another format alone", async () => {
  const output = new ByteArrayImageOutputStream(Buffer.from("This is no TIFF, but a letter."));
  await expect((await writerOn(output)).writeInsert(0, EXTRA)).rejects.toMatchObject(
    failure("CORRUPT", "no TIFF header"),
  );
  expect(await output.length()).toBe(30);
});
