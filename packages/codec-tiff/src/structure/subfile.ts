import type { Directory } from "@scanline/exif";
import { long, numberAt, Photometric, Tag } from "../tags.js";

// TIFF 6.0 section 8: NewSubfileType says whether an image is a reduced copy of another, or a transparency mask.

const REDUCED_BIT = 1;
const MASK_BIT = 4;
/** The value of the older SubfileType field for a reduced copy. */
const REDUCED_SUBFILE = 2;

/** The tags that {@link subfileOf} reads. */
export const SUBFILE_TAGS: readonly number[] = [Tag.NewSubfileType, Tag.SubfileType, Tag.PhotometricInterpretation];

/** What an image's fields say that it is. The mask of an overview is both. */
export interface Subfile {
  readonly isReduced: boolean;
  readonly isMask: boolean;
}

export function subfileOf(fields: Directory): Subfile {
  const bits = numberAt(fields, Tag.NewSubfileType) ?? 0;
  return {
    isReduced: (bits & REDUCED_BIT) !== 0 || numberAt(fields, Tag.SubfileType) === REDUCED_SUBFILE,
    isMask: (bits & MASK_BIT) !== 0 || numberAt(fields, Tag.PhotometricInterpretation) === Photometric.Mask,
  };
}

export const isFullImage = ({ isReduced, isMask }: Subfile): boolean => !isReduced && !isMask;

/** The fields with NewSubfileType set as asked. Its other bits stay. */
export function withSubfile(fields: Directory, changes: Partial<Subfile>): Directory {
  const current = subfileOf(fields);
  const { isReduced = current.isReduced, isMask = current.isMask } = changes;
  const oldBits = numberAt(fields, Tag.NewSubfileType) ?? 0;
  const bits = (oldBits & ~(REDUCED_BIT | MASK_BIT)) | (isReduced ? REDUCED_BIT : 0) | (isMask ? MASK_BIT : 0);
  const isUnchanged = isReduced === current.isReduced && isMask === current.isMask;
  if (isUnchanged && (!isMask || bits === oldBits)) return fields;
  const hasMaskPhotometric = numberAt(fields, Tag.PhotometricInterpretation) === Photometric.Mask;
  return {
    ...fields,
    [Tag.NewSubfileType]: long(bits >>> 0),
    [Tag.SubfileType]: undefined,
    ...(hasMaskPhotometric && !isMask && { [Tag.PhotometricInterpretation]: undefined }),
  };
}
