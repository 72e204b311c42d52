import type { EncodeJob, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { type Directory, filterFields } from "@scanline/exif";
import { illegalArgument, unsupported } from "../errors.js";
import { STEP_BYTES } from "../kernels.js";
import { TIFF_METADATA } from "../metadata/format.js";
import { tiffOptionsOf } from "../options.js";
import { fillsElements, takesPredictor } from "../structure/coding.js";
import { Compression, isStructuralTag, long, Photometric, Predictor, short, Tag } from "../tags.js";
import { isBilevel, storedTypeOf } from "./stored-type.js";
import { typeFields } from "./type-fields.js";

/** The default comes first. */
export const COMPRESSIONS: Readonly<Record<string, number>> = {
  deflate: Compression.Deflate,
  none: Compression.None,
  packbits: Compression.PackBits,
  lzw: Compression.Lzw,
  g3: Compression.Group3,
  g4: Compression.Group4,
  jpeg: Compression.Jpeg,
};

/** An image as it will be written. */
export interface PagePlan {
  /** With its pixels in the type that is stored. */
  readonly job: EncodeJob;
  /** All but the table of segments. */
  readonly fields: Directory;
}

const MAX_SIZE = 2 ** 32 - 1;
/** TIFF 6.0 section 15 asks this of tiles, and Technical Note 2 of strips in 4:2:0. */
const SEGMENT_MULTIPLE = 16;
/** libjpeg's limit, down to that multiple. */
const MAX_JPEG_SIZE = 65_488;
const FALLBACK_TILING = { tileWidth: 256, tileHeight: 256 };
/** Fax software expects a page in one strip, and an A4 page at 300 dpi has fewer pixels than this. */
const FAX_STRIP_PIXELS = 9_000_000;
const FULL_RANGE_YCBCR = [0, 255, 128, 255, 128, 255].flatMap((value) => [value, 1]);

const isFax = (compression: number): boolean =>
  compression === Compression.Group3 || compression === Compression.Group4;
const roundUp = (size: number): number => Math.ceil(size / SEGMENT_MULTIPLE) * SEGMENT_MULTIPLE;

const fieldsOf = (metadata: IIOMetadata | null): Directory => metadata?.as(TIFF_METADATA).native.fields ?? {};

/** The fields that metadata has a say in. */
export const descriptiveFields = (metadata: IIOMetadata | null): Directory =>
  filterFields(fieldsOf(metadata), (tag) => !isStructuralTag(tag));

function gridFields({ width, height, type, param, warn }: EncodeJob, compression: number): Directory {
  const isJpeg = compression === Compression.Jpeg;
  const tiling = param.tiling ?? (isJpeg && width > MAX_JPEG_SIZE ? FALLBACK_TILING : null);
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
  const rows = tiffOptionsOf(param).rowsPerStrip ?? Math.max(1, Math.floor(stripBytes / (width * type.bytesPerPixel)));
  return { [Tag.RowsPerStrip]: long(Math.min(height, isJpeg ? Math.min(roundUp(rows), MAX_JPEG_SIZE) : rows)) };
}

function predictorFor(type: ImageTypeSpecifier, compression: number, asked: number | undefined): number {
  const isPossible = takesPredictor(compression) && fillsElements(type.bitsPerSample);
  const best = type.sampleFormat === "float" ? Predictor.FloatingPoint : Predictor.Horizontal;
  // libtiff before 4.4 has no differences of 64-bit integers.
  const helps = isPossible && !type.palette && (type.bitDepth < 64 || best === Predictor.FloatingPoint);
  if (asked === undefined) return helps ? best : Predictor.None;
  if (asked === Predictor.None || (isPossible && asked <= best)) return asked;
  const needs = asked === Predictor.FloatingPoint ? "floats" : "samples of 8, 16, 32 or 64 bits";
  throw illegalArgument(`tiff.predictor ${asked} needs lzw or deflate compression, and ${needs}`);
}

function compressionFields({ type, param }: EncodeJob, compression: number): Directory {
  const predictor = predictorFor(type, compression, tiffOptionsOf(param).predictor);
  const fields = {
    [Tag.Compression]: short(compression),
    [Tag.Predictor]: predictor === Predictor.None ? undefined : short(predictor),
  };
  if (isFax(compression)) return { ...fields, [Tag.PhotometricInterpretation]: short(Photometric.WhiteIsZero) };
  if (compression !== Compression.Jpeg || type.colorSpace !== "rgb") return fields;
  return {
    ...fields,
    [Tag.PhotometricInterpretation]: short(Photometric.YCbCr),
    [Tag.YCbCrSubSampling]: short(2, 2),
    [Tag.ReferenceBlackWhite]: { type: "rational", value: FULL_RANGE_YCBCR },
  };
}

export function planPage(given: EncodeJob): PagePlan {
  const { width, height, param } = given;
  if (Math.max(width, height) > MAX_SIZE) throw unsupported(`a side of a TIFF is at most ${MAX_SIZE} pixels`);
  const prefersFax = isBilevel(given.type) && tiffOptionsOf(param).predictor === undefined;
  const compression = COMPRESSIONS[param.compressionType ?? (prefersFax ? "g4" : "deflate")]!;
  const job = given.as(storedTypeOf(given.type, compression, fieldsOf(given.metadata)));
  const fields = {
    ...descriptiveFields(job.metadata),
    [Tag.ImageWidth]: long(width),
    [Tag.ImageLength]: long(height),
    ...typeFields(job.type, fieldsOf(job.metadata)),
    ...gridFields(job, compression),
    ...compressionFields(job, compression),
  };
  return { job, fields };
}
