import type { Dimension, ImageTypeSpecifier, StandardMetadata, Tiling } from "@scanline/core";
import { describeExif, type ExifDescription } from "@scanline/exif";
import { listExifFields } from "./exif-fields.js";

// These shapes are also what `scanline info --json` prints, so they hold only what JSON can.

/** What an image's samples mean. */
export interface TypeInfo extends Pick<ImageTypeSpecifier, "colorSpace" | "alpha" | "bitsPerSample" | "sampleFormat"> {
  /** For people, such as `16-bit rgb with alpha`. */
  readonly description: string;
}

/** The standard view of an image's metadata, with summaries in place of its bytes. */
export interface MetadataInfo extends Omit<StandardMetadata, "iccProfile" | "exif" | "noData"> {
  readonly iccProfile?: { readonly byteLength: number };
  /** The date, camera, lens, exposure and position, and in `fields` the common tags as text under their Exif names. */
  readonly exif?: ExifDescription & { readonly byteLength: number; readonly fields: Record<string, string> };
  /** NaN and the infinities are spelt out. */
  readonly noData?: number | string;
}

/** One of a file's images. Its size is as stored, before the orientation. */
export interface ImageInfo extends Dimension {
  /** Null when the codec cannot decode the image. */
  readonly type: TypeInfo | null;
  readonly tiling: Tiling | null;
  readonly metadata: MetadataInfo;
}

/** What a file holds. `width` and `height` are those of the first of `images`. */
export interface FileInfo extends Dimension {
  readonly format: string;
  /** The size at which a viewer shows the picture that `convert` takes. */
  readonly upright: Dimension;
  readonly images: readonly ImageInfo[];
  /** The damage that was met. */
  readonly warnings: readonly string[];
}

export function reportType(type: ImageTypeSpecifier): TypeInfo {
  const { colorSpace, alpha, bitsPerSample, sampleFormat } = type;
  return { description: String(type), colorSpace, alpha, bitsPerSample, sampleFormat };
}

export const reportMetadata = ({ iccProfile, exif, noData, ...rest }: StandardMetadata = {}): MetadataInfo => ({
  ...rest,
  ...(noData !== undefined && { noData: Number.isFinite(noData) ? noData : String(noData) }),
  ...(iccProfile && { iccProfile: { byteLength: iccProfile.length } }),
  ...(exif && { exif: { byteLength: exif.length, ...describeExif(exif), fields: listExifFields(exif) } }),
});
