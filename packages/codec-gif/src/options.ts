import type { OptionDeclarations, WriteOptions } from "@scanline/core";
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

export const WRITE_OPTIONS: OptionDeclarations = {
  dither: { type: "boolean" },
  maxColors: { type: "integer", min: 2, max: MAX_COLORS },
};

export const settingsOf = ({ gif, progressive }: WriteOptions): Settings => ({
  dither: gif?.dither ?? false,
  maxColors: gif?.maxColors ?? MAX_COLORS,
  interlaced: Boolean(progressive),
});
