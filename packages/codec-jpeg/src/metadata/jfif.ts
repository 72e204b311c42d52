// T.871 section 10.
import type { Point } from "@scanline/core";
import { uint16, uint16At } from "../bytes.js";
import type { JPEGSegment } from "../markers.js";
import { Signature, TOO_LARGE, type Warn, warnOfDamage, warnOfDropping } from "./signature.js";
import type { JPEGDensity, JPEGMetadata, JPEGThumbnail } from "./types.js";

export const JFIF = new Signature(0, "JFIF\0");
export const JFXX = new Signature(0, "JFXX\0");

const VERSION = [1, 2];
const UNITS = ["none", "inch", "cm"] as const;
const THUMBNAIL_OFFSET = 7;
const THUMBNAIL_CODES = { jpeg: 0x10, palette: 0x11, rgb: 0x13 } as const;
const PALETTE_BYTES = 256 * 3;
const MAX_DENSITY = 0xffff;
const CM_PER_INCH = 2.54;
/** Formats that count pixels per metre are off by this much. */
const DENSITY_TOLERANCE = 0.02;
const SQUARE_PIXELS: JPEGDensity = { unit: "none", x: 1, y: 1 };

export const MAX_THUMBNAIL_BYTES = JFXX.capacity - 1;

export const isJfif = (segment: JPEGSegment): boolean => JFIF.matches(segment);

export function resolutionOf(density: JPEGDensity | undefined): Point | undefined {
  if (!density || density.unit === "none") return undefined;
  const scale = density.unit === "cm" ? CM_PER_INCH : 1;
  return { x: density.x * scale, y: density.y * scale };
}

/** Undefined when whole numbers of neither unit can say it. */
export function densityFor({ x, y }: Point): JPEGDensity | undefined {
  const inUnit = (unit: "inch" | "cm", scale: number) => ({ unit, x: Math.round(x / scale), y: Math.round(y / scale) });
  return [inUnit("inch", 1), inUnit("cm", CM_PER_INCH)].find((density) => {
    const said = resolutionOf(density)!;
    return fits(density) && Math.max(Math.abs(said.x - x), Math.abs(said.y - y)) < DENSITY_TOLERANCE;
  });
}

const fits = ({ x, y }: Point): boolean => Math.min(x, y) >= 1 && Math.max(x, y) <= MAX_DENSITY;

function parseDensity(body: Uint8Array): JPEGDensity | undefined {
  const density = { unit: UNITS[body[2]!] ?? "none", x: uint16At(body, 3), y: uint16At(body, 5) };
  return fits(density) ? density : undefined;
}

function parsePixels(format: "rgb" | "palette", body: Uint8Array, warn: Warn): JPEGThumbnail | undefined {
  const [width = 0, height = 0] = body;
  if (width * height === 0) return undefined;
  const start = format === "rgb" ? 2 : 2 + PALETTE_BYTES;
  const end = start + width * height * (format === "rgb" ? 3 : 1);
  if (end > body.length) return warnOfDamage(warn, "JFIF thumbnail");
  const pixels = { width, height, bytes: body.subarray(start, end) };
  return format === "rgb" ? { format, ...pixels } : { format, ...pixels, palette: body.subarray(2, start) };
}

function parseExtension(body: Uint8Array, warn: Warn): JPEGThumbnail | undefined {
  const rest = body.subarray(1);
  if (body[0] === THUMBNAIL_CODES.jpeg) return { format: "jpeg", bytes: rest };
  if (body[0] === THUMBNAIL_CODES.rgb) return parsePixels("rgb", rest, warn);
  if (body[0] === THUMBNAIL_CODES.palette) return parsePixels("palette", rest, warn);
  return warnOfDamage(warn, "JFIF thumbnail");
}

export function parseJfif(segments: readonly JPEGSegment[], warn: Warn): JPEGMetadata {
  const [body] = JFIF.bodiesIn(segments);
  const thumbnails = [
    body && parsePixels("rgb", body.subarray(THUMBNAIL_OFFSET), warn),
    ...JFXX.bodiesIn(segments).map((extension) => parseExtension(extension, warn)),
  ];
  return { density: body && parseDensity(body), thumbnails: thumbnails.filter((found) => found !== undefined) };
}

function extensionSegments(thumbnail: JPEGThumbnail, warn: Warn): JPEGSegment[] {
  const size = thumbnail.format === "jpeg" ? [] : [thumbnail.width, thumbnail.height];
  const palette = thumbnail.format === "palette" ? thumbnail.palette : [];
  if (size.length + palette.length + thumbnail.bytes.length > MAX_THUMBNAIL_BYTES) {
    return warnOfDropping(warn, "thumbnail", TOO_LARGE);
  }
  return [JFXX.segment([THUMBNAIL_CODES[thumbnail.format]], size, palette, thumbnail.bytes)];
}

export function jfifSegments({ density, thumbnails = [] }: JPEGMetadata, warn: Warn): JPEGSegment[] {
  const { unit, x, y } = density && fits(density) ? density : SQUARE_PIXELS;
  return [
    JFIF.segment(VERSION, [UNITS.indexOf(unit)], uint16(x), uint16(y), [0, 0]),
    ...thumbnails.flatMap((thumbnail) => extensionSegments(thumbnail, warn)),
  ];
}
