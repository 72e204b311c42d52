// The fields that say how an image is cut into strips or tiles, and how those are compressed.
import type { EncodeJob, ImageTypeSpecifier, Tiling } from "@scanline/core";
import type { Directory } from "@scanline/exif";
import { compressionOf } from "../compression/compressions.js";
import { illegalArgument } from "../errors.js";
import { STEP_BYTES } from "../kernels.js";
import { fillsElements } from "../structure/coding.js";
import { Compression, long, Photometric, Predictor, short, Tag } from "../tags.js";

/** TIFF 6.0 section 15 asks this of tiles, and Technical Note 2 of strips in 4:2:0. */
const SEGMENT_MULTIPLE = 16;
/** The longest side of a segment: libjpeg's limit, rounded down to that multiple, and WebP's. */
const MAX_SIDES: Readonly<Record<number, number>> = { [Compression.Jpeg]: 65_488, [Compression.WebP]: 16_383 };
const FALLBACK_TILING = { tileWidth: 256, tileHeight: 256 };
/** Fax software expects a page in one strip, and an A4 page at 300 dpi has fewer pixels than this. */
const FAX_STRIP_PIXELS = 9_000_000;
/** GDAL's default for a Cloud Optimized GeoTIFF. */
const PYRAMID_TILING = { tileWidth: 512, tileHeight: 512 };
const FULL_RANGE_YCBCR = [0, 255, 128, 255, 128, 255].flatMap((value) => [value, 1]);

export const isFax = (compression: number): boolean =>
  compression === Compression.Group3 || compression === Compression.Group4;
const maxSideOf = (compression: number): number => MAX_SIDES[compression] ?? Number.POSITIVE_INFINITY;
const roundUp = (size: number): number => Math.ceil(size / SEGMENT_MULTIPLE) * SEGMENT_MULTIPLE;

function tilingOf({ width, param }: EncodeJob, compression: number): Tiling | null {
  if (param.tiling) return param.tiling;
  if (param.pyramid) return PYRAMID_TILING;
  return width > maxSideOf(compression) ? FALLBACK_TILING : null;
}

export function gridFields(job: EncodeJob, compression: number): Directory {
  const { width, height, type, param, warn } = job;
  const isJpeg = compression === Compression.Jpeg;
  const tiling = tilingOf(job, compression);
  if (tiling) {
    const [tileWidth, tileHeight] = [roundUp(tiling.tileWidth), roundUp(tiling.tileHeight)];
    if (tileWidth !== tiling.tileWidth || tileHeight !== tiling.tileHeight) {
      warn("tile-size-rounded", "tiles are {tileWidth}x{tileHeight}, since their sides must be multiples of 16", {
        tileWidth,
        tileHeight,
      });
    }
    return { [Tag.TileWidth]: long(tileWidth), [Tag.TileLength]: long(tileHeight) };
  }
  const stripBytes = isFax(compression) ? FAX_STRIP_PIXELS : STEP_BYTES;
  const rows = param.tiff?.rowsPerStrip ?? Math.max(1, Math.floor(stripBytes / (width * type.bytesPerPixel)));
  return { [Tag.RowsPerStrip]: long(Math.min(height, maxSideOf(compression), isJpeg ? roundUp(rows) : rows)) };
}

function predictorFor(job: EncodeJob, type: ImageTypeSpecifier, compression: number): number {
  const asked = job.param.tiff?.predictor ?? undefined;
  const isPossible = compressionOf(job, compression).takesPredictor && fillsElements(type.bitsPerSample);
  const best = type.sampleFormat === "float" ? Predictor.FloatingPoint : Predictor.Horizontal;
  // libtiff before 4.4 has no differences of 64-bit integers.
  const helps = isPossible && !type.palette && (type.bitDepth < 64 || best === Predictor.FloatingPoint);
  if (asked === undefined) return helps ? best : Predictor.None;
  if (asked === Predictor.None || (isPossible && asked <= best)) return asked;
  const needs = asked === Predictor.FloatingPoint ? "floats" : "samples of 8, 16, 32 or 64 bits";
  throw illegalArgument(
    `tiff.predictor ${asked} needs lzw or deflate compression, or another with a predictor, and ${needs}`,
  );
}

export function compressionFields(job: EncodeJob, type: ImageTypeSpecifier, compression: number): Directory {
  const predictor = predictorFor(job, type, compression);
  const fields = {
    [Tag.Compression]: short(compression),
    [Tag.Predictor]: predictor === Predictor.None ? undefined : short(predictor),
  };
  if (compression !== Compression.Jpeg || type.colorSpace !== "rgb") return fields;
  return {
    ...fields,
    [Tag.PhotometricInterpretation]: short(Photometric.YCbCr),
    [Tag.YCbCrSubSampling]: short(2, 2),
    [Tag.ReferenceBlackWhite]: { type: "rational", value: FULL_RANGE_YCBCR },
  };
}
