import { warnOfDropped } from "@scanline/codec-support";
import type { ImageChange, MetadataFormat, Point, StandardMetadata } from "@scanline/core";
import {
  deriveExifAndXmp,
  listIptcBlockExtras,
  readIptc,
  readOrientation,
  readResolution,
  resourcesWithoutPosition,
  setOrientation,
  setResolution,
  updateIptcBlock,
  xmpToStore,
} from "@scanline/exif";
import { fileBoundName } from "./attachments.js";
import { commentToText, textToComment } from "./comments.js";
import { swapsAxes } from "./exif.js";
import { resolutionOf } from "./jfif.js";
import {
  changeResources,
  listVendorSegments,
  resourceSegments,
  resourcesIn,
  withoutPictures,
  withoutResolution,
} from "./other-segments.js";
import type { Warn } from "./signature.js";
import { compact, type JPEGDensity, type JPEGMetadata } from "./types.js";
import { wholeXmp } from "./xmp.js";

/** What encoders and cameras write when nobody has chosen a resolution. */
const isDefault = ({ x, y }: Point): boolean => x === y && [1, 72, 96].includes(Math.round(x));

/** JFIF's resolution comes first, unless it is a default and Exif's is not. */
function chooseResolution({ density, exif }: JPEGMetadata): Point | undefined {
  const [inJfif, inExif] = [resolutionOf(density), readResolution(exif)];
  return !inJfif || (inExif && isDefault(inJfif) && !isDefault(inExif)) ? inExif : inJfif;
}

function toStandard(native: JPEGMetadata): StandardMetadata {
  const { exif, iccProfile, comments, segments, attachments } = native;
  const xmp = wholeXmp(native);
  return {
    resolution: chooseResolution(native),
    orientation: readOrientation(exif),
    iccProfile,
    exif,
    xmp,
    text: comments?.map(commentToText),
    iptc: readIptc(xmp, resourcesIn(segments)),
    attachments,
  };
}

/** Extended XMP stays apart unless its properties may have changed, since many programs read only the main packet. */
function xmpFields(standard: StandardMetadata, base: JPEGMetadata | undefined, before: StandardMetadata): JPEGMetadata {
  if (
    base?.extendedXmp &&
    standard.xmp === before.xmp &&
    JSON.stringify(standard.iptc) === JSON.stringify(before.iptc)
  ) {
    return { xmp: xmpToStore({ ...standard, xmp: base.xmp }, before) };
  }
  return { xmp: xmpToStore(standard, base && before), extendedXmp: undefined };
}

function segmentsFor({ iptc, attachments }: StandardMetadata, { segments }: JPEGMetadata, before: StandardMetadata) {
  const kept = before.attachments && !attachments ? segments?.filter((segment) => !fileBoundName(segment)) : segments;
  return changeResources(kept, (resources) => updateIptcBlock(resources, iptc, before.iptc));
}

function fromStandard(standard: StandardMetadata, given?: JPEGMetadata): JPEGMetadata {
  const { resolution, orientation, iccProfile, text, attachments } = standard;
  const base = given ?? {};
  const before = toStandard(base);
  let { exif } = standard;
  // A field that is absent removes Exif's tag only where it was there before, so that a blob can be given alone.
  if ((orientation ?? before.orientation) && (orientation ?? 1) !== (readOrientation(exif) ?? 1)) {
    exif = setOrientation(exif, orientation);
  }
  const isNewResolution = resolution?.x !== before.resolution?.x || resolution?.y !== before.resolution?.y;
  if (isNewResolution && readResolution(exif)) exif = setResolution(exif, resolution);
  // When the Exif that held the resolution goes, JFIF takes it over.
  const keepsDensity = !isNewResolution && (!resolution || chooseResolution({ ...base, exif })?.x === resolution.x);
  const segments = segmentsFor(standard, base, before);
  return compact({
    ...base,
    density: keepsDensity ? base.density : resolution && { unit: "inch", x: resolution.x, y: resolution.y },
    segments: isNewResolution ? withoutResolution(segments) : segments,
    exif,
    iccProfile,
    ...xmpFields(standard, given, before),
    attachments: base.attachments && attachments,
    comments: text?.map(textToComment),
  });
}

/** Core corrects a resolution, but does not see a bare aspect ratio. */
function deriveRatio(density: JPEGDensity | undefined, { scale, orientation }: ImageChange): JPEGDensity | undefined {
  if (density?.unit !== "none") return density;
  if (swapsAxes(orientation)) return { ...density, x: density.y, y: density.x };
  if (scale.x === scale.y || !Number.isInteger(scale.x) || !Number.isInteger(scale.y)) return density;
  return { ...density, x: density.x * scale.y, y: density.y * scale.x };
}

function derive(native: JPEGMetadata, change: ImageChange, warn?: Warn): JPEGMetadata {
  const derived = compact({
    ...native,
    ...deriveExifAndXmp({ ...toStandard(native), xmp: native.xmp }, change, warn),
    density: deriveRatio(native.density, change),
    ...(change.altersPicture && {
      thumbnails: undefined,
      extendedXmp: undefined,
      segments: withoutPictures(native.segments),
    }),
  });
  warnOfDropped(listNativeOnly(native), listNativeOnly(derived), warn);
  return derived;
}

const listNativeOnly = ({ segments, xmp, density }: JPEGMetadata): string[] => [
  ...listIptcBlockExtras(resourcesIn(segments), xmp),
  ...listVendorSegments(segments),
  ...(density?.unit === "none" && density.x !== density.y ? ["the pixel aspect ratio"] : []),
];

/** Action cameras, drones and thermal cameras put the position in their own segments, and a thumbnail may have Exif. */
const withoutPosition = (native: JPEGMetadata): JPEGMetadata =>
  compact({
    ...native,
    // Extended XMP that could not be joined to the main packet has not been cleaned.
    extendedXmp: wholeXmp(native) === native.xmp ? undefined : native.extendedXmp,
    segments: resourceSegments(resourcesWithoutPosition(resourcesIn(native.segments))),
    thumbnails: native.thumbnails?.filter(({ format }) => format !== "jpeg"),
  });

/** JPEG's own view of metadata: `metadata.as(JPEG_METADATA).native` is a {@link JPEGMetadata}. */
export const JPEG_METADATA: MetadataFormat<JPEGMetadata> = {
  name: "jpeg",
  toStandard,
  fromStandard,
  derive,
  listNativeOnly,
  withoutPosition,
};
