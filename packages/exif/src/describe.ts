import { numberAt } from "./baseline.js";
import { parseExif } from "./blob.js";
import { type Directory, numbersOf } from "./ifd/fields.js";
import * as tags from "./tags.js";

/** A camera or a lens. */
export interface ExifEquipment {
  readonly make?: string;
  readonly model?: string;
}

/** The settings of the shot. */
export interface ExifExposure {
  /** The exposure time: 0.004 is 1/250. */
  readonly seconds?: number;
  readonly fNumber?: number;
  readonly iso?: number;
  /** In millimetres. */
  readonly focalLength?: number;
  /** The focal length that gives the same view on 35 mm film. */
  readonly focalLength35mm?: number;
  /** The exposure compensation, in stops. */
  readonly compensation?: number;
  /** Whether the flash fired. */
  readonly flash?: boolean;
}

/** Where the picture was taken, in degrees. South and west are negative. */
export interface ExifPosition {
  readonly latitude?: number;
  readonly longitude?: number;
  /** In metres above sea level. */
  readonly altitude?: number;
}

/** The fields of Exif that people ask for most. Whatever the file does not have is left out. */
export interface ExifDescription {
  /** When the picture was taken, in ISO 8601, by the camera's clock. It has a time zone only if the file has. */
  readonly date?: string;
  readonly camera?: ExifEquipment;
  readonly lens?: ExifEquipment;
  readonly exposure?: ExifExposure;
  readonly position?: ExifPosition;
  readonly description?: string;
  readonly artist?: string;
  readonly copyright?: string;
  readonly software?: string;
}

/** Without the undefined fields, or undefined when that is all of them. */
function present<Fields extends object>(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined;
}

function childAt(directory: Directory, tag: number): Directory {
  const field = directory[tag];
  return (field?.type === "ifd" && field.value[0]) || {};
}

/** Cameras pad text with spaces and NULs, and a copyright may have two parts with a NUL between them. */
function textAt(directory: Directory, tag: number): string | undefined {
  const value = directory[tag]?.value;
  if (typeof value !== "string") return undefined;
  const parts = value.split("\0").map((part) => part.trim());
  return (tag === tags.COPYRIGHT ? parts.filter(Boolean).join("; ") : parts[0]) || undefined;
}

/** A rational of 0/0 means "unknown". */
const finite = (value: number | undefined): number | undefined => (Number.isFinite(value) ? value : undefined);
const positiveAt = (directory: Directory, tag: number): number | undefined =>
  finite(numberAt(directory, tag)) || undefined;

/** Each date, with the tags of its fraction of a second and its time zone, best first. */
const DATE_TAGS = [
  [tags.DATE_TIME_ORIGINAL, tags.SUB_SEC_TIME_ORIGINAL, tags.OFFSET_TIME_ORIGINAL],
  [tags.DATE_TIME_DIGITIZED, tags.SUB_SEC_TIME_DIGITIZED, tags.OFFSET_TIME_DIGITIZED],
  [tags.DATE_TIME, tags.SUB_SEC_TIME, tags.OFFSET_TIME],
] as const;

function dateOf(fields: Directory): string | undefined {
  for (const [dateTag, fractionTag, zoneTag] of DATE_TAGS) {
    const [, year, month, day, time] =
      /^(\d{4})\D(\d\d)\D(\d\d)\D(\d\d:\d\d:\d\d)/.exec(textAt(fields, dateTag) ?? "") ?? [];
    const date = `${year}-${month}-${day}T${time}`;
    // A camera whose clock was never set writes zeros or blanks.
    if (!time || Number.isNaN(Date.parse(date))) continue;
    const fraction = textAt(fields, fractionTag)?.match(/^\d+$/)?.[0];
    const zone = textAt(fields, zoneTag)?.match(/^[+-]\d\d:\d\d$/)?.[0];
    return date + (fraction ? `.${fraction}` : "") + (zone ?? "");
  }
  return undefined;
}

function exposureOf(fields: Directory): ExifExposure | undefined {
  const flash = finite(numberAt(fields, tags.FLASH));
  return present({
    seconds: positiveAt(fields, tags.EXPOSURE_TIME),
    fNumber: positiveAt(fields, tags.F_NUMBER),
    iso: positiveAt(fields, tags.PHOTOGRAPHIC_SENSITIVITY),
    focalLength: positiveAt(fields, tags.FOCAL_LENGTH),
    focalLength35mm: positiveAt(fields, tags.FOCAL_LENGTH_IN_35MM_FILM),
    compensation: finite(numberAt(fields, tags.EXPOSURE_BIAS_VALUE)),
    flash: flash === undefined ? undefined : (flash & 1) === 1,
  });
}

/** Degrees, minutes and seconds, whose hemisphere is in the tag before them. */
function degreesAt(gps: Directory, tag: number): number | undefined {
  const [degrees = Number.NaN, minutes, seconds] = numbersOf(gps[tag]);
  const sign = /^[SW]/i.test(textAt(gps, tag - 1) ?? "") ? -1 : 1;
  return finite(sign * (degrees + (minutes || 0) / 60 + (seconds || 0) / 3600));
}

const BELOW_SEA_LEVEL = 1;

function positionOf(gps: Directory): ExifPosition | undefined {
  const sign = numberAt(gps, tags.GPS_ALTITUDE_REF) === BELOW_SEA_LEVEL ? -1 : 1;
  return present({
    latitude: degreesAt(gps, tags.GPS_LATITUDE),
    longitude: degreesAt(gps, tags.GPS_LONGITUDE),
    altitude: finite(sign * (numberAt(gps, tags.GPS_ALTITUDE) ?? Number.NaN)),
  });
}

/** The date, camera, lens, exposure and position in an Exif blob, by name. It is empty for a missing or broken blob. */
export function describeExif(exif: Uint8Array | undefined): ExifDescription {
  const directory = parseExif(exif)?.directory ?? {};
  // Some writers put the Exif directory's tags in IFD0.
  const fields = { ...directory, ...childAt(directory, tags.EXIF_IFD) };
  const description = present({
    date: dateOf(fields),
    camera: present({ make: textAt(fields, tags.MAKE), model: textAt(fields, tags.MODEL) }),
    lens: present({ make: textAt(fields, tags.LENS_MAKE), model: textAt(fields, tags.LENS_MODEL) }),
    exposure: exposureOf(fields),
    position: positionOf(childAt(directory, tags.GPS_IFD)),
    description: textAt(fields, tags.IMAGE_DESCRIPTION),
    artist: textAt(fields, tags.ARTIST),
    copyright: textAt(fields, tags.COPYRIGHT),
    software: textAt(fields, tags.SOFTWARE),
  });
  return description ?? {};
}
