/**
 * TIFF image file directories, Exif, XMP and IPTC for Scanline and its codecs.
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
export { markAsSRGB } from "./color.js";
export { copyrightOf } from "./copyright.js";
export { deriveDirectory, deriveExifAndXmp } from "./derive.js";
export {
  describeExif,
  type ExifDescription,
  type ExifEquipment,
  type ExifExposure,
  type ExifPosition,
} from "./describe.js";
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
export { listIptcBlockExtras, readIptc, updateIptcBlock } from "./iptc.js";
export { withoutStaleMakerNote } from "./maker-note.js";
export { filterResources } from "./photoshop.js";
export { removePosition, resourcesWithoutPosition } from "./position.js";
export type { Thumbnail } from "./thumbnail.js";
export { setXmpOrientation } from "./xmp/properties.js";
export { xmpToStore } from "./xmp/store.js";
