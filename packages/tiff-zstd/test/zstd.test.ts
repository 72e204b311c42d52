import tiff from "@scanline/codec-tiff";
import { ByteArrayImageOutputStream, createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import { describe, expect, it } from "vitest";
import { decompressZstd, readOnly } from "../src/index.js";
import { bytesOf, encode, io, TYPES, terrain } from "./support.js";

const RGB = { colorSpace: "rgb" };
const tiling = { tileWidth: 32, tileHeight: 16 };
const failure = (code, message = "") => ({ code, message: expect.stringContaining(message) });
const isSame = (a, b) => bytesOf(a.raster.data).equals(bytesOf(b.raster.data));
const fieldOf = (image, tag) => image.metadata.native.fields[tag]?.value[0];

it.each(TYPES)("writes and reads %j", async (type, predictors) => {
  const image = terrain(70, 41, type);
  for (const predictor of predictors) {
    for (const layout of [{ tiling, tiff: { predictor } }, { tiff: { predictor, rowsPerStrip: 7 } }]) {
      const read = await io.read(await encode(image, layout));
      expect([isSame(read, image), fieldOf(read, 259), fieldOf(read, 317) ?? 1]).toEqual([true, 50000, predictor]);
    }
  }
});

it("uses a predictor by default, and compresses harder at a lower quality", async () => {
  const image = terrain(200, 100, RGB);
  const [small, fast] = [
    await encode(image, { compressionQuality: 0 }),
    await encode(image, { compressionQuality: 1 }),
  ];
  expect(small.length).toBeLessThan(fast.length);
  expect(fieldOf(await io.read(small), 317)).toBe(2);
});

it("writes pyramids", async () => {
  const image = terrain(70, 41, RGB);
  const file = await encode(image, { pyramid: true, tiling });
  const overview = await io.read(file, { imageIndex: 1 });
  expect([isSame(await io.read(file), image), overview.width, fieldOf(overview, 259)]).toEqual([true, 35, 50000]);
});

it("edits in place", async () => {
  const [image, patch] = [terrain(70, 41, RGB), terrain(70, 9, RGB)];
  const output = new ByteArrayImageOutputStream(await encode(image, { tiling }));
  const writer = await io.createImageWriter("tiff");
  writer.setOutput(output);
  await writer.prepareReplacePixels(0, { x: 0, y: 0, width: 70, height: 41 });
  await writer.replacePixels(patch, { destinationOffset: { x: 0, y: 11 } });
  await writer.endReplacePixels();
  image.raster.data.set(patch.raster.data, 70 * 11 * 3);
  const read = await io.read(output.toBytes());
  expect([isSame(read, image), fieldOf(read, 259)]).toEqual([true, 50000]);
});

it("streams a large strip, several at once, and keeps the rows before a cut", async () => {
  const image = terrain(1500, 1000, RGB);
  const file = await encode(image, { compressionQuality: 1, tiff: { rowsPerStrip: 1000 } });
  expect((await Promise.all([io.read(file), io.read(file)])).map((read) => isSame(read, image))).toEqual([true, true]);
  const cut = file.subarray(0, file.length / 2);
  await expect(io.read(cut)).rejects.toMatchObject(failure("EOF"));
  const { data } = (await io.read(cut, { allowPartial: true })).raster;
  expect(bytesOf(data.subarray(0, 4500 * 400)).equals(image.raster.data.subarray(0, 4500 * 400))).toBe(true);
});

describe("frames", () => {
  /** A frame with a window of 128 KiB, or as given, and the blocks in hex. */
  const frame = (blocks, header = "0038") => Buffer.from(`28b52ffd${header}${blocks}`, "hex");
  const ABC = "190000616263";

  async function decode(bytes, byteLength, checkMemory = (_) => {}) {
    const source = {
      bytes: async () => bytes,
      [Symbol.asyncIterator]: async function* () {
        yield bytes;
      },
    };
    let text = "";
    for await (const piece of decompressZstd(source, { byteLength, checkMemory, context: { async checkpoint() {} } }))
      text += bytesOf(piece).toString();
    return text;
  }

  it.each([
    ["one", frame(ABC), 3, "abc"],
    ["two in a row", Buffer.concat([frame(ABC), frame("13000078")]), 5, "abcxx"],
    ["one with padding", Buffer.concat([frame(ABC), Buffer.alloc(9)]), 3, "abc"],
    ["one that is too long", frame(ABC), 2, "ab"],
    ["one that is too short", frame(ABC), 4, "abc"],
  ])("reads %s", async (_, bytes, length, expected) => {
    expect(await decode(bytes, length)).toBe(expected);
  });

  it.each([
    ["a reserved block type", frame("1f0000616263"), failure("CORRUPT", "damaged")],
    ["a wrong checksum", frame(`${ABC}00000000`, "0438"), failure("CORRUPT", "checksum")],
    ["other data", Buffer.from("no frame at all"), failure("CORRUPT", "damaged")],
  ])("refuses %s, and then still works", async (_, bytes, expected) => {
    await expect(decode(bytes, 3)).rejects.toMatchObject(expected);
    expect(await decode(frame(ABC), 3)).toBe("abc");
  });

  it("asks for a stream's window before it allocates, and refuses one over 128 MiB", async () => {
    const asked = [];
    await decode(frame(ABC, "0078"), 2 ** 30, (size) => asked.push(size));
    expect(asked).toEqual([2 ** 25]);
    await expect(decode(frame(ABC, "00a0"), 2 ** 30)).rejects.toMatchObject(failure("UNSUPPORTED", "128 MiB"));
  });
});

it("is named by the errors when it is missing, and only reads as readOnly", async () => {
  const image = terrain(9, 9, RGB);
  const file = await encode(image);
  const [bare, reading] = [[], [readOnly]].map((more) =>
    createImageIO({ plugins: [tiff, memory, ...more], discovery: false }),
  );
  await expect(bare.read(file)).rejects.toMatchObject(failure("UNSUPPORTED", "@scanline/tiff-zstd"));
  expect(isSame(await reading.read(file), image)).toBe(true);
  for (const other of [bare, reading]) {
    const writing = other.encode(image, "tiff", { compressionType: "zstd" });
    await expect(writing).rejects.toMatchObject(failure("ILLEGAL_ARGUMENT", "@scanline/tiff-zstd"));
  }
});
