// Page numbers and the descriptions of stacks speak of a file's other pages. They are checked against the pages that a
// file really has, once those are known.
import { type Directory, numbersOf } from "@scanline/exif";
import { isPlanar } from "../structure/coding.js";
import { isFullImage, SUBFILE_TAGS, subfileOf } from "../structure/subfile.js";
import { Compression, numberAt, short, Tag, textAt } from "../tags.js";
import type { Warn } from "./derive.js";
import {
  IMAGEJ_TAGS,
  imageJNumber,
  OME_PIXELS,
  parseShaped,
  productOf,
  stackKindOf,
  warnOfDroppedDescription,
  xmlNumber,
} from "./stack-descriptions.js";

/** Beside ImageDescription and SubIFDs, the tags that {@link correctPageFields} looks at. */
export const PAGE_TAGS: readonly number[] = [
  ...SUBFILE_TAGS,
  Tag.ImageWidth,
  Tag.ImageLength,
  Tag.ImageDepth,
  Tag.BitsPerSample,
  Tag.Compression,
  Tag.SamplesPerPixel,
  Tag.PlanarConfiguration,
  Tag.PageNumber,
];

const MAX_PAGE_NUMBER = 0xffff;
const IMAGEJ_DIMENSIONS = ["channels", "slices", "frames"];
/** What ImageJ says of the stack as a whole. The unit and the calibration hold for any of its slices. */
const IMAGEJ_STACK_LINES =
  /^(?:images|channels|slices|frames|hyperstack|mode|loop|order|spacing|finterval|fps|zorigin)=.*\n?/gm;
/** The first channel, right after its Pixels element. */
const OME_CHANNEL = /^\s*<(?:\w+:)?Channel\s[^<>]*/;

const descriptionOf = (fields: Directory): string => textAt(fields, Tag.ImageDescription) ?? "";
const isPage = (fields: Directory): boolean => isFullImage(subfileOf(fields));
const numBandsOf = (fields: Directory): number => numberAt(fields, Tag.SamplesPerPixel) ?? 1;
const squeeze = (shape: readonly number[]): number[] => shape.filter((size) => size !== 1);

export const dependsOnOtherPages = (fields: Directory): boolean =>
  fields[Tag.PageNumber] !== undefined || stackKindOf(descriptionOf(fields)) !== undefined;

/** The shape of a page's samples as tifffile gives it. */
function shapeOf(fields: Directory): number[] {
  const size = [Tag.ImageLength, Tag.ImageWidth].map((tag) => numberAt(fields, tag) ?? 1);
  const depth = squeeze([numberAt(fields, Tag.ImageDepth) ?? 1]);
  const bands = squeeze([numBandsOf(fields)]);
  return isPlanar(fields) ? [...bands, ...depth, ...size] : [...depth, ...size, ...bands];
}

function isUniform(images: readonly Directory[]): boolean {
  const keyOf = (fields: Directory) => `${shapeOf(fields)} ${numberAt(fields, Tag.BitsPerSample)}`;
  const first = keyOf(images[0]!);
  return images.every((fields) => keyOf(fields) === first);
}

function correctImageJ(description: string, images: readonly Directory[]): string | undefined {
  if (!isUniform(images)) return undefined;
  const numPlanes = productOf(IMAGEJ_DIMENSIONS.map((key) => imageJNumber(description, key) ?? 1));
  const claimed = imageJNumber(description, "images") ?? (numPlanes > 1 ? numPlanes : images.length);
  // Bio-Formats counts the bands of a colour page as channels.
  const isTrue =
    claimed === images.length ||
    (claimed === numPlanes &&
      claimed === images.length * numBandsOf(images[0]!) &&
      imageJNumber(description, "channels") === numBandsOf(images[0]!));
  if (!isTrue) return description.replace(IMAGEJ_STACK_LINES, "");
  // Given a count, ImageJ takes uncompressed slices to lie end to end, and ignores the directories between them.
  const isUncompressed = (numberAt(images[0]!, Tag.Compression) ?? Compression.None) === Compression.None;
  return isUncompressed && images.length > 1 ? description.replace(/^images=.*\n?/m, "") : description;
}

