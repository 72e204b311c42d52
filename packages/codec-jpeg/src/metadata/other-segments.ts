// The APPn segments that are carried along without being understood, as long as they can still be true.
import { concatBytes } from "@scanline/core/support";
import { ascii, split, startsWith, uint16At, uint32At } from "../bytes.js";
import { holdsMetadata, type JPEGSegment, MAX_SEGMENT_BYTES } from "../markers.js";
import { Signature, TOO_LARGE, type Warn, warnOfDropping } from "./signature.js";

const PHOTOSHOP = new Signature(13, "Photoshop 3.0\0");
const RESOURCE_START = ascii("8BIM");
const RESOLUTION_INFO = 0x03ed;
/** IPTC, the copyright flag, the URL and IPTC's digest: what describes the subject, and holds no part of the picture. */
const DESCRIPTIVE_RESOURCES = [0x0404, 0x040a, 0x040b, 0x0425];

/** These describe bytes of the old file: the images after its end, or a hash of its scans. */
const BOUND_TO_FILE = [
  { signature: new Signature(2, "MPF\0"), what: "index of further pictures (MPF)" },
  { signature: new Signature(2, "urn:iso:std:iso:ts:21496"), what: "gain map" },
  { signature: new Signature(11, "JP"), what: "JPEG XT or C2PA data" },
];

const padded = (length: number): number => length + (length % 2);

/** Photoshop's image resource blocks, which run on from one segment into the next. */
function filterResources(segments: readonly JPEGSegment[], keeps: (id: number) => boolean): JPEGSegment[] {
  const kept: Uint8Array[] = [];
  for (let rest = concatBytes(PHOTOSHOP.bodiesIn(segments)); startsWith(rest, RESOURCE_START); ) {
    const sizeOffset = 6 + padded(1 + (rest[6] ?? 0));
    const end = sizeOffset + 4 + padded(uint32At(rest, sizeOffset));
    if (end <= padded(rest.length) && keeps(uint16At(rest, 4))) kept.push(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
  return split(concatBytes(kept), PHOTOSHOP.capacity).map((part) => PHOTOSHOP.segment(part));
}

/** Cameras hide previews in segments of their own, so only what is known to show nothing survives a crop. */
export const withoutPictures = (segments: readonly JPEGSegment[] = []): JPEGSegment[] =>
  filterResources(segments, (id) => DESCRIPTIVE_RESOURCES.includes(id));

export const withoutResolution = (segments: readonly JPEGSegment[] = []): JPEGSegment[] => [
  ...segments.filter((segment) => !PHOTOSHOP.matches(segment)),
  ...filterResources(segments, (id) => id !== RESOLUTION_INFO),
];

export function writableSegments(segments: readonly JPEGSegment[] = [], warn: Warn): JPEGSegment[] {
  return segments.flatMap((segment) => {
    const bound = BOUND_TO_FILE.find(({ signature }) => signature.matches(segment));
    if (bound) return warnOfDropping(warn, bound.what, "it is true only of the file that it came from");
    if (!holdsMetadata(segment.marker)) return warnOfDropping(warn, "segment", "its marker is not APPn or COM");
    return segment.data.length > MAX_SEGMENT_BYTES ? warnOfDropping(warn, "segment", TOO_LARGE) : [segment];
  });
}
