import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import { CountingStream, encodeSequence, io, openReader } from "./helpers.js";

const [WIDTH, HEIGHT] = [2100, 2100];
const gray = noise(WIDTH, HEIGHT, { colorSpace: "gray" });
const ONE_STRIP = { tiff: { rowsPerStrip: HEIGHT } };
const BLOCK_BYTES = 32 * 1024;

/** In how many of the ten tenths of a download a read reports progress. */
async function tenthsWithProgress(bytes, param) {
  const input = new CountingStream(bytes, BLOCK_BYTES);
  const tenths = new Set();
  const onProgress = () => tenths.add(Math.ceil((10 * input.blocksRead.size) / Math.ceil(bytes.length / BLOCK_BYTES)));
  await io.read(input, { ...param, onProgress, ignoreMetadata: true });
  return tenths.size;
}

const rowsFrom = (y) => ({ sourceRegion: { x: 0, y, width: WIDTH, height: 5 } });

it.each([
  ["PNG", () => io.encode(gray, "png")],
  ["interlaced PNG", () => io.encode(gray, "png", { progressive: true })],
  ["APNG", () => encodeSequence([gray, gray], "png"), 5],
  ["GIF", () => io.encode(gray, "gif")],
  ["interlaced GIF", () => io.encode(gray, "gif", { progressive: true })],
  ["JPEG", () => io.encode(gray, "jpeg", { compressionQuality: 1 })],
  ["TIFF of one strip", () => io.encode(gray, "tiff", { compressionType: "lzw", ...ONE_STRIP })],
  ["RLE BMP", () => io.encode(gray, "bmp", { compressionType: "rle" }), 9, 0],
])("progress follows the rows of a %s that are passed over", async (_, encode, leastTenths = 9, y = HEIGHT - 5) => {
  const bytes = await encode();
  expect(await tenthsWithProgress(bytes, rowsFrom(y))).toBeGreaterThanOrEqual(leastTenths);
  const fourRows = { sourceSubsampling: { x: 1, y: HEIGHT / 3 - 1 } };
  expect(await tenthsWithProgress(bytes, fourRows)).toBeGreaterThanOrEqual(leastTenths);
});

it("progress follows a large JPEG strip before it gives any pixel", async () => {
  const reader = await openReader(await io.encode(gray, "tiff", { compressionType: "jpeg", ...ONE_STRIP }));
  const events = [];
  reader.addIIOReadUpdateListener({ imageUpdate: () => events.push("update") });
  await reader.read(0, { onProgress: () => events.push("progress") });
  expect(events.indexOf("update")).toBeGreaterThanOrEqual(10);
});

it.each(["deflate", "lzw", "packbits", "jpeg"])(
  "progress follows the %s compression of one large strip",
  async (type) => {
    const seen = [0];
    const onProgress = ({ percentageDone }) => seen.push(percentageDone);
    await io.encode(gray, "tiff", { compressionType: type, ...ONE_STRIP, onProgress });
    expect(Math.max(...seen.slice(1).map((percentage, i) => percentage - seen[i]))).toBeLessThan(10);
  },
);
