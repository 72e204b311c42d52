import { ByteArrayImageOutputStream, createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import gif from "../src/index.js";

export const io = createImageIO({ plugins: [gif, memory], discovery: false });

export const paletteOf = (numColors) =>
  Uint8Array.from({ length: numColors * 4 }, (_, i) => [i >> 2, 255 - (i >> 2), (i >> 2) * 37, 255][i % 4]);

export const paletteType = (bitsPerSample) => ({
  colorSpace: "palette",
  bitsPerSample,
  palette: paletteOf(2 ** bitsPerSample),
});

/** Packs codes at the widths that a decoder expects. */
export function packCodes(codes, minCodeSize) {
  const clear = 1 << minCodeSize;
  const bits = [];
  let [size, numSinceClear] = [minCodeSize + 1, 0];
  for (const code of codes) {
    for (let i = 0; i < size; i++) bits.push((code >> i) & 1);
    if (code === clear) [size, numSinceClear] = [minCodeSize + 1, 0];
    else if (clear + 1 + ++numSinceClear >= 1 << size && size < 12) size++;
  }
  return Uint8Array.from({ length: Math.ceil(bits.length / 8) }, (_, at) =>
    bits.slice(at * 8, at * 8 + 8).reduce((byte, bit, i) => byte | (bit << i), 0),
  );
}

const uint16 = (...values) => values.flatMap((value) => [value & 255, value >> 8]);
const colorTable = (depth) => [...paletteOf(2 ** depth).filter((_, i) => i % 4 !== 3)];

export function subBlocks(data, size = 255) {
  const blocks = [];
  for (let at = 0; at < data.length; at += size)
    blocks.push(Math.min(size, data.length - at), ...data.slice(at, at + size));
  return [...blocks, 0];
}

export const extension = (label, data) => [0x21, label, ...subBlocks(data)];
export const application = (id, body) => [0x21, 0xff, 11, ...Buffer.from(id), ...body];
export const loop = (repeats) => application("NETSCAPE2.0", [3, 1, ...uint16(repeats), 0]);

export const control = ({ disposal = 0, delay = 0, transparent = -1 }) =>
  extension(0xf9, [(disposal << 2) | (transparent < 0 ? 0 : 1), ...uint16(delay), Math.max(0, transparent)]);

/** An image whose codes are its indices, as they are. */
export function image(
  codes,
  { x = 0, y = 0, width = codes.length, height = 1, interlaced = false, minCodeSize = 4 } = {},
) {
  const data = subBlocks(packCodes(codes, minCodeSize));
  return [0x2c, ...uint16(x, y, width, height), interlaced ? 0x40 : 0, minCodeSize, ...data];
}

/** A file with the global table `paletteOf(2 ** depth)`, or none for a depth of 0. */
export function gifFile({ width, height = 1, depth = 3 }, ...blocks) {
  const screen = [...uint16(width, height), depth && 0x80 | (depth - 1), 0, 0];
  return Uint8Array.from([
    ...Buffer.from("GIF89a"),
    ...screen,
    ...(depth ? colorTable(depth) : []),
    ...blocks.flat(),
    0x3b,
  ]);
}

export async function readFrames(source, param = {}) {
  const reader = await io.createImageReader(await io.createImageInputStream(source));
  const [images, warnings] = [[], []];
  reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => warnings.push(code) });
  for (let i = 0; i < (await reader.getNumImages()); i++) images.push(await reader.read(i, param));
  return { reader, images, warnings };
}

export async function writeFrames(images, param = {}, streamMetadata = null) {
  const [writer] = await io.getImageWritersByFormatName("gif");
  const output = new ByteArrayImageOutputStream();
  const warnings = [];
  writer.addIIOWriteWarningListener({ warningOccurred: ({ code }) => warnings.push(code) });
  writer.setOutput(output);
  await writer.prepareWriteSequence(streamMetadata);
  for (const frame of images) await writer.writeToSequence(frame, param);
  await writer.endWriteSequence();
  return { bytes: output.toBytes(), warnings };
}
