import type { StandardMetadata } from "@scanline/core";
import { serializeExif } from "./blob.js";
import { describeExif } from "./describe.js";
import { readIptc } from "./iptc.js";
import { COPYRIGHT } from "./tags.js";

/** JPEG and GIF store a keyword in front of a comment's text. */
const COMMENT_PREFIX = "Copyright: ";

/**
 * New metadata that has only the copyright notice and the credit line, wherever they were. They are in `iptc`, which
 * every format with XMP stores. A notice that was in Exif is also in a new Exif blob of that one field.
 */
export function copyrightOf({ exif, xmp, text, iptc = readIptc(xmp) }: StandardMetadata): StandardMetadata {
  const inExif = describeExif(exif).copyright;
  const inText =
    text?.find(({ keyword }) => keyword.toLowerCase() === "copyright")?.value ??
    text?.find(({ value }) => value.startsWith(COMMENT_PREFIX))?.value.slice(COMMENT_PREFIX.length);
  const copyright = iptc?.copyright || inExif || inText;
  const credit = iptc?.credit;
  if (!copyright && !credit) return {};
  return {
    iptc: { ...(credit && { credit }), ...(copyright && { copyright }) },
    ...(inExif && { exif: serializeExif({ directory: { [COPYRIGHT]: { type: "ascii", value: inExif } } }) }),
  };
}
