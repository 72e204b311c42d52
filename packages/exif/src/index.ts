/**
 * TIFF image file directories, Exif and XMP for Scanline's codecs.
 * @packageDocumentation
 */

export {
  readOrientation,
  readResolution,
  readThumbnail,
  setOrientation,
  setResolution,
  setThumbnail,
} from "./accessors.js";
export { orientationOf, type Resolution, resolutionOf, withOrientation, withResolution } from "./baseline.js";
export { type Exif, parseExif, serializeExif } from "./blob.js";
export { deriveDirectory, deriveExifAndXmp } from "./derive.js";
export {
  type BytesField,
  type DirectoriesField,
  type Directory,
  type Field,
  filterFields,
  type NumbersField,
  numbersOf,
  type TextField,
} from "./ifd/fields.js";
export { type Header, type Layout, offsetSize, parseHeader, serializeHeader, serializeOffset } from "./ifd/header.js";
export {
  type Entry,
  type Ifd,
  type ParseGuards,
  type Parser,
  parseBytes,
  parseDirectory,
  parseFromStream,
  parseIfd,
  parseNumbers,
} from "./ifd/parse.js";
export { type Placement, type SerializedIfd, serializeIfd } from "./ifd/serialize.js";
export type { Thumbnail } from "./thumbnail.js";
