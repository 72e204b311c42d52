// The APPn segments that have no field of their own. They are copied from JPEG to JPEG for as long as they stay correct.
import { concatBytes } from "@scanline/core/support";
import { filterResources } from "@scanline/exif";
import { split } from "../bytes.js";
import { APP0, holdsMetadata, type JPEGSegment, MAX_SEGMENT_BYTES } from "../markers.js";
import { fileBoundName } from "./attachments.js";
import { Signature, TOO_LARGE, type Warn, warnOfDropping } from "./signature.js";

type Segments = readonly JPEGSegment[];

const PHOTOSHOP = new Signature(13, "Photoshop 3.0\0");
const RESOLUTION_INFO = 0x03ed;
/** IPTC, the copyright flag, the URL and IPTC's digest, which describe the subject and hold no part of the picture. */
const DESCRIPTIVE_RESOURCES = [0x0404, 0x040a, 0x040b, 0x0425];
/** Notes on how the file was encoded, by Photoshop's "Save for Web", Motion JPEG and Apple's cameras. */
const TRIVIAL_SEGMENTS = [new Signature(12, "Ducky"), new Signature(0, "AVI1"), new Signature(10, "AROT")];

/** Photoshop's image resources, which continue from one segment into the next. */
export function resourcesIn(segments: Segments = []): Uint8Array | undefined {
  const bodies = PHOTOSHOP.bodiesIn(segments);
  return bodies.length > 0 ? concatBytes(bodies) : undefined;
}

export const resourceSegments = (resources: Uint8Array | undefined): JPEGSegment[] =>
  resources ? split(resources, PHOTOSHOP.capacity).map((part) => PHOTOSHOP.segment(part)) : [];

export function changeResources(
  segments: Segments = [],
  change: (old: Uint8Array) => Uint8Array | undefined,
): Segments {
  const old = resourcesIn(segments);
  const changed = old && change(old);
  if (changed === old) return segments;
  return [...segments.filter((segment) => !PHOTOSHOP.matches(segment)), ...resourceSegments(changed)];
}

/** Cameras put previews in segments of their own, so only what is known to hold no picture survives a crop. */
export const withoutPictures = (segments: Segments = []): JPEGSegment[] =>
  resourceSegments(filterResources(resourcesIn(segments), (id) => DESCRIPTIVE_RESOURCES.includes(id)));

export const withoutResolution = (segments: Segments = []): Segments =>
  changeResources(segments, (resources) => filterResources(resources, (id) => id !== RESOLUTION_INFO));

/** One name for all the segments whose meaning is unknown, or none. */
export function listVendorSegments(segments: Segments = []): string[] {
  const known = [PHOTOSHOP, ...TRIVIAL_SEGMENTS];
  const unknown = segments.filter((segment) => !fileBoundName(segment) && !known.some((kind) => kind.matches(segment)));
  const names = new Set(unknown.map(({ marker }) => `APP${marker - APP0}`));
  return names.size > 0 ? [`the vendor's own data (${[...names].join(", ")})`] : [];
}

export function writableSegments(segments: Segments = [], warn: Warn): JPEGSegment[] {
  return segments.flatMap((segment) => {
    const name = fileBoundName(segment);
    if (name) return warnOfDropping(warn, `segment for ${name}`, "it is valid only in the file that it came from");
    if (!holdsMetadata(segment.marker)) return warnOfDropping(warn, "segment", "its marker is not APPn or COM");
    return segment.data.length > MAX_SEGMENT_BYTES ? warnOfDropping(warn, "segment", TOO_LARGE) : [segment];
  });
}
