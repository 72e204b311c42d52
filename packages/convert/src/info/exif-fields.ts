import { type Directory, type Field, numbersOf, parseExif } from "@scanline/exif";

/** The fields that people look for, by their names in Exif 3.0. */
const TAG_NAMES: Readonly<Record<number, string>> = {
  270: "ImageDescription",
  271: "Make",
  272: "Model",
  305: "Software",
  306: "DateTime",
  315: "Artist",
  33432: "Copyright",
  33434: "ExposureTime",
  33437: "FNumber",
  34855: "PhotographicSensitivity",
  36867: "DateTimeOriginal",
  37386: "FocalLength",
  42032: "CameraOwnerName",
  42033: "BodySerialNumber",
  42036: "LensModel",
};
const GPS_TAG_NAMES: Readonly<Record<number, string>> = {
  1: "GPSLatitudeRef",
  2: "GPSLatitude",
  3: "GPSLongitudeRef",
  4: "GPSLongitude",
  6: "GPSAltitude",
};
const EXIF_IFD = 34665;
const GPS_IFD = 34853;
/** A coordinate has degrees, minutes and seconds, and none of these fields has more. */
const MAX_VALUES = 3;

function toText(field: Field): string {
  return typeof field.value === "string" ? field.value : numbersOf(field).slice(0, MAX_VALUES).join(" ");
}

function named(directory: Directory | undefined, names: Readonly<Record<number, string>>): [string, string][] {
  return Object.entries(names).flatMap(([tag, name]) => {
    const field = directory?.[Number(tag)];
    return field ? [[name, toText(field)]] : [];
  });
}

/** The camera, date, credit and place in an Exif blob. */
export function listExifFields(blob: Uint8Array): Record<string, string> {
  const directory = parseExif(blob)?.directory;
  const below = (tag: number) => {
    const field = directory?.[tag];
    return field?.type === "ifd" ? field.value[0] : undefined;
  };
  return Object.fromEntries([
    ...named(directory, TAG_NAMES),
    ...named(below(EXIF_IFD), TAG_NAMES),
    ...named(below(GPS_IFD), GPS_TAG_NAMES),
  ]);
}
