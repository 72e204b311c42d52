import { IIOError, type WriteOptions } from "@scanline/core";

/** BMP's own write options, given as `bmp`. */
export interface BMPWriteOptions {
  /** Default: the smallest that keeps the image's type. */
  readonly bitsPerPixel?: 1 | 4 | 8 | 16 | 24 | 32;
  /** Stores the top row first, so that a pipe gets each row at once. Not with RLE. Default: false. */
  readonly topDown?: boolean;
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** BMP's own options. */
    bmp?: BMPWriteOptions | null;
  }
}

const DEPTHS = [1, 4, 8, 16, 24, 32];

export interface Settings {
  readonly bitsPerPixel: number | undefined;
  readonly topDown: boolean;
  readonly isRle: boolean;
}

function check(condition: boolean, reason: string): void {
  if (!condition) throw new IIOError("ILLEGAL_ARGUMENT", reason);
}

export function settingsOf({ bmp, compressionType }: WriteOptions): Settings {
  check(bmp == null || typeof bmp === "object", "bmp must be an object");
  const { bitsPerPixel, topDown = false } = bmp ?? {};
  const isRle = compressionType === "rle";
  check(DEPTHS.includes(bitsPerPixel ?? 1), `bmp.bitsPerPixel must be one of ${DEPTHS.join(", ")}`);
  check(typeof topDown === "boolean", "bmp.topDown must be true or false");
  check(!isRle || !topDown, "an RLE file cannot be top-down");
  check(!isRle || [4, 8].includes(bitsPerPixel ?? 8), "an RLE file has 4 or 8 bits per pixel");
  return { bitsPerPixel: bitsPerPixel ?? undefined, topDown, isRle };
}
