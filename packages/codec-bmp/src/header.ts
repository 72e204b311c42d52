import { IIOError, type ReadContext } from "@scanline/core";
import { corrupt, viewOf } from "@scanline/core/support";
import { type BitField, fieldOf, fieldsFor } from "./bit-fields.js";
import { BI, CoreField, FILE_HEADER_SIZE, Field, HeaderSize, PROFILE_EMBEDDED } from "./format.js";
import type { BMPCompression } from "./metadata.js";

/** What the headers of a file say. */
export interface Header {
  readonly headerSize: number;
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  readonly bitsPerPixel: number;
  readonly compression: BMPCompression;
  /** Of R, G, B and perhaps A; none when the pixels are indices or embedded. */
  readonly fields: readonly BitField[];
  readonly colorTable: { readonly offset: number; readonly numEntries: number; readonly entrySize: number };
  readonly pixelOffset: number;
  /** The bytes of pixel data, or 0 when the writer did not say. */
  readonly sizeImage: number;
  readonly xPixelsPerMeter: number;
  readonly yPixelsPerMeter: number;
  readonly profile: { readonly offset: number; readonly length: number } | null;
}

const SIGNATURE = 0x424d;
const WINDOWS_HEADERS: readonly number[] = [
  HeaderSize.INFO,
  HeaderSize.V2,
  HeaderSize.V3,
  HeaderSize.V4,
  HeaderSize.V5,
];
const CMYK_COMPRESSIONS = [11, 12, 13];

const COMPRESSIONS: Record<number, BMPCompression> = {
  [BI.RGB]: "none",
  [BI.RLE8]: "rle8",
  [BI.RLE4]: "rle4",
  [BI.BITFIELDS]: "bitfields",
  [BI.JPEG]: "jpeg",
  [BI.PNG]: "png",
  [BI.ALPHABITFIELDS]: "bitfields",
};

/** The depths that each compression allows. An embedded file has its own. */
const DEPTHS: Partial<Record<BMPCompression, readonly number[]>> = {
  none: [1, 2, 4, 8, 16, 24, 32],
  bitfields: [16, 24, 32],
  rle4: [1, 2, 4],
  rle8: [1, 2, 4, 8],
};

/** As browsers take it, a lower depth in the header of these only makes the colour table shorter. */
const RLE_DEPTHS: Partial<Record<BMPCompression, number>> = { rle4: 4, rle8: 8 };

const unsupported = (what: string, offset: number) =>
  new IIOError("UNSUPPORTED", `${what} is not supported`, { offset });

/** Reads the file header, the info header and the bit masks, and nothing after them. */
export async function readHeader({ input, warn }: ReadContext): Promise<Header> {
  const headerSize = headerSizeOf(viewOf(await input.readFullyAt(0, Field.width)));
  // Fields that a shorter header lacks read as 0.
  const bytes = new Uint8Array(FILE_HEADER_SIZE + HeaderSize.V5);
  const view = viewOf(bytes);
  const uint32 = (offset: number) => view.getUint32(offset, true);
  bytes.set(await input.readFullyAt(0, FILE_HEADER_SIZE + headerSize));
  const size = sizeOf(view, headerSize);
  const code = uint32(Field.compression);
  const compression = compressionOf(code, size.bitsPerPixel);
  const numMasks = compression !== "bitfields" ? 0 : code === BI.ALPHABITFIELDS ? 4 : 3;
  const masksLength = headerSize === HeaderSize.INFO ? numMasks * 4 : 0;
  if (masksLength > 0) bytes.set(await input.readFullyAt(Field.masks, masksLength), Field.masks);
  const tableOffset = FILE_HEADER_SIZE + headerSize + masksLength;
  const hasProfile = uint32(Field.csType) === PROFILE_EMBEDDED && uint32(Field.profileSize) > 0;
  return {
    ...size,
    ...locatePixels(view, tableOffset, size.bitsPerPixel, warn),
    headerSize,
    compression,
    bitsPerPixel: RLE_DEPTHS[compression] ?? size.bitsPerPixel,
    fields: fieldsOf(view, compression, size.bitsPerPixel),
    sizeImage: uint32(Field.sizeImage),
    xPixelsPerMeter: view.getInt32(Field.xPelsPerMeter, true),
    yPixelsPerMeter: view.getInt32(Field.yPelsPerMeter, true),
    profile: hasProfile
      ? { offset: FILE_HEADER_SIZE + uint32(Field.profileData), length: uint32(Field.profileSize) }
      : null,
  };
}

