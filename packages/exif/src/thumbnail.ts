import { long, short, withResolution } from "./baseline.js";
import type { Directory } from "./ifd/fields.js";
import type { Layout } from "./ifd/header.js";
import { type Ifd, type ParseGuards, type Parser, parseIfd, parseNumbers, take } from "./ifd/parse.js";
import * as tags from "./tags.js";

/** The picture in IFD1: a whole JPEG file, or rows of 8-bit R, G, B. */
export type Thumbnail =
  | { readonly format: "jpeg"; readonly bytes: Uint8Array }
  | { readonly format: "rgb"; readonly bytes: Uint8Array; readonly width: number; readonly height: number };

const UNCOMPRESSED = 1;
const JPEG_COMPRESSED = 6;
const RGB = 2;
const RGB_BYTES = 3;
/** Exif requires a resolution, and gives this one for pictures that have none. */
const DEFAULT_RESOLUTION = { x: 72, y: 72 };

export function* parseThumbnail(first: Ifd, layout: Layout, guards: ParseGuards): Parser<Thumbnail | undefined> {
  if (first.next === 0 || first.next === first.position) return undefined;
  const { entries } = yield* parseIfd(first.next, layout, guards);
  function* integers(tag: number): Parser<number[]> {
    const entry = entries.get(tag);
    const numbers = entry ? yield* parseNumbers(entry, layout) : [];
    return numbers.filter((value) => Number.isInteger(value) && value > 0);
  }
  const [position] = yield* integers(tags.JPEG_INTERCHANGE_FORMAT);
  const [length] = yield* integers(tags.JPEG_INTERCHANGE_FORMAT_LENGTH);
  // Cameras overstate the length often enough, so what there is counts.
  if (position && length) return { format: "jpeg", bytes: yield* take(position, length, "the thumbnail", 1) };
  const [compression = UNCOMPRESSED] = yield* integers(tags.COMPRESSION);
  const [photometric] = yield* integers(tags.PHOTOMETRIC_INTERPRETATION);
  const [width] = yield* integers(tags.IMAGE_WIDTH);
  const [height] = yield* integers(tags.IMAGE_LENGTH);
  if (compression !== UNCOMPRESSED || photometric !== RGB || !width || !height) return undefined;
  guards.checkBytes(width * height * RGB_BYTES);
  const bytes = new Uint8Array(width * height * RGB_BYTES);
  const isWhole = yield* readStrips(
    yield* integers(tags.STRIP_OFFSETS),
    yield* integers(tags.STRIP_BYTE_COUNTS),
    bytes,
  );
  return isWhole ? { format: "rgb", bytes, width, height } : undefined;
}

function* readStrips(offsets: number[], byteCounts: number[], target: Uint8Array): Parser<boolean> {
  let filled = 0;
  for (const [index, position] of offsets.entries()) {
    const strip = yield { position, length: Math.min(byteCounts[index] ?? 0, target.length - filled) };
    target.set(strip, filled);
    filled += strip.length;
  }
  return filled === target.length;
}

/** IFD1, for a thumbnail whose bytes lie at `offset`. */
export function thumbnailFields(thumbnail: Thumbnail, offset: number): Directory {
  const common = withResolution({}, DEFAULT_RESOLUTION);
  if (thumbnail.format === "jpeg") {
    return {
      ...common,
      [tags.COMPRESSION]: short(JPEG_COMPRESSED),
      [tags.JPEG_INTERCHANGE_FORMAT]: long(offset),
      [tags.JPEG_INTERCHANGE_FORMAT_LENGTH]: long(thumbnail.bytes.length),
    };
  }
  return {
    ...common,
    [tags.IMAGE_WIDTH]: long(thumbnail.width),
    [tags.IMAGE_LENGTH]: long(thumbnail.height),
    [tags.BITS_PER_SAMPLE]: short(8, 8, 8),
    [tags.COMPRESSION]: short(UNCOMPRESSED),
    [tags.PHOTOMETRIC_INTERPRETATION]: short(RGB),
    [tags.STRIP_OFFSETS]: long(offset),
    [tags.SAMPLES_PER_PIXEL]: short(RGB_BYTES),
    [tags.ROWS_PER_STRIP]: long(thumbnail.height),
    [tags.STRIP_BYTE_COUNTS]: long(thumbnail.bytes.length),
  };
}
