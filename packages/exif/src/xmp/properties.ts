import { type Resolution, toFraction } from "../baseline.js";

// XMP is edited as text, so that everything else stays as it was. A property is an element or an attribute. The `names`
// arguments are regular expressions. An element that is never closed ends with the text, which keeps every search linear.

/** Matches these local names under any prefix or none, since prefixes are the writer's choice. */
export const anyPrefix = (names: string): string => String.raw`(?:(?!xmlns:)[\w.-]{1,64}:)?(?:${names})`;

/** The start of a JPEG, PNG, GIF, TIFF or WebP file in base64, as a whole value: Google's cameras store such originals. */
const ENCODED_PICTURE = /(["'>])\s*(?:<!\[CDATA\[\s*)?(?:\/9j\/|iVBORw0|R0lGOD|SUkqA|TU0AK|UklGR)[^"'<]*/g;

export const withoutEncodedPictures = (xmp: string): string => xmp.replace(ENCODED_PICTURE, "$1");

/** Group 1 is everything before the value, and group 2 is the value in its quotes. */
export const attributes = (names: string): RegExp =>
  new RegExp(String.raw`(\s(?=[\w.-]{1,64}:)(?:${names})\s*=\s*)("[^"]*"|'[^']*')`, "g");

/** Group 2 is the content. */
export const elements = (names: string): RegExp =>
  new RegExp(String.raw`<(${names})(?:\s[^<>]*?)?(?:/>|>([^]*?)(?:</\1\s*>|$))`, "g");

export const removeProperties = (xmp: string, names: string): string =>
  xmp.replace(elements(names), "").replace(attributes(names), "");

/** Changes the values of the simple properties that exist. It adds none. */
export function setProperties(xmp: string, localNames: string, change: (old: string) => string | number): string {
  const names = anyPrefix(localNames);
  const element = new RegExp(String.raw`(<${names}(?:\s[^<>/]*|\s[^<>]*[^<>/])?>)([^<]*)`, "g");
  return xmp
    .replace(element, (_, start, old) => start + change(old))
    .replace(attributes(names), (_, start, old) => `${start}"${change(old.slice(1, -1))}"`);
}

/** The packet with this orientation in place of the one that it has. One without an orientation stays as it is. */
export const setXmpOrientation = (xmp: string, orientation: number): string =>
  setProperties(xmp, "Orientation", () => orientation);

const INCH = 2;

export function withXmpResolution(xmp: string, resolution: Resolution | undefined): string {
  if (!resolution) return removeProperties(xmp, anyPrefix("[XY]Resolution"));
  const withX = setProperties(xmp, "XResolution", () => toFraction(resolution.x).join("/"));
  const withY = setProperties(withX, "YResolution", () => toFraction(resolution.y).join("/"));
  return setProperties(withY, "ResolutionUnit", () => INCH);
}
