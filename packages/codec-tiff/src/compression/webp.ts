// As libtiff and GDAL write it: each strip or tile is a WebP file of 8-bit RGB or RGBA.
import { BufferedImage, ImageTypeSpecifier } from "@scanline/core";
import { corrupt, unsupported } from "../errors.js";
import type { TIFFDecompressor } from "../extension.js";
import { gridOf } from "../structure/coding.js";
import { decompressWith, segmentOf } from "./extensions.js";
import type { CompressionScheme, DecompressionScheme, Setup } from "./scheme.js";

const RGB_BANDS = 3;
const RGBA_BANDS = 4;
/** The first chunk's name follows the RIFF header. */
const FIRST_CHUNK = 12;
export const WEBP_START_BYTES = FIRST_CHUNK + 4;

export const isLosslessWebp = (start: Uint8Array): boolean =>
  String.fromCharCode(...start.subarray(FIRST_CHUNK, WEBP_START_BYTES)) === "VP8L";

const typeOf = (numBands: number) => (numBands === RGBA_BANDS ? ImageTypeSpecifier.RGBA8 : ImageTypeSpecifier.RGB8);

function checkPlane({ plane: { bits }, coding: { subsampling } }: Setup): void {
  const isRgb = [RGB_BANDS, RGBA_BANDS].includes(bits.length) && subsampling.x * subsampling.y === 1;
  if (!isRgb || bits.some((depth) => depth !== 8))
    throw unsupported("WebP compression holds only three or four interleaved bands of 8 bits");
}

const decompressWebp: TIFFDecompressor = async (source, { width, height, bitsPerSample, fields, context }) => {
  const reader = await context.openEmbedded("webp", await source.bytes());
  const found = { width: await reader.getWidth(0), height: await reader.getHeight(0) };
  // Some writers fill the last strip to its full height.
  const maxHeight = Math.max(height, gridOf(fields).segmentHeight);
  if (found.width !== width || found.height > maxHeight)
    throw corrupt(`the WebP data is ${found.width}x${found.height} pixels, not ${width}x${height}`);
  // An encoder leaves out alpha that is opaque throughout, so the TIFF's bands decide.
  const { raster } = await reader.read(0, { destinationType: typeOf(bitsPerSample.length) });
  return raster.data as Uint8Array;
};

export const webpDecompression: DecompressionScheme = {
  decompressor(setup) {
    checkPlane(setup);
    return (compressed, length) => decompressWith(decompressWebp, compressed, segmentOf(setup, length));
  },
};

export const webpCompression: CompressionScheme = {
  maxGrowth: 1.1,
  isLossy: true,

  compressor(setup, quality) {
    checkPlane(setup);
    const { context, coding, plane } = setup;
    const isLossless = quality === undefined ? coding.staysLossless : quality === 1;
    const options = isLossless ? { compressionType: "lossless" } : { compressionQuality: quality };
    return (data) => {
      const { width, height } = segmentOf(setup, data.length);
      const image = new BufferedImage({ width, height, type: typeOf(plane.bits.length), data });
      return context.encodeEmbedded("webp", image, options);
    };
  },
};
