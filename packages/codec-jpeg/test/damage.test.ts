import { describe, expect, it } from "vitest";
import { APP0, DHT, DQT, EOI, find, insert, join, patch, SOF0, SOS, scansOf, segment, without } from "./files.js";
import { io, read, same } from "./helpers.js";
import { factorsOf, progressiveScans, separateScans, synthesize } from "./synthesis.js";

const sample = (more?) => synthesize({ width: 64, height: 96, factors: factorsOf("2x2 1x1 1x1"), ...more });
const file = sample();
const restarted = sample({ restartInterval: 4 });
const progressive = sample({ scans: progressiveScans(3) });
const separate = sample({ scans: separateScans(3) });
const expected = (await io.read(file)).raster.data;

const restartAt = (n) => Buffer.from(restarted).indexOf(Buffer.of(0xff, 0xd0 + n), find(restarted, SOS).dataEnd);
const cut = (bytes, from, to) => join(bytes.subarray(0, from), bytes.subarray(to));
const withoutScan = (bytes, n) => cut(bytes, scansOf(bytes)[n].start, scansOf(bytes)[n].end);
const half = (bytes) => bytes.subarray(0, bytes.length >> 1);

it.each([
  ["bytes between segments", ["stray-bytes"], insert(file, find(file, DHT).start, [1, 0xff, 0, 0xff, 5, 2])],
  ["bytes after a scan", ["stray-bytes"], insert(file, file.length - 2, [1, 2, 3])],
  ["bytes before a restart marker", ["stray-bytes"], insert(restarted, restartAt(1), [1, 2, 3])],
  ["fill bytes", [], insert(insert(restarted, restartAt(1), [0xff, 0xff]), 2, [0xff, 0xff])],
  ["a restart marker after the last interval", [], insert(restarted, restarted.length - 2, [0xff, 0xd5])],
  ["a misnumbered restart marker", ["bad-restart-marker"], restarted.with(restartAt(2) + 1, 0xd7)],
  ["a repeated restart marker", ["bad-restart-marker"], insert(restarted, restartAt(2), [0xff, 0xd2, 0xff, 0xd2])],
  ["no EOI", ["missing-eoi"], file.subarray(0, -2)],
  ["no EOI after the last of many scans", ["missing-eoi"], progressive.subarray(0, -2)],
  ["half a segment for an EOI", ["missing-eoi"], join(file.subarray(0, -2), [0xff, 0xfe, 9, 9])],
  ["bytes after the EOI", [], join(file, "trailer")],
  ["wrong scan parameters", ["bad-scan-parameters"], patch(file, SOS, 7, [0, 0, 1])],
  ["broken Exif", ["broken-metadata"], insert(file, 2, segment(APP0 + 1, "Exif\0\0II*\0\xff\xff"))],
  ["half an ICC profile", ["broken-metadata"], insert(file, 2, segment(APP0 + 2, "ICC_PROFILE\0", [1, 2, 7]))],
  ["one id for all components", [], sample({ ids: [1, 1, 1] })],
])("keeps the pixels despite %s", async (_, codes, bytes) => {
  const { result, warnings } = await read(bytes);
  expect([warnings, same(result.raster.data, expected)]).toEqual([codes, true]);
});

it.each([
  ["the last scan is left out", "missing-scans", withoutScan(progressive, 18)],
  [
    "a band starts over",
    "bad-progression",
    sample({ scans: [...progressiveScans(3).slice(0, 2), { components: [0], first: 1, last: 5, high: 0, low: 0 }] }),
  ],
  ["the last byte of a scan is lost", "short-scan", cut(file, file.length - 3, file.length - 2)],
  ["a code is in no table", "bad-huffman-code", insert(file, file.length - 40, new Array(30).fill([0xff, 0]).flat())],
])("warns when %s", async (_, code, bytes) => {
  expect((await read(bytes)).warnings).toContain(code);
});

