import type { ImageChange, MetadataFormat, StandardMetadata } from "@scanline/core";
import { deriveExifAndXmp, readOrientation, readResolution, setOrientation, setResolution } from "@scanline/exif";
import { commentToText, textToComment } from "./comments.js";
import { swapsAxes } from "./exif.js";
import { resolutionOf } from "./jfif.js";
import { withoutPictures, withoutResolution } from "./other-segments.js";
import { compact, type JPEGDensity, type JPEGMetadata } from "./types.js";
import { wholeXmp } from "./xmp.js";

function toStandard(native: JPEGMetadata): StandardMetadata {
  const { density, exif, iccProfile, comments } = native;
  return {
    resolution: resolutionOf(density) ?? readResolution(exif),
    orientation: readOrientation(exif),
    iccProfile,
    exif,
    xmp: wholeXmp(native),
    text: comments?.map(commentToText),
  };
}

function fromStandard(standard: StandardMetadata, base: JPEGMetadata = {}): JPEGMetadata {
  const { resolution, orientation, iccProfile, xmp, text } = standard;
  const before = toStandard(base);
  let { exif } = standard;
  // A field that is absent removes Exif's tag only where it was there before, so that a blob can be given alone.
  if ((orientation ?? before.orientation) && (orientation ?? 1) !== (readOrientation(exif) ?? 1)) {
    exif = setOrientation(exif, orientation);
  }
  const isNewResolution = resolution?.x !== before.resolution?.x || resolution?.y !== before.resolution?.y;
  if (isNewResolution && readResolution(exif)) exif = setResolution(exif, resolution);
  const keepsDensity = !isNewResolution && (!resolution || resolutionOf(base.density) || readResolution(exif));
  return compact({
    ...base,
    density: keepsDensity ? base.density : resolution && { unit: "inch", x: resolution.x, y: resolution.y },
    segments: isNewResolution ? withoutResolution(base.segments) : base.segments,
    exif,
    iccProfile,
    ...(xmp !== before.xmp && { xmp, extendedXmp: undefined }),
    comments: text?.map(textToComment),
  });
}

/** Core corrects a resolution, and knows nothing of a bare ratio. */
function deriveRatio(density: JPEGDensity | undefined, { scale, orientation }: ImageChange): JPEGDensity | undefined {
  if (density?.unit !== "none") return density;
  if (swapsAxes(orientation)) return { ...density, x: density.y, y: density.x };
  if (scale.x === scale.y || !Number.isInteger(scale.x) || !Number.isInteger(scale.y)) return density;
  return { ...density, x: density.x * scale.y, y: density.y * scale.x };
}

function derive(native: JPEGMetadata, change: ImageChange): JPEGMetadata {
  return compact({
    ...native,
    ...deriveExifAndXmp({ ...toStandard(native), xmp: native.xmp }, change),
    density: deriveRatio(native.density, change),
    ...(change.altersPicture && {
      thumbnails: undefined,
      extendedXmp: undefined,
      segments: withoutPictures(native.segments),
    }),
  });
}

/** JPEG's own view of metadata: `metadata.as(JPEG_METADATA).native` is a {@link JPEGMetadata}. */
export const JPEG_METADATA: MetadataFormat<JPEGMetadata> = { name: "jpeg", toStandard, fromStandard, derive };
