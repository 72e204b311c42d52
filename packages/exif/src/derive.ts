import { warnOfDropped } from "@scanline/codec-support";
import type { ImageChange, StandardMetadata } from "@scanline/core";
import {
  long,
  numberAt,
  type Resolution,
  rational,
  resolutionOf,
  withOrientation,
  withResolution,
} from "./baseline.js";
import { isEmpty, parseExif, serializeExif } from "./blob.js";
import { type Directory, decodeText, type Field, fieldsOf, filterFields } from "./ifd/fields.js";
import * as tags from "./tags.js";
import { deriveXmp } from "./xmp/derive.js";

const FIRST_TRANSPOSING_ORIENTATION = 5;
/** Places in the old picture, and Photoshop's blocks with their thumbnails, paths and layers. */
const STALE_TAGS = [tags.SUBJECT_AREA, tags.SUBJECT_LOCATION, tags.PHOTOSHOP_RESOURCES, tags.PHOTOSHOP_LAYERS];
/** These can hold previews in undocumented and even encrypted forms, so they are dropped whole. */
const VENDOR_TAGS = [tags.MAKER_NOTE, tags.DNG_PRIVATE_DATA];

const isJpegStart = (byte: number, i: number, bytes: Uint8Array): boolean =>
  byte === 0xff && bytes[i + 1] === 0xd8 && bytes[i + 2] === 0xff && bytes[i + 3]! >= 0xc0;

const holdsJpeg = (tag: number, { value }: Field): boolean =>
  tag !== tags.ICC_PROFILE && value instanceof Uint8Array && value.some(isJpegStart);

/** A turn crops nothing away, so the maker note may stay. */
function isStale(tag: number, field: Field, { orientation }: ImageChange): boolean {
  return STALE_TAGS.includes(tag) || holdsJpeg(tag, field) || (orientation === 1 && VENDOR_TAGS.includes(tag));
}

/** Scales a pair of fields that count pixels per unit of length. */
function deriveDensity(directory: Directory, xTag: number, yTag: number, change: ImageChange): Directory {
  const { scale, orientation } = change;
  const [x, y] = [numberAt(directory, xTag), numberAt(directory, yTag)];
  if (orientation >= FIRST_TRANSPOSING_ORIENTATION) return { [xTag]: directory[yTag], [yTag]: directory[xTag] };
  if (!x || !y || !Number.isFinite(x + y) || (scale.x === 1 && scale.y === 1)) return {};
  return { [xTag]: rational(x / scale.x), [yTag]: rational(y / scale.y) };
}

function deriveField(tag: number, field: Field, change: ImageChange, resolution: Resolution | undefined): Field {
  if (tag === tags.IMAGE_WIDTH || tag === tags.PIXEL_X_DIMENSION) return long(change.width);
  if (tag === tags.IMAGE_LENGTH || tag === tags.PIXEL_Y_DIMENSION) return long(change.height);
  if (field.type === "ifd") return { ...field, value: field.value.map((child) => deriveFields(child, change)) };
  const { value } = field;
  const xmp = tag === tags.XMP && (value instanceof Uint8Array ? decodeText(value).value : value);
  if (typeof xmp !== "string") return field;
  return { type: "byte", value: new TextEncoder().encode(deriveXmp(xmp, change, resolution)) };
}

function deriveFields(directory: Directory, change: ImageChange, resolution?: Resolution): Directory {
  const kept = filterFields(directory, (tag, field) => !(change.altersPicture && isStale(tag, field, change)));
  return {
    ...Object.fromEntries(fieldsOf(kept).map(([tag, field]) => [tag, deriveField(tag, field, change, resolution)])),
    ...deriveDensity(kept, tags.FOCAL_PLANE_X_RESOLUTION, tags.FOCAL_PLANE_Y_RESOLUTION, change),
  };
}

/**
 * Corrects an image's own directory, and the XMP in it, as {@link deriveExifAndXmp} does a blob.
 * @param resolution - The new image's, which core has worked out. Without it, the directory's own is scaled.
 */
export function deriveDirectory(directory: Directory, change: ImageChange, resolution?: Resolution): Directory {
  const scaled =
    resolution && resolutionOf(directory)
      ? withResolution(directory, resolution)
      : { ...directory, ...deriveDensity(directory, tags.X_RESOLUTION, tags.Y_RESOLUTION, change) };
  const upright = change.orientation !== 1 && scaled[tags.ORIENTATION] ? withOrientation(scaled, 1) : scaled;
  return filterFields(deriveFields(upright, change, resolutionOf(upright)), () => true);
}

type Warn = (code: string, message: string) => void;

function listMakerNote({ [tags.EXIF_IFD]: field }: Directory): string[] {
  return field?.type === "ifd" && field.value[0]?.[tags.MAKER_NOTE] ? ["the camera's maker note"] : [];
}

function deriveExif(
  blob: Uint8Array,
  change: ImageChange,
  resolution?: Resolution,
  warn?: Warn,
): Uint8Array | undefined {
  const exif = parseExif(blob);
  if (!exif) return change.altersPicture ? undefined : blob;
  const directory = deriveDirectory(exif.directory, change, resolution);
  warnOfDropped(listMakerNote(exif.directory), listMakerNote(directory), warn);
  const derived = { ...exif, directory, thumbnail: change.altersPicture ? undefined : exif.thumbnail };
  return isEmpty(derived) ? undefined : serializeExif(derived);
}

/**
 * Exif and XMP that are correct for changed pixels, for a codec's `MetadataFormat.derive`: sizes, resolution and orientation
 * are corrected, and no byte remains of a picture that would show what was cropped away.
 * @param standard - The standard view of what `derive` was given, whose resolution core has already corrected.
 */
export function deriveExifAndXmp(
  { exif, xmp, resolution }: StandardMetadata,
  change: ImageChange,
  warn?: Warn,
): { exif: Uint8Array | undefined; xmp: string | undefined } {
  return { exif: exif && deriveExif(exif, change, resolution, warn), xmp: xmp && deriveXmp(xmp, change, resolution) };
}
