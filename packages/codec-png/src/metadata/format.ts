import { warnOfDropped, withoutUndefined } from "@scanline/codec-support";
import type { CodecContext, ImageChange, MetadataFormat, StandardMetadata } from "@scanline/core";
import { deriveExifAndXmp, readIptc, readOrientation, setOrientation, xmpToStore } from "@scanline/exif";
import { MAX_UINT } from "../chunk.js";
import { colorChunks, colorOf, HDR_CHUNKS } from "./color.js";
import { KNOWN_CHUNKS } from "./layouts.js";
import { RAW_EXIF, RAW_IPTC, RAW_PROFILE, RAW_XMP, rawProfile } from "./raw-profiles.js";
import type { PNGMetadata, PNGText } from "./types.js";

const METRES_PER_INCH = 0.0254;
const UNIT_METRE = 1;
const MAX_NAMED_CHUNKS = 64;
const FIRST_TRANSPOSING_ORIENTATION = 5;

/** Raw profiles can hold thumbnails. ImageMagick's copies of Exif fields and a thumbnailer's notes can hold old sizes. */
const DESCRIBES_PICTURE = /^(Raw profile type|exif:|Thumb::)/;
/** Hints that programs leave for themselves, which nobody misses. */
const TRIVIAL_CHUNKS = /iDOT|orNT|caNv|vpAg|sPLT/;

const textWithout = (text: readonly PNGText[] | undefined, ...keywords: RegExp[]) =>
  text?.filter((entry) => !keywords.some((keyword) => keyword.test(entry.keyword)));

const perMetre = (perInch: number): number => Math.min(MAX_UINT, Math.max(1, Math.round(perInch / METRES_PER_INCH)));

/** 72 per inch is stored as 2835 per metre, and must not come back as 72.009. */
function perInch(stored: number): number {
  const exact = stored * METRES_PER_INCH;
  return exact >= 1 && perMetre(Math.round(exact)) === stored ? Math.round(exact) : exact;
}

function toStandard(native: PNGMetadata): StandardMetadata {
  const { pHYs, text, delayMs, loopCount, frame, role, eXIf: exif = rawProfile(text, RAW_EXIF) } = native;
  const xmp = native.xmp ?? (new TextDecoder().decode(rawProfile(text, RAW_XMP)) || undefined);
  const isPhysical = pHYs?.unit === UNIT_METRE && pHYs.x > 0 && pHYs.y > 0;
  const entries = textWithout(text, RAW_PROFILE)?.map(({ translatedKeyword, ...entry }) => entry);
  return {
    resolution: isPhysical ? { x: perInch(pHYs.x), y: perInch(pHYs.y) } : undefined,
    orientation: exif && readOrientation(exif),
    ...colorOf(native),
    exif,
    xmp,
    text: entries?.length ? entries : undefined,
    iptc: readIptc(xmp, rawProfile(text, RAW_IPTC)),
    delayMs,
    loopCount,
    frame,
    role: native.isDefaultImage ? "fallback" : role,
  };
}

