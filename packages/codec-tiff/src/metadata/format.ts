import type { ByteOrder, MetadataFormat } from "@scanline/core";
import { type Directory, filterFields, numbersOf } from "@scanline/exif";
import { Photometric, Tag } from "../tags.js";
import { deriveFields } from "./derive.js";
import { listNativeOnly, withoutPosition } from "./native-only.js";
import { fromStandard, toStandard } from "./standard.js";

/** The fields of one image of a TIFF. */
export interface TIFFMetadata {
  /**
   * By tag, known or not, without the offsets and lengths of strips, tiles and child images. A writer ignores those that
   * say how pixels are stored.
   */
  readonly fields: Directory;
  /** Of the file that the fields came from. Opaque values, such as maker notes, depend on it. */
  readonly byteOrder?: ByteOrder;
  /** What the image is in its file, as in the standard view. The reader works it out from the order of the directories. */
  readonly role?: "page" | "overview" | "mask";
  /** For an overview or a mask, the index of the image that it belongs to. */
  readonly parentIndex?: number;
  /** For an overview or a mask, whether it is a SubIFD or in the main chain. A sequence stores it in the same way. */
  readonly isSubIfd?: boolean;
}

const STORAGE_TAGS: readonly number[] = [
  Tag.PhotometricInterpretation,
  Tag.BitsPerSample,
  Tag.SamplesPerPixel,
  Tag.SampleFormat,
  Tag.ExtraSamples,
];
const PLAIN_PHOTOMETRICS: readonly unknown[] = [Photometric.WhiteIsZero, Photometric.BlackIsZero, Photometric.Rgb];

/** The writer keeps an uncommon depth and gray's polarity only when the metadata has them. */
function storageOnly({ fields }: TIFFMetadata): TIFFMetadata | undefined {
  const isPlain = PLAIN_PHOTOMETRICS.includes(numbersOf(fields[Tag.PhotometricInterpretation])[0]);
  return isPlain ? { fields: filterFields(fields, (tag) => STORAGE_TAGS.includes(tag)) } : undefined;
}

/** The format of a TIFF image's metadata, for `metadata.as` and `new IIOMetadata`. */
export const TIFF_METADATA: MetadataFormat<TIFFMetadata> = {
  name: "tiff",
  toStandard,
  fromStandard,
  listNativeOnly,
  withoutPosition,
  storageOnly,
  derive: (native, change, warn = () => {}) => ({ ...native, fields: deriveFields(native.fields, change, warn) }),
};
