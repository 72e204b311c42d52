import type { OptionDeclarations } from "@scanline/core";

/** The TIFF writer's own options, under `tiff` in a write param. */
export interface TIFFWriteOptions {
  /** Makes the file a BigTIFF, which otherwise it becomes only when it may pass 4 GB. */
  bigTiff?: boolean;
  /**
   * Stores transparency as a 1-bit mask in a directory of its own, as GDAL does, in place of an alpha band. A pixel is
   * valid wherever its alpha is not 0. The mask is lossless, also with JPEG compression.
   * Default: true for a `pyramid` with JPEG compression, else false.
   */
  mask?: boolean;
  /**
   * For LZW, Deflate and Zstandard: 1 is none, 2 horizontal differences, 3 differences for floats.
   * Default: 2 for integers of 8 bits or more, 3 for floats, and none for a palette.
   */
  predictor?: 1 | 2 | 3;
  /** Default: about 256 KiB of samples. JPEG rounds it up to a multiple of 16. */
  rowsPerStrip?: number;
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** The TIFF writer's own options. */
    tiff?: TIFFWriteOptions | null;
  }
}

export const TIFF_OPTIONS: OptionDeclarations = {
  bigTiff: { type: "boolean" },
  mask: { type: "boolean" },
  predictor: { type: "choice", values: [1, 2, 3] },
  rowsPerStrip: { type: "integer", min: 1 },
};
