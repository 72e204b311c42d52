import { setResolution } from "@scanline/exif";
import { adobeSegment, type JPEGColorModel } from "../color-model.js";
import type { JPEGSegment } from "../markers.js";
import { commentSegments } from "./comments.js";
import { exifSegments } from "./exif.js";
import { iccSegments } from "./icc.js";
import { densityFor, jfifSegments, resolutionOf } from "./jfif.js";
import { writableSegments } from "./other-segments.js";
import { type Warn, warnOfDropping } from "./signature.js";
import type { JPEGMetadata } from "./types.js";
import { xmpSegments } from "./xmp.js";

/** A JFIF segment says that the components are gray or YCbCr. */
export const allowsJfif = (model: JPEGColorModel): boolean => model === "gray" || model === "ycbcr";

/** A resolution that JFIF cannot hold goes into Exif. */
function placeResolution(metadata: JPEGMetadata, hasJfif: boolean): JPEGMetadata {
  const resolution = resolutionOf(metadata.density);
  if (!resolution) return metadata;
  const density = hasJfif ? densityFor(resolution) : undefined;
  return { ...metadata, density, exif: density ? metadata.exif : setResolution(metadata.exif, resolution) };
}

export function serializeMetadata(given: JPEGMetadata, model: JPEGColorModel, warn: Warn): JPEGSegment[] {
  const hasJfif = allowsJfif(model);
  const metadata = placeResolution(given, hasJfif);
  if (!hasJfif && metadata.thumbnails?.length) warnOfDropping(warn, "thumbnail", "RGB and CMYK files hold only one");
  return [
    ...(hasJfif ? jfifSegments(metadata, warn) : []),
    ...exifSegments(metadata.exif, warn),
    ...xmpSegments(metadata),
    ...iccSegments(metadata.iccProfile, warn),
    ...writableSegments(metadata.segments, warn),
    ...commentSegments(metadata.comments),
    ...(hasJfif ? [] : [adobeSegment(model)]),
  ];
}
