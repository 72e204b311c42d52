import { type DecodeJob, ImageTypeSpecifier } from "@scanline/core";
import { concatBytes, corrupt, viewOf } from "@scanline/core/support";
import type { Entry } from "./directory.js";
import { BITMAPINFOHEADER, strideOf } from "./format.js";
import { BI_BITFIELDS, BI_RGB, type BitmapHeader } from "./image-header.js";

// A bitmap entry is not a BMP file: it has no file header, a 1-bit mask follows its colours, and the fourth byte of a
// 32-bit pixel is alpha. Its plain forms are read here, so that icons open without another plug-in.

const OPAQUE = 255;
const BAND_PIXELS = 64 * 1024;
const BMP_FILE_HEADER_SIZE = 14;
const BMP_PIXEL_OFFSET_FIELD = 10;

/** Sets the RGBA of row `y`, counted from the top. */
type RowReader = (y: number, rgba: Uint8Array) => void;

interface Colors {
  readonly readRow: RowReader;
  /** If not, the mask says which pixels are transparent. */
  readonly hasAlpha: boolean;
}

const storedRow = ({ isTopDown, height }: BitmapHeader, y: number): number => (isTopDown ? y : height - 1 - y);

/** Old icons leave the fourth byte of every pixel 0, and rely on their mask. */
function hasAnyAlpha(pixels: Uint8Array): boolean {
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] !== 0) return true;
  return false;
}

function plainColors(header: BitmapHeader, bytes: Uint8Array): Colors {
  const { width, bitsPerPixel, paletteOffset, pixelOffset } = header;
  const stride = strideOf(width, bitsPerPixel);
  const pixels = bytes.subarray(pixelOffset);
  const isIndexed = bitsPerPixel <= 8;
  const colors = isIndexed ? bytes.subarray(paletteOffset, pixelOffset) : pixels;
  const readRow: RowReader = (y, rgba) => {
    const start = storedRow(header, y) * stride;
    for (let x = 0, bit = 0; x < width; x++, bit += bitsPerPixel) {
      let at = start + Math.floor(bit / 8);
      if (isIndexed) at = ((pixels[at]! >> (8 - bitsPerPixel - (bit % 8))) & ((1 << bitsPerPixel) - 1)) * 4;
      // An index past the end of the palette shows as black.
      rgba[x * 4] = colors[at + 2] ?? 0;
      rgba[x * 4 + 1] = colors[at + 1] ?? 0;
      rgba[x * 4 + 2] = colors[at] ?? 0;
      rgba[x * 4 + 3] = colors[at + 3] ?? 0;
    }
  };
  return { readRow, hasAlpha: bitsPerPixel === 32 && hasAnyAlpha(pixels) };
}

/** The rare entries of 16 bits, bit fields or run lengths go to the BMP plug-in, as a file without the mask. */
async function colorsThroughBmp(header: BitmapHeader, bytes: Uint8Array, job: DecodeJob): Promise<Colors> {
  const { width, height, isTopDown, pixelOffset } = header;
  const file = concatBytes([[0x42, 0x4d], new Uint8Array(BMP_FILE_HEADER_SIZE - 2), bytes]);
  viewOf(file).setUint32(BMP_PIXEL_OFFSET_FIELD, BMP_FILE_HEADER_SIZE + pixelOffset, true);
  viewOf(file).setInt32(BMP_FILE_HEADER_SIZE + BITMAPINFOHEADER.height, isTopDown ? -height : height, true);
  const reader = await job.openEmbedded("bmp", file);
  try {
    const { raster, type } = await reader.read(0, { destinationType: ImageTypeSpecifier.RGBA8 });
    const [pixels, rowBytes] = [raster.data as Uint8Array, width * type.numBands];
    const hasAlpha = (await reader.getRawImageType(0)).alpha !== "none" && hasAnyAlpha(pixels);
    return { readRow: (y, rgba) => rgba.set(pixels.subarray(y * rowBytes, (y + 1) * rowBytes)), hasAlpha };
  } finally {
    reader.dispose();
  }
}

/** A set bit is transparent. Over a colour other than black it inverts the screen, which no image can express. */
function applyMask(mask: Uint8Array, start: number, rgba: Uint8Array): void {
  for (let x = 0; x < rgba.length / 4; x++) {
    rgba[x * 4 + 3] = (mask[start + (x >> 3)] ?? 0) & (0x80 >> (x & 7)) ? 0 : OPAQUE;
  }
}

/** Empty when the entry ends with its colours. */
async function readMask(entry: Entry, start: number, length: number, job: DecodeJob): Promise<Uint8Array> {
  return entry.length === start ? new Uint8Array(0) : job.input.readFullyAt(entry.offset + start, length);
}

function colorsEnd({ width, height, bitsPerPixel, compression, sizeImage, pixelOffset }: BitmapHeader, entry: Entry) {
  if (compression === BI_RGB || compression === BI_BITFIELDS)
    return pixelOffset + height * strideOf(width, bitsPerPixel);
  // The size of compressed data may count the mask too, or be left out.
  return Math.min(pixelOffset + (sizeImage || Infinity), entry.length - height * strideOf(width, 1));
}

/** Decodes to RGBA. */
export async function decodeBitmap(entry: Entry, header: BitmapHeader, job: DecodeJob): Promise<void> {
  const { width, height, bitsPerPixel, compression } = header;
  const end = colorsEnd(header, entry);
  if (end <= header.pixelOffset) throw corrupt("an entry has no room for its pixels", entry.offset);
  job.checkLimit("maxImageBytes", Math.max(width * height * 4, end - header.pixelOffset), `a ${width}x${height} entry`);
  const bytes = await job.input.readFullyAt(entry.offset, end);
  const isPlain = compression === BI_RGB && bitsPerPixel !== 16;
  const { readRow, hasAlpha } = isPlain ? plainColors(header, bytes) : await colorsThroughBmp(header, bytes, job);
  const maskStride = strideOf(width, 1);
  const mask = hasAlpha ? null : await readMask(entry, end, height * maskStride, job);
  const bandRows = Math.min(height, Math.ceil(BAND_PIXELS / width));
  const data = new Uint8Array(bandRows * width * 4);
  const endY = job.region.y + job.region.height;
  for (let y = job.region.y; y < endY; y += bandRows) {
    const numRows = Math.min(bandRows, endY - y);
    for (let row = 0; row < numRows; row++) {
      const rgba = data.subarray(row * width * 4, (row + 1) * width * 4);
      readRow(y + row, rgba);
      if (mask) applyMask(mask, storedRow(header, y + row) * maskStride, rgba);
    }
    await job.put({ x: 0, y, width, height: numRows, data });
  }
}
