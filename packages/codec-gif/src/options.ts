import { IIOError, type WriteOptions } from "@scanline/core";
import { MAX_COLORS } from "./format.js";

/** GIF's own write options, given as `gif`. */
export interface GIFWriteOptions {
  /** Trades the bands in smooth areas for noise, and a larger file, when colours must be reduced. Default: false. */
  readonly dither?: boolean;
  /** The most colours in a frame, from 2 to 256; transparency counts as one. Default: 256. */
  readonly maxColors?: number;
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** GIF's own options. */
    gif?: GIFWriteOptions | null;
  }
}

export interface Settings extends Required<GIFWriteOptions> {
  readonly interlaced: boolean;
}

const illegal = (reason: string) => new IIOError("ILLEGAL_ARGUMENT", reason);

export function settingsOf({ gif, progressive }: WriteOptions): Settings {
  if (gif != null && typeof gif !== "object") throw illegal("gif must be an object");
  const { dither = false, maxColors = MAX_COLORS } = gif ?? {};
  if (typeof dither !== "boolean") throw illegal("gif.dither must be true or false");
  if (!Number.isInteger(maxColors) || maxColors < 2 || maxColors > MAX_COLORS) {
    throw illegal(`gif.maxColors must be an integer from 2 to ${MAX_COLORS}`);
  }
  return { dither, maxColors, interlaced: Boolean(progressive) };
}
