import { once } from "node:events";
import { mkdtemp, open, rm, truncate, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  BufferedImage,
  ByteArrayImageInputStream,
  ByteArrayImageOutputStream,
  ImageTypeSpecifier,
} from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import {
  BILEVEL,
  buildTiff,
  edited,
  encode,
  expectBytes,
  expectSame,
  GRAY,
  io,
  libtiffFile,
  long,
  readerOf,
  readPages,
  tiles,
  writerOn,
} from "./support.js";

const folder = await mkdtemp(join(tmpdir(), "scanline-tiff-"));
afterAll(() => rm(folder, { recursive: true }));

class CountingInput extends ByteArrayImageInputStream {
  numBytes = 0;

  readBlock(position, length) {
    const block = super.readBlock(position, length);
    this.numBytes += block.length;
    return block;
  }
}

/** Gray noise of any size, made quickly by repeating a run whose length shares no factor with a row's. */
function repeatedNoise(width, height) {
  const data = Buffer.alloc(width * height, noise(100_003, 1, GRAY).raster.data);
  return BufferedImage.from({ width, height, data: new Uint8Array(data.buffer), channels: 1 });
}

it.each(["none", "packbits", "lzw", "deflate"])(
  "streams one huge %s strip, reading it once",
  async (compressionType) => {
    const image = repeatedNoise(2000, 5000);
    const bytes = await encode(image, { compressionType, compressionQuality: 1, tiff: { rowsPerStrip: 5000 } });
    const input = new CountingInput(bytes);
    const lazy = await (await io.createImageReader(input)).readAsRenderedImage(0, {
      limits: { maxImageBytes: 2 ** 21 },
    });
    for (let y = 0; y < 5000; y += 100) {
      const band = { x: 0, y, width: 2000, height: 100 };
      expectBytes((await lazy.getData(band)).data, (await image.getData(band)).data);
      if (y === 0) expect(input.numBytes).toBeLessThan(bytes.length / 3);
    }
    expect(input.numBytes).toBeLessThan(bytes.length + 1000);
  },
);

it("streams LZW whose strings are as long as they can be", async () => {
  const flat = new BufferedImage({ width: 4000, height: 6000, type: ImageTypeSpecifier.GRAY8 });
  flat.raster.data.fill(7, 100_000);
  expectSame(
    await io.read(await encode(flat, { compressionType: "lzw", tiff: { rowsPerStrip: 6000, predictor: 1 } })),
    flat,
  );
});

it("reads only a region's own part of a huge table of tiles", async () => {
  const bytes = await edited(undefined, (writer) =>
    writer.prepareWriteEmpty(null, ImageTypeSpecifier.GRAY8, 6400, 6400, null, null, { tiling: tiles(16) }),
  );
  const input = new CountingInput(bytes);
  await io.read(input, { sourceRegion: { x: 3000, y: 3000, width: 20, height: 20 } });
  expect([bytes.length > 1e6, input.numBytes < 5000]).toEqual([true, true]);
});

it("reads only the tiles that a region and its subsampling touch", async () => {
  const input = new CountingInput(await encode(noise(256, 256, GRAY), { compressionType: "none", tiling: tiles(32) }));
  await io.read(input, { sourceRegion: { x: 0, y: 0, width: 256, height: 32 }, sourceSubsampling: { x: 128, y: 1 } });
  expect(Math.floor(input.numBytes / 32 ** 2)).toBe(2);
});

