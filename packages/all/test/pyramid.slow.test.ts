import { once } from "node:events";
import { createServer } from "node:http";
import { picture } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { BufferedImage, convert } from "../dist/index.js";
import { io } from "./helpers.js";

const SIDE = 16_000;

/** Serves bytes by Range requests on loopback, and notes the length of each answer. */
async function serve(bytes) {
  const lengths = [];
  const server = createServer((request, response) => {
    const [start, last] = request.headers.range.match(/\d+/g).map(Number);
    const part = bytes.subarray(start, last + 1);
    lengths.push(part.length);
    const range = `bytes ${start}-${start + part.length - 1}/${bytes.length}`;
    response.writeHead(206, { "content-range": range, etag: '"1"' }).end(part);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: new URL(`http://127.0.0.1:${server.address().port}/map.tif`), lengths };
}

it("makes a thumbnail of a pyramid over HTTP from 1% of the file, in at most 6 requests", async () => {
  const { type } = picture(1, 1, { colorSpace: "gray" });
  const shadeAt = (y) => Math.floor((256 * y) / SIDE);
  function getData({ y, height }) {
    const rows = new BufferedImage({ width: SIDE, height, type });
    for (let row = 0; row < height; row++) rows.raster.data.fill(shadeAt(y + row), row * SIDE, (row + 1) * SIDE);
    return { ...rows.raster, minY: y };
  }
  const cog = await io.encode({ width: SIDE, height: SIDE, type, getData }, "tiff", {
    pyramid: true,
    compressionType: "none",
  });
  const { url, lengths } = await serve(cog);
  const { bytes } = await convert(url, null, { io, format: "png", resize: { width: 400 } });
  expect(lengths.length).toBeLessThanOrEqual(6);
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(cog.length / 100);
  const { width, height, raster } = await io.read(bytes);
  expect([width, height]).toEqual([400, 400]);
  const errors = Array.from({ length: 400 }, (_, y) =>
    Math.abs(raster.data[(y * 400 + y) * raster.numBands] - shadeAt(y * 40 + 20)),
  );
  expect(Math.max(...errors)).toBeLessThanOrEqual(1);
}, 120_000);
