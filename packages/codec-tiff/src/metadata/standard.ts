import type { StandardMetadata, TextEntry } from "@scanline/core";
import {
  type Directory,
  type Field,
  filterFields,
  orientationOf,
  parseExif,
  resolutionOf,
  withOrientation,
  withResolution,
  xmpToStore,
} from "@scanline/exif";
import { subfileOf, withSubfile } from "../structure/subfile.js";
import { bytesAt, isStructuralTag, Tag, textAt } from "../tags.js";
import { colorOf, withColor } from "./color.js";
import { CAMERA_TAGS, exifOf, TEXT_TAGS } from "./exif.js";
import type { TIFFMetadata } from "./format.js";
import { changedIptcBlocks, iptcOf } from "./iptc.js";
import { noDataOf, withNoData } from "./no-data.js";
import { byteOrderOf } from "./stream.js";

const ROLES = ["page", "overview", "mask"] as const;

/** What describes a photo whatever its size, and so applies to the full image when only its thumbnail has it. */
export const FILE_WIDE_TAGS: readonly number[] = [
  ...CAMERA_TAGS,
  ...Object.values(TEXT_TAGS),
  Tag.Orientation,
  Tag.XMP,
  Tag.IPTC,
  Tag.ICCProfile,
];

export function xmpOf(fields: Directory): string | undefined {
  const bytes = bytesAt(fields, Tag.XMP);
  if (!bytes) return textAt(fields, Tag.XMP) || undefined;
  return new TextDecoder().decode(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1)) || undefined;
}

export function toStandard(native: TIFFMetadata): StandardMetadata {
  const { fields } = native;
  const text = Object.entries(TEXT_TAGS)
    .map(([keyword, tag]) => ({ keyword, value: textAt(fields, tag) ?? "" }))
    .filter(({ value }) => value);
  const xmp = xmpOf(fields);
  return {
    resolution: resolutionOf(fields),
    orientation: orientationOf(fields),
    ...colorOf(fields),
    exif: exifOf(native),
    xmp,
    iptc: iptcOf(native, xmp),
    text: text.length > 0 ? text : undefined,
    noData: noDataOf(fields),
    isOverview: isOverview(native) || undefined,
    role: native.role,
    parentIndex: native.parentIndex,
  };
}

/** TIFF has no field for comments, so a comment is stored as the description when there is none. */
function textFields(text: readonly TextEntry[]): Directory {
  const find = (keyword: string) => text.find((entry) => entry.keyword === keyword)?.value;
  const toField = (keyword: string): Field | undefined => {
    const value = find(keyword) ?? (keyword === "Description" ? find("Comment") : undefined);
    return value ? { type: "ascii", value } : undefined;
  };
  return Object.fromEntries(Object.entries(TEXT_TAGS).map(([keyword, tag]) => [tag, toField(keyword)]));
}

const isOverview = ({ fields, role }: TIFFMetadata): boolean => role === "overview" || subfileOf(fields).isReduced;

/** `role` and the older `isOverview` overlap. Where they disagree, the one that was changed wins. */
function withRole(fields: Directory, standard: StandardMetadata, base: TIFFMetadata): TIFFMetadata {
  const isRoleChanged = standard.role !== base.role;
  const isPromoted = standard.role === "overview" && !isRoleChanged && !standard.isOverview;
  const role = isPromoted ? undefined : ROLES.find((known) => known === standard.role);
  const leavesOverview = isRoleChanged && base.role === "overview";
  const isReduced = role === "overview" || (Boolean(standard.isOverview) && !leavesOverview);
  const isMask = role === "mask" || (!isRoleChanged && subfileOf(fields).isMask);
  const hasParent = role === "overview" || role === "mask";
  return {
    fields: withoutGaps(withSubfile(fields, { isReduced, isMask })),
    ...(role && { role }),
    ...(hasParent && standard.parentIndex !== undefined && { parentIndex: standard.parentIndex }),
    ...(hasParent && base.isSubIfd !== undefined && { isSubIfd: base.isSubIfd }),
  };
}

const isSameBytes = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a?.length === b?.length && (a?.every((byte, i) => byte === b?.[i]) ?? true);

const withoutGaps = (fields: Directory): Directory => filterFields(fields, () => true);

export function fromStandard(standard: StandardMetadata, given?: TIFFMetadata): TIFFMetadata {
  const { resolution, orientation, text = [] } = standard;
  const base = given ?? { fields: {} };
  const before = given && toStandard(given);
  const xmp = xmpToStore(standard, before);
  const hasNewExif = !isSameBytes(standard.exif, before?.exif);
  const exif = hasNewExif ? parseExif(standard.exif) : undefined;
  const fromExif = filterFields(exif?.directory ?? {}, (tag) => !isStructuralTag(tag));
  let own: Directory = {
    ...filterFields(base.fields, (tag) => !(hasNewExif && CAMERA_TAGS.includes(tag))),
    ...textFields(text),
    ...changedIptcBlocks(base, standard.iptc, before?.iptc),
    [Tag.XMP]: xmp ? { type: "byte", value: new TextEncoder().encode(xmp) } : undefined,
  };
  own = withOrientation(withResolution(own, resolution), orientation);
  own = withNoData(withColor(own, standard), standard.noData);
  // New Exif fills in the fields that the standard view does not set.
  const native = withRole({ ...fromExif, ...withoutGaps(own) }, standard, base);
  const byteOrder = exif ? byteOrderOf(exif) : base.byteOrder;
  return byteOrder ? { ...native, byteOrder } : native;
}
