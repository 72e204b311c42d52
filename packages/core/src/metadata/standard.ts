import { check, checkInteger, checkOneOf, isBytes, isObject } from "../checks.js";

/** A piece of text stored with an image. Keywords are PNG's: `Title`, `Author`, `Description`, `Comment`, ... */
export interface TextEntry {
  readonly keyword: string;
  readonly value: string;
  /** A BCP 47 tag. */
  readonly language?: string;
}

/** Where and how a frame that is not the whole picture is drawn on the canvas of an animation. */
export interface FramePlacement {
  readonly x: number;
  readonly y: number;
  /** What becomes of the frame's area before the next frame is drawn. */
  readonly disposal: "none" | "background" | "previous";
  readonly blend: "source" | "over";
}

/**
 * What one of a file's images is: a page, a frame of an animation, a smaller copy of another image, another image's
 * mask (0 where that one has no valid pixel), or a fallback that is shown only by viewers that cannot animate.
 */
export type ImageRole = "page" | "frame" | "overview" | "mask" | "fallback";

/** The fields of IPTC's photo metadata that people fill in most. */
export interface IPTCFields {
  readonly caption?: string;
  readonly credit?: string;
  readonly copyright?: string;
  readonly keywords?: readonly string[];
}

/** A colour space by the code points of ITU-T H.273, as in PNG's cICP chunk and HEIF's nclx box. */
export interface CICP {
  readonly primaries: number;
  readonly transfer: number;
}

/** The white point and the primaries, each as CIE 1931 x and y. */
export type Chromaticities = Readonly<
  Record<"white" | "red" | "green" | "blue", { readonly x: number; readonly y: number }>
>;

/** The format-neutral view of metadata, through which it passes from one format to another. */
export interface StandardMetadata {
  /** Pixels per inch. */
  readonly resolution?: { readonly x: number; readonly y: number };
  /** The Exif value, 1 to 8: how a viewer must turn the stored pixels. It overrules the tag inside `exif`. */
  readonly orientation?: number;
  /** Colours are described by `cicp`, else by `iccProfile`, else by `gamma` and `chromaticities`. */
  readonly cicp?: CICP;
  readonly iccProfile?: Uint8Array;
  /** The power that turns light into a sample, as in PNG's gAMA chunk: 0.45455 for a usual display, 1 for linear. */
  readonly gamma?: number;
  readonly chromaticities?: Chromaticities;
  /** The samples, of the colour space `other`, are L*, a* and b* in one of TIFF's encodings. */
  readonly lab?: "cielab" | "icclab" | "itulab";
  /** The white that `lab` is relative to, as CIE 1931 x and y. Default: D50. */
  readonly whitePoint?: { readonly x: number; readonly y: number };
  /** A TIFF structure, starting at its byte order mark. */
  readonly exif?: Uint8Array;
  readonly xmp?: string;
  readonly text?: readonly TextEntry[];
  /** Stored in IPTC's own block (IIM) or in XMP. Changing it rewrites the same fields inside `xmp`. */
  readonly iptc?: IPTCFields;
  /** The sample value that marks a pixel as having no measurement. It may be NaN. */
  readonly noData?: number;
  /** Plain names of what the file holds beside the picture, such as "a gain map". */
  readonly attachments?: readonly string[];
  /** How long a frame is shown. */
  readonly delayMs?: number;
  /** How many times an animation plays in all; 0 is forever. */
  readonly loopCount?: number;
  /** Present on frames read with `composite: false`. */
  readonly frame?: FramePlacement;
  /** True for a smaller copy of another image in the file, which is not a page of its own. */
  readonly isOverview?: boolean;
  /** What the image is in its file. An ordinary picture may leave it out. */
  readonly role?: ImageRole;
  /** For an overview or a mask, the index of the image that it belongs to. */
  readonly parentIndex?: number;
}

const isPositive = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;
const isString = (value: unknown): boolean => typeof value === "string";
const isListOf = <Item>(list: readonly Item[], isItem: (item: Item) => boolean): boolean =>
  Array.isArray(list) && list.every(isItem);
const isText = (entry: TextEntry): boolean => isString(entry?.keyword) && isString(entry.value);
const isPoint = (point: { x: number; y: number }): boolean => [point?.x, point?.y].every(Number.isFinite);

const isIptc = ({ caption, credit, copyright, keywords }: IPTCFields): boolean =>
  [caption, credit, copyright].every((value) => isString(value ?? "")) && isListOf(keywords ?? [], isString);

export function checkStandard(standard: StandardMetadata): void {
  check(isObject(standard as unknown), "metadata must be an object");
  const { resolution, orientation, iccProfile, exif, xmp, text, delayMs, loopCount, frame } = standard;
  const { cicp, gamma, chromaticities: xy, lab, whitePoint, iptc, noData, attachments, role, parentIndex } = standard;
  check(
    !resolution || (isPositive(resolution.x) && isPositive(resolution.y)),
    "resolution must have a positive x and y",
  );
  check(!iccProfile || isBytes(iccProfile), "iccProfile must be a Uint8Array");
  check(!exif || isBytes(exif), "exif must be a Uint8Array");
  check(!xmp || isString(xmp), "xmp must be a string");
  check(!text || isListOf(text, isText), "text must be an array of {keyword, value}");
  check(!iptc || (isObject(iptc as unknown) && isIptc(iptc)), "iptc must have strings, and keywords in an array");
  check(!attachments || isListOf(attachments, isString), "attachments must be an array of strings");
  check(!delayMs || isPositive(delayMs), "delayMs must be a number of at least 0");
  check(isPositive(gamma ?? 1), "gamma must be a positive number");
  check(typeof (noData ?? 0) === "number", "noData must be a number");
  check(!xy || [xy.white, xy.red, xy.green, xy.blue].every(isPoint), "chromaticities must each have an x and y");
  check(!whitePoint || isPoint(whitePoint), "whitePoint must have an x and y");
  checkInteger("orientation", orientation ?? 1, 1, 8);
  checkInteger("loopCount", loopCount ?? 0, 0);
  checkInteger("parentIndex", parentIndex ?? 0, 0);
  if (role) checkOneOf("role", role, ["page", "frame", "overview", "mask", "fallback"]);
  if (lab) checkOneOf("lab", lab, ["cielab", "icclab", "itulab"]);
  if (cicp) for (const code of [cicp.primaries, cicp.transfer]) checkInteger("each code of cicp", code, 0, 0xffff);
  if (!frame) return;
  checkInteger("frame.x", frame.x, 0);
  checkInteger("frame.y", frame.y, 0);
  checkOneOf("frame.disposal", frame.disposal, ["none", "background", "previous"]);
  checkOneOf("frame.blend", frame.blend, ["source", "over"]);
}

/**
 * Applies `changes` to `base`, and removes the fields that are undefined or null. A new colour description removes the
 * old ones, which would contradict it. Gamma and chromaticities are two halves of one description.
 */
export function mergeFields(base: StandardMetadata, changes: StandardMetadata = {}): StandardMetadata {
  const isComplete = changes.cicp ?? changes.iccProfile;
  const merged = {
    ...base,
    ...((isComplete ?? changes.gamma ?? changes.chromaticities) && { cicp: null, iccProfile: null }),
    ...(isComplete && { gamma: null, chromaticities: null }),
    ...changes,
  };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value != null));
}
