import { deflateSync } from "node:zlib";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import {
  CountingInput,
  chunk,
  fileOf,
  IEND,
  IHDR,
  io,
  pipeOf,
  read,
  readerOf,
  sameSamples,
  split,
} from "./fixtures.js";

const [WIDTH, HEIGHT] = [1000, 8000];
const filtered = noise(WIDTH + 1, HEIGHT, { colorSpace: "gray" }).raster.data.map((x, i) => (i % (WIDTH + 1) ? x : 0));
const STREAM = deflateSync(filtered, { level: 0 });
const rowAt = (y) => filtered.subarray(y * (WIDTH + 1) + 1, (y + 1) * (WIDTH + 1));
const regionAt = (y) => ({ sourceRegion: { x: 0, y, width: WIDTH, height: 1 } });

describe.each([
  ["one IDAT", STREAM.length],
  ["small IDATs", 200],
])("a tall image in %s", (_name, size) => {
  const pixels = split(STREAM, size).map((part) => chunk("IDAT", part));
  const file = fileOf(IHDR(WIDTH, HEIGHT), pixels, chunk("tEXt", "Title\0Late"), IEND);

  it("is read no further than a region needs", async () => {
    const input = new CountingInput(file);
    expect(sameSamples((await read(input, regionAt(10))).samples, rowAt(10))).toBe(true);
    expect(input.numRead).toBeLessThan(file.length / 4);
  });

  it("is freed from a pipe's cache as it is decoded", async () => {
    const limits = { maxCacheBytes: 3 << 20 };
    const { samples } = await read(pipeOf(file, 50_000), { ...regionAt(HEIGHT - 2), limits });
    expect(sameSamples(samples, rowAt(HEIGHT - 2))).toBe(true);
  });

  it("gives the text after its pixels, from a pipe too", async () => {
    const text = [{ keyword: "Title", value: "Late" }];
    expect((await io.read(pipeOf(file, 50_000))).metadata.standard.text).toEqual(text);
    expect((await (await readerOf(pipeOf(file, 50_000))).getImageMetadata(0)).standard.text).toEqual(text);
    expect((await (await readerOf(file)).readAsRenderedImage(0)).metadata.standard.text).toEqual(text);
  });

  it("warns when metadata was needed before a pipe had given it", async () => {
    expect((await read(pipeOf(file, 50_000), { autoOrient: true })).warnings).toEqual(["late-metadata"]);
  });
});

it("gives the size from IHDR alone", async () => {
  const reader = await readerOf(new ReadableStream({ start: (controller) => controller.enqueue(fileOf(IHDR(3, 4))) }));
  expect([await reader.getWidth(0), await reader.getHeight(0)]).toEqual([3, 4]);
});

it("leaves the stream after IEND, where another file may follow", async () => {
  const [first, second] = await Promise.all([3, 5].map((width) => io.encode(noise(width, 2), "png")));
  const input = await io.createImageInputStream(Buffer.concat([first, second]));
  expect([(await io.read(input)).width, (await io.read(input)).width]).toEqual([3, 5]);
});
