import bmp from "@scanline/codec-bmp";
import gif from "@scanline/codec-gif";
import jpeg from "@scanline/codec-jpeg";
import png from "@scanline/codec-png";
import tiff from "@scanline/codec-tiff";
import webp from "@scanline/codec-webp";
import { BufferedImage, createImageIO, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import memory from "@scanline/stream-memory";
import { noise } from "@scanline/testing";
import { expect } from "vitest";
import { colorEngine } from "../src/engine.js";
import color from "../src/index.js";

export const ioWith = (...plugins) =>
  createImageIO({ plugins: [bmp, gif, jpeg, png, tiff, webp, memory, ...plugins], discovery: false });

export const io = ioWith(color);

/** One row of pixels. */
export function rowOf(typeInit, samples, standard?) {
  const type = new ImageTypeSpecifier(typeInit);
  const width = samples.length / type.numBands;
  const data = type.createSamples(width);
  data.set(samples);
  const image = new BufferedImage({ type, width, height: 1, data });
  if (standard) image.metadata = IIOMetadata.of(standard);
  return image;
}

/** Converts samples with the engine alone. */
export async function convertRow(typeInit, samples, description, engine = colorEngine) {
  const { type: from, width, raster } = rowOf(typeInit, samples);
  const warnings = [];
  const conversion = await engine(from, description, (code) => warnings.push(code)).toSRGB();
  if (!conversion) return { warnings };
  const { type, copy } = conversion;
  const data = type.createSamples(width);
  copy(raster.data, 0, from.numBands, data, 0, type.numBands, width);
  return { type, samples: [...data], warnings };
}

/** Writes an image and reads the file back as it is. */
export async function written(image, format, options = {}, through = io) {
  const warnings = [];
  const bytes = await through.encode(image, format, { ...options, onWarning: (event) => warnings.push(event) });
  const result = await io.read(bytes);
  const codes = warnings.map(({ code }) => code);
  return {
    bytes,
    image: result,
    standard: result.metadata?.standard ?? {},
    samples: [...result.raster.data],
    warnings,
    codes,
  };
}

export function expectNear(actual, expected, tolerance = 1) {
  expect(actual.length).toBe(expected.length);
  const worst = [...actual.keys()].reduce((a, b) =>
    Math.abs(actual[b] - expected[b]) > Math.abs(actual[a] - expected[a]) ? b : a,
  );
  const message = `sample ${worst} is ${actual[worst]}, not ${expected[worst]}`;
  expect(Math.abs(actual[worst] - expected[worst]), message).toBeLessThanOrEqual(tolerance);
}

/** One green, as sRGB and as Display P3 hold it. */
export const GREEN = [40, 170, 70];
export const P3_GREEN = [84, 168, 82];

export const noiseBytes = (length) => noise(length, 1, { colorSpace: "gray" }).raster.data;