/** OME-XML refers to pages by their place in the chain, so they must come first, in the number and sizes that it says. */
function isTrueOme(description: string, images: readonly Directory[]): boolean {
  const pages = images.filter(isPage);
  const missing = new Map<string, number>();
  const add = (width: unknown, height: unknown, count: number) => {
    const key = `${width}x${height}`;
    missing.set(key, (missing.get(key) ?? 0) + count);
  };
  for (const { 0: element, index } of description.matchAll(OME_PIXELS)) {
    const numSamples =
      xmlNumber(OME_CHANNEL.exec(description.slice(index + element.length))?.[0] ?? "", "SamplesPerPixel") || 1;
    const numPlanes = productOf(["SizeZ", "SizeT", "SizeC"].map((name) => xmlNumber(element, name))) / numSamples;
    add(xmlNumber(element, "SizeX"), xmlNumber(element, "SizeY"), numPlanes);
  }
  for (const fields of pages) add(numberAt(fields, Tag.ImageWidth), numberAt(fields, Tag.ImageLength), -1);
  return images.slice(0, pages.length).every(isPage) && [...missing.values()].every((count) => count === 0);
}

/** @param series - The image with the description, and those after it up to the next that has one. */
function correctShaped(description: string, series: readonly Directory[]): string | undefined {
  const shaped = parseShaped(description);
  if (!shaped) return description;
  if (!isUniform(series)) return undefined;
  const { shape, axes, truncated, ...others } = shaped;
  const pageShape = shapeOf(series[0]!);
  const endsWithPage = `,${squeeze(shape)}`.endsWith(`,${squeeze(pageShape)}`);
  if (endsWithPage && productOf(shape) === series.length * productOf(pageShape) && !truncated) return description;
  // Its SubIFDs have descriptions of their own, which tifffile ignores once this one is gone.
  if (series[0]![Tag.SubIFDs] || isPlanar(series[0]!) || series[0]![Tag.ImageDepth]) return undefined;
  const numOuter = [...shape.keys()].find((length) => productOf(shape.slice(0, length)) === series.length);
  const outer = numOuter === undefined ? [series.length] : shape.slice(0, numOuter);
  const hasAxes = typeof axes === "string" && numOuter !== undefined;
  const newAxes = hasAxes ? axes.slice(0, numOuter) + "YXS".slice(0, pageShape.length) : undefined;
  return JSON.stringify({ shape: [...outer, ...pageShape], ...others, axes: newAxes });
}

function correctDescriptions(images: readonly Directory[], warn: Warn): Directory[] {
  // ImageJ repeats its description on every page.
  const corrections = new Map<string, string | undefined>();
  const isShaped = images.map((fields) => stackKindOf(descriptionOf(fields)) === "tifffile");
  function correct(description: string, index: number): string | undefined {
    if (isShaped[index]) {
      const next = isShaped.indexOf(true, index + 1);
      return correctShaped(description, images.slice(index, next < 0 ? undefined : next));
    }
    if (corrections.has(description)) return corrections.get(description);
    const isImageJ = stackKindOf(description) === "ImageJ";
    const value = isImageJ
      ? correctImageJ(description, images)
      : isTrueOme(description, images)
        ? description
        : undefined;
    return corrections.set(description, value).get(description);
  }
  return images.map((fields, index) => {
    const description = descriptionOf(fields);
    const kind = stackKindOf(description);
    const value = kind ? correct(description, index) : description;
    if (!kind || value === description) return fields;
    // tifffile writes a bare shape into every file, and the directories say as much.
    const isBareShape = kind === "tifffile" && Object.keys(parseShaped(description)!).length === 1;
    if (value === undefined && !isBareShape) warnOfDroppedDescription(kind, warn);
    const keepsLabels =
      value === description.replace(/^images=.*\n?/m, "") && imageJNumber(description, "images") === images.length;
    return {
      ...fields,
      ...(!keepsLabels && Object.fromEntries(IMAGEJ_TAGS.map((tag) => [tag, undefined]))),
      [Tag.ImageDescription]: value === undefined ? undefined : { type: "ascii", value },
    };
  });
}

/** TIFF 6.0 counts pages from 0, and a total of 0 means unknown. Many scanners count from 1, which stays if it is true. */
function correctPageNumbers(images: readonly Directory[]): Directory[] {
  const pages = images.filter(isPage);
  const numbers = pages.map((fields) => numbersOf(fields[Tag.PageNumber]));
  const first =
    numbers.every(([number], index) => number === index + 1) && numbers.every(([, total]) => total === pages.length)
      ? 1
      : 0;
  let index = -1;
  return images.map((fields) => {
    if (!isPage(fields)) return fields;
    const [number, total = 0] = numbers[++index]!;
    if (number === undefined || (number === first + index && (total === 0 || total === pages.length))) return fields;
    return { ...fields, [Tag.PageNumber]: pages.length > MAX_PAGE_NUMBER ? undefined : short(index, pages.length) };
  });
}

/** Takes the fields of all images of the main chain. Those that need no correction are returned as the same objects. */
export const correctPageFields = (images: readonly Directory[], warn: Warn): Directory[] =>
  correctPageNumbers(correctDescriptions(images, warn));
