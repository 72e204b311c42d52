import type { OptionDeclarations, ReadOptions } from "@scanline/core";

/** How much of the colour is kept beside the brightness: `4:4:4` is all, `4:2:0` half the columns and half the rows. */
export type JPEGChromaSubsampling = "4:4:4" | "4:4:0" | "4:2:2" | "4:2:0" | "4:1:1";

/** The `jpeg` field of a read's options. */
export interface JPEGReadOptions {
  /** Whether three components are YCbCr rather than RGB, for a container that knows. Default: what the file says. */
  readonly colorTransform?: boolean;
}

/** The `jpeg` field of a write's options. */
export interface JPEGWriteOptions {
  /** For RGB that is stored as YCbCr. Default: that of the `original` file, or else `4:2:0`. */
  readonly chromaSubsampling?: JPEGChromaSubsampling;
  /** Fits the Huffman tables to the image, for a smaller file. Default: true. Progressive files always do. */
  readonly optimizeHuffman?: boolean;
  /** False stores RGB as it is, not as YCbCr. Default: true. */
  readonly colorTransform?: boolean;
  /**
   * For a container that describes the pixels itself: writes no metadata, JFIF or Adobe segment, and does not invert
   * CMYK. With `colorTransform: false`, any 1 to 4 bands of 8 bits are stored as they are. Default: false.
   */
  readonly bare?: boolean;
}

declare module "@scanline/core" {
  interface ReadOptions {
    /** The JPEG reader's own options. */
    jpeg?: JPEGReadOptions | null;
  }
  interface WriteOptions {
    /** The JPEG writer's own options. */
    jpeg?: JPEGWriteOptions | null;
  }
}

/** The sampling factors of the luminance. */
export const LUMA_FACTORS: Readonly<Record<JPEGChromaSubsampling, { h: number; v: number }>> = {
  "4:4:4": { h: 1, v: 1 },
  "4:4:0": { h: 1, v: 2 },
  "4:2:2": { h: 2, v: 1 },
  "4:2:0": { h: 2, v: 2 },
  "4:1:1": { h: 4, v: 1 },
};

export const READ_OPTIONS: OptionDeclarations = { colorTransform: { type: "boolean" } };

export const WRITE_OPTIONS: OptionDeclarations = {
  chromaSubsampling: { type: "choice", values: Object.keys(LUMA_FACTORS) },
  optimizeHuffman: { type: "boolean" },
  colorTransform: { type: "boolean" },
  bare: { type: "boolean" },
};

export const toReadSettings = ({ jpeg }: ReadOptions): JPEGReadOptions => ({
  colorTransform: jpeg?.colorTransform ?? undefined,
});
