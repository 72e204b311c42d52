import jpeg from "@scanline/codec-jpeg";
import { ByteArrayImageOutputStream, createImageIO } from "@scanline/core";
import { parseDirectory, parseHeader, parseIfd, serializeHeader, serializeIfd } from "@scanline/exif";
import file from "@scanline/stream-file";
import http from "@scanline/stream-http";
import memory from "@scanline/stream-memory";
import sharp from "sharp";
import { expect } from "vitest";
import tiff from "../src/index.js";

export const io = createImageIO({ plugins: [tiff, jpeg, file, http, memory], discovery: false });

export const BILEVEL = { colorSpace: "gray", bitsPerSample: 1 };
export const GRAY = { colorSpace: "gray" };
export const tiles = (tileWidth, tileHeight = tileWidth) => ({ tileWidth, tileHeight });
export const short = (...value) => ({ type: "short", value });
export const long = (...value) => ({ type: "long", value });
export const double = (...value) => ({ type: "double", value });
export const ascii = (value) => ({ type: "ascii", value });
export const failure = (code, message = "") => ({ code, message: expect.stringContaining(message) });

export const encode = (image, param?) => io.encode(image, "tiff", param);
export const readerOf = async (source) => io.createImageReader(await io.createImageInputStream(source));

export async function readPages(source) {
  const pages = [];
  for await (const { image } of (await readerOf(source)).readAll()) pages.push(image);
  return pages;
}

export async function readWithWarnings(source, param = {}) {
  const warnings = [];
  return { image: await io.read(source, { ...param, onWarning: ({ code }) => warnings.push(code) }), warnings };
}

export async function writerOn(output) {
  const [writer] = await io.getImageWritersByFormatName("tiff");
  writer.setOutput(output);
  return writer;
}

/** The file after `work` has used a writer on it. */
export async function edited(bytes, work) {
  const output = new ByteArrayImageOutputStream(bytes);
  await work(await writerOn(output));
  return output.toBytes();
}

export const sequenceOf = (images, param?, streamMetadata?) =>
  edited(undefined, async (writer) => {
    await writer.prepareWriteSequence(streamMetadata);
    for (const image of images) await writer.writeToSequence(image, param);
    await writer.endWriteSequence();
  });

export const bytesOf = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength);

/** Quicker than `toEqual` on large arrays, and as telling. */
export function expectBytes(actual, expected) {
  const [a, b] = [bytesOf(actual), bytesOf(expected)];
  expect({ length: a.length, firstWrong: a.equals(b) ? -1 : a.findIndex((byte, i) => byte !== b[i]) }).toEqual({
    length: b.length,
    firstWrong: -1,
  });
}

export function expectSame(actual, expected) {
  expect([actual.width, actual.height, String(actual.type)]).toEqual([
    expected.width,
    expected.height,
    String(expected.type),
  ]);
  expectBytes(actual.raster.data, expected.raster.data);
}

export const meanDifference = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;

/** What libtiff makes of a page, as 8-bit RGBA. Its warnings are failures. */
export const libtiffRGBA = (bytes, page = 0) =>
  sharp(bytes, { page, failOn: "warning" }).toColourspace("srgb").ensureAlpha().raw().toBuffer();

/** A file that libtiff writes, from 8-bit samples. */
export function libtiffFile({ width, height, raster }, options = {}) {
  const source = sharp(raster.data, { raw: { width, height, channels: raster.numBands } });
  return (raster.numBands === 1 ? source.toColourspace("b-w") : source).tiff(options).toBuffer();
}

/**
 * A file laid out as libtiff does it, data first. Each page is `{width, height, segments, fields, children}`, by default
 * 8-bit gray. Its children, of the same form, are its SubIFDs.
 */
export function buildTiff(pages, layout = {}) {
  const full = { littleEndian: true, bigTiff: false, ...layout };
  const parts = [serializeHeader({ ...full, firstIfd: 0 })];
  let end = parts[0].length;
  const add = (bytes) => {
    parts.push(Uint8Array.from(bytes), new Uint8Array(bytes.length % 2));
    end += bytes.length + (bytes.length % 2);
    return end - bytes.length - (bytes.length % 2);
  };
  const addIfd = (next, fields) => add(serializeIfd(fields, full, { position: end, next }).bytes);
  const directoryOf = ({ width, height, segments, fields = {}, children }) => ({
    256: long(width),
    257: long(height),
    258: short(8),
    262: short(1),
    [fields[322] ? 324 : 273]: long(...segments.map((segment) => (segment ? add(segment) : 0))),
    [fields[322] ? 325 : 279]: long(...segments.map((segment) => segment?.length ?? 0)),
    330: children && long(...children.map((child) => addIfd(0, directoryOf(child)))),
    ...fields,
  });
  const firstIfd = [pages].flat().map(directoryOf).reduceRight(addIfd, 0);
  return Buffer.concat([serializeHeader({ ...full, firstIfd }), ...parts.slice(1)]);
}

/** A page for `buildTiff` whose samples all have one value. */
export const flatPage = (width, height, value, fields = {}, children?) => ({
  width,
  height,
  segments: [new Uint8Array(width * height).fill(value)],
  fields,
  children,
});

/** The main chain's directories, in order. */
export function mainChain(bytes) {
  const header = parseHeader(bytes);
  const guards = { checkEntries() {}, checkBytes() {} };
  const run = (parser) => {
    let step = parser.next();
    while (!step.done) step = parser.next(bytes.subarray(step.value.position, step.value.position + step.value.length));
    return step.value;
  };
  const chain = [];
  for (let position = header.firstIfd; position > 0; ) {
    const ifd = run(parseIfd(position, header, guards));
    chain.push(run(parseDirectory(ifd, header, guards)));
    position = ifd.next;
  }
  return chain;
}

/** Runs `work` with an `onWarning` callback, and gives its result and the codes of the warnings. */
export async function withWarnings(work) {
  const warnings = [];
  return { result: await work(({ code }) => warnings.push(code)), warnings };
}
