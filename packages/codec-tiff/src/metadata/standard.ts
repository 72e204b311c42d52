import type { StandardMetadata, TextEntry } from "@scanline/core";
import {
  type Directory,
  type Field,
  filterFields,
  orientationOf,
  parseExif,
  resolutionOf,
  serializeExif,
  withOrientation,
  withResolution,
} from "@scanline/exif";
import { bytesAt, isStructuralTag, long, numberAt, Tag, textAt } from "../tags.js";
import type { TIFFMetadata } from "./format.js";
import { byteOrderOf } from "./stream.js";

const TEXT_TAGS: Readonly<Record<string, number>> = {
  Title: Tag.DocumentName,
  Description: Tag.ImageDescription,
  Software: Tag.Software,
  Author: Tag.Artist,
  Copyright: Tag.Copyright,
};

/** Windows' rating, title, comment, author, keywords and subject. */
const WINDOWS_TAGS = [18246, 18249, 40091, 40092, 40093, 40094, 40095];
/** What only Exif can carry to another format. */
const CAMERA_TAGS = [Tag.Make, Tag.Model, Tag.DateTime, Tag.ExifIFD, Tag.GPSIFD, ...WINDOWS_TAGS];
const EXIF_TAGS = [
  ...CAMERA_TAGS,
  ...Object.values(TEXT_TAGS),
  Tag.Orientation,
  Tag.XResolution,
  Tag.YResolution,
  Tag.ResolutionUnit,
];

/** Bit 0 of NewSubfileType, and the value of the older SubfileType that says the same. */
const REDUCED_BIT = 1;
const REDUCED_SUBFILE = 2;

export const isOverview = (fields: Directory): boolean =>
  ((numberAt(fields, Tag.NewSubfileType) ?? 0) & REDUCED_BIT) !== 0 ||
  numberAt(fields, Tag.SubfileType) === REDUCED_SUBFILE;

function exifOf({ fields, byteOrder }: TIFFMetadata): Uint8Array | undefined {
  if (!CAMERA_TAGS.some((tag) => fields[tag])) return undefined;
  const directory = filterFields(fields, (tag) => EXIF_TAGS.includes(tag));
  return serializeExif({ directory, littleEndian: byteOrder !== "BIG_ENDIAN" });
}

function xmpOf(fields: Directory): string | undefined {
  const bytes = bytesAt(fields, Tag.XMP);
  if (!bytes) return textAt(fields, Tag.XMP) || undefined;
  return new TextDecoder().decode(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1)) || undefined;
}

export function toStandard(native: TIFFMetadata): StandardMetadata {
  const { fields } = native;
  const text = Object.entries(TEXT_TAGS)
    .map(([keyword, tag]) => ({ keyword, value: textAt(fields, tag) ?? "" }))
    .filter(({ value }) => value);
  return {
    resolution: resolutionOf(fields),
    orientation: orientationOf(fields),
    iccProfile: bytesAt(fields, Tag.ICCProfile),
    exif: exifOf(native),
    xmp: xmpOf(fields),
    text: text.length > 0 ? text : undefined,
    isOverview: isOverview(fields) || undefined,
  };
}

/** TIFF has no field for comments, so one stands in for a missing description. */
function textFields(text: readonly TextEntry[]): Directory {
  const find = (keyword: string) => text.find((entry) => entry.keyword === keyword)?.value;
  const toField = (keyword: string): Field | undefined => {
    const value = find(keyword) ?? (keyword === "Description" ? find("Comment") : undefined);
    return value ? { type: "ascii", value } : undefined;
  };
  return Object.fromEntries(Object.entries(TEXT_TAGS).map(([keyword, tag]) => [tag, toField(keyword)]));
}

function withOverview(fields: Directory, wanted: boolean): Directory {
  if (isOverview(fields) === wanted) return fields;
  const otherBits = (numberAt(fields, Tag.NewSubfileType) ?? 0) & ~REDUCED_BIT;
  return { ...fields, [Tag.NewSubfileType]: long(otherBits | Number(wanted)), [Tag.SubfileType]: undefined };
}

const isSameBytes = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a?.length === b?.length && (a?.every((byte, i) => byte === b?.[i]) ?? true);

const withoutGaps = (fields: Directory): Directory => filterFields(fields, () => true);

export function fromStandard(standard: StandardMetadata, base: TIFFMetadata = { fields: {} }): TIFFMetadata {
  const { resolution, orientation, iccProfile, xmp, text = [] } = standard;
  const hasNewExif = !isSameBytes(standard.exif, exifOf(base));
  const exif = hasNewExif ? parseExif(standard.exif) : undefined;
  const fromExif = filterFields(exif?.directory ?? {}, (tag) => !isStructuralTag(tag));
  let own: Directory = {
    ...filterFields(base.fields, (tag) => !(hasNewExif && CAMERA_TAGS.includes(tag))),
    ...textFields(text),
    [Tag.ICCProfile]: iccProfile && { type: "undefined", value: iccProfile },
    [Tag.XMP]: xmp ? { type: "byte", value: new TextEncoder().encode(xmp) } : undefined,
  };
  own = withOrientation(withResolution(own, resolution), orientation);
  // New Exif gives what the other fields leave unsaid.
  const fields = withoutGaps(withOverview({ ...fromExif, ...withoutGaps(own) }, standard.isOverview ?? false));
  const byteOrder = exif ? byteOrderOf(exif) : base.byteOrder;
  return byteOrder ? { fields, byteOrder } : { fields };
}
