import type { ImageChange } from "@scanline/core";
import { type Resolution, toFraction } from "./baseline.js";

// XMP is edited as text, so that all else stays as it was. Properties are matched by their local names, since prefixes
// are the writer's choice. An element that is never closed ends with the text, which keeps every search linear.

const PREFIX = String.raw`[\w.-]{1,64}:`;
/** Pictures; the link to more of them in a JPEG's extended XMP; and places, such as faces, in the old picture. */
const STALE_PROPERTIES = "Thumbnails|PageInfo|HasExtendedXMP|Regions|RegionInfo|SubjectArea|SubjectLocation";
/** The start of a JPEG, PNG, GIF, TIFF or WebP file in base64, as a whole value: Google's cameras store such originals. */
const ENCODED_PICTURE = /(["'>])\s*(?:<!\[CDATA\[\s*)?(?:\/9j\/|iVBORw0|R0lGOD|SUkqA|TU0AK|UklGR)[^"'<]*/g;

const attribute = (names: string): RegExp =>
  new RegExp(String.raw`(\s${PREFIX}(?:${names})\s*=\s*)(?:"[^"]*"|'[^']*')`, "g");

function removeProperties(xmp: string, names: string): string {
  const element = String.raw`<((?:${PREFIX})?(?:${names}))(?:\s[^<>]*?)?(?:/>|>[^]*?(?:</\1\s*>|$))`;
  return xmp.replace(new RegExp(element, "g"), "").replace(attribute(names), "");
}

function setProperties(xmp: string, names: string, value: string | number): string {
  const element = new RegExp(String.raw`(<${PREFIX}(?:${names})(?:\s[^<>/]*|\s[^<>]*[^<>/])?>)[^<]*`, "g");
  return xmp
    .replace(element, (_, start) => start + value)
    .replace(attribute(names), (_, start) => `${start}"${value}"`);
}

function setResolution(xmp: string, resolution: Resolution | undefined): string {
  if (!resolution) return removeProperties(xmp, "[XY]Resolution");
  const withX = setProperties(xmp, "XResolution", toFraction(resolution.x).join("/"));
  return setProperties(setProperties(withX, "YResolution", toFraction(resolution.y).join("/")), "ResolutionUnit", 2);
}

export function deriveXmp(xmp: string, change: ImageChange, resolution: Resolution | undefined): string {
  const { width, height, scale, orientation, altersPicture } = change;
  let text = setProperties(xmp, "ImageWidth|PixelXDimension", width);
  text = setProperties(text, "ImageLength|PixelYDimension", height);
  if (orientation !== 1) text = setProperties(text, "Orientation", 1);
  if (orientation !== 1 || scale.x !== 1 || scale.y !== 1) text = setResolution(text, resolution);
  return altersPicture ? removeProperties(text, STALE_PROPERTIES).replace(ENCODED_PICTURE, "$1") : text;
}
