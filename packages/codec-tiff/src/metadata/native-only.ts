// What a TIFF's fields hold beyond the standard view.
import { filterFields, resourcesWithoutPosition } from "@scanline/exif";
import { bytesAt, Tag, textAt } from "../tags.js";
import { hasBandMeanings } from "./bands.js";
import { exifLosesMakerNote } from "./exif.js";
import type { TIFFMetadata } from "./format.js";
import { GEO_TAGS, isGeoreferenced } from "./georeferencing.js";
import { blockAt, blockField, listIptcExtras } from "./iptc.js";
import { xmpOf } from "./standard.js";

/** Vendors' blocks and Photoshop's layers may hold copies of the Exif data. */
const POSITION_TAGS: readonly number[] = [...GEO_TAGS, Tag.DNGPrivateData, Tag.ImageSourceData];
/** GDAL copies a photo's Exif into items such as EXIF_GPSLatitude. */
const POSITION_ITEM = /<Item\s+name="[^"<>]{0,64}(?:GPS|latitude|longitude)[^<>]*>[^<]*<\/Item>/gi;

export function listNativeOnly(native: TIFFMetadata): string[] {
  const { fields } = native;
  return [
    ...(isGeoreferenced(fields) ? ["the georeferencing"] : []),
    ...(hasBandMeanings(fields) ? ["the bands' names, scales and offsets"] : []),
    ...(fields[Tag.ImageSourceData] ? ["Photoshop's layers"] : []),
    ...(exifLosesMakerNote(native) ? ["the camera's maker note"] : []),
    ...listIptcExtras(native, xmpOf(fields)),
  ];
}

export function withoutPosition(native: TIFFMetadata): TIFFMetadata {
  const resources = resourcesWithoutPosition(bytesAt(native.fields, Tag.PhotoshopResources));
  const items = textAt(native.fields, Tag.GDALMetadata)?.replace(POSITION_ITEM, "");
  const fields = filterFields(
    {
      ...native.fields,
      [Tag.IPTC]: blockField(resourcesWithoutPosition(blockAt(native, Tag.IPTC))),
      [Tag.PhotoshopResources]: resources && { type: "byte", value: resources },
      [Tag.GDALMetadata]: items ? { type: "ascii", value: items } : undefined,
    },
    (tag) => !POSITION_TAGS.includes(tag),
  );
  return { ...native, fields };
}
