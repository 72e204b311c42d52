import { createImageIO } from "@scanline/core";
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
