import { describe, expect, it } from "vitest";
import { ByteArrayImageInputStream, IIOError, IIOMetadata } from "../src/index.js";
import {
  failure,
  GRAY8,
  numbered,
  pick,
  RGB8,
  RGBA8,
  record,
  ScriptedReader,
  stored,
  ToyReader,
  toyIO,
} from "./fixtures.js";

const image = numbered(21, 19);
const broken = () => Promise.reject(new IIOError("CORRUPT", "it is torn", { offset: 7 }));

async function readWithWarnings(reader, param) {
  const codes = [];
  return { result: await reader.readAll(0, { ...param, onWarning: ({ code }) => codes.push(code) }), codes };
}

describe("queries", () => {
  it("need an input and an index that the file has", async () => {
    await expect(new ToyReader().getWidth(0)).rejects.toEqual(failure("ILLEGAL_STATE", /setInput/));
    const reader = new ScriptedReader(stored(image));
    for (const index of [-1, 1]) await expect(reader.read(index)).rejects.toEqual(failure("INDEX_OUT_OF_BOUNDS"));
    expect(() => reader.setInput(new Uint8Array())).toThrow(failure("ILLEGAL_ARGUMENT"));
  });

  it("describe an image without decoding it", async () => {
    const reader = new ScriptedReader(stored(numbered(4, 2, GRAY8), "rows", { decode: broken }));
    expect([await reader.getAspectRatio(0), await reader.getTileWidth(0), await reader.isImageTiled(0)]).toEqual([
      2,
      4,
      false,
    ]);
    expect(await reader.getImageTypes(0)).toEqual([GRAY8, RGB8, RGBA8]);
  });

  it("count images only when allowed to search", async () => {
    const reader = new ScriptedReader(stored(image), stored(image));
    expect([
      await reader.getNumImages(false),
      await reader.getNumImages(true),
      await reader.getNumImages(false),
    ]).toEqual([-1, 2, 2]);
  });

  it("move the minimum index of a forward-only input", async () => {
    const reader = new ScriptedReader(stored(image), stored(image));
    reader.setInput(reader.getInput(), true);
    await reader.getWidth(1);
    expect(reader.getMinIndex()).toBe(1);
    await expect(reader.read(0)).rejects.toEqual(failure("INDEX_OUT_OF_BOUNDS"));
    await expect(reader.getNumImages(true)).rejects.toEqual(failure("ILLEGAL_STATE"));
  });

  it("leave metadata unread when it is ignored", async () => {
    const reader = new ScriptedReader(stored(image, "rows", { readMetadata: () => expect.unreachable() }));
    reader.setInput(reader.getInput(), false, true);
    expect([(await reader.read(0)).metadata, await reader.getImageMetadata(0)]).toEqual([null, null]);
  });
});

it("reads tiles, clipped to the image", async () => {
  const reader = new ScriptedReader(stored(image, "tiles"));
  const data = pick(image, { sourceRegion: { x: 16, y: 8, width: 8, height: 8 } });
  expect((await reader.readTile(0, 2, 1)).raster).toMatchObject({ minX: 0, width: 5, data });
  expect(await reader.readTileRaster(0, 2, 1)).toMatchObject({ minX: 16, minY: 8, data });
  await expect(reader.readTile(0, 3, 0)).rejects.toEqual(failure("ILLEGAL_ARGUMENT"));
});

it("leaves the stream at the next file", async () => {
  const io = toyIO();
  const second = numbered(2, 2, GRAY8);
  const input = new ByteArrayImageInputStream(
    Buffer.concat([await io.encode(image, "toy"), await io.encode(second, "toy")]),
  );
  expect((await io.read(input)).raster).toEqual(image.raster);
  expect((await io.read(input)).raster).toEqual(second.raster);
});

describe("damage", () => {
  const firstRow = (job) => job.put({ x: 0, y: 0, width: 21, height: 1, data: image.raster.data });

  it("names the format and the offset", async () => {
    const reading = new ScriptedReader(stored(image, "rows", { decode: broken })).read(0);
    await expect(reading).rejects.toMatchObject({ code: "CORRUPT", message: "scripted: it is torn (at byte 7)" });
  });

  it("is never a silent blank", async () => {
    const reader = new ScriptedReader(stored(image, "rows", { decode: firstRow }));
    await expect(reader.read(0)).rejects.toEqual(failure("EOF", /21 of 399/));
    const { result, codes } = await readWithWarnings(reader, { allowPartial: true });
    expect([codes, result.image.raster.data.lastIndexOf(0) > 0, result.image.raster.data.indexOf(0)]).toEqual([
      ["partial-image"],
      true,
      63,
    ]);
  });

  it("to metadata or a thumbnail never costs the pixels", async () => {
    const readThumbnails = async () => [stored(image, "rows", { decode: broken })];
    const reader = new ScriptedReader(stored(image, "rows", { readMetadata: broken, readThumbnails }));
    const { result, codes } = await readWithWarnings(reader);
    expect(result).toMatchObject({ image: { raster: image.raster }, metadata: null, thumbnails: [] });
    expect(codes).toEqual(["broken-metadata", "broken-thumbnail"]);
  });

  it.each([
    ["crashes", () => null.pixels],
    ["puts too few samples", (job) => job.put({ x: 0, y: 0, width: 21, height: 19, data: new Uint8Array(9) })],
  ])("is told from a codec that %s", (_, decode) =>
    expect(new ScriptedReader(stored(image, "rows", { decode })).read(0)).rejects.toEqual(failure("PLUGIN")),
  );
});

