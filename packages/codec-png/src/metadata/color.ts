import type { Chromaticities, StandardMetadata } from "@scanline/core";
import type { PNGChromaticities, PNGMetadata } from "./types.js";

/** gAMA and cHRM store their numbers times this. */
const SCALE = 100_000;
const POINTS = ["white", "red", "green", "blue"] as const;
/** sRGB's code points in ITU-T H.273. */
const SRGB = { primaries: 1, transfer: 13 };
const PERCEPTUAL = 0;
/** These describe the display that an HDR picture was made on, and are wrong in any other colour space. */
export const HDR_CHUNKS = ["mDCV", "cLLI"];

const toChromaticities = (cHRM: PNGChromaticities) =>
  Object.fromEntries(
    POINTS.map((name) => [name, { x: cHRM[`${name}X`] / SCALE, y: cHRM[`${name}Y`] / SCALE }]),
  ) as Chromaticities;

const toStored = (value: number): number => Math.round(Math.max(0, value) * SCALE);

const fromChromaticities = (points: Chromaticities) =>
  Object.fromEntries(
    POINTS.flatMap((name) => [
      [`${name}X`, toStored(points[name].x)],
      [`${name}Y`, toStored(points[name].y)],
    ]),
  ) as PNGChromaticities;

/**
 * PNG's order of precedence is cICP, iCCP, sRGB, then gAMA with cHRM. Overruled chunks are not shown, except a profile,
 * which formats without cICP can use. Like browsers, this ignores a cICP that is not full-range RGB.
 */
export function colorOf({ cICP, iCCP, sRGB, gAMA, cHRM }: PNGMetadata): StandardMetadata {
  const iccProfile = iCCP?.profile;
  if (cICP?.fullRange && !cICP.matrix)
    return { cicp: { primaries: cICP.primaries, transfer: cICP.transfer }, iccProfile };
  if (iccProfile) return { iccProfile };
  if (sRGB) return { cicp: SRGB };
  return { gamma: gAMA?.gamma ? gAMA.gamma / SCALE : undefined, chromaticities: cHRM && toChromaticities(cHRM) };
}

const numbersOf = ({ cicp, gamma, chromaticities }: StandardMetadata) => JSON.stringify([cicp, gamma, chromaticities]);

/** The chunks to replace in `base`. When the description changes, overruled chunks go too, or they would take effect. */
export function colorChunks(standard: StandardMetadata, base: PNGMetadata): PNGMetadata {
  const { cicp, iccProfile, gamma, chromaticities } = standard;
  const before = colorOf(base);
  if (iccProfile === before.iccProfile && numbersOf(standard) === numbersOf(before)) return {};
  // Far more programs know the sRGB chunk than cICP.
  const isSRGB = !iccProfile && cicp?.primaries === SRGB.primaries && cicp.transfer === SRGB.transfer;
  return {
    cICP: cicp && !isSRGB ? { ...cicp, matrix: 0, fullRange: 1 } : undefined,
    iCCP: iccProfile && { name: base.iCCP?.name ?? "ICC profile", profile: iccProfile },
    sRGB: isSRGB ? { renderingIntent: PERCEPTUAL } : undefined,
    gAMA: gamma ? { gamma: toStored(gamma) } : undefined,
    cHRM: chromaticities && fromChromaticities(chromaticities),
    otherChunks: base.otherChunks?.filter(({ type }) => !HDR_CHUNKS.includes(type)),
  };
}
