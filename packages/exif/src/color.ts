import type { IIOMetadata } from "@scanline/core";
import { parseExif, serializeExif } from "./blob.js";
import { type Directory, type Field, fieldsOf } from "./ifd/fields.js";
import { anyPrefix, removeProperties, setProperties } from "./xmp/properties.js";

const COLOR_SPACE = 0xa001;
const SRGB = 1;
const INTEROPERABILITY_IFD = 0xa005;
const INTEROPERABILITY_INDEX = 1;
/** DCF's names for files in Adobe RGB and in sRGB. */
const [OPTION_FILE, BASIC_FILE] = ["R03", "R98"];
/** TransferFunction, WhitePoint, PrimaryChromaticities, InterColorProfile and Gamma. */
const STALE_TAGS = [301, 318, 319, 34675, 0xa500];
const STALE_PROPERTIES = "ICCProfile|ColorMode|TransferFunction|WhitePoint|PrimaryChromaticities|Gamma";

function correctField(tag: number, field: Field, parentTag: number | undefined): Field | undefined {
  if (STALE_TAGS.includes(tag)) return undefined;
  if (field.type === "ifd") return { ...field, value: field.value.map((child) => correctDirectory(child, tag)) };
  if (tag === COLOR_SPACE) return { type: "short", value: [SRGB] };
  const isIndex = parentTag === INTEROPERABILITY_IFD && tag === INTEROPERABILITY_INDEX;
  return isIndex && field.value === OPTION_FILE ? { type: "ascii", value: BASIC_FILE } : field;
}

function correctDirectory(directory: Directory, parentTag?: number): Directory {
  const fields = fieldsOf(directory).map(([tag, field]) => [tag, correctField(tag, field, parentTag)] as const);
  return Object.fromEntries(fields.filter(([, field]) => field));
}

/** The thumbnail is left out, since its samples are still in the old colour space. */
function correctExif(blob: Uint8Array): Uint8Array {
  const exif = parseExif(blob);
  return exif ? serializeExif({ ...exif, directory: correctDirectory(exif.directory), thumbnail: undefined }) : blob;
}

/** Corrects the colour fields of Exif and XMP in `metadata`, for pixels that have been converted to sRGB. */
export function markAsSRGB(metadata: IIOMetadata): void {
  const { exif, xmp } = metadata.standard;
  metadata.mergeStandard({
    exif: exif && correctExif(exif),
    xmp: xmp && setProperties(removeProperties(xmp, anyPrefix(STALE_PROPERTIES)), "ColorSpace", () => SRGB),
  });
}
