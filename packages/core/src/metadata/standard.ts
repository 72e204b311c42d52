import { check, checkInteger, checkOneOf, isBytes, isObject } from "../checks.js";

/** A piece of text stored with an image. Keywords are PNG's: `Title`, `Author`, `Description`, `Comment`, ... */
export interface TextEntry {
  readonly keyword: string;
  readonly value: string;
  /** A BCP 47 tag. */
  readonly language?: string;
}

/** How a frame that is not the whole picture joins the canvas of an animation. */
export interface FramePlacement {
  readonly x: number;
  readonly y: number;
  /** What becomes of the frame's area before the next frame is drawn. */
  readonly disposal: "none" | "background" | "previous";
  readonly blend: "source" | "over";
}

/** The format-neutral view of metadata, through which it passes from one format to another. */
export interface StandardMetadata {
  /** Pixels per inch. */
  readonly resolution?: { readonly x: number; readonly y: number };
  /** The Exif value, 1 to 8: how a viewer must turn the stored pixels. It overrules the tag inside `exif`. */
  readonly orientation?: number;
  readonly iccProfile?: Uint8Array;
  /** A TIFF structure, starting at its byte order mark. */
  readonly exif?: Uint8Array;
  readonly xmp?: string;
  readonly text?: readonly TextEntry[];
  /** How long a frame is shown. */
  readonly delayMs?: number;
  /** How many times an animation plays in all; 0 is forever. */
  readonly loopCount?: number;
  /** Present on frames read with `composite: false`. */
  readonly frame?: FramePlacement;
  /** The image is no page of its own, but a smaller copy of another image in the file. */
  readonly isOverview?: boolean;
}

const isPositive = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;

const isText = (entry: TextEntry): boolean => typeof entry?.keyword === "string" && typeof entry.value === "string";

export function checkStandard(standard: StandardMetadata): void {
  check(isObject(standard as unknown), "metadata must be an object");
  const { resolution, orientation, iccProfile, exif, xmp, text, delayMs, loopCount, frame } = standard;
  check(
    !resolution || (isPositive(resolution.x) && isPositive(resolution.y)),
    "resolution must have a positive x and y",
  );
  check(!iccProfile || isBytes(iccProfile), "iccProfile must be a Uint8Array");
  check(!exif || isBytes(exif), "exif must be a Uint8Array");
  check(!xmp || typeof xmp === "string", "xmp must be a string");
  check(!text || (Array.isArray(text) && text.every(isText)), "text must be an array of {keyword, value}");
  check(!delayMs || isPositive(delayMs), "delayMs must be a number of at least 0");
  if (orientation != null) checkInteger("orientation", orientation, 1, 8);
  if (loopCount != null) checkInteger("loopCount", loopCount, 0);
  if (!frame) return;
  checkInteger("frame.x", frame.x, 0);
  checkInteger("frame.y", frame.y, 0);
  checkOneOf("frame.disposal", frame.disposal, ["none", "background", "previous"]);
  checkOneOf("frame.blend", frame.blend, ["source", "over"]);
}

/** Lays `changes` over `base`. A field that is undefined or null goes. */
export function mergeFields(base: StandardMetadata, changes: StandardMetadata = {}): StandardMetadata {
  return Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, value]) => value != null));
}