it.each([
  ["a file cut in its header", "EOF", file.subarray(0, 100)],
  ["a file cut in a scan", "EOF", half(file)],
  ["a file cut in its last MCU", "EOF", file.subarray(0, -4)],
  ["a file cut at a restart marker", "EOF", restarted.subarray(0, restartAt(2))],
  ["a file cut between scans", "EOF", progressive.subarray(0, scansOf(progressive)[5].start)],
  ["an EOI inside a scan", "CORRUPT", join(half(file), EOI)],
  ["a lost restart interval", "CORRUPT", cut(restarted, restartAt(1), restartAt(2))],
  ["a component without a scan", "CORRUPT", withoutScan(separate, 1)],
  ["AC scans without a DC scan", "CORRUPT", withoutScan(progressive, 0)],
  ["a band that runs backwards", "CORRUPT", patch(progressive, SOS, 7, [9, 3])],
  ["no scan", "CORRUPT", without(file, SOS)],
  ["no frame header", "CORRUPT", without(file, SOF0)],
  ["no quantization table", "CORRUPT", without(file, DQT)],
  ["too many short codes", "CORRUPT", patch(file, DHT, 1, [3, 0, 0])],
  ["an undefined Huffman table", "CORRUPT", patch(file, SOS, 2, [0x33])],
  ["a width of 0", "CORRUPT", patch(file, SOF0, 3, [0, 0])],
  ["a sampling factor of 0", "CORRUPT", patch(file, SOF0, 7, [0x20])],
  ["an MCU of 18 blocks", "CORRUPT", patch(file, SOF0, 7, [0x44])],
])("refuses %s", async (_, code, bytes) => {
  await expect(io.read(bytes)).rejects.toMatchObject({ code });
  expect(same((await io.read(file)).raster.data, expected)).toBe(true);
});

it.each([
  [/arithmetic/, file.with(find(file, SOF0).start + 1, 0xc9)],
  [/lossless/, file.with(find(file, SOF0).start + 1, 0xc3)],
  [/12-bit/, patch(file, SOF0, 0, [12])],
  [/DNL/, patch(file, SOF0, 1, [0, 0])],
])("refuses by name: %s", async (name, bytes) => {
  await expect(io.read(bytes)).rejects.toMatchObject({ code: "UNSUPPORTED", message: expect.stringMatching(name) });
});

describe("allowPartial", () => {
  const ROW = 64 * 3;

  it("gives a lazy image the same rows", async () => {
    const cut = restarted.subarray(0, restartAt(2) + 9);
    const reader = await io.createImageReader(await io.createImageInputStream(cut));
    await expect((await reader.readAsRenderedImage(0)).getData()).rejects.toMatchObject({ code: "EOF" });
    const lazy = await reader.readAsRenderedImage(0, { allowPartial: true });
    expect((await lazy.getData()).data).toEqual(expected.slice().fill(0, 47 * ROW));
  });

  it("gives the rows before the cut, and nothing after them", async () => {
    const { result, warnings } = await read(restarted.subarray(0, restartAt(2) + 9), { allowPartial: true });
    expect(warnings).toEqual(["partial-image"]);
    expect(result.raster.data).toEqual(expected.slice().fill(0, 47 * ROW));
  });

  it("gives the whole picture as far as the scans go", async () => {
    const { start, end } = scansOf(progressive)[4];
    const { result, warnings } = await read(progressive.subarray(0, (start + end) >> 1), { allowPartial: true });
    const after = async (numPasses) =>
      (await io.read(progressive, { sourceProgressivePasses: { minPass: 0, numPasses } })).raster.data;
    expect(warnings).toEqual(["partial-image"]);
    expect(result.raster.data.subarray(0, 16 * ROW)).toEqual((await after(5)).subarray(0, 16 * ROW));
    expect(result.raster.data.subarray(80 * ROW)).toEqual((await after(4)).subarray(80 * ROW));
  });

  it("goes on at the next restart marker", async () => {
    const shortInterval = cut(restarted, restartAt(1) + 20, restartAt(2));
    const lostInterval = cut(restarted, restartAt(1), restartAt(2));
    for (const damaged of [shortInterval, lostInterval]) {
      const { result, warnings } = await read(damaged, { allowPartial: true });
      expect(warnings).toEqual(["partial-image"]);
      expect(same(result.raster.data.subarray(49 * ROW), expected.subarray(49 * ROW))).toBe(true);
    }
  });

  it("is not needed for a region above the cut", async () => {
    const top = await io.read(half(file), { sourceRegion: { x: 0, y: 0, width: 64, height: 8 } });
    expect(top.raster.data).toEqual(expected.subarray(0, 8 * ROW));
  });
});
