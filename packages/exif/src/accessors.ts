import { orientationOf, type Resolution, resolutionOf, withOrientation, withResolution } from "./baseline.js";
import { type Exif, isEmpty, parseBlob, parseExif, serializeExif } from "./blob.js";
import type { Directory } from "./ifd/fields.js";
import { parseDirectory } from "./ifd/parse.js";
import { parseThumbnail, type Thumbnail } from "./thumbnail.js";

type Blob = Uint8Array | undefined;

const firstDirectory = (exif: Blob): Directory => parseBlob(exif, parseDirectory) ?? {};

function edit(blob: Blob, change: (exif: Exif) => Partial<Exif>): Blob {
  const before = parseExif(blob) ?? { directory: {} };
  const after = { ...before, ...change(before) };
  if (after.directory === before.directory && after.thumbnail === before.thumbnail) return blob;
  return isEmpty(after) ? undefined : serializeExif(after);
}

/** The orientation, 1 to 8, if the blob has one. */
export const readOrientation = (exif: Uint8Array | undefined): number | undefined =>
  orientationOf(firstDirectory(exif));

/** Pixels per inch, if the blob says. */
export const readResolution = (exif: Uint8Array | undefined): Resolution | undefined =>
  resolutionOf(firstDirectory(exif));

/** The thumbnail, if the blob has one. A JPEG's bytes are a view of the blob, and have not been checked. */
export const readThumbnail = (exif: Uint8Array | undefined): Thumbnail | undefined => parseBlob(exif, parseThumbnail);

/** The blob with this orientation, or with none. It is the same blob when nothing changes, and undefined when empty. */
export const setOrientation = (exif: Uint8Array | undefined, orientation: number | undefined): Uint8Array | undefined =>
  edit(exif, ({ directory }) => ({ directory: withOrientation(directory, orientation) }));

/** The blob with this resolution, or with none. It is the same blob when nothing changes, and undefined when empty. */
export const setResolution = (
  exif: Uint8Array | undefined,
  resolution: Resolution | undefined,
): Uint8Array | undefined => edit(exif, ({ directory }) => ({ directory: withResolution(directory, resolution) }));

/** The blob with this JPEG file as its thumbnail, or with none. No byte of the old thumbnail remains. */
export const setThumbnail = (exif: Uint8Array | undefined, jpeg: Uint8Array | undefined): Uint8Array | undefined =>
  edit(exif, ({ directory }) => ({
    // Readers take an IFD0 without entries for damage.
    directory: jpeg && isEmpty({ directory }) ? withOrientation(directory, 1) : directory,
    thumbnail: jpeg && { format: "jpeg", bytes: jpeg },
  }));
