import type { JPEGColorModel } from "../color-model.js";
import type { JPEGComponent } from "../frame.js";
import type { JPEGSegment } from "../markers.js";

/** Pixels per unit. With the unit `none`, only the ratio of the two counts. */
export interface JPEGDensity {
  readonly unit: "none" | "inch" | "cm";
  readonly x: number;
  readonly y: number;
}

/** A thumbnail as JFIF stores it: a JPEG file, RGB pixels, or indices into 256 RGB colours. */
export type JPEGThumbnail =
  | { readonly format: "jpeg"; readonly bytes: Uint8Array }
  | { readonly format: "rgb"; readonly bytes: Uint8Array; readonly width: number; readonly height: number }
  | {
      readonly format: "palette";
      readonly bytes: Uint8Array;
      readonly width: number;
      readonly height: number;
      readonly palette: Uint8Array;
    };

/** The native view of a JPEG file's metadata. */
export interface JPEGMetadata {
  /** How the file that was read is coded, by its frame header and its JFIF and Adobe segments. A write ignores it. */
  readonly coding?: {
    readonly progressive: boolean;
    readonly colorModel: JPEGColorModel;
    readonly components: readonly JPEGComponent[];
  };
  /** From the JFIF segment. */
  readonly density?: JPEGDensity;
  /** From the JFIF segment and its extensions. Exif holds its own. */
  readonly thumbnails?: readonly JPEGThumbnail[];
  /** A TIFF structure, starting at its byte order mark. */
  readonly exif?: Uint8Array;
  readonly iccProfile?: Uint8Array;
  readonly xmp?: string;
  /** The properties that did not fit the segment of `xmp`, which names them by a digest. */
  readonly extendedXmp?: { readonly guid: string; readonly text: string };
  readonly comments?: readonly string[];
  /** Every other APPn segment, in the file's order. */
  readonly segments?: readonly JPEGSegment[];
  /** Plain names of what the file that was read holds beside the picture, such as a motion photo's video. */
  readonly attachments?: readonly string[];
}

/** Without the fields that are undefined or empty lists. */
export const compact = (metadata: JPEGMetadata): JPEGMetadata =>
  Object.fromEntries(
    Object.entries(metadata).filter(
      ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
    ),
  );
