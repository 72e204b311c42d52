import { withoutUndefined } from "@scanline/codec-support";
import type { ImageChange, MetadataFormat, StandardMetadata } from "@scanline/core";
import { deriveExifAndXmp, readOrientation, setOrientation } from "@scanline/exif";
import { MAX_UINT } from "../chunk.js";
import type { PNGMetadata, PNGText } from "./types.js";

const METRES_PER_INCH = 0.0254;
const UNIT_METRE = 1;
const FIRST_TRANSPOSING_ORIENTATION = 5;

/** ImageMagick stores whole Exif and Photoshop blocks, thumbnails included, as hex under such keywords. */
const isRawProfile = ({ keyword }: PNGText): boolean => keyword.startsWith("Raw profile type");
/** It also copies single Exif fields to text, and thumbnailers describe the original there. */
const describesPicture = (entry: PNGText): boolean => isRawProfile(entry) || /^(exif:|Thumb::)/.test(entry.keyword);

const perMetre = (perInch: number): number => Math.min(MAX_UINT, Math.max(1, Math.round(perInch / METRES_PER_INCH)));

/** 72 per inch is stored as 2835 per metre, and must not come back as 72.009. */
function perInch(stored: number): number {
  const exact = stored * METRES_PER_INCH;
  return exact >= 1 && perMetre(Math.round(exact)) === stored ? Math.round(exact) : exact;
}

function toStandard({ pHYs, iCCP, eXIf, xmp, text, delayMs, loopCount, frame }: PNGMetadata): StandardMetadata {
  const isPhysical = pHYs?.unit === UNIT_METRE && pHYs.x > 0 && pHYs.y > 0;
  const entries = text?.filter((entry) => !isRawProfile(entry)).map(({ translatedKeyword, ...entry }) => entry);
  return {
    resolution: isPhysical ? { x: perInch(pHYs.x), y: perInch(pHYs.y) } : undefined,
    orientation: eXIf && readOrientation(eXIf),
    iccProfile: iCCP?.profile,
    exif: eXIf,
    xmp,
    text: entries?.length ? entries : undefined,
    delayMs,
    loopCount,
    frame,
  };
}

function exifOf({ exif, orientation = 1 }: StandardMetadata): Uint8Array | undefined {
  return orientation === (readOrientation(exif) ?? 1) ? exif : setOrientation(exif, orientation);
}

function fromStandard(standard: StandardMetadata, base: PNGMetadata = {}): PNGMetadata {
  const { resolution, iccProfile, xmp, text, delayMs, loopCount, frame } = standard;
  const aspect = base.pHYs?.unit === UNIT_METRE ? undefined : base.pHYs;
  const isSameText = JSON.stringify(text) === JSON.stringify(toStandard({ text: base.text }).text);
  return withoutUndefined({
    ...base,
    pHYs: resolution ? { x: perMetre(resolution.x), y: perMetre(resolution.y), unit: UNIT_METRE } : aspect,
    iCCP: iccProfile && { name: base.iCCP?.name ?? "ICC profile", profile: iccProfile },
    eXIf: exifOf(standard),
    xmp,
    text: isSameText ? base.text : text,
    delayMs,
    loopCount,
    frame,
  });
}

/** Core corrects a resolution, but does not see a bare aspect ratio. */
function deriveAspect({ pHYs }: PNGMetadata, { scale, orientation }: ImageChange): PNGMetadata["pHYs"] {
  if (!pHYs || pHYs.unit === UNIT_METRE) return pHYs;
  if (orientation >= FIRST_TRANSPOSING_ORIENTATION) return { ...pHYs, x: pHYs.y, y: pHYs.x };
  return scale.x === scale.y ? pHYs : { ...pHYs, x: pHYs.x * scale.y, y: pHYs.y * scale.x };
}

function derive(native: PNGMetadata, change: ImageChange): PNGMetadata {
  const { exif: eXIf, xmp } = deriveExifAndXmp(toStandard(native), change);
  const isResized = change.altersPicture || change.scale.x !== 1 || change.scale.y !== 1;
  return withoutUndefined({
    ...native,
    eXIf,
    xmp,
    pHYs: deriveAspect(native, change),
    // A private chunk may hold anything: offsets, sizes, a preview, or an editor's whole document.
    ...(isResized && {
      hIST: undefined,
      otherChunks: undefined,
      text: native.text?.filter((t) => !describesPicture(t)),
    }),
    ...(change.type && { IHDR: undefined, bKGD: undefined, sBIT: undefined, hIST: undefined }),
  });
}

/** PNG's metadata format. `metadata.as(PNG_METADATA).native` is a typed {@link PNGMetadata}. */
export const PNG_METADATA: MetadataFormat<PNGMetadata> = { name: "png", toStandard, fromStandard, derive };
