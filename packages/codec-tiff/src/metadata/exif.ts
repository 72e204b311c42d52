// A TIFF holds Exif as fields of its own. Other formats take them as one block.
import { type Directory, type Field, filterFields, serializeExif, withoutStaleMakerNote } from "@scanline/exif";
import { Tag } from "../tags.js";
import type { TIFFMetadata } from "./format.js";

export const TEXT_TAGS: Readonly<Record<string, number>> = {
  Title: Tag.DocumentName,
  Description: Tag.ImageDescription,
  Software: Tag.Software,
  Author: Tag.Artist,
  Copyright: Tag.Copyright,
};

/** Windows' rating, title, comment, author, keywords and subject. */
const WINDOWS_TAGS = [18246, 18249, 40091, 40092, 40093, 40094, 40095];
/** What only Exif can carry to another format. */
export const CAMERA_TAGS = [Tag.Make, Tag.Model, Tag.DateTime, Tag.ExifIFD, Tag.GPSIFD, ...WINDOWS_TAGS];
const EXIF_TAGS = [
  ...CAMERA_TAGS,
  ...Object.values(TEXT_TAGS),
  Tag.Orientation,
  Tag.XResolution,
  Tag.YResolution,
  Tag.ResolutionUnit,
];

/** The first IFD of an Exif block follows its header. */
const EXIF_IFD_POSITION = 8;

interface ExifBlock {
  readonly fields: Directory;
  readonly littleEndian: boolean;
  readonly bytes: Uint8Array;
  /** Whether the maker note lay too far into the file to keep its position in the block. */
  readonly losesMakerNote: boolean;
}

/** By the Exif directory. Pages may share a large one, and every change of the standard view asks for the block again. */
const blocks = new WeakMap<Field, ExifBlock>();

const isSameField = (a: Field | undefined, b: Field | undefined): boolean =>
  a === b || JSON.stringify(a, bigIntAsText) === JSON.stringify(b, bigIntAsText);
const bigIntAsText = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);

function blockOf({ fields: all, byteOrder }: TIFFMetadata): ExifBlock | undefined {
  if (!CAMERA_TAGS.some((tag) => all[tag])) return undefined;
  const littleEndian = byteOrder !== "BIG_ENDIAN";
  const fields = filterFields(all, (tag) => EXIF_TAGS.includes(tag));
  const key = fields[Tag.ExifIFD];
  const known = key && blocks.get(key);
  if (known?.littleEndian === littleEndian && EXIF_TAGS.every((tag) => isSameField(known.fields[tag], fields[tag])))
    return known;
  const directory = withoutStaleMakerNote(fields, { littleEndian, bigTiff: false }, EXIF_IFD_POSITION);
  const block = {
    fields,
    littleEndian,
    bytes: serializeExif({ directory, littleEndian }),
    losesMakerNote: directory !== fields,
  };
  if (key) blocks.set(key, block);
  return block;
}

export const exifOf = (native: TIFFMetadata): Uint8Array | undefined => blockOf(native)?.bytes;

export const exifLosesMakerNote = (native: TIFFMetadata): boolean => blockOf(native)?.losesMakerNote ?? false;
