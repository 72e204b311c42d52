import { BufferedImage, ByteArrayImageInputStream } from "@scanline/core";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { WBMPImageReader } from "../src/index.js";
import { io } from "./files.js";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");

const FOREIGN = {
  ICO: "0000 0100 0100 1010",
  CUR: "0000 0200 0100 2020",
  TGA: "0000 0200 0000 0000 0000 0000 1000 1000 1800",
  "gray TGA": "0000 0300 0000 0000",
  "RLE TGA": "0000 0a00 0000 0000",
  MP4: "0000 0020 6674 7970 6973 6f6d",
  "MP4 with a long first box": "0000 0118 6674 7970 6973 6f6d",
  QuickTime: "0000 8a31 6d6f 6f76",
  AVIF: "0000 001c 6674 7970 6176 6966",
  "JPEG 2000": "0000 000c 6a50 2020 0d0a 870a",
  "JPEG XL": "0000 000c 4a58 4c20 0d0a 870a",
  "MPEG video": "0000 01b3 1600 f015",
  "MPEG program": "0000 01ba 4400 0400",
  TrueType: "0001 0000 0010 0100",
  "UTF-32": "0000 feff 0000 0041",
  "Lotus 1-2-3": "0000 1a00 0010 0400",
  zeros: "0000",
};

describe.each([
  ["bytes", (bytes) => bytes],
  ["a stream of unknown length", (bytes) => new Blob([bytes]).stream()],
])("sniffing %s", (_name, sourceOf) => {
  const isClaimed = async (bytes) => {
    const input = await io.createImageInputStream(sourceOf(bytes));
    const readers = await io.getImageReaders(input);
    expect(input.getStreamPosition()).toBe(0);
    return readers.length > 0;
  };

  it.each(Object.entries(FOREIGN))("leaves %s alone", async (_format, start) => {
    for (const length of [0, 1, 100, 5000, 100_000]) {
      expect(await isClaimed(Buffer.concat([hex(start), Buffer.alloc(length)]))).toBe(false);
    }
  });

  it("claims a file only when it ends with its pixels", async () => {
    expect(await isClaimed(hex("0000 0902 ff80 0000"))).toBe(true);
    for (const other of ["0000 0902 ff80 00", "0000 0902 ff80 0000 00", "0000 8009 02ff 8000 00"]) {
      expect(await isClaimed(hex(other))).toBe(false);
    }
  });
});

describe("a reader that is asked for by name", () => {
  const read = (bytes, param) => {
    const reader = new WBMPImageReader();
    reader.setInput(new ByteArrayImageInputStream(bytes));
    return reader.read(0, param);
  };

  it("takes trailing bytes, and a short file with allowPartial", async () => {
    expect([...(await read(hex("0000 0301 a0 ffff"))).raster.data]).toEqual([1, 0, 1]);
    expect([...(await read(hex("0000 0202 c0"), { allowPartial: true })).raster.data]).toEqual([1, 1, 0, 0]);
  });

  it.each([
    ["0100 0101 00", "UNSUPPORTED"],
    ["0080 0101 00", "CORRUPT"],
    ["0000 0001", "CORRUPT"],
    ["0000 ffff ffff 7f01", "CORRUPT"],
    ["0000 ffff 7fff ff7f", "LIMIT_EXCEEDED"],
    ["0000 0202 c0", "EOF"],
  ])("refuses %s with %s", async (bytes, code) => {
    await expect(read(hex(bytes))).rejects.toMatchObject({ code });
  });
});

describe("writing", () => {
  it("makes white of half brightness and more, and of transparency", async () => {
    const data = Uint8Array.of(127, 255, 128, 255, 0, 0, 0, 255);
    const bytes = await io.encode(BufferedImage.from({ width: 4, height: 1, channels: 2, data }), "wbmp");
    expect(Buffer.from(bytes)).toEqual(hex("0000 0401 60"));
  });

  it("spreads a size over bytes of seven bits", async () => {
    expect(Buffer.from(await io.encode(noise(128, 16_384), "wbmp")).subarray(0, 7)).toEqual(hex("0000 8100 8180 00"));
  });
});
