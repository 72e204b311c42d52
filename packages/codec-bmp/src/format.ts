// The layout of a BMP file, which the reader and the writer share. Names follow Microsoft's wingdi.h.

export const FILE_HEADER_SIZE = 14;

/** The sizes by which the versions of the info header are told apart. OS/2 2.x may stop anywhere from 16 to 64. */
export const HeaderSize = { CORE: 12, OS2_MIN: 16, INFO: 40, V2: 52, V3: 56, OS2_MAX: 64, V4: 108, V5: 124 } as const;

/** Offsets from the start of the file, for every header but OS/2 1.x's. */
export const Field = {
  fileSize: 2,
  pixelOffset: 10,
  headerSize: 14,
  width: 18,
  height: 22,
  planes: 26,
  bitCount: 28,
  compression: 30,
  sizeImage: 34,
  xPelsPerMeter: 38,
  yPelsPerMeter: 42,
  clrUsed: 46,
  masks: 54,
  csType: 70,
  intent: 122,
  profileData: 126,
  profileSize: 130,
} as const;

/** Offsets in OS/2 1.x's header, whose fields have 16 bits. */
export const CoreField = { width: 18, height: 20, bitCount: 24 } as const;

export const BI = { RGB: 0, RLE8: 1, RLE4: 2, BITFIELDS: 3, JPEG: 4, PNG: 5, ALPHABITFIELDS: 6 } as const;

/** Values of `csType`: "sRGB" and "MBED". */
export const LCS_SRGB = 0x73524742;
export const PROFILE_EMBEDDED = 0x4d424544;

/** In RLE data, what follows a count of 0. Larger values count literal pixels. */
export const Escape = { END_OF_LINE: 0, END_OF_BITMAP: 1, DELTA: 2 } as const;

/** Rows are padded to whole 32-bit words. */
export const strideOf = (width: number, bitsPerPixel: number): number => Math.ceil((width * bitsPerPixel) / 32) * 4;

/** How many rows make a band that stays in the processor's cache. */
export const rowsPerBand = (rowBytes: number): number => Math.ceil((128 * 1024) / rowBytes);
