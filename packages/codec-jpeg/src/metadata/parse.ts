import { isAdobe } from "../color-model.js";
import { COM, type JPEGSegment } from "../markers.js";
import { parseComments } from "./comments.js";
import { EXIF, parseExifSegments } from "./exif.js";
import { ICC, parseIcc } from "./icc.js";
import { JFIF, JFXX, parseJfif } from "./jfif.js";
import type { Warn } from "./signature.js";
import { compact, type JPEGMetadata } from "./types.js";
import { EXTENDED_XMP, parseXmp, XMP } from "./xmp.js";

const SIGNATURES = [JFIF, JFXX, EXIF, ICC, XMP, EXTENDED_XMP];

const isUnderstood = (segment: JPEGSegment): boolean =>
  segment.marker === COM || isAdobe(segment) || SIGNATURES.some((signature) => signature.matches(segment));

export const parseMetadata = (segments: readonly JPEGSegment[], warn: Warn): JPEGMetadata =>
  compact({
    ...parseJfif(segments, warn),
    exif: parseExifSegments(segments, warn),
    iccProfile: parseIcc(segments, warn),
    ...parseXmp(segments, warn),
    comments: parseComments(segments),
    segments: segments.filter((segment) => !isUnderstood(segment)),
  });
