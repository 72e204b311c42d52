import { deflateSync } from "node:zlib";
import webp from "@scanline/codec-webp";
import {
  BufferedImage,
  ByteArrayImageOutputStream,
  createImageIO,
  definePlugin,
  ImageTypeSpecifier,
} from "@scanline/core";
import memory from "@scanline/stream-memory";
import { picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import tiff from "../src/index.js";
import {
  BILEVEL,
  buildTiff,
  edited,
  encode,
  expectBytes,
  expectSame,
  failure,
  GRAY,
  io,
  long,
  mainChain,
  meanDifference,
  readWithWarnings,
  short,
  tiles,
  withWarnings,
} from "./support.js";

const ioWith = (plugin) => createImageIO({ plugins: [tiff, memory, plugin], discovery: false });
const photo = picture(70, 41);

describe("an extension", () => {
  const invert = (bytes) => bytes.map((byte) => ~byte);

  function extended({ data = {}, name = "Inverse", ...functions } = {}) {
    const provider = (role, code) => ({
      category: "extension",
      formatNames: ["tiff"],
      name,
      entry: "./x.js",
      export: role,
      data: { [role]: code, ...data },
    });
    const manifest = {
      name: "inverse",
      scanline: { spi: 2, providers: [provider("reads", 65000), provider("writes", 65000)] },
    };
    return ioWith(
      definePlugin(manifest, { reads: async (source) => invert(await source.bytes()), writes: invert, ...functions }),
    );
  }
  const param = { compressionType: "inverse" };

  it("is listed, and is given each segment's rows and shape", async () => {
    const seen = [];
    const writes = (rows, { width, height, bitsPerSample, byteLength }, quality) => {
      seen.push([width, height, bitsPerSample, byteLength, quality]);
      return invert(rows);
    };
    const own = extended({ writes });
    expect((await own.createImageWriter("tiff")).getDefaultWriteParam().getCompressionTypes()).toContain("inverse");
    const file = await own.encode(photo, "tiff", { ...param, compressionQuality: 0.5, tiff: { rowsPerStrip: 40 } });
    expect(seen).toEqual([40, 1].map((height) => [70, height, [8, 8, 8], height * 210, 0.5]));
    expect(Buffer.from(file).includes(invert(photo.raster.data.subarray(0, 210)))).toBe(true);
    expectSame(await own.read(file), photo);
    await expect(io.read(file)).rejects.toMatchObject(failure("UNSUPPORTED", "65000"));
  });

  it("has a predictor only if it says so", async () => {
    const predicting = extended({ data: { predictor: true } });
    const file = await predicting.encode(photo, "tiff", { ...param, pyramid: true, tiling: tiles(32) });
    expect(mainChain(file).map((fields) => [fields[259].value[0], fields[317].value[0]])).toEqual(
      Array(3).fill([65000, 2]),
    );
    expectSame(await predicting.read(file), photo);
    const stray = buildTiff({
      width: 2,
      height: 1,
      segments: [[250, 250]],
      fields: { 259: short(65000), 317: short(2) },
    });
    expect([...(await extended().read(stray)).raster.data]).toEqual([5, 5]);
    await expect(extended().encode(photo, "tiff", { ...param, tiff: { predictor: 2 } })).rejects.toMatchObject(
      failure("ILLEGAL_ARGUMENT"),
    );
  });

  it("may stream, with planes side by side; too many bytes are ignored, and too few are an error", async () => {
    async function* reads(source) {
      for await (const piece of source) for (const byte of piece) yield Uint8Array.of(~byte);
    }
    const fields = { 259: short(65000), 262: short(2), 277: short(3), 284: short(2) };
    const read = (...segments) => extended({ reads }).read(buildTiff({ width: 2, height: 1, segments, fields }));
    expect([...(await read([254, 251], [253, 250], [252, 249, 0])).raster.data]).toEqual([1, 2, 3, 4, 5, 6]);
    await expect(read([254, 251], [253], [252, 249])).rejects.toMatchObject(failure("EOF", "strip 1"));
  });

  it("cannot replace a built-in name, and warns if it is lossy", async () => {
    expect(
      mainChain(await extended({ name: "lzw" }).encode(photo, "tiff", { compressionType: "lzw" }))[0][259],
    ).toEqual(short(5));
    const lossy = extended({ data: { lossy: true } });
    const { warnings } = await withWarnings((onWarning) =>
      lossy.encode(photo, "tiff", { ...param, metadata: { noData: 0 }, onWarning }),
    );
    expect(warnings).toEqual(["no-data-inexact"]);
  });
});

describe("WebP", () => {
  const own = ioWith(webp);
  const write = (image, param = {}) => own.encode(image, "tiff", { compressionType: "webp", ...param });

  it("is lossy by default, and lossless at quality 1", async () => {
    const difference = meanDifference((await own.read(await write(photo))).raster.data, photo.raster.data);
    expect(difference > 0 && difference < 6).toBe(true);
    expectSame(await own.read(await write(photo, { compressionQuality: 1, pyramid: true, tiling: tiles(32) })), photo);
  });

  it("stores gray as RGB, and keeps an alpha band whose tiles are opaque", async () => {
    expect((await own.read(await write(picture(9, 9, GRAY)))).type.colorSpace).toBe("rgb");
    const image = picture(40, 16, { colorSpace: "rgb", alpha: "straight" });
    for (let i = 0; i < 40 * 16; i++) image.raster.data[i * 4 + 3] = i % 40 < 16 ? 255 : 99;
    expectSame(await own.read(await write(image, { compressionQuality: 1, tiling: tiles(16) })), image);
  });

  it("uses tiles for an image that is wider than WebP allows", async () => {
    const wide = new BufferedImage({ width: 16_384, height: 1, type: ImageTypeSpecifier.RGB8 });
    expect(mainChain(await write(wide, { compressionQuality: 1 }))[0][322].value).toEqual([256]);
  });

  it("stays lossless through an edit", async () => {
    const output = new ByteArrayImageOutputStream(
      await write(picture(70, 41, undefined, 2), { compressionQuality: 1 }),
    );
    const writer = await own.createImageWriter("tiff");
    writer.setOutput(output);
    await writer.prepareReplacePixels(0, { x: 0, y: 0, width: 70, height: 41 });
    await writer.replacePixels(photo);
    await writer.endReplacePixels();
    expectSame(await own.read(output.toBytes()), photo);
  });

  it("refuses a strip of another size, and names its package", async () => {
    const strip = await sharp(photo.raster.data, { raw: { width: 70, height: 41, channels: 3 } })
      .webp()
      .toBuffer();
    const file = buildTiff({
      width: 41,
      height: 70,
      segments: [strip],
      fields: { 259: short(50001), 262: short(2), 277: short(3) },
    });
    await expect(own.read(file)).rejects.toMatchObject(failure("CORRUPT", "70x41"));
    await expect(io.read(file)).rejects.toThrow("@scanline/codec-webp");
    await expect(encode(photo, { compressionType: "webp" })).rejects.toThrow("@scanline/codec-webp");
  });
});

describe("24-bit floats", () => {
  const words = [0x3f0000, 0xc08000, 0x000000, 0x800000, 0x000001, 0x7effff, 0x7f0000, 0xff0000, 0x7f8000];
  const values = Float32Array.of(1, -3, 0, -0, 2 ** -78, 2 ** 64 - 2 ** 47, Infinity, -Infinity, Number.NaN);
  const bytesOf = (word) => [word >> 16, (word >> 8) & 0xff, word & 0xff];
  const fileOf = (strip, fields = {}, layout = {}) =>
    buildTiff({ width: 9, height: 1, segments: [strip], fields: { 258: short(24), 339: short(3), ...fields } }, layout);
  const planes = [0, 1, 2].flatMap((byte) => words.map((word) => bytesOf(word)[byte]));
  const predicted = deflateSync(Uint8Array.from(planes, (byte, i) => byte - (planes[i - 1] ?? 0)));

  it.each([
    ["little-endian", fileOf(words.flatMap((word) => bytesOf(word).reverse()))],
    ["big-endian", fileOf(words.flatMap(bytesOf), {}, { littleEndian: false })],
    ["with a predictor", fileOf(predicted, { 259: short(8), 317: short(3) })],
  ])("are widened, converted and edited, %s", async (_, file) => {
    const image = await io.read(file);
    expect(image.raster.data).toEqual(values);
    expect((await io.read(await encode(image))).raster.data).toEqual(values);
    image.raster.data.reverse().set([1 + 2 ** -16 - 2 ** -20], 0);
    const changed = await edited(file, async (writer) => {
      await writer.prepareReplacePixels(0, { x: 0, y: 0, width: 9, height: 1 });
      await writer.replacePixels(image);
      await writer.endReplacePixels();
    });
    expect((await io.read(changed)).raster.data).toEqual(values.toReversed().with(0, 1 + 2 ** -16));
  });
});

describe("a fax that ends before its last row", () => {
  const bits = (text) =>
    text
      .replaceAll(" ", "")
      .match(/.{1,8}/g)
      .map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
  const EOL = "000000000001";
  /** Runs of 2 white and 2 black pixels. */
  const RUNS = "0111 11";
  const fileOf = (compression, data) =>
    buildTiff({
      width: 4,
      height: 9,
      segments: [bits(data)],
      fields: { 258: short(1), 259: short(compression), 262: short(0), 278: long(9) },
    });

  it.each([
    [4, `001 ${RUNS} ${EOL.repeat(2)}`],
    [3, `${EOL} ${RUNS} ${EOL.repeat(6)}`],
  ])("is white from the end-of-page code of compression %i on", async (compression, data) => {
    const { image, warnings } = await readWithWarnings(fileOf(compression, data));
    expect([String(image.type), warnings]).toEqual([String(new ImageTypeSpecifier(BILEVEL)), ["missing-rows"]]);
    expectBytes(image.raster.data, new Uint8Array(36).fill(1).fill(0, 2, 4));
  });

  it.each([`001 ${RUNS}`, `001 ${RUNS} ${"0".repeat(40)}`])("is an error without that code", async (data) => {
    await expect(io.read(fileOf(4, data))).rejects.toMatchObject(failure("EOF"));
  });
});
