import type { ImageChange } from "@scanline/core";
import { type Directory, deriveDirectory, filterFields, resolutionOf } from "@scanline/exif";
import { Tag, textAt } from "../tags.js";
import { deriveBands } from "./bands.js";
import { deriveGeoreferencing } from "./georeferencing.js";
import { deriveStackDescription } from "./stack-descriptions.js";

/** Reports what a change made the metadata lose. */
export type Warn = (code: string, message: string) => void;

const POSITION_TAGS: readonly number[] = [Tag.XPosition, Tag.YPosition];
const GDAL_STATISTICS = /<Item name="STATISTICS_[^<]*<\/Item>/g;

const isStale = (tag: number, { altersPicture }: ImageChange): boolean =>
  tag === Tag.ImageSourceData || (altersPicture && POSITION_TAGS.includes(tag));

function withoutStatistics(fields: Directory): Directory {
  const value = textAt(fields, Tag.GDALMetadata)?.replace(GDAL_STATISTICS, "");
  return value ? { ...fields, [Tag.GDALMetadata]: { type: "ascii", value } } : fields;
}

/** Corrects fields for changed pixels. Core has already corrected the resolution and the orientation. */
export function deriveFields(fields: Directory, change: ImageChange, warn: Warn): Directory {
  const kept = withoutStatistics(filterFields(fields, (tag) => !isStale(tag, change)));
  const derived = [deriveStackDescription, deriveBands, deriveGeoreferencing].reduce(
    (current, derive) => derive(current, change, warn),
    kept,
  );
  return deriveDirectory(derived, change, resolutionOf(fields));
}
