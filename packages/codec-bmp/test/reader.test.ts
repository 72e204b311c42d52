import { ByteArrayImageInputStream, createImageIO } from "@scanline/core";
import { noise, picture, sha256 } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import bmp, { BMPImageReader } from "../src/index.js";
import { bmpFile, io, paletteOf, paletteType, readWithWarnings } from "./files.js";

const samplesOf = async (fields) => (await readWithWarnings(bmpFile(fields))).samples;
const indexed = { width: 3, height: 2, bits: 4, numColors: 6, pixels: [0x34, 0x50, 0, 0, 0x01, 0x20, 0, 0] };

function readerOf(input) {
  const reader = new BMPImageReader();
  reader.setInput(input);
  return reader;
}

describe("headers", () => {
  it.each([12, 16, 40, 52, 56, 64, 108, 124])("reads one of %i bytes", async (headerSize) => {
    const { image, samples, warnings } = await readWithWarnings(bmpFile({ ...indexed, headerSize }));
    expect([samples, image.type.palette, warnings]).toEqual([[0, 1, 2, 3, 4, 5], paletteOf(6), []]);
    expect(image.metadata.native).toMatchObject({ headerSize, bitsPerPixel: 4, compression: "none" });
  });

  it("reads rows from the top when the height is negative", async () => {
    expect(await samplesOf({ ...indexed, height: -2 })).toEqual([3, 4, 5, 0, 1, 2]);
  });

  it("finds the pixels when their offset is 0, and needs no padding after them", async () => {
    const bytes = bmpFile({ ...indexed, patch: (header) => header.writeUInt32LE(0, 10) }).subarray(0, -2);
    expect(await readWithWarnings(bytes)).toMatchObject({
      samples: [0, 1, 2, 3, 4, 5],
      warnings: ["bad-pixel-offset"],
    });
  });

  it.each([
    [{ width: -3 }, "CORRUPT", /-3x2/],
    [{ bits: 7 }, "CORRUPT", /7 bits/],
    [{ compression: 1, bits: 24 }, "CORRUPT", /rle8/],
    [{ headerSize: 70 }, "CORRUPT", /70 bytes/],
    [{ bits: 16, compression: 3, masks: [0x5, 0x10, 0x20] }, "CORRUPT", /gap/],
    [{ bits: 16, compression: 3, masks: [0, 0, 0] }, "CORRUPT", /empty/],
    [{ bits: 1, compression: 3 }, "UNSUPPORTED", /Huffman/],
    [{ bits: 64 }, "UNSUPPORTED", /64 bits/],
    [{ compression: 11 }, "UNSUPPORTED", /CMYK/],
  ])("readHeader refuses %j", async (fields, code, message) => {
    const reader = readerOf(new ByteArrayImageInputStream(bmpFile({ ...indexed, ...fields })));
    await expect(reader.readHeader()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it('does not claim text that starts with "BM"', async () => {
    await expect(io.read(Buffer.from("BMW, Audi and Volvo make cars"))).rejects.toMatchObject({
      code: "UNKNOWN_FORMAT",
    });
  });

  it("keeps the pixels when the profile is not there", async () => {
    const patch = (header) => {
      header.write("DEBM", 70);
      header.writeUInt32LE(2 ** 31, 130);
    };
    const result = await readWithWarnings(bmpFile({ ...indexed, headerSize: 124, patch }));
    expect(result).toMatchObject({ samples: [0, 1, 2, 3, 4, 5], warnings: ["broken-profile"] });
  });
});

describe("bit fields", () => {
  const pixel = { width: 1, height: 1, bits: 32, compression: 3, pixels: [0x01, 0x08, 0x30, 0xc0] };

  it.each([
    [{ compression: 0 }, [8, 8, 8], [0x30, 0x08, 0x01]],
    [{ compression: 0, bits: 16 }, [5, 5, 5], [2, 0, 1]],
    [{ masks: [0xff000000, 0xff, 0xff00] }, [8, 8, 8], [0xc0, 0x01, 0x08]],
    [{ compression: 6, masks: [0x3ff00000, 0xffc00, 0x3ff, 0xc0000000] }, [10, 10, 10, 2], [3, 2, 1, 3]],
    [{ masks: [0xffffffff, 0, 1] }, [32, 1, 1], [0xc0300801, 0, 1]],
    [{ headerSize: 108, bits: 16, masks: [0xf800, 0x7e0, 0x1f, 0xff000000] }, [5, 6, 5], [1, 0, 1]],
  ])("keeps the depths of %j", async (fields, depths, expected) => {
    const { image, samples } = await readWithWarnings(bmpFile({ ...pixel, ...fields }));
    expect([image.type.bitsPerSample, samples]).toEqual([depths, expected]);
  });
});

describe("RLE", () => {
  const rle8 = { width: 4, height: 3, bits: 8, compression: 1, numColors: 10 };

  it("runs literals, deltas and runs that pass the end of the row", async () => {
    const pixels = [0, 3, 1, 2, 3, 0, 0, 2, 0, 1, 9, 7, 0, 0, 2, 5, 0, 1];
    expect(await samplesOf({ ...rle8, pixels })).toEqual([5, 5, 0, 0, 0, 0, 0, 7, 1, 2, 3, 0]);
  });

  it("alternates the pixels of a 4-bit run, and reads OS/2's 24 bits", async () => {
    const row = { width: 6, height: 1, numColors: 10 };
    expect(await samplesOf({ ...row, bits: 4, compression: 2, pixels: [3, 0x12, 0, 3, 0x45, 0x60, 0, 1] })).toEqual([
      1, 2, 1, 4, 5, 6,
    ]);
    expect(await samplesOf({ ...row, width: 2, bits: 24, compression: 4, pixels: [2, 1, 2, 3, 0, 1] })).toEqual([
      3, 2, 1, 3, 2, 1,
    ]);
  });

  it("takes the depth of the runs from the compression", async () => {
    expect(await samplesOf({ ...rle8, bits: 4, height: 1, pixels: [2, 1, 2, 2, 0, 1] })).toEqual([1, 1, 2, 2]);
  });

  it("forgives a missing end marker, but not missing pixels", async () => {
    const bytes = bmpFile({ ...rle8, height: 1, pixels: [2, 1, 2, 2] });
    expect(await readWithWarnings(bytes)).toMatchObject({ samples: [1, 1, 2, 2], warnings: ["missing-end-of-bitmap"] });
    await expect(io.read(bytes.subarray(0, -2))).rejects.toMatchObject({ code: "EOF" });
  });

  it("refuses a tiny file whose blank image would fit the memory, also from a pipe", async () => {
    const bytes = bmpFile({ ...rle8, width: 30_000, height: 30_000, pixels: [0, 1] });
    await expect(io.read(bytes)).rejects.toThrow(/maxExpansion/);
    const pipe = Object.assign(new ByteArrayImageInputStream(bytes), { length: async () => -1 });
    await expect(io.read(pipe)).rejects.toThrow(/maxExpansion/);
  });

  it("gives a corner of a vast blank image, and refuses to skip through all of it", async () => {
    const bytes = bmpFile({ ...rle8, width: 2 ** 20, height: 2 ** 31 - 1, pixels: [0, 1] });
    expect((await readWithWarnings(bytes, { sourceRegion: { x: 0, y: 0, width: 2, height: 1 } })).samples).toEqual([
      0, 0,
    ]);
    const thumbnail = { sourceSubsampling: { x: 2 ** 16, y: 2 ** 27 }, limits: { maxImageBytes: 2 ** 24 } };
    await expect(io.read(bytes, thumbnail)).rejects.toThrow(/maxExpansion/);
  });
});

describe("embedded files", () => {
  const image = picture(24, 16);
  const wrap = (compression, pixels, width = 24) => bmpFile({ width, height: 16, bits: 0, compression, pixels });

  it("reads JPEG as its own reader does", async () => {
    const jpeg = await io.encode(image, "jpeg");
    expect((await io.read(wrap(4, jpeg))).raster).toEqual((await io.read(jpeg)).raster);
  });

  it("refuses one of another size", async () => {
    await expect(io.read(wrap(5, await io.encode(image, "png"), 25))).rejects.toThrow(/24x16, not 25x16/);
  });

  it("names the package that is missing", async () => {
    const alone = createImageIO({ plugins: [bmp], discovery: false });
    await expect(alone.read(wrap(5, await io.encode(image, "png")))).rejects.toThrow(/@scanline\/codec-png/);
  });
});

describe("large files", () => {
  it("notices at once that the rows which subsampling skips are not there", async () => {
    const bytes = bmpFile({ width: 2 ** 16, height: 2 ** 31 - 1, bits: 24, pixels: [] });
    await expect(io.read(bytes, { sourceSubsampling: { x: 2 ** 8, y: 2 ** 30 } })).rejects.toThrow(/before row \d of/);
  });

  it("reads only the bytes under a region", async () => {
    const image = noise(1000, 400);
    let numRead = 0;
    class CountingStream extends ByteArrayImageInputStream {
      readBlock(position, length) {
        numRead += length;
        return super.readBlock(position, length);
      }
    }
    const sourceRegion = { x: 500, y: 100, width: 20, height: 30 };
    const raster = await readerOf(new CountingStream(await io.encode(image, "bmp"))).readRaster(0, { sourceRegion });
    expect(raster.data).toEqual((await image.getData(sourceRegion)).data);
    expect(numRead).toBeLessThan(20 * 30 * 3 + 200);
  });

  describe.each(["none", "rle"])("with the compression %s", (compressionType) => {
    const image = picture(1024, 3000, paletteType(8));
    const encoding = io.encode(image, "bmp", { compressionType });
    const lazily = (bytes, param) => readerOf(new ByteArrayImageInputStream(bytes)).readAsRenderedImage(0, param);

    it("converts from the top without holding the image", async () => {
      const limits = { maxImageBytes: 1.6e6 };
      const copy = await io.encode(await lazily(await encoding, { limits }), "bmp", { compressionType, limits });
      expect(sha256(copy)).toBe(sha256(await encoding));
    });

    it("gives the bottom rows of a file that is cut short, also lazily", async () => {
      const bytes = (await encoding).subarray(0, 1e6);
      const { data } = (await io.read(bytes, { allowPartial: true })).raster;
      expect(sha256(data.subarray(-9e5))).toBe(sha256(image.raster.data.subarray(-9e5)));
      expect(sha256((await (await lazily(bytes, { allowPartial: true })).getData()).data)).toBe(sha256(data));
    });
  });
});
