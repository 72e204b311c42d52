import type { ImageChange } from "@scanline/core";
import { type Directory, deriveDirectory, filterFields, resolutionOf } from "@scanline/exif";
import { isCodingTag, Tag, textAt } from "../tags.js";
import { deriveGeoreferencing } from "./georeferencing.js";

/** What describes the samples of each band, and so does not fit another type or other bands. */
const SAMPLE_TAGS: readonly number[] = [
  Tag.MinSampleValue,
  Tag.MaxSampleValue,
  Tag.GrayResponseCurve,
  Tag.TransferFunction,
  Tag.InkNames,
  Tag.NumberOfInks,
  Tag.DotRange,
  Tag.SMinSampleValue,
  Tag.SMaxSampleValue,
  Tag.GDALMetadata,
];
const POSITION_TAGS: readonly number[] = [Tag.XPosition, Tag.YPosition];
const GDAL_STATISTICS = /<Item name="STATISTICS_[^<]*<\/Item>/g;

function isStale(tag: number, { type, altersPicture }: ImageChange): boolean {
  if (tag === Tag.ImageSourceData || (altersPicture && POSITION_TAGS.includes(tag))) return true;
  if (!type || tag === Tag.ImageWidth || tag === Tag.ImageLength) return false;
  return SAMPLE_TAGS.includes(tag) || isCodingTag(tag);
}

function withoutStatistics(fields: Directory): Directory {
  const value = textAt(fields, Tag.GDALMetadata)?.replace(GDAL_STATISTICS, "");
  return value ? { ...fields, [Tag.GDALMetadata]: { type: "ascii", value } } : fields;
}

/** Fields that are true of changed pixels. Core has already corrected the resolution and the orientation. */
export function deriveFields(fields: Directory, change: ImageChange): Directory {
  const kept = withoutStatistics(filterFields(fields, (tag) => !isStale(tag, change)));
  return deriveDirectory(deriveGeoreferencing(kept, change), change, resolutionOf(fields));
}
