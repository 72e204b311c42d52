import type { StandardMetadata } from "@scanline/core";
import { type Directory, filterFields, numbersOf } from "@scanline/exif";
import { labOf, withLab } from "../structure/image-type.js";
import { bytesAt, Tag } from "../tags.js";

type ColorFields = Pick<StandardMetadata, "iccProfile" | "lab" | "whitePoint">;

/** These repeat what a profile says, or complete a Lab encoding. They are stale once the colours have been converted. */
const COLORIMETRY_TAGS: readonly number[] = [
  Tag.TransferFunction,
  Tag.WhitePoint,
  Tag.PrimaryChromaticities,
  Tag.Decode,
];
const CHROMATICITY_DENOMINATOR = 1e6;

function whitePointOf(fields: Directory): ColorFields["whitePoint"] {
  const [x = 0, y = 0] = numbersOf(fields[Tag.WhitePoint]);
  return labOf(fields) && x > 0 && y > 0 && x + y < 1 ? { x, y } : undefined;
}

export const colorOf = (fields: Directory): ColorFields => ({
  iccProfile: bytesAt(fields, Tag.ICCProfile),
  lab: labOf(fields),
  whitePoint: whitePointOf(fields),
});

export function withColor(fields: Directory, { iccProfile, lab, whitePoint }: ColorFields): Directory {
  const before = colorOf(fields);
  const isConverted = (before.lab && !lab) || (before.iccProfile && !iccProfile && !lab);
  const kept = filterFields(fields, (tag) => !(isConverted && COLORIMETRY_TAGS.includes(tag)));
  const result: Directory = {
    ...withLab(kept, lab),
    [Tag.ICCProfile]: iccProfile && { type: "undefined", value: iccProfile },
  };
  if (!lab || (whitePoint?.x === before.whitePoint?.x && whitePoint?.y === before.whitePoint?.y)) return result;
  const toFraction = (value: number) => [Math.round(value * CHROMATICITY_DENOMINATOR), CHROMATICITY_DENOMINATOR];
  return {
    ...result,
    [Tag.WhitePoint]: whitePoint && { type: "rational", value: [whitePoint.x, whitePoint.y].flatMap(toFraction) },
  };
}