function headerSizeOf(start: DataView): number {
  if (start.getUint16(0) !== SIGNATURE) throw corrupt('the file does not start with "BM"', 0);
  const size = start.getUint32(Field.headerSize, true);
  const isOs2 = size === HeaderSize.CORE || (size >= HeaderSize.OS2_MIN && size <= HeaderSize.OS2_MAX);
  if (isOs2 || WINDOWS_HEADERS.includes(size)) return size;
  throw corrupt(`no version of the header has ${size} bytes`, Field.headerSize);
}

function sizeOf(view: DataView, headerSize: number) {
  const isCore = headerSize === HeaderSize.CORE;
  const width = isCore ? view.getUint16(CoreField.width, true) : view.getInt32(Field.width, true);
  const height = isCore ? view.getUint16(CoreField.height, true) : view.getInt32(Field.height, true);
  if (width <= 0 || height === 0) throw corrupt(`the image's size is ${width}x${height}`, Field.width);
  const bitsPerPixel = view.getUint16(isCore ? CoreField.bitCount : Field.bitCount, true);
  return { width, height: Math.abs(height), isTopDown: height < 0, bitsPerPixel };
}

function compressionOf(code: number, bitsPerPixel: number): BMPCompression {
  // OS/2 gave 3 and 4 other meanings, and its header may have Windows's size, so only the depth tells them apart.
  if (code === BI.JPEG && bitsPerPixel === 24) return "rle24";
  if (code === BI.BITFIELDS && bitsPerPixel === 1) throw unsupported("Huffman 1D compression", Field.compression);
  if (CMYK_COMPRESSIONS.includes(code)) throw unsupported("CMYK", Field.compression);
  if (bitsPerPixel === 64) throw unsupported("a depth of 64 bits", Field.bitCount);
  const compression = COMPRESSIONS[code];
  if (!compression) throw unsupported(`compression ${code}`, Field.compression);
  if (DEPTHS[compression]?.includes(bitsPerPixel) ?? true) return compression;
  throw corrupt(`a pixel cannot have ${bitsPerPixel} bits with the compression "${compression}"`, Field.bitCount);
}

function fieldsOf(view: DataView, compression: BMPCompression, bitsPerPixel: number): BitField[] {
  if (bitsPerPixel <= 8 || compression === "jpeg" || compression === "png") return [];
  // Without masks the spare bits are no alpha: many programs leave them 0. Masks mean nothing at 24 bits.
  if (compression !== "bitfields" || bitsPerPixel === 24) return fieldsFor(bitsPerPixel === 16 ? [5, 5, 5] : [8, 8, 8]);
  // Some programs leave a 32-bit alpha mask in the header of a 16-bit file.
  const masks = [0, 1, 2, 3].map((band) => view.getUint32(Field.masks + band * 4, true) % 2 ** bitsPerPixel);
  if (masks.every((mask) => mask === 0)) throw corrupt("all the bit masks are empty", Field.masks);
  return masks.slice(0, masks[3] ? 4 : 3).map(fieldOf);
}

function locatePixels(view: DataView, offset: number, bitsPerPixel: number, warn: ReadContext["warn"]) {
  const entrySize = view.getUint32(Field.headerSize, true) === HeaderSize.CORE ? 3 : 4;
  const numIndices = bitsPerPixel > 0 && bitsPerPixel <= 8 ? 2 ** bitsPerPixel : 0;
  const numListed = view.getUint32(Field.clrUsed, true) || numIndices;
  let pixelOffset = view.getUint32(Field.pixelOffset, true);
  if (pixelOffset < offset + (numIndices > 0 ? entrySize : 0)) {
    warn("bad-pixel-offset", "the offset of the pixels lies in the headers; they were taken from after the palette");
    pixelOffset = offset + numListed * entrySize;
  }
  // OS/2 1.x has no count, and its tables may stop short at the pixels.
  const numEntries = Math.min(numListed, numIndices, Math.floor((pixelOffset - offset) / entrySize));
  return { pixelOffset, colorTable: { offset, numEntries, entrySize } };
}
