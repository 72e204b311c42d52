import { withoutUndefined } from "@scanline/codec-support";
import type { FramePlacement, MetadataFormat, TextEntry } from "@scanline/core";
import { deriveExifAndXmp, readIptc, xmpToStore } from "@scanline/exif";

/** The native view of a GIF frame's metadata. */
export interface GIFMetadata {
  /** In milliseconds, as stored: browsers show a frame of under 20 for 100. Absent without a graphic control block. */
  readonly delayMs?: number;
  /** How many times the animation plays in all; 0 is forever. The same on every frame. */
  readonly loopCount?: number;
  /** Present on frames read with `composite: false`. */
  readonly frame?: FramePlacement;
  /** Marks a frame of an animation. */
  readonly role?: "frame";
  /** As read. The writer follows the `progressive` option. */
  readonly interlaced?: boolean;
  /** Those before the frame, and for the last frame those after it too. */
  readonly comments?: readonly string[];
  readonly xmp?: string;
  /** The same on every frame. */
  readonly iccProfile?: Uint8Array;
}

/** The native view of the metadata of a GIF file as a whole. */
export interface GIFStreamMetadata {
  readonly version?: "87a" | "89a";
  /** The canvas. The writer uses it for frames that have a placement. */
  readonly width?: number;
  readonly height?: number;
  /** As read. Browsers ignore it, and so does the reader. */
  readonly backgroundColorIndex?: number;
  /** As read: a pixel's width over its height, where the file gives it. */
  readonly pixelAspectRatio?: number;
  /** How many times the animation plays in all; 0 is forever. In writing, it overrules the first frame's. */
  readonly loopCount?: number;
}

const COMMENT = "Comment";

/** A comment has no keyword, so any other goes in front of its text. */
const toComment = ({ keyword, value }: TextEntry): string => (keyword === COMMENT ? value : `${keyword}: ${value}`);

/** The format of a frame's metadata: `metadata.as(GIF_METADATA).native` is a {@link GIFMetadata}. */
export const GIF_METADATA: MetadataFormat<GIFMetadata> = {
  name: "gif",
  toStandard: ({ delayMs, loopCount, frame, role, comments, xmp, iccProfile }) => ({
    delayMs,
    loopCount,
    frame,
    role,
    iptc: readIptc(xmp),
    text: comments?.length ? comments.map((value) => ({ keyword: COMMENT, value })) : undefined,
    xmp,
    iccProfile,
  }),
  fromStandard(standard, base) {
    const { delayMs, loopCount, frame, role, text, iccProfile } = standard;
    return withoutUndefined({
      delayMs,
      loopCount,
      frame,
      role: role === "frame" ? role : undefined,
      interlaced: base?.interlaced,
      comments: text?.map(toComment),
      xmp: xmpToStore(standard, base && GIF_METADATA.toStandard(base)),
      iccProfile,
    });
  },
  derive: (native, change) => withoutUndefined({ ...native, xmp: deriveExifAndXmp({ xmp: native.xmp }, change).xmp }),
};

/** The format of a file's metadata, whose native view is a {@link GIFStreamMetadata}. */
export const GIF_STREAM_METADATA: MetadataFormat<GIFStreamMetadata> = {
  name: "gif-stream",
  toStandard: ({ loopCount }) => ({ loopCount }),
  fromStandard: ({ loopCount }, base) => withoutUndefined({ ...base, loopCount }),
};
