import { BufferedImage, type Dimension, type EncodeJob, IIOError, ImageTypeSpecifier } from "@scanline/core";
import { concatBytes, viewOf } from "@scanline/core/support";
import {
  BITMAPINFOHEADER,
  BITMAPINFOHEADER_SIZE,
  ENTRY_SIZE,
  FileType,
  ICONDIR,
  ICONDIR_SIZE,
  ICONDIRENTRY,
  MAX_SIDE,
  strideOf,
} from "./format.js";

const { RGBA8 } = ImageTypeSpecifier;
const BITS_PER_PIXEL = 32;
/** Programs that ignore alpha use the mask, which hides the pixels that have less than this. */
const MIN_VISIBLE_ALPHA = 128;

export interface EncodedEntry extends Dimension {
  readonly bytes: Uint8Array;
}

function encodeBitmap({ width, height }: Dimension, rgba: Uint8Array): Uint8Array {
  const maskStart = BITMAPINFOHEADER_SIZE + rgba.length;
  const maskStride = strideOf(width, 1);
  const bytes = new Uint8Array(maskStart + height * maskStride);
  const view = viewOf(bytes);
  view.setUint32(BITMAPINFOHEADER.size, BITMAPINFOHEADER_SIZE, true);
  view.setInt32(BITMAPINFOHEADER.width, width, true);
  view.setInt32(BITMAPINFOHEADER.height, 2 * height, true);
  view.setUint16(BITMAPINFOHEADER.planes, 1, true);
  view.setUint16(BITMAPINFOHEADER.bitCount, BITS_PER_PIXEL, true);
  view.setUint32(BITMAPINFOHEADER.sizeImage, bytes.length - BITMAPINFOHEADER_SIZE, true);
  for (let row = 0, to = BITMAPINFOHEADER_SIZE; row < height; row++) {
    for (let x = 0, from = (height - 1 - row) * width * 4; x < width; x++, from += 4) {
      bytes[to++] = rgba[from + 2]!;
      bytes[to++] = rgba[from + 1]!;
      bytes[to++] = rgba[from]!;
      bytes[to++] = rgba[from + 3]!;
      if (rgba[from + 3]! < MIN_VISIBLE_ALPHA) bytes[maskStart + row * maskStride + (x >> 3)]! |= 0x80 >> (x & 7);
    }
  }
  return bytes;
}

/** Every entry has 32 bits, which is the only depth that Windows takes as PNG. */
export async function encodeEntry(job: EncodeJob): Promise<EncodedEntry> {
  const { width, height } = job;
  const side = Math.max(width, height);
  if (side > MAX_SIDE) {
    const reason = `an icon is at most ${MAX_SIDE}x${MAX_SIDE}, not ${width}x${height}; use resize to make the picture smaller`;
    throw new IIOError("UNSUPPORTED", reason);
  }
  const data = new Uint8Array(width * height * 4);
  for await (const band of job.as(RGBA8).bands()) data.set(band.data as Uint8Array, band.minY * width * 4);
  const { compressionType } = job.param;
  // Like Windows's own icons, `auto` keeps the small sizes as bitmaps, which every program reads.
  const isPng = compressionType === "png" || (compressionType !== "none" && side === MAX_SIDE);
  const image = new BufferedImage({ width, height, type: RGBA8, data });
  return { width, height, bytes: isPng ? await job.encodeEmbedded("png", image) : encodeBitmap(image, data) };
}

export function encodeFile(entries: readonly EncodedEntry[]): Uint8Array {
  const directory = new Uint8Array(ICONDIR_SIZE + entries.length * ENTRY_SIZE);
  const view = viewOf(directory);
  view.setUint16(ICONDIR.type, FileType.ICON, true);
  view.setUint16(ICONDIR.count, entries.length, true);
  let offset = directory.length;
  for (const [index, { width, height, bytes }] of entries.entries()) {
    const at = ICONDIR_SIZE + index * ENTRY_SIZE;
    view.setUint8(at + ICONDIRENTRY.width, width % MAX_SIDE);
    view.setUint8(at + ICONDIRENTRY.height, height % MAX_SIDE);
    view.setUint16(at + ICONDIRENTRY.planes, 1, true);
    view.setUint16(at + ICONDIRENTRY.bitCount, BITS_PER_PIXEL, true);
    view.setUint32(at + ICONDIRENTRY.bytesInRes, bytes.length, true);
    view.setUint32(at + ICONDIRENTRY.imageOffset, offset, true);
    offset += bytes.length;
  }
  return concatBytes([directory, ...entries.map(({ bytes }) => bytes)]);
}
