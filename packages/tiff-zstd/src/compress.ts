import type { TIFFCompressor } from "@scanline/codec-tiff";

/** The default of libtiff and GDAL. */
const DEFAULT_LEVEL = 9;
/** The levels above this need far more memory, to write and to read. */
const MAX_LEVEL = 19;

/** Compresses a strip or tile. As with Deflate, quality 0 gives the smallest file and 1 the fastest write. */
export const compressZstd: TIFFCompressor = async (rows, segment, quality) => {
  const { compress } = await import("./encoder.js");
  const level = quality === undefined ? DEFAULT_LEVEL : Math.round(MAX_LEVEL - quality * (MAX_LEVEL - 1));
  return compress(rows, level, segment);
};
