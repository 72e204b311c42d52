import type { ImageTypeSpecifier } from "@scanline/core";
import { type Directory, numbersOf } from "@scanline/exif";
import { readOldJpegPointers, withOldJpegDefaults } from "../compression/old-jpeg/fields.js";
import { corrupt, unsupported } from "../errors.js";
import { STEP_BYTES } from "../kernels.js";
import { Compression, isCodingTag, numberAt, Photometric, Predictor, Tag } from "../tags.js";
import { Grid } from "./grid.js";
import { type FileContext, type Page, prefetchValues, readCodingFields } from "./ifd-chain.js";
import { depthsOf, imageTypeOf, photometricOf } from "./image-type.js";

/** The rows of one plane of a segment, as they go into compression. */
export interface Plane {
  /** The depths of the samples of one pixel. */
  readonly bits: readonly number[];
  readonly samplesPerRow: number;
  readonly rowBytes: number;
  /** The rows of the image that one of its rows stands for. */
  readonly rowSpan: number;
}

/** All that it takes to turn an image's segments into pixels, or back. */
export interface Coding {
  readonly fields: Directory;
  readonly littleEndian: boolean;
  readonly grid: Grid;
  readonly type: ImageTypeSpecifier;
  readonly compression: number;
  readonly photometric: number;
  readonly predictor: number;
  /** FillOrder 2. */
  readonly isBitReversed: boolean;
  /** Of chroma that the TIFF itself subsamples; JPEG's own does not count. */
  readonly subsampling: { readonly x: number; readonly y: number };
  /** One for chunky samples, else one for each band. */
  readonly planes: readonly Plane[];
  /** For an edit: the stored segments use the lossless mode of a compression that is lossy by default. */
  readonly staysLossless?: boolean;
}

const SEPARATE_PLANES = 2;
const LOW_BIT_FIRST = 2;
const MAX_SIZE = 2 ** 32 - 1;
/** These ignore the Predictor field, whatever it says. */
const NEVER_PREDICTED: readonly number[] = [
  Compression.None,
  Compression.CcittRle,
  Compression.Group3,
  Compression.Group4,
  Compression.OldJpeg,
  Compression.Jpeg,
  Compression.PackBits,
  Compression.WebP,
];

/** Whether samples of these depths are the elements of a typed array as they are. */
export const fillsElements = (bits: readonly number[]): boolean =>
  [8, 16, 32, 64].includes(bits[0]!) && bits.every((depth) => depth === bits[0]);

/** A coding as a scheme uses it. Only an extension itself says whether it takes a predictor. */
export const codingFor = (scheme: { readonly takesPredictor?: boolean | undefined }, coding: Coding): Coding =>
  scheme.takesPredictor ? coding : { ...coding, predictor: Predictor.None };

/** The decompressed size of `numRows` rows of the image. */
export const planeBytes = ({ rowBytes, rowSpan }: Plane, numRows: number): number =>
  Math.ceil(numRows / rowSpan) * rowBytes;

/** The number of rows to work on at a time: whole rows of data units, and about one step's bytes. */
export function rowsPerStep({ grid, type, subsampling }: Coding): number {
  const numRows = Math.min(grid.segmentHeight, Math.ceil(STEP_BYTES / (grid.segmentWidth * type.bytesPerPixel)));
  return Math.ceil(numRows / subsampling.y) * subsampling.y;
}

/** The size of a whole segment's samples in a raster. */
export const segmentBytesOf = ({ grid, type }: Coding): number =>
  grid.segmentWidth * grid.segmentHeight * type.bytesPerPixel;

function sizeAt(fields: Directory, name: "ImageWidth" | "ImageLength" | "TileWidth" | "TileLength"): number {
  const size = numberAt(fields, Tag[name]);
  if (size !== undefined && Number.isInteger(size) && size > 0 && size <= MAX_SIZE) return size;
  throw corrupt(`${name} is ${size ?? "missing"}`);
}

export const GRID_TAGS: readonly number[] = [
  Tag.ImageWidth,
  Tag.ImageLength,
  Tag.RowsPerStrip,
  Tag.TileWidth,
  Tag.TileLength,
];

