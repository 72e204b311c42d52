// An icon is an ICONDIR, an ICONDIRENTRY for each image, and the images. All numbers are little-endian.

export const ICONDIR_SIZE = 6;
export const ICONDIR = { reserved: 0, type: 2, count: 4 } as const;
export const FileType = { ICON: 1, CURSOR: 2 } as const;

export const ENTRY_SIZE = 16;
/** A cursor has its hotspot in the place of `planes` and `bitCount`. */
export const ICONDIRENTRY = { width: 0, height: 1, planes: 4, bitCount: 6, bytesInRes: 8, imageOffset: 12 } as const;
/** The directory has a byte for each side, in which 0 stands for this. */
export const MAX_SIDE = 256;

export const BITMAPINFOHEADER_SIZE = 40;
/** `height` counts the rows of the colours and those of the mask. */
export const BITMAPINFOHEADER = {
  size: 0,
  width: 4,
  height: 8,
  planes: 12,
  bitCount: 14,
  compression: 16,
  sizeImage: 20,
  clrUsed: 32,
} as const;

/** A bitmap's rows are padded to four bytes. */
export const strideOf = (width: number, bitsPerPixel: number): number => Math.ceil((width * bitsPerPixel) / 32) * 4;
