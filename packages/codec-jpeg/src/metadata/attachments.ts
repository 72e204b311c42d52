// What a file holds beside its picture. Most of it follows the EOI marker, and a segment or the XMP points at it.
import type { JPEGSegment } from "../markers.js";
import { Signature } from "./signature.js";
import type { JPEGMetadata } from "./types.js";

const MPF = new Signature(2, "MPF\0");
const ISO_GAIN_MAP = new Signature(2, "urn:iso:std:iso:ts:21496");
const JUMBF = new Signature(11, "JP");

const GAIN_MAP = "the HDR gain map";
const FURTHER_PICTURES = "the further pictures (MPF)";
export const TRAILER = "the data after the end of the picture";

/** These describe bytes of the old file: the images after its end, or a hash of its scans. */
const FILE_BOUND_SEGMENTS = [
  { signature: MPF, name: FURTHER_PICTURES },
  { signature: ISO_GAIN_MAP, name: GAIN_MAP },
  { signature: JUMBF, name: "the JPEG XT or C2PA data" },
];

const XMP_CLAIMS = [
  {
    pattern: /:(?:MotionPhoto|MicroVideo)(?:\s{0,8}=\s{0,8}["']|>)1|Semantic\W{1,8}MotionPhoto/,
    name: "the motion photo's video",
  },
  { pattern: /hdrgm:Version|Semantic\W{1,8}GainMap/, name: GAIN_MAP },
  { pattern: /Semantic\W{1,8}(?:Depth|Confidence)|Device:Container/, name: "the depth map" },
];

/** The name of what a segment stands for, if it is valid only in the file that it came from. */
export const fileBoundName = (segment: JPEGSegment): string | undefined =>
  FILE_BOUND_SEGMENTS.find(({ signature }) => signature.matches(segment))?.name;

/** The attachments that the segments and the XMP speak of. */
export function listAttachments({ segments = [], xmp = "" }: JPEGMetadata): string[] {
  const claimed = XMP_CLAIMS.filter(({ pattern }) => pattern.test(xmp)).map(({ name }) => name);
  const names = new Set([...claimed, ...segments.flatMap((segment) => fileBoundName(segment) ?? [])]);
  // MPF is how a gain map is found, so the two are one attachment.
  if (names.has(GAIN_MAP)) names.delete(FURTHER_PICTURES);
  return [...names];
}
