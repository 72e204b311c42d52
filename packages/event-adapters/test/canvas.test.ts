import { BufferedImage, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { noise } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { paintCanvas } from "../src/index.js";
import { ADAM7, GIF_INTERLACE, readerOf, SEQUENTIAL, toyWriter } from "./toy-codec.js";

function fakeCanvas() {
  const canvas = { width: 0, height: 0, pixels: undefined, painted: [], getContext: () => ({ putImageData }) };
  function putImageData({ width, height, data }, x, y) {
    canvas.pixels ??= new Uint8ClampedArray(canvas.width * canvas.height * 4);
    canvas.painted.push({ x, y, width, height });
    for (let row = 0; row < height; row++) {
      canvas.pixels.set(data.subarray(row * width * 4, (row + 1) * width * 4), ((y + row) * canvas.width + x) * 4);
    }
  }
  return canvas;
}

const pixelAt = (rgba, width, x, y) => [...rgba.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];

it("repaints only the updated rows", async () => {
  const reader = readerOf(noise(5, 3));
  const canvas = fakeCanvas();
  paintCanvas(reader, canvas);
  await reader.read(0);
  expect(canvas.painted).toEqual([0, 1, 2].map((y) => ({ x: 0, y, width: 5, height: 1 })));
});

it("shows each Adam7 pass as blocks that cover the canvas", async () => {
  const image = noise(19, 21);
  const reader = readerOf(image, { passes: ADAM7 });
  const canvas = fakeCanvas();
  const snapshots = [];
  paintCanvas(reader, canvas);
  reader.addIIOReadUpdateListener({ passComplete: () => snapshots.push(canvas.pixels.slice()) });
  await reader.read(0);
  const rgba = image.toRGBA8();
  const blocks = ["8x8", "4x8", "4x4", "2x4", "2x2", "1x2", "1x1"].map((size) => size.split("x").map(Number));
  const expected = blocks.map(([width, height]) =>
    Array.from({ length: 19 * 21 }, (_, i) => [i % 19, Math.floor(i / 19)]).flatMap(([x, y]) =>
      pixelAt(rgba, 19, x - (x % width), y - (y % height)),
    ),
  );
  expect(snapshots.map((pixels) => [...pixels])).toEqual(expected);
});

it("ends with exactly the destination, whatever the passes, turn, region and offset", async () => {
  const small = (min, max) => fc.integer({ min, max });
  const cases = fc.record({
    passes: fc.constantFrom(SEQUENTIAL, GIF_INTERLACE, ADAM7),
    orientation: small(1, 8),
    sourceRegion: fc.record({ x: small(0, 9), y: small(0, 9), width: small(1, 30), height: small(1, 30) }),
    sourceSubsampling: fc.record({ x: small(1, 3), y: small(1, 3) }),
    destinationOffset: fc.record({ x: small(0, 9), y: small(0, 9) }),
    hasRoom: fc.boolean(),
  });
  const property = fc.asyncProperty(cases, async ({ passes, orientation, hasRoom, ...param }) => {
    const image = noise(27, 23);
    image.metadata = IIOMetadata.of({ orientation });
    const reader = readerOf(image, { passes });
    const canvas = fakeCanvas();
    paintCanvas(reader, canvas);
    const type = ImageTypeSpecifier.RGBA8;
    const destination = hasRoom ? new BufferedImage({ width: 50, height: 50, type }) : null;
    const result = await reader.read(0, { ...param, destination, destinationType: type, autoOrient: true });
    expect(Buffer.compare(Buffer.from(canvas.pixels), Buffer.from(result.toRGBA8()))).toBe(0);
  });
  await fc.assert(property, { numRuns: 300, seed: 1 });
});

it("starts afresh after an aborted read, and stops once detached", async () => {
  const reader = readerOf(noise(16, 16), { passes: ADAM7 });
  const canvas = fakeCanvas();
  const painter = paintCanvas(reader, canvas);
  const aborter = { passComplete: () => reader.abort() };
  reader.addIIOReadUpdateListener(aborter);
  await reader.read(0);
  reader.removeIIOReadUpdateListener(aborter);
  canvas.pixels = undefined;
  const corner = await reader.read(0, { sourceRegion: { x: 3, y: 3, width: 9, height: 7 } });
  expect(canvas.pixels).toEqual(corner.toRGBA8());
  painter.detach();
  await reader.read(0);
  expect([canvas.width, canvas.height]).toEqual([9, 7]);
});

it("refuses a writer, and a canvas without a 2D context", () => {
  const illegal = expect.objectContaining({ code: "ILLEGAL_ARGUMENT" });
  expect(() => paintCanvas(toyWriter(), fakeCanvas())).toThrow(illegal);
  expect(() => paintCanvas(readerOf(noise(1, 1)), { getContext: () => null })).toThrow(illegal);
});
