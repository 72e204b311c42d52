// ICC.1 annex B.4: each segment has its number, from 1, and the count of them.
import { concatBytes } from "@scanline/core/support";
import { split } from "../bytes.js";
import type { JPEGSegment } from "../markers.js";
import { Signature, TOO_LARGE, type Warn, warnOfDamage, warnOfDropping } from "./signature.js";

export const ICC = new Signature(2, "ICC_PROFILE\0");

const NUMBER_BYTES = 2;
const MAX_SEGMENTS = 255;

export function parseIcc(segments: readonly JPEGSegment[], warn: Warn): Uint8Array | undefined {
  const all = ICC.bodiesIn(segments);
  if (all.length === 0) return undefined;
  // Editors add a second copy of the profile, and some writers number a lone segment 0.
  const count = all[0]![1] || 1;
  const parts = all.slice(0, count).sort((a, b) => a[0]! - b[0]!);
  const profile = concatBytes(parts.map((part) => part.subarray(NUMBER_BYTES)));
  const isWhole = parts.length === count && (count === 1 || parts.every((part, i) => part[0] === i + 1));
  return isWhole && profile.length > 0 ? profile : warnOfDamage(warn, "ICC profile");
}

export function iccSegments(profile: Uint8Array | undefined, warn: Warn): JPEGSegment[] {
  const parts = profile ? split(profile, ICC.capacity - NUMBER_BYTES) : [];
  if (parts.length > MAX_SEGMENTS) return warnOfDropping(warn, "ICC profile", TOO_LARGE);
  return parts.map((part, i) => ICC.segment([i + 1, parts.length], part));
}
