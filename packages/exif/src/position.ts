import type { IIOMetadata, IPTCFields, TextEntry } from "@scanline/core";
import { isEmpty, parseExif, serializeExif } from "./blob.js";
import { type Directory, decodeText, type Field, fieldsOf } from "./ifd/fields.js";
import { filterIptcText, isIim } from "./iptc.js";
import { filterResources } from "./photoshop.js";
import * as tags from "./tags.js";
import { anyPrefix, attributes, elements, removeProperties, withoutEncodedPictures } from "./xmp/properties.js";

/** Exif's GPS properties, which IPTC's locations use too, and those of drones (DJI writes "Longtitude") and of phones. */
const XMP_PROPERTIES =
  "(?:GPS|Gps)\\w*|\\w{0,40}(?:[Ll]atitude|[Ll]ongt?itude|Altitude)\\w{0,40}|\\w{0,40}(?:Lat|Lon|Lng)|lat|long?|EarthPose|Coordinates|LocationInformation";

/** Properties that people type into. Others are not searched, since editing settings are often pairs of decimals too. */
const XMP_FREE_TEXT =
  "title|Headline|Instructions|Label|Location|Sublocation|coverage|ImageDescription|UserComment|Comment|[Nn]otes|[Cc]aption";

/** ImageMagick copies Exif and XMP to text: single fields under their names, and whole blocks in hex. */
const POSITION_KEYWORD = /gps|latitude|longt?itude|^geo\W?(?:location|position|tag)|^(?:position|coordinates)$/i;

/** Coordinates in free text: after a label, as a pair of decimals, in degrees and minutes, or inside a hex dump. */
const POSITION_TEXT =
  /gps\w{0,24}\s?[:=]|\b(?:gps\w{0,24}|lat|lon|lng|latitude|longitude)\W{1,8}[NSEW]?\s?\d|\bgeo:-?\d|\b\d{1,2}\.\d{4,12}°? ?[NS]?(?:[,;/ ] ?-?|[+-])\d{1,3}\.\d{4}|\d ?(?:°|deg) ?\d{1,2}(?:\.\d{1,12})? ?['′]|\d\.\d{1,12}°? ?[NS]\b[,; ]{1,2}\d|Raw profile type/i;

/** Photoshop's thumbnails and its copies of Exif and XMP. */
const COPY_RESOURCES = [0x0409, 0x040c, 0x0422, 0x0423, 0x0424];

const VENDOR_TAGS = [tags.MAKER_NOTE, tags.DNG_PRIVATE_DATA];

const tellsPosition = (text: string): boolean => POSITION_TEXT.test(text);

/** Bytes as text, whether they are in UTF-8 or, as in Windows' tags and many user comments, UTF-16. */
const looseText = (bytes: Uint8Array): string => decodeText(bytes.filter((byte) => byte !== 0)).value;

/** Whether an embedded file has metadata of its own. */
const hasOwnMetadata = (bytes: Uint8Array): boolean => {
  const text = looseText(bytes);
  return /Exif(?:II|MM)|ns\.adobe\.com|Photoshop 3\.0/.test(text) || tellsPosition(text);
};

function cleanXmp(xmp: string): string {
  const cleaned = withoutEncodedPictures(removeProperties(xmp, anyPrefix(XMP_PROPERTIES)));
  const names = anyPrefix(XMP_FREE_TEXT);
  const clean = (property: string) => (tellsPosition(property.replace(/&(?:apos|#39|#x27);/g, "'")) ? "" : property);
  return cleaned.replace(elements(names), clean).replace(attributes(names), clean);
}

function cleanField(tag: number, field: Field, hasPosition: boolean): Field | undefined {
  const { type, value } = field;
  if (tag === tags.GPS_IFD) return undefined;
  // A camera that knows its position may repeat it in a maker note, in a form that only its maker can read.
  if (VENDOR_TAGS.includes(tag)) return hasPosition ? undefined : field;
  if (type === "ifd") return { type, value: value.map((child) => cleanDirectory(child, hasPosition)) };
  const text = value instanceof Uint8Array ? looseText(value) : value;
  if (typeof text !== "string" || tag === tags.ICC_PROFILE) return field;
  if (tag === tags.XMP) return { type: "byte", value: new TextEncoder().encode(cleanXmp(text)) };
  if (!(value instanceof Uint8Array)) return tellsPosition(text) ? undefined : field;
  if (tag !== tags.PHOTOSHOP_RESOURCES) return hasOwnMetadata(value) ? undefined : field;
  const resources = resourcesWithoutPosition(value);
  return resources && { type: "undefined", value: resources };
}

function cleanDirectory(directory: Directory, hasPosition = tags.GPS_IFD in directory): Directory {
  const fields = fieldsOf(directory).map(([tag, field]) => [tag, cleanField(tag, field, hasPosition)]);
  return Object.fromEntries(fields.filter(([, field]) => field));
}

/** The blob is always rebuilt, since bytes that no field refers to may be an old GPS directory. */
function cleanExif(blob: Uint8Array): Uint8Array | undefined {
  const exif = parseExif(blob);
  if (!exif) return undefined;
  const { thumbnail } = exif;
  const isClean = thumbnail?.format !== "jpeg" || !hasOwnMetadata(thumbnail.bytes);
  const cleaned = { ...exif, directory: cleanDirectory(exif.directory), thumbnail: isClean ? thumbnail : undefined };
  return isEmpty(cleaned) ? undefined : serializeExif(cleaned);
}

function cleanIptc({ caption, keywords, ...rest }: IPTCFields): IPTCFields {
  // Flickr's "machine tags" are keywords such as "geo:lat=51.5".
  const kept = keywords?.filter((keyword) => !tellsPosition(keyword));
  return { ...(caption && !tellsPosition(caption) && { caption }), ...rest, ...(kept?.length && { keywords: kept }) };
}

const keepsText = ({ keyword, value }: TextEntry): boolean => !POSITION_KEYWORD.test(keyword) && !tellsPosition(value);

/**
 * For `MetadataFormat.withoutPosition`: Photoshop's image resources, or a bare IIM block, without IPTC text that holds
 * coordinates and without the copies of Exif, XMP and the picture.
 */
export function resourcesWithoutPosition(block: Uint8Array | undefined): Uint8Array | undefined {
  const cleaned = filterIptcText(block, (text) => !tellsPosition(text));
  return cleaned && isIim(cleaned) ? cleaned : filterResources(cleaned, (id) => !COPY_RESOURCES.includes(id));
}

/**
 * A copy of the metadata without the coordinates of where the picture was taken: in Exif, XMP, text, comments, thumbnails
 * and vendors' blocks. The rest stays, including place names that someone typed.
 */
export function removePosition<Native>(metadata: IIOMetadata<Native>): IIOMetadata<Native> {
  const { exif, xmp, text, iptc } = metadata.standard;
  const kept = text?.filter(keepsText);
  const cleaned = metadata.clone().mergeStandard({
    exif: exif && cleanExif(exif),
    xmp: xmp && cleanXmp(xmp),
    text: kept?.length ? kept : undefined,
    iptc: iptc && cleanIptc(iptc),
  });
  if (cleaned.format.withoutPosition) cleaned.native = cleaned.format.withoutPosition(cleaned.native);
  return cleaned;
}
