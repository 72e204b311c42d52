import type { IPTCFields } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import { type Directory, type Field, listIptcBlockExtras, numbersOf, readIptc, updateIptcBlock } from "@scanline/exif";
import { bytesAt, Tag } from "../tags.js";
import type { TIFFMetadata } from "./format.js";

// IPTC's fields are in XMP, in a field of their own, among Photoshop's resources, or in several of these.

const BLOCK_TAGS = [Tag.IPTC, Tag.PhotoshopResources];
const LONG_BYTES = 4;

/** Photoshop gives the IPTC field the type LONG, although it holds bytes. */
export function blockAt({ fields, byteOrder }: TIFFMetadata, tag: number): Uint8Array | undefined {
  if (fields[tag]?.type !== "long") return bytesAt(fields, tag);
  const words = numbersOf(fields[tag]);
  const bytes = new Uint8Array(words.length * LONG_BYTES);
  const view = viewOf(bytes);
  for (const [i, word] of words.entries()) view.setUint32(i * LONG_BYTES, word, byteOrder !== "BIG_ENDIAN");
  return bytes;
}

export const blockField = (value: Uint8Array | undefined): Field | undefined => value && { type: "undefined", value };

export const iptcOf = (native: TIFFMetadata, xmp: string | undefined): IPTCFields | undefined =>
  readIptc(xmp, blockAt(native, Tag.IPTC) ?? blockAt(native, Tag.PhotoshopResources));

/** The blocks that a change of `iptc` alters. */
export function changedIptcBlocks(
  base: TIFFMetadata,
  iptc: IPTCFields | undefined,
  before: IPTCFields | undefined,
): Directory {
  const changes = BLOCK_TAGS.flatMap((tag) => {
    const block = blockAt(base, tag);
    const updated = updateIptcBlock(block, iptc, before);
    return updated === block ? [] : [[tag, blockField(updated)]];
  });
  return Object.fromEntries(changes);
}

/** The IPTC field as plain bytes, which are the same in a file of either byte order. */
export const iptcAsBytes = (native: TIFFMetadata): Directory =>
  native.fields[Tag.IPTC]?.type === "long" ? { [Tag.IPTC]: blockField(blockAt(native, Tag.IPTC)) } : {};

export const listIptcExtras = (native: TIFFMetadata, xmp: string | undefined): string[] => [
  ...new Set(BLOCK_TAGS.flatMap((tag) => listIptcBlockExtras(blockAt(native, tag), xmp))),
];
