import { BufferedImage, createImageIO } from "@scanline/core";
import { noise } from "@scanline/testing";
import sharp from "sharp";
import { expect } from "vitest";
import webp from "../src/index.js";

export const io = createImageIO({ plugins: webp });

export const toSharp = ({ width, height, raster }) =>
  sharp(raster.data, { raw: { width, height, channels: raster.numBands } });

export const rgbaBySharp = async (file) => new Uint8ClampedArray(await sharp(file).ensureAlpha().raw().toBuffer());

export const failure = (code, message = /./) => ({ code, message: expect.stringMatching(message) });

/** A file's chunks as `[fourCC, payload]`. */
export function chunksOf(bytes) {
  const file = Buffer.from(bytes);
  const chunks = [];
  for (let at = 12; at < file.length; ) {
    const size = file.readUInt32LE(at + 4);
    chunks.push([file.toString("latin1", at, at + 4), file.subarray(at + 8, at + 8 + size)]);
    at += 8 + size + (size % 2);
  }
  return chunks;
}

function chunk([fourCC, payload]) {
  const data = Buffer.from(payload);
  const header = Buffer.from(`${fourCC}size`, "latin1");
  header.writeUInt32LE(data.length, 4);
  return Buffer.concat([header, data, Buffer.alloc(data.length % 2)]);
}

export const fileOf = (...chunks) => chunk(["RIFF", Buffer.concat([Buffer.from("WEBP"), ...chunks.map(chunk)])]);

export function vp8x(width, height, flags = 0) {
  const payload = Buffer.alloc(10);
  payload[0] = flags;
  payload.writeUIntLE(width - 1, 4, 3);
  payload.writeUIntLE(height - 1, 7, 3);
  return ["VP8X", payload];
}

/** Opaque pictures that differ in a square, which moves by an odd number of pixels. */
export function moving(width, height, count) {
  return Array.from({ length: count }, (_, index) => {
    const data = noise(width, height).toRGBA8();
    for (let y = 3; y < 6; y++) data.fill(255, (y * width + 3 * index) * 4, (y * width + 3 * index + 3) * 4);
    return BufferedImage.from({ width, height, channels: 4, data });
  });
}

export function animationBySharp(images, options = {}) {
  const { width, height } = images[0];
  const raw = { width, height: height * images.length, channels: 4, pageHeight: height };
  const pixels = Buffer.concat(images.map(({ raster }) => Buffer.from(raster.data)));
  return sharp(pixels, { raw })
    .webp({ lossless: true, ...options })
    .toBuffer();
}

/** The RGBA pixels of the canvas after each frame. */
export async function framesBySharp(file) {
  const { data, info } = await sharp(file, { animated: true, ignoreIcc: true })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const length = data.length / (info.pages ?? 1);
  return Array.from(
    { length: info.pages ?? 1 },
    (_, i) => new Uint8ClampedArray(data.subarray(i * length, (i + 1) * length)),
  );
}

export const anim = (loopCount = 0) => ["ANIM", [1, 2, 3, 4, loopCount & 0xff, loopCount >> 8]];

/** An ANMF chunk that holds a still file's picture. */
export function anmf(still, { x = 0, y = 0, width, height, delayMs = 0, flags = 0 }) {
  const header = Buffer.alloc(16, flags);
  for (const [i, value] of [x / 2, y / 2, width - 1, height - 1, delayMs].entries())
    header.writeUIntLE(value, 3 * i, 3);
  const inner = chunksOf(still).filter(([fourCC]) => fourCC !== "VP8X");
  return ["ANMF", Buffer.concat([header, ...inner.map(chunk)])];
}
