import { withoutUndefined } from "@scanline/codec-support";
import type { Dimension, FramePlacement, IIOMetadata, MetadataFormat } from "@scanline/core";
import {
  deriveExifAndXmp,
  readIptc,
  readOrientation,
  readResolution,
  setOrientation,
  setResolution,
  xmpToStore,
} from "@scanline/exif";

/**
 * The metadata of a WebP image, or of an animation as a whole. The orientation and the resolution are inside `exif`,
 * and IPTC's fields inside `xmp`. Every frame of an animation has the file's profile, Exif and XMP.
 */
export interface WebPMetadata {
  /** The ICCP chunk. */
  readonly iccProfile?: Uint8Array;
  /** The EXIF chunk, from its byte order mark on. */
  readonly exif?: Uint8Array;
  /** The XMP chunk. */
  readonly xmp?: string;
  /** How long a frame is shown, as stored: browsers show a frame of up to 10 milliseconds for 100. */
  readonly delayMs?: number;
  /** How many times an animation plays in all; 0 is forever. In writing, the stream's overrules the first frame's. */
  readonly loopCount?: number;
  /** Present on frames read with `composite: false`. */
  readonly frame?: FramePlacement;
  /** Marks a frame of an animation. */
  readonly role?: "frame";
  /** In stream metadata: the size of the canvas. The writer uses it for frames that have a placement. */
  readonly canvas?: Dimension;
  /** In stream metadata: the red, green, blue and alpha suggested for the canvas. Browsers and this reader ignore it. */
  readonly backgroundColor?: readonly number[];
}

/** WebP's metadata format, for `metadata.as(WEBP_METADATA).native`. */
export const WEBP_METADATA: MetadataFormat<WebPMetadata> = {
  name: "webp",
  toStandard: ({ iccProfile, exif, xmp, delayMs, loopCount, frame, role }) => ({
    iccProfile,
    exif,
    xmp,
    iptc: readIptc(xmp),
    orientation: readOrientation(exif),
    resolution: readResolution(exif),
    delayMs,
    loopCount,
    frame,
    role,
  }),
  fromStandard(standard, base) {
    const { iccProfile, exif, orientation, resolution, delayMs, loopCount, frame, role } = standard;
    return withoutUndefined({
      ...base,
      iccProfile,
      exif: setResolution(setOrientation(exif, orientation), resolution),
      xmp: xmpToStore(standard, base && WEBP_METADATA.toStandard(base)),
      delayMs,
      loopCount,
      frame,
      role: role === "frame" ? role : undefined,
    });
  },
  derive: (native, change, warn) => ({
    ...native,
    ...deriveExifAndXmp(WEBP_METADATA.toStandard(native), change, warn),
  }),
};

export const nativeOf = (metadata: IIOMetadata | null): WebPMetadata => metadata?.as(WEBP_METADATA).native ?? {};
