import type { ConvertOptions } from "@scanline/convert";
import { DEFAULT_LIMITS, type ImageIOInstance, type Limits } from "@scanline/core";
import { type Command, Option } from "commander";
import { toFlag, UsageError } from "./failure.js";
import {
  integer,
  integerList,
  KIB,
  parseColor,
  parseLimit,
  parseList,
  parseRange,
  parseRegion,
  parseSize,
} from "./flag-values.js";
import { collectFormatOption, type FormatOption, toFormatOptions } from "./format-options.js";

/** The options that can be sent to another thread. */
export type ConvertSettings = Omit<ConvertOptions, "signal" | "onProgress" | "onWarning" | "io">;

/** What commander makes of the flags below. */
export type LimitFlags = Partial<Limits>;
export type ConvertFlags = Omit<ConvertSettings, "limits"> &
  Omit<NonNullable<ConvertOptions["resize"]>, "width" | "height"> &
  LimitFlags & { readonly option?: readonly FormatOption[] };

const LIMITS: Readonly<Record<keyof Limits, string>> = {
  maxImageBytes: "memory for one image",
  maxMetadataBytes: "metadata of one image",
  maxImages: "pages or frames in one file",
  maxIfdEntries: "entries in a TIFF or Exif directory",
  maxScans: "scans in a JPEG image",
  maxCacheBytes: "bytes kept of a pipe or a download",
  maxExpansion: "pixel bytes for each byte of a file whose pixels pass --max-image-bytes",
};
const LIMIT_NAMES = Object.keys(LIMITS) as (keyof Limits)[];

const MIB = KIB * KIB;

export function addLimitFlags(command: Command): Command {
  command.optionsGroup('Limits (N is a number such as 5000, 64M or 2G, or "unlimited"):');
  for (const name of LIMIT_NAMES) {
    const limit = DEFAULT_LIMITS[name];
    const description = `${LIMITS[name]} (default: ${limit % MIB === 0 ? `${limit / MIB}M` : limit})`;
    command.addOption(new Option(`${toFlag(name)} <N>`, description).argParser(parseLimit));
  }
  return command;
}

/** The flags that `convert`, `join` and `batch` share, except `--format`, which only one of them requires. */
export function addConvertFlags(command: Command): Command {
  command
    .optionsGroup("Which pixels, in this order:")
    .option("--image <I>", "convert only this page or frame, counted from 0", integer(0))
    .option("--region <X,Y,W,H>", "keep only this rectangle of the upright picture", parseRegion)
    .option("--subsample <N>", "keep every Nth column and row", integer(1))
    .option("--rotate <DEGREES>", "turn clockwise by 90, 180 or 270", integer(0))
    .option("--flip <WAY>", "mirror: horizontal or vertical")
    .option("--resize <WxH>", "make it fit 400x300, or a width 400x, or a height x300", parseSize)
    .option("--fit <HOW>", "inside (the default), cover (fill the box and crop) or fill (stretch)")
    .option("--enlarge", "let --resize make a picture larger")
    .option("--kernel <K>", "lanczos3 (the default), or nearest for pixel art and class maps")
    .option("--sizes <N,...>", "the sides of the squares in an icon", integerList("16,32,48"))
    .optionsGroup("Colours:")
    .option("--bands <B,...>", "pick one band as gray, or three as RGB, counted from 0", integerList("3,2,1"))
    .option("--range <MIN,MAX>", "the measurements that become black and white, or auto", parseRange)
    .option("--color <srgb>", "convert to sRGB even where the format could carry the profile")
    .option("--background <#RRGGBB>", "what transparency is flattened on (default: white)", parseColor)
    .option("--colors <N>", "reduce to a palette of at most N colours", integer(0))
    .optionsGroup("The file:")
    .option("--quality <0-100>", "0 is the smallest file, 100 the best picture", integer(0, 100))
    .option("--compression <C>", "such as none, rle, packbits, lzw, deflate, zstd, g4, jpeg or lossless")
    .option("--progressive", "write an interlaced or progressive file")
    .option("--tile <N>", "write tiles of N by N pixels", integer(1))
    .option("--pyramid", "write a Cloud Optimized GeoTIFF, with tiles and overviews")
    .option("--delay <MS>", "show each frame for this many milliseconds", integer(0))
    .option("--loop <N>", "play an animation N times; 0 is forever", integer(0))
    .option("--option <F.NAME=VALUE>", "a format's own option; repeatable", collectFormatOption)
    .option("--partial", "keep the rows there are of a damaged file")
    .optionsGroup("Metadata:")
    .option("--strip", "remove metadata; a photo stays upright and keeps its look, and an animation its timing")
    .option("--keep <A,B>", "what --strip spares: color, orientation, copyright, resolution", parseList)
    .option("--strip-position", "remove only where a photo was taken");
  return addLimitFlags(command);
}

export const toLimits = (flags: LimitFlags): Partial<Limits> =>
  Object.fromEntries(LIMIT_NAMES.filter((name) => name in flags).map((name) => [name, flags[name]]));

/** The flags that have the name and the value of one of the library's options. */
const PLAIN_FLAGS = [
  ...["format", "image", "region", "subsample", "rotate", "flip", "sizes", "bands", "range", "color", "background"],
  ...["colors", "quality", "compression", "progressive", "tile", "pyramid", "delay", "loop", "partial", "strip"],
  ...["keep", "stripPosition"],
] as (keyof ConvertFlags)[];

export async function toSettings(flags: ConvertFlags, io: ImageIOInstance): Promise<ConvertSettings> {
  const { resize, fit, enlarge, kernel, option = [] } = flags;
  const stray = Object.entries({ fit, enlarge, kernel }).find(([, value]) => value !== undefined);
  if (stray && !resize) throw new UsageError(`${toFlag(stray[0])} needs --resize`);
  return {
    ...Object.fromEntries(PLAIN_FLAGS.map((name) => [name, flags[name]])),
    resize: resize && { ...resize, fit, enlarge, kernel },
    limits: toLimits(flags),
    ...(await toFormatOptions(io, option)),
  };
}
