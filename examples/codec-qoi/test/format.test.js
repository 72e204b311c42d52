import assert from "node:assert/strict";
import { test } from "node:test";
import { BufferedImage, createImageIO } from "@scanline/core";
import plugin from "../dist/index.js";

const io = createImageIO({ plugins: plugin });
const fromHex = (...parts) => new Uint8Array(Buffer.from(parts.join(""), "hex"));

const HEADER = "716f6966" + "00000008" + "00000001" + "0400";
const END = "0000000000000001";

// Worked out from the specification: each chunk, with the pixels that it stands for.
const CHUNKS = [
  ["c1", "000000ff000000ff"], // a run of the pixel before the first
  ["5b", "ff0001ff"], // differences of -1, 0 and 1, which wrap
  ["aa6b", "070a0eff"], // green +10; red and blue 2 less and 3 more
  ["fe646464", "646464ff"],
  ["ff01020304", "01020304"],
  ["39", "ff0001ff"], // (255 * 3 + 7 + 255 * 11) % 64
  ["c0", "ff0001ff"],
];
const file = fromHex(HEADER, ...CHUNKS.map(([chunk]) => chunk), END);
const pixels = fromHex(...CHUNKS.map(([, rgba]) => rgba));

test("reads every kind of chunk", async () => {
  assert.deepEqual((await io.read(file)).raster.data, pixels);
});

test("writes the shortest chunk for each pixel", async () => {
  assert.deepEqual(await io.encode(BufferedImage.from({ width: 8, height: 1, data: pixels }), "qoi"), file);
});

test("warns of a missing end marker", async () => {
  const codes = [];
  await io.read(file.subarray(0, -1), { onWarning: ({ code }) => codes.push(code) });
  assert.deepEqual(codes, ["missing-end-marker"]);
});

test("refuses a wrong number of channels", async () => {
  await assert.rejects(io.read(file.with(12, 2)), { code: "CORRUPT" });
});

test("refuses a row over the limit, even for one pixel of it", async () => {
  const sourceRegion = { x: 0, y: 0, width: 1, height: 1 };
  await assert.rejects(io.read(file.with(4, 0xff), { sourceRegion }), { code: "LIMIT_EXCEEDED" });
});
