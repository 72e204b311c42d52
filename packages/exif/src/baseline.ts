import { type Directory, type Field, numbersOf } from "./ifd/fields.js";
import { ORIENTATION, RESOLUTION_UNIT, X_RESOLUTION, Y_RESOLUTION } from "./tags.js";

/** Pixels per inch. */
export interface Resolution {
  readonly x: number;
  readonly y: number;
}

const INCH = 2;
const CENTIMETER = 3;
const CENTIMETERS_PER_INCH = 2.54;
const MAX_LONG = 0xffffffff;
const MAX_DENOMINATOR = 1e9;

export const short = (...value: number[]): Field => ({ type: "short", value });
export const long = (...value: number[]): Field => ({ type: "long", value });
export const numberAt = (directory: Directory, tag: number): number | undefined => numbersOf(directory[tag])[0];

/** The decimal fraction with the fewest digits that is `value`, or else the nearest that fits. */
export function toFraction(value: number): [numerator: number, denominator: number] {
  let denominator = 1;
  const isExact = () => Math.round(value * denominator) / denominator === value;
  while (!isExact() && denominator < MAX_DENOMINATOR && value * denominator * 10 <= MAX_LONG) denominator *= 10;
  return [Math.max(1, Math.min(MAX_LONG, Math.round(value * denominator))), denominator];
}

export const rational = (value: number): Field => ({ type: "rational", value: toFraction(value) });

/** A directory's orientation, when it is one of 1 to 8. */
export function orientationOf(directory: Directory): number | undefined {
  const value = numberAt(directory, ORIENTATION) ?? 0;
  return Number.isInteger(value) && value >= 1 && value <= 8 ? value : undefined;
}

/** The directory with this orientation, or with none. The same object when it already says so. */
export function withOrientation(directory: Directory, orientation: number | undefined): Directory {
  if (orientationOf(directory) === orientation) return directory;
  return { ...directory, [ORIENTATION]: orientation === undefined ? undefined : short(orientation) };
}

/** A directory's resolution, when it is in inches or centimetres. */
export function resolutionOf(directory: Directory): Resolution | undefined {
  const unit = numberAt(directory, RESOLUTION_UNIT) ?? INCH;
  const factor = unit === INCH ? 1 : unit === CENTIMETER ? CENTIMETERS_PER_INCH : 0;
  const x = (numberAt(directory, X_RESOLUTION) ?? 0) * factor;
  const y = (numberAt(directory, Y_RESOLUTION) ?? 0) * factor;
  return x > 0 && y > 0 && Number.isFinite(x + y) ? { x, y } : undefined;
}

/** The directory with this resolution, or with none. The same object when it already says so. */
export function withResolution(directory: Directory, resolution: Resolution | undefined): Directory {
  const current = resolutionOf(directory);
  if (current?.x === resolution?.x && current?.y === resolution?.y) return directory;
  return {
    ...directory,
    [X_RESOLUTION]: resolution && rational(resolution.x),
    [Y_RESOLUTION]: resolution && rational(resolution.y),
    [RESOLUTION_UNIT]: resolution && short(INCH),
  };
}
