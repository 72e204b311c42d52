import { once } from "node:events";
import { createReadStream, createWriteStream, openAsBlob, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { convert, info } from "@scanline/convert";
import {
  BufferedImage,
  ByteArrayImageInputStream,
  ByteArrayImageOutputStream,
  IIOError,
  IIOMetadata,
  ImageIO,
  ImageTypeSpecifier,
} from "@scanline/core";
import { createPool } from "@scanline/pool";
import { noise, picture } from "@scanline/testing";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { folderWith } from "./helpers.js";

const pool = createPool({ threads: 1 });
afterAll(() => pool.close());

const metadata = { text: [{ keyword: "Title", value: "Noise" }], resolution: { x: 254, y: 254 } };
const image = noise(320, 300);
const png = Buffer.from(await ImageIO.encode(image, "png", { metadata }));
const tiff = Buffer.from((await convert(png, null, { format: "tiff" })).bytes);
const expectSame = (actual, expected) => expect(Buffer.from(actual).equals(Buffer.from(expected))).toBe(true);

async function urlOf(bytes) {
  const server = createServer((_, response) => response.end(bytes)).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return new URL(`http://127.0.0.1:${server.address().port}/`);
}

it.each(
  Object.entries({
    path: (path) => path,
    "file URL": pathToFileURL,
    "HTTP URL": () => urlOf(png),
    bytes: () => png,
    "part of a buffer": () => Buffer.concat([Buffer.alloc(7), png]).subarray(7),
    ArrayBuffer: () => new Uint8Array(png).buffer,
    Blob: () => new Blob([png]),
    "Blob of a file": openAsBlob,
    Response: () => new Response(png),
    "web stream": () => new Blob([png]).stream(),
    "Node stream": (path) => createReadStream(path),
  }),
)("takes a %s, and gives what the library gives", async (_, sourceOf) => {
  const path = join(folderWith({ "in.png": png }), "in.png");
  const { bytes, ...result } = await pool.convert(await sourceOf(path), null, { format: "tiff" });
  expectSame(bytes, tiff);
  expect(result).toEqual({ format: "tiff", mimeType: "image/tiff", width: 320, height: 300, warnings: [] });
  expect(await pool.info(await sourceOf(path))).toEqual(await info(png));
  expectSame((await pool.read(await sourceOf(path))).raster.data, image.raster.data);
});

it("writes to a path, over its own source too, and to streams, which stay open", async () => {
  const folder = folderWith({ "same.tif": png });
  const [same, url, streamed] = ["same.tif", "url.tif", "streamed"].map((name) => join(folder, name));
  await pool.convert(same, same, { sync: true });
  await pool.convert(png, pathToFileURL(url));
  const stream = createWriteStream(streamed);
  await pool.convert(png, stream, { format: "tiff" });
  await once(stream.end(), "close");
  for (const path of [same, url, streamed]) expectSame(readFileSync(path), tiff);
  expect(readdirSync(folder)).toHaveLength(3);
});

it("converts a large stream into another", async () => {
  const large = await ImageIO.encode(noise(1000, 1000), "png");
  const [source, destination] = [new PassThrough(), new PassThrough()];
  const converting = pool.convert(source, destination, { format: "jpeg", quality: 100, strip: true });
  const jpeg = await convert(large, null, { format: "jpeg", quality: 100, strip: true });
  const chunks = [];
  destination.on("data", (chunk) => chunks.push(chunk));
  source.end(large);
  await converting;
  expect(chunks.length).toBeGreaterThan(1);
  expectSame(Buffer.concat(chunks), jpeg.bytes);
});

it("uses the caller's own streams from where they stand, and leaves them open", async () => {
  const input = new ByteArrayImageInputStream(Buffer.concat([Buffer.alloc(5), png]));
  const output = new ByteArrayImageOutputStream();
  await input.seek(5);
  await output.writeBytes("abc");
  await pool.convert(input, output, { format: "tiff" });
  await output.writeBytes("z");
  expectSame(output.toBytes(), Buffer.concat([Buffer.from("abc"), tiff, Buffer.from("z")]));
  expect(await input.readAt(5, 1)).toHaveLength(1);
});

it("reads an image with both views of its metadata, and with the library's options", async () => {
  const options = { sourceRegion: { x: 1, y: 2, width: 9, height: 8 }, destinationType: ImageTypeSpecifier.RGBA8 };
  const [actual, expected] = [await pool.read(png, options), await ImageIO.read(png, options)];
  expect(actual).toBeInstanceOf(BufferedImage);
  expect(actual.type.equals(expected.type)).toBe(true);
  expect(actual.raster).toEqual(expected.raster);
  expect(actual.metadata.toJSON()).toEqual(expected.metadata.toJSON());
  const destination = new BufferedImage({ width: 320, height: 300, type: image.type });
  expect(await pool.read(png, { destination, transfer: false })).toBe(destination);
  expectSame(destination.raster.data, image.raster.data);
});

it("encodes images in memory, lazy images and params as the library does", async () => {
  const lazy = { width: 320, height: 300, type: image.type, getData: (area) => image.getData(area) };
  const param = (await ImageIO.createImageWriter("png")).getDefaultWriteParam();
  for (const [given, options] of [
    [await ImageIO.read(png), param],
    [lazy, { metadata: IIOMetadata.of(metadata) }],
    [{ image: noise(9, 9, { colorSpace: "gray", bitsPerSample: 16 }), metadata: IIOMetadata.of(metadata) }, null],
  ]) {
    expectSame(await pool.encode(given, "png", options), await ImageIO.encode(given, "png", options));
  }
});

it("detaches the caller's arrays only when asked, and never a buffer that holds more", async () => {
  const [bytes, small] = [new Uint8Array(png), picture(8, 8)];
  await Promise.all([pool.info(bytes), pool.encode(small, "png")]);
  expect([bytes.length, small.raster.data.length]).toEqual([png.length, 192]);
  const part = new Uint8Array([...png, 0]).subarray(0, -1);
  const transfer = { transfer: true };
  await Promise.all([pool.info(bytes, transfer), pool.encode(small, "png", transfer), pool.info(part, transfer)]);
  expect([bytes.length, small.raster.data.length, part.length]).toEqual([0, 0, png.length]);
});

it("passes on progress and warnings, and fails with what a listener throws", async () => {
  const follow = async (run) => {
    const events = [];
    const listener = (event) => events.push(event);
    const options = { format: "jpeg", partial: true, onProgress: listener, onWarning: listener };
    const { warnings } = await run(png.subarray(0, 200_000), null, options);
    expect(events.filter(({ code }) => code)).toEqual(warnings);
    return [warnings, events.findLast(({ code }) => !code)];
  };
  const expected = await follow(convert);
  expect(expected).toEqual([expect.arrayContaining([expect.anything()]), { percentageDone: 100 }]);
  expect(await follow(pool.convert)).toEqual(expected);
  const thrown = new RangeError("from the listener");
  const onProgress = () => {
    throw thrown;
  };
  await expect(pool.read(png, { onProgress })).rejects.toBe(thrown);
});

it.each([
  ["a cut file", png.subarray(0, 999), "out.jpg", {}],
  ["an unknown format", Buffer.from("nothing"), "out.jpg", {}],
  ["a limit", png, "out.jpg", { limits: { maxImageBytes: 5 } }],
  ["an unknown option", png, "out.jpg", { qualty: 5 }],
  ["a listener that is no function", png, "out.jpg", { onProgress: 5 }],
  ["no source", undefined, "out.jpg", {}],
  ["a missing file", "missing.png", "out.jpg", {}],
  ["a missing folder", png, "missing/out.jpg", {}],
  ["no suffix", png, "out", {}],
])("gives the library's error for %s, and leaves no file", async (_, source, name, options) => {
  const folder = folderWith();
  const fail = (run) => run(source, join(folder, name), options).catch((error) => error);
  const [actual, expected] = [await fail(pool.convert), await fail(convert)];
  const fieldsOf = (error) => ({ ...error, message: error.message, cause: error.cause?.code });
  expect(actual).toBeInstanceOf(IIOError);
  expect(fieldsOf(actual)).toEqual(fieldsOf(expected));
  expect(readdirSync(folder)).toEqual([]);
});

it("reports a stream that fails while its job waits", async () => {
  const broken = createReadStream(join(folderWith(), "missing"));
  const [, error] = await Promise.all([pool.read(png), pool.read(broken).catch((error) => error)]);
  expect(error).toMatchObject({ code: "IO", cause: { code: "ENOENT" } });
});

it("refuses what cannot go to a worker", async () => {
  const illegal = { code: "ILLEGAL_ARGUMENT" };
  for (const options of [{ io: ImageIO }, { limits: () => {} }, { signal: 5 }, { transfer: [] }, "png"]) {
    await expect(pool.info(png, options)).rejects.toMatchObject(illegal);
  }
  await expect(pool.encode({}, "png")).rejects.toMatchObject(illegal);
  for (const options of [{ threads: 0 }, { maxQueue: -1 }, { worker: 5 }, { roots: "." }, { size: 2 }]) {
    expect(() => createPool(options)).toThrow(expect.objectContaining(illegal));
  }
});
