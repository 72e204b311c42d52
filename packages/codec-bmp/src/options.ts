import { IIOError, type OptionDeclarations, type WriteOptions } from "@scanline/core";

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

export const WRITE_OPTIONS: OptionDeclarations = {
  bitsPerPixel: { type: "choice", values: [1, 4, 8, 16, 24, 32] },
  topDown: { type: "boolean" },
};

export interface Settings {
  readonly bitsPerPixel: number | undefined;
  readonly topDown: boolean;
  readonly isRle: boolean;
}

function check(condition: boolean, reason: string): void {
  if (!condition) throw new IIOError("ILLEGAL_ARGUMENT", reason);
}

export function settingsOf({ bmp, compressionType }: WriteOptions): Settings {
  const bitsPerPixel = bmp?.bitsPerPixel ?? undefined;
  const topDown = bmp?.topDown ?? false;
  const isRle = compressionType === "rle";
  check(!isRle || !topDown, "an RLE file cannot be top-down");
  check(!isRle || [4, 8].includes(bitsPerPixel ?? 8), "an RLE file has 4 or 8 bits per pixel");
  return { bitsPerPixel, topDown, isRle };
}