describe("over HTTP", () => {
  const image = repeatedNoise(10_240, 8192);

  async function serve(bytes) {
    const cost = { requests: 0, bytes: 0 };
    const server = createServer((request, response) => {
      const [start, last] = request.headers.range.match(/\d+/g).map(Number);
      const part = bytes.subarray(start, last + 1);
      cost.requests++;
      cost.bytes += part.length;
      response
        .writeHead(206, { "content-range": `bytes ${start}-${start + part.length - 1}/${bytes.length}`, etag: '"1"' })
        .end(part);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    return { url: new URL(`http://127.0.0.1:${server.address().port}/map.tif`), cost };
  }

  it.each([
    ["ours", () => encode(image, { compressionType: "none", tiling: tiles(256) })],
    ["libtiff's", () => libtiffFile(image, { compression: "none", tile: true })],
  ])("a 512x512 region of a tiled file, %s, costs under 1% in at most 6 requests", async (_name, create) => {
    const bytes = await create();
    const { url, cost } = await serve(bytes);
    const sourceRegion = { x: 5000, y: 4000, width: 512, height: 512 };
    expectBytes((await io.read(url, { sourceRegion })).raster.data, (await image.getData(sourceRegion)).data);
    expect(cost.requests).toBeLessThanOrEqual(6);
    expect(cost.bytes).toBeLessThan(bytes.length / 100);
  });
});

describe("past 4 GB", () => {
  const [first, second] = [picture(40, 30, GRAY), picture(20, 10, GRAY, 2)];
  const classic = () => buildTiff({ width: 40, height: 30, segments: [first.raster.data] });

  it("reads a strip at such an offset", async () => {
    const path = join(folder, "far.tif");
    const offset = 5 * 2 ** 30;
    const fields = { 273: { type: "long8", value: [offset] }, 279: long(1200) };
    await writeFile(path, buildTiff({ width: 40, height: 30, segments: [], fields }, { bigTiff: true }));
    const handle = await open(path, "r+");
    await handle.write(first.raster.data, 0, 1200, offset).finally(() => handle.close());
    expectSame(await io.read(path), first);
  });

  async function paste(writer) {
    await writer.prepareReplacePixels(0, first.raster.getBounds());
    await writer.replacePixels(first);
    await writer.endReplacePixels();
  }

  it.each([
    ["a page", (writer) => writer.writeInsert(-1, second), [first, second]],
    ["pixels", paste, [first]],
  ])("makes a classic file a BigTIFF to add %s there", async (_name, edit, expected) => {
    const path = join(folder, "grown.tif");
    await writeFile(path, classic());
    await truncate(path, 2 ** 32 - 100);
    const output = await io.createImageOutputStream(path);
    await edit(await writerOn(output)).finally(() => output.close());
    for (const [page, image] of expected.entries()) {
      expectSame(await io.read(path, { imageIndex: page }), image);
      expectBytes(await sharp(path, { page }).toColourspace("b-w").raw().toBuffer(), image.raster.data);
    }
  });

  it.each([
    [60_000, false],
    [70_000, true],
  ])("an image %d pixels square is a BigTIFF: %s", async (side, bigTiff) => {
    const bytes = await edited(undefined, (writer) =>
      writer.prepareWriteEmpty(null, ImageTypeSpecifier.GRAY8, side, side, null, null, { tiling: tiles(1024) }),
    );
    expect((await (await readerOf(bytes)).getStreamMetadata()).native.bigTiff).toBe(bigTiff);
  });
});

it("writes and reads a fax of 5,000 pages with the same work for each", async () => {
  const page = picture(64, 8, BILEVEL);
  const output = new ByteArrayImageOutputStream();
  const writeAt = output.writeAt.bind(output);
  let numWritten = 0;
  output.writeAt = (position, bytes) => {
    numWritten += bytes.length;
    return writeAt(position, bytes);
  };
  const writer = await writerOn(output);
  await writer.prepareWriteSequence();
  for (let i = 0; i < 5000; i++) await writer.writeToSequence(page);
  await writer.endWriteSequence();
  const input = new CountingInput(output.toBytes());
  const pages = await readPages(input);
  expect(pages.length).toBe(5000);
  expectSame(pages[4999], page);
  expect(Math.max(numWritten, input.numBytes)).toBeLessThan(2 * (await output.length()));
});