describe("limits", () => {
  const vast = { width: 1e6, height: 1e6, type: GRAY8 };
  const decode = (job) =>
    job.put({ ...job.region, data: new Uint8Array(job.region.width * job.region.height).fill(5) });

  it("apply to what is allocated, and name the option", async () => {
    const reader = new ScriptedReader({ ...vast, decode });
    await expect(reader.read(0)).rejects.toEqual(failure("LIMIT_EXCEEDED", /limits\.maxImageBytes/));
    const corner = await reader.read(0, { sourceRegion: { x: 999_999, y: 999_999, width: 9, height: 9 } });
    expect([...corner.raster.data]).toEqual([5]);
  });

  it("refuse to stream a vast image out of a few bytes", async () => {
    const lazy = await new ScriptedReader({ ...vast, decode }).readAsRenderedImage(0);
    await expect(lazy.getData({ x: 0, y: 0, width: 1e6, height: 1 })).rejects.toEqual(
      failure("LIMIT_EXCEEDED", /maxExpansion/),
    );
  });

  it("come from the reader's defaults unless the param has its own", async () => {
    const reader = new ScriptedReader(stored(image), stored(image));
    reader.setDefaults({ limits: { maxImages: 1 } });
    await expect(reader.getNumImages(true)).rejects.toEqual(failure("LIMIT_EXCEEDED", /maxImages/));
    expect((await reader.read(1, { limits: { maxImages: 2 } })).width).toBe(21);
  });
});

describe("readAll", () => {
  const withThumbnail = stored(image, "whole", {
    readThumbnails: async () => [stored(numbered(2, 2), "whole")],
    readMetadata: async () => IIOMetadata.of({ delayMs: 40 }),
  });

  it("fires Java's order of events", async () => {
    const reader = new ScriptedReader(withThumbnail);
    const events = record(reader);
    for await (const { thumbnails, metadata } of reader.readAll()) {
      expect([thumbnails.length, metadata.standard.delayMs]).toEqual([1, 40]);
    }
    expect(events.filter((name) => !/Progress|Update/.test(name))).toEqual([
      "sequenceStarted",
      "imageStarted",
      "imageComplete",
      "thumbnailStarted",
      "thumbnailComplete",
      "sequenceComplete",
    ]);
  });

  it.each(["CORRUPT", "UNSUPPORTED", "LIMIT_EXCEEDED"])("goes on past a thumbnail that is %s", async (code) => {
    const decode = () => Promise.reject(new IIOError(code, "no"));
    const readThumbnails = async () => [stored(image, "rows", { decode }), stored(numbered(2, 2))];
    const reader = new ScriptedReader(stored(image, "rows", { readThumbnails }));
    const events = record(reader);
    const { thumbnails } = await reader.readAll(0);
    expect(thumbnails.map(({ width }) => width)).toEqual([2]);
    expect(events.filter((name) => /Complete|Aborted/.test(name)).join()).toBe(
      "imageComplete,thumbnailComplete,thumbnailComplete",
    );
    await expect(reader.readThumbnail(0, 0)).rejects.toEqual(failure(code));
  });

  it("names the thumbnail in its updates", async () => {
    const reader = new ScriptedReader(withThumbnail);
    const seen = new Set();
    reader.addIIOReadUpdateListener({ thumbnailUpdate: (event) => seen.add(event.thumbnail).add(event.image) });
    const { thumbnails } = await reader.readAll(0);
    expect([...seen]).toEqual(thumbnails);
  });

  it("gives a crop no thumbnail of the whole", async () => {
    const param = { sourceRegion: { x: 0, y: 0, width: 5, height: 5 } };
    expect((await new ScriptedReader(withThumbnail).readAll(0, param)).thumbnails).toEqual([]);
  });

  it("gives each image the next param", async () => {
    const widths = [];
    const reader = new ScriptedReader(stored(image), stored(image));
    for await (const each of reader.readAll([{ sourceSubsampling: { x: 7, y: 1 } }])) widths.push(each.image.width);
    expect(widths).toEqual([3, 21]);
  });
});

it("translates warnings into each listener's locale", async () => {
  const decode = (job) => {
    for (let i = 0; i < 2; i++) job.warn("odd", "{count} odd bytes", { count: 3 });
    return stored(image).decode(job);
  };
  const reader = new ScriptedReader(stored(image, "rows", { decode }));
  reader.resourceBundles = { warnings: { de: { odd: "{count} seltsame Bytes" } } };
  const heard = [];
  for (const locale of [null, "de"]) {
    reader.setLocale(locale);
    reader.addIIOReadWarningListener({ warningOccurred: ({ warning }) => heard.push(warning) });
  }
  await reader.read(0);
  expect(heard).toEqual(["3 odd bytes", "3 seltsame Bytes"]);
  expect(() => reader.setLocale("fr")).toThrow(failure("ILLEGAL_ARGUMENT"));
});
