// ImageMagick and GIMP store whole Exif, XMP, IPTC and Photoshop blocks as text: a name, a length, then hex digits.
import type { PNGText } from "./types.js";

export const RAW_PROFILE = /^Raw profile type/;
export const RAW_EXIF = /^Raw profile type (exif|app1)$/i;
export const RAW_XMP = /^Raw profile type xmp$/i;
export const RAW_IPTC = /^Raw profile type (iptc|8bim)$/i;

/** JPEG's identifier, "Exif" and two NULs, comes before most raw Exif. */
const HEADER = /^\s*\S+\s+\d+\s+(457869660000)?/;

/** The bytes of the first raw profile whose keyword matches. */
export function rawProfile(text: readonly PNGText[] | undefined, keyword: RegExp): Uint8Array | undefined {
  const entry = text?.find((candidate) => keyword.test(candidate.keyword));
  const hex = entry?.value.replace(HEADER, "").replace(/\s/g, "");
  if (!hex) return undefined;
  return new Uint8Array(hex.length >> 1).map((_, i) => Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16));
}