export function gridOf(fields: Directory): Grid {
  const image = { width: sizeAt(fields, "ImageWidth"), height: sizeAt(fields, "ImageLength") };
  if (numberAt(fields, Tag.TileWidth) || numberAt(fields, Tag.TileLength)) {
    return new Grid(image, { width: sizeAt(fields, "TileWidth"), height: sizeAt(fields, "TileLength") }, true);
  }
  const rows = numberAt(fields, Tag.RowsPerStrip) ?? 0;
  const height = Number.isInteger(rows) && rows > 0 ? Math.min(rows, image.height) : image.height;
  return new Grid(image, { width: image.width, height }, false);
}

export const isPlanar = (fields: Directory): boolean =>
  numberAt(fields, Tag.PlanarConfiguration) === SEPARATE_PLANES && (numberAt(fields, Tag.SamplesPerPixel) ?? 1) > 1;

/** The YCbCrSubSampling field. */
export function chromaSubsamplingOf(fields: Directory): Coding["subsampling"] {
  const [x = 2, y = 2] = numbersOf(fields[Tag.YCbCrSubSampling]);
  if (![x, y].every((factor) => [1, 2, 4].includes(factor))) throw corrupt(`YCbCrSubSampling is ${x}, ${y}`);
  return { x, y };
}

function plane(bits: readonly number[], numPixels: number, rowSpan = 1): Plane {
  const rowBytes = Math.ceil((numPixels * bits.reduce((sum, depth) => sum + depth)) / 8);
  return { bits, samplesPerRow: numPixels * bits.length, rowBytes, rowSpan };
}

function planesOf(fields: Directory, width: number, bits: readonly number[], { x, y }: Coding["subsampling"]): Plane[] {
  const chromaWidth = Math.ceil(width / x);
  const isChroma = (band: number) => band === 1 || band === 2;
  if (isPlanar(fields))
    return bits.map((depth, band) => (isChroma(band) ? plane([depth], chromaWidth, y) : plane([depth], width)));
  if (x * y === 1) return [plane(bits, width)];
  if (bits.length > 3) throw unsupported("subsampled YCbCr with extra samples is not supported");
  // A "pixel" is then a data unit.
  return [plane(new Array(x * y + 2).fill(bits[0]), chromaWidth, y)];
}

function predictorOf(
  fields: Directory,
  compression: number,
  planes: readonly Plane[],
  { bitsPerSample }: ImageTypeSpecifier,
): number {
  const predictor = (!NEVER_PREDICTED.includes(compression) && numberAt(fields, Tag.Predictor)) || Predictor.None;
  if (predictor === Predictor.None) return predictor;
  const isKnown = predictor === Predictor.Horizontal || predictor === Predictor.FloatingPoint;
  const hasDataUnits = planes[0]!.bits.length > bitsPerSample.length;
  // The type of 24-bit floats has 32 bits, and only their bytes have differences.
  const isWidened = planes[0]!.bits[0] !== bitsPerSample[0];
  const fits = isWidened ? predictor === Predictor.FloatingPoint : fillsElements(bitsPerSample);
  if (isKnown && fits && !hasDataUnits) return predictor;
  throw unsupported(`predictor ${predictor} is not supported${isKnown ? " for these samples" : ""}`);
}

export function codingOf(given: Directory, littleEndian: boolean): Coding {
  const fields = withOldJpegDefaults(given);
  const grid = gridOf(fields);
  const type = imageTypeOf(fields);
  const compression = numberAt(fields, Tag.Compression) ?? Compression.None;
  const photometric = photometricOf(fields);
  const isJpeg = compression === Compression.Jpeg;
  const isSubsampled =
    photometric === Photometric.YCbCr && compression !== Compression.OldJpeg && (!isJpeg || isPlanar(fields));
  const subsampling = isSubsampled ? chromaSubsamplingOf(fields) : { x: 1, y: 1 };
  const planes = planesOf(fields, grid.segmentWidth, depthsOf(fields), subsampling);
  const predictor = predictorOf(fields, compression, planes, type);
  const isBitReversed = numberAt(fields, Tag.FillOrder) === LOW_BIT_FIRST && !isJpeg;
  return { fields, littleEndian, grid, type, compression, photometric, predictor, isBitReversed, subsampling, planes };
}

export async function readCoding(context: FileContext, page: Page): Promise<Coding> {
  prefetchValues(context, page);
  const fields = await readCodingFields(context, page, (tag) => isCodingTag(tag) || tag === Tag.GDALNoData);
  const isOldJpeg = numberAt(fields, Tag.Compression) === Compression.OldJpeg;
  return codingOf(
    isOldJpeg ? { ...fields, ...(await readOldJpegPointers(context, page)) } : fields,
    page.layout.littleEndian,
  );
}
