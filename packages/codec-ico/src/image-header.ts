import type { Dimension, ImageInputStream } from "@scanline/core";
import { corrupt, viewOf } from "@scanline/core/support";
import type { Entry } from "./directory.js";
import { BITMAPINFOHEADER, BITMAPINFOHEADER_SIZE } from "./format.js";

interface Shared extends Dimension {
  readonly bitsPerPixel: number;
}

export interface PngHeader extends Shared {
  readonly encoding: "png";
}

export interface BitmapHeader extends Shared {
  readonly encoding: "bmp";
  readonly isTopDown: boolean;
  readonly compression: number;
  readonly sizeImage: number;
  /** Counted from the start of the header, as `pixelOffset` is. */
  readonly paletteOffset: number;
  readonly pixelOffset: number;
}

export type ImageHeader = PngHeader | BitmapHeader;

export const BI_RGB = 0;
export const BI_BITFIELDS = 3;
/** Enough to reach a bitmap's count of planes. */
export const SIGNATURE_LENGTH = 14;

const PNG_SIGNATURE = 0x89504e47;
const IHDR = { width: 16, height: 20, bitDepth: 24, colorType: 25 } as const;
const PNG_CHANNELS: Readonly<Record<number, number>> = { 2: 3, 4: 2, 6: 4 };
const BITMAP_HEADER_SIZES = [BITMAPINFOHEADER_SIZE, 52, 56, 108, 124];
const BITMAP_DEPTHS = [1, 2, 4, 8, 16, 24, 32];
const BIT_MASKS_SIZE = 12;
const MAX_PNG_SIDE = 2 ** 31 - 1;

export function encodingOf(start: Uint8Array): ImageHeader["encoding"] | null {
  if (start.length < SIGNATURE_LENGTH) return null;
  const view = viewOf(start);
  if (view.getUint32(0) === PNG_SIGNATURE) return "png";
  const hasKnownSize = BITMAP_HEADER_SIZES.includes(view.getUint32(BITMAPINFOHEADER.size, true));
  return hasKnownSize && view.getUint16(BITMAPINFOHEADER.planes, true) <= 1 ? "bmp" : null;
}

function parsePng(view: DataView): PngHeader {
  const bitsPerPixel = view.getUint8(IHDR.bitDepth) * (PNG_CHANNELS[view.getUint8(IHDR.colorType)] ?? 1);
  return { encoding: "png", width: view.getUint32(IHDR.width), height: view.getUint32(IHDR.height), bitsPerPixel };
}

function parseBitmap(view: DataView, entry: Entry): BitmapHeader {
  const uint32 = (field: number) => view.getUint32(field, true);
  const bitsPerPixel = view.getUint16(BITMAPINFOHEADER.bitCount, true);
  if (!BITMAP_DEPTHS.includes(bitsPerPixel)) throw corrupt(`a pixel cannot have ${bitsPerPixel} bits`, entry.offset);
  const width = view.getInt32(BITMAPINFOHEADER.width, true);
  const storedHeight = view.getInt32(BITMAPINFOHEADER.height, true);
  const numRows = Math.abs(storedHeight);
  const [headerSize, compression] = [uint32(BITMAPINFOHEADER.size), uint32(BITMAPINFOHEADER.compression)];
  const hasMasks = compression === BI_BITFIELDS && headerSize === BITMAPINFOHEADER_SIZE;
  const paletteOffset = headerSize + (hasMasks ? BIT_MASKS_SIZE : 0);
  const numColors = bitsPerPixel > 8 ? 0 : Math.min(uint32(BITMAPINFOHEADER.clrUsed) || Infinity, 2 ** bitsPerPixel);
  // A header that repeats the directory's size has not counted the mask's rows.
  const omitsMaskRows = width === entry.width && numRows === entry.height;
  return {
    encoding: "bmp",
    width,
    height: omitsMaskRows ? numRows : Math.floor(numRows / 2),
    bitsPerPixel,
    isTopDown: storedHeight < 0,
    compression,
    sizeImage: uint32(BITMAPINFOHEADER.sizeImage),
    paletteOffset,
    pixelOffset: paletteOffset + numColors * 4,
  };
}

export async function readImageHeader(input: ImageInputStream, entry: Entry): Promise<ImageHeader> {
  const bytes = await input.readFullyAt(entry.offset, BITMAPINFOHEADER_SIZE);
  const encoding = encodingOf(bytes);
  if (!encoding) throw corrupt("an entry is neither a bitmap nor a PNG file", entry.offset);
  const header = encoding === "png" ? parsePng(viewOf(bytes)) : parseBitmap(viewOf(bytes), entry);
  const { width, height } = header;
  if (Math.min(width, height) > 0 && Math.max(width, height) <= MAX_PNG_SIDE) return header;
  throw corrupt(`an entry's size is ${width}x${height}`, entry.offset);
}
