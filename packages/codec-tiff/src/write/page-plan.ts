import type { EncodeJob, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { type Directory, filterFields } from "@scanline/exif";
import { BUILT_IN_TYPES, compressionOf, compressionTypesWith } from "../compression/compressions.js";
import { unsupported } from "../errors.js";
import { TIFF_METADATA } from "../metadata/format.js";
import { noDataOf, withNoData } from "../metadata/no-data.js";
import { isInvertedGray, storedTypeOrNull } from "../structure/image-type.js";
import { subfileOf, withSubfile } from "../structure/subfile.js";
import { typeFields } from "../structure/type-fields.js";
import { Compression, isStructuralTag, long, Photometric, short, Tag } from "../tags.js";
import type { Layer } from "./layer-encoder.js";
import { compressionFields, gridFields, isFax } from "./storage-fields.js";
import { BILEVEL, holdsData, isAsRead, isBilevel, storedTypeOf, withAlphaApart, withoutAlpha } from "./stored-type.js";

/** An image as it will be written. */
export interface PagePlan {
  /** The job, converted so that its rows hold the samples of every layer. */
  readonly job: EncodeJob;
  /** The image, and then its mask if its alpha is stored as one. */
  readonly layers: readonly [Layer, ...Layer[]];
}

const MAX_SIZE = 2 ** 32 - 1;
/** Compressions that keep every bit of a 1-bit image. */
const MASK_COMPRESSIONS: readonly string[] = ["none", "packbits", "lzw", "deflate", "g3", "g4"];
/** The writer never copies a raw file's sensor data, so its output is no DNG. */
const DNG_TAGS: readonly number[] = [Tag.DNGVersion, Tag.DNGBackwardVersion];

const fieldsOf = (metadata: IIOMetadata | null): Directory => metadata?.as(TIFF_METADATA).native.fields ?? {};

/** The fields that are copied from metadata: all but those that describe the stored pixels. */
export const descriptiveFields = (metadata: IIOMetadata | null): Directory =>
  filterFields(fieldsOf(metadata), (tag) => !isStructuralTag(tag));

/**
 * Whether gray is stored with 0 as white. Samples from a TIFF keep their stored values. Other faxes get the polarity
 * that fax software expects, and so does a scan that is asked to become one.
 */
function isWhiteZero({ param }: EncodeJob, type: ImageTypeSpecifier, compression: number, source: Directory): boolean {
  if (type.colorSpace !== "gray" || type.sampleFormat === "float") return false;
  const isFromTiff = storedTypeOrNull(source)?.colorSpace === "gray" && isAsRead(type, source);
  if (isFromTiff && isInvertedGray(source)) return true;
  if (!isFax(compression) || holdsData(source)) return false;
  return !isFromTiff || Boolean(param.compressionType);
}

/** The no-data value of the decoded pixels, unless a conversion has changed them. */
function noDataFor(given: EncodeJob, job: EncodeJob, compression: number): number | undefined {
  const noData = noDataOf(fieldsOf(job.metadata));
  if (noData === undefined) return undefined;
  const [from, to] = [given.type, job.type];
  if (
    from.bitsPerSample[0] !== to.bitsPerSample[0] ||
    from.sampleFormat !== to.sampleFormat ||
    !from.palette !== !to.palette
  ) {
    job.warn("no-data-dropped", `the no-data value was dropped, since the samples were converted to ${to}`);
    return undefined;
  }
  const isLosslessWebp = compression === Compression.WebP && job.param.compressionQuality === 1;
  if (compressionOf(job, compression).isLossy && !isLosslessWebp)
    job.warn(
      "no-data-inexact",
      "lossy compression changes samples, so the no-data value may no longer mark the same pixels",
    );
  return noData;
}

/** Core takes the last of two or four picked bands for alpha. A band of data must not come to hide the others. */
function pickedDataBand(type: ImageTypeSpecifier, source: Directory): Directory {
  const stored = storedTypeOrNull(source);
  const isData = type.alpha !== "none" && stored?.alpha === "none" && stored.numBands === type.numBands;
  return isData ? { [Tag.ExtraSamples]: source[Tag.ExtraSamples] } : {};
}

const sizeFields = ({ width, height }: EncodeJob): Directory => ({
  [Tag.ImageWidth]: long(width),
  [Tag.ImageLength]: long(height),
});

const copiedFields = ({ metadata }: EncodeJob): Directory =>
  filterFields(descriptiveFields(metadata), (tag) => !DNG_TAGS.includes(tag));

/** A mask is lossless whatever compression the picture has. Its default is Deflate, as in GDAL. */
function maskCompression({ param: { compressionType } }: EncodeJob): number {
  return BUILT_IN_TYPES.get(MASK_COMPRESSIONS.find((name) => name === compressionType) ?? "deflate")!;
}

function maskFields(job: EncodeJob, type: ImageTypeSpecifier, others: Directory): Directory {
  const compression = maskCompression(job);
  const fields = {
    ...others,
    ...sizeFields(job),
    ...typeFields(type, {}),
    [Tag.Compression]: short(isFax(compression) && !isBilevel(type) ? Compression.Deflate : compression),
    [Tag.PhotometricInterpretation]: short(Photometric.Mask),
  };
  return withSubfile(fields, { isMask: true });
}

/** An image that is itself a mask. It becomes 1-bit, unless it was read from a TIFF with another depth. */
function planMask(job: EncodeJob): PagePlan {
  const isKept = isBilevel(job.type) || (job.type.colorSpace === "gray" && isAsRead(job.type, fieldsOf(job.metadata)));
  const others = { ...copiedFields(job), ...gridFields(job, maskCompression(job)) };
  const fields = maskFields(job, isKept ? job.type : BILEVEL, others);
  return { job, layers: [{ fields, pick: isKept ? undefined : { maskBand: 0 } }] };
}

function planPicture(given: EncodeJob): PagePlan {
  const { param } = given;
  const prefersFax = isBilevel(given.type) && param.tiff?.predictor == null;
  const compression = compressionTypesWith(given.getExtensions("tiff")).get(
    param.compressionType ?? (prefersFax ? "g4" : "deflate"),
  )!;
  // JPEG has no alpha, so a map keeps its outline as a mask, as in GDAL's COG driver.
  const wantsMask = param.tiff?.mask ?? (param.pyramid && compression === Compression.Jpeg);
  const hasMask = Boolean(wantsMask) && given.type.hasTransparency;
  const job = given.as((hasMask ? withAlphaApart : storedTypeOf)(given.type, compression, fieldsOf(given.metadata)));
  const type = hasMask ? withoutAlpha(job.type) : job.type;
  const source = fieldsOf(job.metadata);
  const grid = gridFields(job, compression);
  const described = {
    ...copiedFields(job),
    ...sizeFields(job),
    ...typeFields(type, source),
    ...(param.sourceBands && !hasMask && pickedDataBand(type, source)),
    ...grid,
    ...(isWhiteZero(job, type, compression, source) && {
      [Tag.PhotometricInterpretation]: short(Photometric.WhiteIsZero),
    }),
    ...compressionFields(job, type, compression),
  };
  const fields = withNoData(described, noDataFor(given, job, compression));
  if (!hasMask) return { job, layers: [{ fields }] };
  const alphaBand = job.type.numColorBands;
  const bands = [...job.type.bitsPerSample.keys()].filter((band) => band !== alphaBand);
  const others = withSubfile({ ...grid, [Tag.Orientation]: fields[Tag.Orientation] }, subfileOf(fields));
  return {
    job,
    layers: [
      { fields, pick: { bands } },
      { fields: maskFields(job, BILEVEL, others), pick: { maskBand: alphaBand } },
    ],
  };
}

export function planPage(job: EncodeJob): PagePlan {
  if (Math.max(job.width, job.height) > MAX_SIZE) throw unsupported(`a side of a TIFF is at most ${MAX_SIZE} pixels`);
  return subfileOf(fieldsOf(job.metadata)).isMask && !job.param.pyramid ? planMask(job) : planPicture(job);
}
