// ImageJ, OME-TIFF and Python's tifffile keep the shape of a stack of pages in ImageDescription, and trust it over the
// directories. A stale one makes them fail or misread the file.
import type { ImageChange } from "@scanline/core";
import { type Directory, filterFields } from "@scanline/exif";
import { numberAt, Tag, textAt } from "../tags.js";
import type { Warn } from "./derive.js";

export type StackKind = "ImageJ" | "OME" | "tifffile";

/** The start of a description that is enough for {@link stackKindOf}. */
export const STACK_KIND_BYTES = 2048;
/** ImageJ's slice labels, display ranges, colour tables and selections. */
export const IMAGEJ_TAGS: readonly number[] = [Tag.IJMetadataByteCounts, Tag.IJMetadata];

export const OME_PIXELS = /<(?:\w{1,32}:)?Pixels\s[^<>]*>/g;
const OME_REGIONS = /<(?:\w{1,32}:)?ROI\s/;
/** The display range and the calibration of sample values. */
const IMAGEJ_SAMPLE_LINES = /^(?:min|max|cf|c\d|vunit)=.*\n?/gm;

export function stackKindOf(description: string | undefined): StackKind | undefined {
  const start = description?.slice(0, STACK_KIND_BYTES) ?? "";
  if (/^(?:ImageJ|SCIFIO)=/.test(start)) return "ImageJ";
  if (/^\s*</.test(start) && /<(?:\w+:)?OME[\s>]/.test(start)) return "OME";
  return start.startsWith("{") && start.includes('"shape":') ? "tifffile" : undefined;
}

export function imageJNumber(description: string, key: string): number | undefined {
  const value = new RegExp(`^${key}=(.+)`, "m").exec(description)?.[1];
  return value === undefined ? undefined : Number(value);
}

export const xmlNumber = (element: string, name: string): number =>
  Number(new RegExp(`\\s${name}=["']([^"']*)`).exec(element)?.[1]);

/** tifffile's JSON. `shape` is that of the array which this page and the following ones hold. */
export interface ShapedDescription {
  readonly shape: readonly number[];
  readonly axes?: unknown;
  /** True when only the first page has a directory. */
  readonly truncated?: unknown;
}

export function parseShaped(description: string): ShapedDescription | undefined {
  try {
    const parsed = JSON.parse(description);
    return Array.isArray(parsed.shape) && parsed.shape.every(Number.isInteger) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export const productOf = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

/** How many images a file of one directory holds, by its description. */
export function claimedStackSize(description: string, samplesPerImage: number): number | undefined {
  const kind = stackKindOf(description);
  if (kind === "ImageJ") return imageJNumber(description, "images");
  const shaped = kind === "tifffile" ? parseShaped(description) : undefined;
  return shaped?.truncated ? productOf(shaped.shape) / samplesPerImage : undefined;
}

/** For the later slices of one directory: only the first describes the stack. */
export function withoutStackDescription(fields: Directory): Directory {
  if (!stackKindOf(textAt(fields, Tag.ImageDescription))) return fields;
  return filterFields(fields, (tag) => tag !== Tag.ImageDescription && !IMAGEJ_TAGS.includes(tag));
}

const changesSamples = ({ type, bands }: ImageChange): boolean =>
  type !== null || (bands?.some((oldBand, band) => oldBand !== band) ?? false);

const movesPixels = ({ altersPicture, scale }: ImageChange): boolean => altersPicture || scale.x !== 1 || scale.y !== 1;

function deriveImageJ(description: string, change: ImageChange): string {
  const { origin, scale, orientation } = change;
  const moved = description.replace(/^([xy])origin=(.*)\n?/gm, (_, axis: "x" | "y", value) =>
    orientation === 1 ? `${axis}origin=${(Number(value) - origin[axis]) / scale[axis]}\n` : "",
  );
  return changesSamples(change) ? moved.replace(IMAGEJ_SAMPLE_LINES, "") : moved;
}

/** Corrects sizes. Undefined when channels, regions of interest or axes would need correcting too. */
function deriveOme(description: string, change: ImageChange, fields: Directory): string | undefined {
  if (changesSamples(change) || change.orientation !== 1 || OME_REGIONS.test(description)) return undefined;
  const size = { X: change.width, Y: change.height };
  const scale = { X: change.scale.x, Y: change.scale.y };
  const describesThisImage = (element: string) =>
    xmlNumber(element, "SizeX") === numberAt(fields, Tag.ImageWidth) &&
    xmlNumber(element, "SizeY") === numberAt(fields, Tag.ImageLength);
  const resize = (element: string) =>
    element.replace(
      /(\s(Physical)?Size([XY])=["'])([^"']*)/g,
      (_, start, isPhysical, axis: "X" | "Y", value) => start + (isPhysical ? Number(value) * scale[axis] : size[axis]),
    );
  return description.replace(OME_PIXELS, (element) => (describesThisImage(element) ? resize(element) : element));
}

export function warnOfDroppedDescription(kind: StackKind, warn: Warn): void {
  warn("description-dropped", `the ${kind} description was dropped, since it no longer fits the images`);
}

/** Corrects a description for changed pixels. The writer corrects it for the pages that the new file has. */
export function deriveStackDescription(fields: Directory, change: ImageChange, warn: Warn): Directory {
  const description = textAt(fields, Tag.ImageDescription) ?? "";
  const kind = stackKindOf(description);
  if ((kind !== "ImageJ" && kind !== "OME") || !(changesSamples(change) || movesPixels(change))) return fields;
  const value = kind === "OME" ? deriveOme(description, change, fields) : deriveImageJ(description, change);
  if (value === undefined) warnOfDroppedDescription(kind, warn);
  return {
    ...filterFields(fields, (tag) => !IMAGEJ_TAGS.includes(tag)),
    [Tag.ImageDescription]: value === undefined ? undefined : { type: "ascii", value },
  };
}
