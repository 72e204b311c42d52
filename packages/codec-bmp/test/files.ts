import jpeg from "@scanline/codec-jpeg";
import png from "@scanline/codec-png";
import { createImageIO } from "@scanline/core";
import bmp from "../src/index.js";

export const plugins = [png, jpeg];
export const io = createImageIO({ plugins: [bmp, ...plugins], discovery: false });

export const paletteOf = (numColors) =>
  Uint8Array.from({ length: numColors * 4 }, (_, i) => (i % 4 === 3 ? 255 : ((i >> 2) * [1, 7, 29][i % 4]) & 255));

export const paletteType = (bitsPerSample, numColors = 2 ** bitsPerSample) => ({
  colorSpace: "palette",
  bitsPerSample,
  palette: paletteOf(numColors),
});

/** Assembles a file from its fields. The colour table is `paletteOf(numColors)`. */
export function bmpFile({
  headerSize = 40,
  width,
  height,
  bits,
  compression = 0,
  masks = [],
  numColors = 0,
  pixels,
  patch,
}) {
  const entrySize = headerSize === 12 ? 3 : 4;
  const tableOffset = Math.max(14 + headerSize, masks.length > 0 ? 54 + masks.length * 4 : 0);
  const header = Buffer.alloc(tableOffset + numColors * entrySize);
  header.write("BM");
  header.writeUInt32LE(header.length, 10);
  header.writeUInt32LE(headerSize, 14);
  if (headerSize === 12) {
    for (const [i, value] of [width, height, 1, bits].entries()) header.writeUInt16LE(value, 18 + i * 2);
  } else {
    for (const [i, value] of [width, height, 1 + (bits << 16)].entries()) header.writeInt32LE(value, 18 + i * 4);
  }
  if (headerSize >= 40) {
    header.writeUInt32LE(compression, 30);
    header.writeUInt32LE(numColors, 46);
  }
  for (const [i, mask] of masks.entries()) header.writeUInt32LE(mask, 54 + i * 4);
  const palette = paletteOf(numColors);
  for (let i = 0; i < numColors; i++)
    header.set(palette.slice(i * 4, i * 4 + 3).reverse(), tableOffset + i * entrySize);
  patch?.(header);
  return Buffer.concat([header, Buffer.from(pixels)]);
}

export async function readWithWarnings(bytes, options = {}) {
  const warnings = [];
  const image = await io.read(bytes, { ...options, onWarning: ({ code }) => warnings.push(code) });
  return { image, samples: [...image.raster.data], warnings };
}
