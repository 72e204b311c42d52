import { concatBytes } from "@scanline/core/support";
import { parseExif, parseHeader } from "@scanline/exif";
import type { JPEGSegment } from "../markers.js";
import { fitExif } from "./fit-exif.js";
import { Signature, type Warn, warnOfDamage } from "./signature.js";

/** A byte of padding follows, which is not always 0. */
export const EXIF = new Signature(1, "Exif\0");

export const MAX_EXIF_BYTES = EXIF.capacity - 1;

const FIRST_TRANSPOSING_ORIENTATION = 5;

export const swapsAxes = (orientation = 1): boolean => orientation >= FIRST_TRANSPOSING_ORIENTATION;

export function parseExifSegments(segments: readonly JPEGSegment[], warn: Warn): Uint8Array | undefined {
  const parts = EXIF.bodiesIn(segments).map((body) => body.subarray(1));
  if (parts.length === 0) return undefined;
  // Some cameras continue in further segments. A segment with a header of its own is a second copy, which viewers ignore.
  const secondCopy = parts.findIndex((part, i) => i > 0 && parseHeader(part));
  const exif = concatBytes(secondCopy < 0 ? parts : parts.slice(0, secondCopy));
  const onBrokenField = (tag: number, reason: string) =>
    warn("broken-metadata", "Exif tag {tag} is damaged: {reason}", { tag, reason });
  return parseExif(exif, onBrokenField) ? exif : warnOfDamage(warn, "Exif data");
}

export function exifSegments(exif: Uint8Array | undefined, warn: Warn): JPEGSegment[] {
  const fitting = exif && exif.length > MAX_EXIF_BYTES ? fitExif(exif, MAX_EXIF_BYTES, warn) : exif;
  return fitting?.length ? [EXIF.segment([0], fitting)] : [];
}
