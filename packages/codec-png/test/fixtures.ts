import { crc32, deflateSync } from "node:zlib";
import { ByteArrayImageOutputStream, createImageIO, ImageInputStreamImpl } from "@scanline/core";
import memory from "@scanline/stream-memory";
import { noise } from "@scanline/testing";
import png from "../src/index.js";

export const io = createImageIO({ plugins: [png, memory], discovery: false });

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

export const u16 = (...values) => Buffer.from(values.flatMap((value) => [value >> 8, value]));
export const u32 = (...values) => Buffer.concat(values.map((value) => u16(value >>> 16, value & 0xffff)));

const bytesOf = (part) => (typeof part === "string" ? Buffer.from(part, "latin1") : Buffer.from(part));

export function chunk(type, ...parts) {
  const body = Buffer.concat([type, ...parts].map(bytesOf));
  return Buffer.concat([u32(body.length - 4), body, u32(crc32(body))]);
}

export const withWrongCrc = (bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.of(~bytes.at(-1))]);

export const IHDR = (width, height, bitDepth = 8, colorType = 0, interlace = 0) =>
  chunk("IHDR", u32(width, height), [bitDepth, colorType, 0, 0, interlace]);
export const IEND = chunk("IEND");

/** The zlib stream of some rows, unfiltered. */
export const zlibRows = (rows, options) => deflateSync(Buffer.concat(rows.map((row) => Buffer.of(0, ...row))), options);
export const IDAT = (...rows) => chunk("IDAT", zlibRows(rows));

export const fileOf = (...chunks) => Buffer.concat([SIGNATURE, ...chunks.flat()]);

/** The chunks of a file, each with its type and data. */
export function chunksOf(file) {
  const bytes = Buffer.from(file);
  const chunks = [];
  for (let at = SIGNATURE.length; at < bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const data = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    chunks.push({ type: bytes.toString("latin1", at + 4, at + 8), data });
  }
  return chunks;
}

export const typesOf = (file) => chunksOf(file).map(({ type }) => type);

export const split = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

/** A source of unknown length. */
export const pipeOf = (bytes, size = 1000) => ReadableStream.from(split(bytes, size));

/** Counts the bytes that are read. */
export class CountingInput extends ImageInputStreamImpl {
  numRead = 0;

  constructor(readonly bytes) {
    super();
  }

  async length() {
    return this.bytes.length;
  }

  readBlock(position, length) {
    const block = this.bytes.subarray(position, position + length);
    this.numRead += block.length;
    return block;
  }
}

export const readerOf = async (source) => io.createImageReader(await io.createImageInputStream(source));

/** An image's samples, with the codes of the warnings that reading it gave. */
export async function read(source, options) {
  const warnings = [];
  const image = await io.read(source, { onWarning: ({ code }) => warnings.push(code), ...options });
  return { image, warnings, samples: image.raster.data };
}

export async function readAll(source, param) {
  const images = [];
  const reader = await readerOf(source);
  for await (const { image } of reader.readAll(param && Array(100).fill(param))) images.push(image);
  return images;
}

export async function writeSequence(images, { param, streamMetadata } = {}) {
  const output = new ByteArrayImageOutputStream();
  const [writer] = await io.getImageWritersByFormatName("png");
  writer.setOutput(output);
  await writer.prepareWriteSequence(streamMetadata);
  for (const image of images) await writer.writeToSequence(image, param);
  await writer.endWriteSequence();
  return output.toBytes();
}

export const sameSamples = (a, b) => a.length === b.length && a.every((sample, i) => sample === b[i]);

const palette = (numEntries) => noise(numEntries, 1, { colorSpace: "rgb", alpha: "straight" }).raster.data;

/** Every type that PNG stores as it is. */
export const NATIVE_TYPES = [
  ...[1, 2, 4, 8, 16].map((bitsPerSample) => ({ colorSpace: "gray", bitsPerSample })),
  ...[1, 2, 4, 8].map((bits) => ({ colorSpace: "palette", bitsPerSample: bits, palette: palette(2 ** bits) })),
  ...[8, 16].flatMap((bitsPerSample) => [
    { colorSpace: "rgb", bitsPerSample },
    { colorSpace: "rgb", bitsPerSample, alpha: "straight" },
    { colorSpace: "gray", bitsPerSample, alpha: "straight" },
  ]),
  { colorSpace: "gray", bitsPerSample: 2, colorKey: [1] },
  { colorSpace: "rgb", colorKey: [1, 2, 3] },
];
