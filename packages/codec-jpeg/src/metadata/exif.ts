import { concatBytes } from "@scanline/core/support";
import {
  parseExif,
  parseHeader,
  readOrientation,
  readResolution,
  setOrientation,
  setResolution,
  setThumbnail,
} from "@scanline/exif";
import type { JPEGSegment } from "../markers.js";
import { Signature, TOO_LARGE, type Warn, warnOfDamage, warnOfDropping } from "./signature.js";

/** A byte of padding follows, which is not always 0. */
export const EXIF = new Signature(1, "Exif\0");

export const MAX_EXIF_BYTES = EXIF.capacity - 1;

const FIRST_TRANSPOSING_ORIENTATION = 5;

export const swapsAxes = (orientation = 1): boolean => orientation >= FIRST_TRANSPOSING_ORIENTATION;

export function parseExifSegments(segments: readonly JPEGSegment[], warn: Warn): Uint8Array | undefined {
  const parts = EXIF.bodiesIn(segments).map((body) => body.subarray(1));
  if (parts.length === 0) return undefined;
  // Some cameras go on in further segments. One that starts afresh is a second copy, which viewers ignore.
  const secondCopy = parts.findIndex((part, i) => i > 0 && parseHeader(part));
  const exif = concatBytes(secondCopy < 0 ? parts : parts.slice(0, secondCopy));
  const onBrokenField = (tag: number, reason: string) =>
    warn("broken-metadata", "Exif tag {tag} is damaged: {reason}", { tag, reason });
  return parseExif(exif, onBrokenField) ? exif : warnOfDamage(warn, "Exif data");
}

/** Exif must fit one segment. The thumbnail goes first; the orientation and the resolution always stay. */
function shrink(exif: Uint8Array, warn: Warn): Uint8Array | undefined {
  const withoutThumbnail = setThumbnail(exif, undefined);
  const isEnough = (withoutThumbnail?.length ?? 0) <= MAX_EXIF_BYTES;
  warnOfDropping(warn, isEnough ? "Exif thumbnail" : "Exif data", TOO_LARGE);
  if (isEnough) return withoutThumbnail;
  return setResolution(setOrientation(undefined, readOrientation(exif)), readResolution(exif));
}

export function exifSegments(exif: Uint8Array | undefined, warn: Warn): JPEGSegment[] {
  const fitting = exif && exif.length > MAX_EXIF_BYTES ? shrink(exif, warn) : exif;
  return fitting?.length ? [EXIF.segment([0], fitting)] : [];
}