function exifOf({ exif, orientation = 1 }: StandardMetadata): Uint8Array | undefined {
  return orientation === (readOrientation(exif) ?? 1) ? exif : setOrientation(exif, orientation);
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function fromStandard(standard: StandardMetadata, given?: PNGMetadata): PNGMetadata {
  const { resolution, text, delayMs, loopCount, frame, role } = standard;
  const base = given ?? {};
  const before = toStandard(base);
  const aspect = base.pHYs?.unit === UNIT_METRE ? undefined : base.pHYs;
  // Exif and XMP move from raw profiles to their proper chunks. IPTC moves to XMP once its raw profile goes.
  const keepsText = isSame([text, standard.iptc], [before.text, before.iptc]);
  const xmp = xmpToStore(standard, given && before);
  const losesRawIptc = !keepsText && rawProfile(base.text, RAW_IPTC);
  return withoutUndefined({
    ...base,
    ...colorChunks(standard, base),
    pHYs: resolution ? { x: perMetre(resolution.x), y: perMetre(resolution.y), unit: UNIT_METRE } : aspect,
    eXIf: exifOf(standard),
    xmp: losesRawIptc ? xmpToStore({ xmp, iptc: standard.iptc }) : xmp,
    text: keepsText ? textWithout(base.text, RAW_EXIF, RAW_XMP) : text,
    delayMs,
    loopCount,
    frame,
    role: role === "frame" ? role : undefined,
    isDefaultImage: role === "fallback" || undefined,
  });
}

/** Core corrects a resolution, but does not see a bare aspect ratio. Only subsampling makes pixels another shape. */
function deriveAspect({ pHYs }: PNGMetadata, { scale, orientation }: ImageChange): PNGMetadata["pHYs"] {
  if (!pHYs || pHYs.unit === UNIT_METRE) return pHYs;
  if (orientation >= FIRST_TRANSPOSING_ORIENTATION) return { ...pHYs, x: pHYs.y, y: pHYs.x };
  return scale.x === scale.y || scale.x % 1 || scale.y % 1
    ? pHYs
    : { ...pHYs, x: pHYs.x * scale.y, y: pHYs.y * scale.x };
}

function derive(native: PNGMetadata, change: ImageChange, warn?: CodecContext["warn"]): PNGMetadata {
  const standard = toStandard(native);
  const { exif: eXIf, xmp } = deriveExifAndXmp({ ...standard, xmp: xmpToStore(standard) }, change, warn);
  const hdrChunks = native.otherChunks?.filter(({ type }) => HDR_CHUNKS.includes(type));
  const isResized = change.altersPicture || change.scale.x !== 1 || change.scale.y !== 1;
  const derived = withoutUndefined({
    ...native,
    eXIf,
    xmp,
    pHYs: deriveAspect(native, change),
    // A private chunk may hold anything: offsets, sizes, a preview, or an editor's whole document.
    ...(isResized && {
      hIST: undefined,
      otherChunks: hdrChunks?.length ? hdrChunks : undefined,
      text: textWithout(native.text, DESCRIBES_PICTURE),
    }),
    ...(change.type && { IHDR: undefined, bKGD: undefined, sBIT: undefined, hIST: undefined }),
  });
  warnOfDropped(listNativeOnly(native), listNativeOnly(derived), warn);
  return derived;
}

const listNativeOnly = ({ otherChunks = [], text = [], pHYs }: PNGMetadata): string[] => [
  ...otherChunks
    .filter(({ type }) => !TRIVIAL_CHUNKS.test(type))
    .map(({ type }) => `PNG's ${type} chunk`)
    .slice(0, MAX_NAMED_CHUNKS),
  ...(textWithout(text, RAW_EXIF, RAW_XMP)!.some(({ keyword }) => RAW_PROFILE.test(keyword))
    ? ['other data in PNG\'s "Raw profile" text, such as extra IPTC fields']
    : []),
  ...(pHYs && pHYs.unit !== UNIT_METRE && pHYs.x !== pHYs.y ? ["the pixel aspect ratio"] : []),
];

/** Raw profiles and private chunks may hold anything, such as a second copy of the Exif data. */
const withoutPosition = (native: PNGMetadata): PNGMetadata =>
  withoutUndefined({
    ...native,
    xmp: xmpToStore(toStandard(native)),
    text: textWithout(native.text, RAW_PROFILE),
    otherChunks: native.otherChunks?.filter(({ type }) => KNOWN_CHUNKS.includes(type)),
  });

/** PNG's metadata format. `metadata.as(PNG_METADATA).native` is a typed {@link PNGMetadata}. */
export const PNG_METADATA: MetadataFormat<PNGMetadata> = {
  name: "png",
  toStandard,
  fromStandard,
  derive,
  listNativeOnly,
  withoutPosition,
};
