import { BufferedImage, createImageIO, ImageTypeSpecifier } from "@scanline/core";
import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const io = createImageIO({ plugins: plugin });

async function storedThumbnail(thumbnail) {
  const codes = [];
  const file = await io.encode({ image: noise(8, 8), thumbnails: [thumbnail] }, "jpeg", {
    onWarning: ({ code }) => codes.push(code),
  });
  const reader = await io.createImageReader(await io.createImageInputStream(file));
  expect(codes).toEqual([]);
  return reader.readThumbnail(0, 0);
}

it("scales down a thumbnail that no quality makes fit, and averages its pixels", async () => {
  const source = noise(1500, 1000, ImageTypeSpecifier.RGB8);
  const { data } = source.raster;
  // The top half is red on average, and the bottom half gray.
  for (let i = 0; i < data.length / 2; i += 3) data[i] = 255;
  const { width, height, raster } = await storedThumbnail(source);
  expect([width, height]).toEqual([255, 170]);
  for (let x = 0; x < width; x++) {
    expect(raster.getSample(x, 40, 0)).toBeGreaterThan(215);
    expect(Math.abs(raster.getSample(x, 130, 0) - 128)).toBeLessThan(45);
  }
});

it("scales down a thumbnail that is wider than a JPEG can be", async () => {
  const thumbnail = await storedThumbnail(
    new BufferedImage({ width: 70_000, height: 1, type: ImageTypeSpecifier.GRAY8 }),
  );
  expect([thumbnail.width, thumbnail.height]).toEqual([255, 1]);
});
