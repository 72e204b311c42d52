import { DEFAULT_LIMITS, type Limits, type Rectangle } from "@scanline/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { flagOfLimit } from "./failure.js";
import type { ConvertSettings } from "./job/options.js";

/** What commander makes of the flags below. */
export type LimitFlags = Partial<Limits>;
export type ConvertFlags = Omit<ConvertSettings, "limits"> & LimitFlags;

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

const UNITS = ["", "K", "M", "G", "T"];
const KIB = 1024;
const MIB = KIB * KIB;

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

function parseRegion(text: string): Rectangle {
  const numbers = text.split(",").map((part) => (/^\s*\d{1,15}\s*$/.test(part) ? Number(part) : Number.NaN));
  const [x = 0, y = 0, width, height] = numbers;
  if (numbers.length === 4 && x >= 0 && y >= 0 && width && height) return { x, y, width, height };
  throw new InvalidArgumentError("It must be four whole numbers such as 0,0,640,480, the last two at least 1.");
}

function parseLimit(text: string): number {
  if (/^(unlimited|infinity)$/i.test(text)) return Number.POSITIVE_INFINITY;
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)(?:([KMGT])(?:i?B)?)?$/i.exec(text) ?? [];
  if (amount) return Math.floor(Number(amount) * KIB ** UNITS.indexOf(unit.toUpperCase()));
  throw new InvalidArgumentError('It must be a number such as 5000 or 2G, or "unlimited".');
}

export function addLimitFlags(command: Command): Command {
  command.optionsGroup('Limits (N is a number such as 5000, 64M or 2G, or "unlimited"):');
  for (const name of LIMIT_NAMES) {
    const limit = DEFAULT_LIMITS[name];
    const description = `${LIMITS[name]} (default: ${limit % MIB === 0 ? `${limit / MIB}M` : limit})`;
    command.addOption(new Option(`${flagOfLimit(name)} <N>`, description).argParser(parseLimit));
  }
  return command;
}

/** The flags that `convert` and `batch` share, except `--format`, which only one of them requires. */
export function addConvertFlags(command: Command): Command {
  command
    .option("--region <X,Y,W,H>", "keep only this rectangle of the upright picture", parseRegion)
    .option("--subsample <N>", "keep every Nth column and row", integer(1))
    .option("--image <I>", "convert only this page or frame, counted from 0", integer(0))
    .option("--quality <0-100>", "0 is the smallest file, 100 the best picture", integer(0, 100))
    .option("--compression <C>", "such as none, rle, packbits, lzw, deflate, g4 or jpeg")
    .option("--tile <N>", "write tiles of N by N pixels", integer(1))
    .option("--strip", "remove metadata; a photo stays upright and an animation keeps its timing");
  return addLimitFlags(command);
}

export const toLimits = (flags: LimitFlags): Partial<Limits> =>
  Object.fromEntries(LIMIT_NAMES.filter((name) => name in flags).map((name) => [name, flags[name]]));

export function toSettings(flags: ConvertFlags): ConvertSettings {
  const { format, region, subsample, image, quality, compression, tile, strip } = flags;
  return { format, region, subsample, image, quality, compression, tile, strip, limits: toLimits(flags) };
}
