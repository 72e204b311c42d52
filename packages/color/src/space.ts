import type { ColorEngine, ColorSpace, ImageTypeSpecifier, StandardMetadata } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { isHDR, spaceOfCICP } from "./cicp.js";
import {
  type Curve,
  colorantsOf,
  D50,
  type Matrix,
  powerCurve,
  SRGB_CHROMATICITIES,
  SRGB_COLORANTS,
  type Vector,
  whiteOf,
} from "./colorimetry.js";
import type { ToneMap } from "./hdr.js";
import { Profile } from "./profile.js";

/** A curve for each band, then a matrix. Gray pixels use only the first curve. */
export interface MatrixSpace {
  readonly kind: "matrix";
  readonly curves: readonly [Curve, Curve, Curve];
  /** From linear RGB to XYZ under D50. */
  readonly colorants: Matrix;
  readonly toneMap?: ToneMap | undefined;
}

export interface LabSpace {
  readonly kind: "lab";
  readonly encoding: NonNullable<StandardMetadata["lab"]>;
  /** The XYZ of the white that the samples are relative to. */
  readonly white: Vector;
}

/** A colour space, by the way that it is converted. Only `table` needs Little CMS. */
export type Space = MatrixSpace | { readonly kind: "table"; readonly profile: Uint8Array } | LabSpace;

const DATA_SPACES: Partial<Record<ColorSpace, string>> = { gray: "GRAY", rgb: "RGB ", palette: "RGB ", cmyk: "CMYK" };
/** A black that gives less light than this is 0 in 16 bits too. */
const MAX_BLACK = 1e-6;

function spaceOfProfile(bytes: Uint8Array, type: ImageTypeSpecifier): Space {
  const profile = new Profile(bytes);
  const { dataSpace, cicp } = profile;
  if (dataSpace !== DATA_SPACES[type.colorSpace]) throw corrupt(`the ICC profile is not for ${type}`);
  // The curves of an HDR profile cannot reach above white, so its cicp tag says what the samples mean.
  if (cicp && isHDR(cicp) && dataSpace === "RGB ") return spaceOfCICP(cicp);
  const table = { kind: "table", profile: bytes } as const;
  if (profile.hasTables) return table;
  const isGray = dataSpace === "GRAY";
  const [red, green, blue] = [..."rgb"].map((band) => profile.curve(`${isGray ? "k" : band}TRC`));
  const colorants = isGray ? SRGB_COLORANTS : profile.colorants;
  if (!red || !green || !blue || !colorants || dataSpace === "CMYK") {
    throw corrupt("the ICC profile lacks the tags that describe its colours");
  }
  const curves = [red, green, blue] as const;
  // Little CMS maps a raised black to sRGB's black, which the matrix path does not do.
  const isSimple = profile.connectionSpace === "XYZ " && curves.every((curve) => curve(0) < MAX_BLACK);
  return isSimple ? { kind: "matrix", curves, colorants } : table;
}

function spaceOfGamma(gamma: number, chromaticities = SRGB_CHROMATICITIES): MatrixSpace {
  const curve = powerCurve(1 / gamma);
  const colorants = colorantsOf(chromaticities);
  if (!colorants.flat().every(Number.isFinite)) throw corrupt("the chromaticities span no colour space");
  return { kind: "matrix", curves: [curve, curve, curve], colorants };
}

/** Null when the description says nothing about pixels of this type. Throws `CORRUPT` when it is broken. */
export function spaceOf(description: Parameters<ColorEngine>[1], type: ImageTypeSpecifier): Space | null {
  const { lab, whitePoint, cicp, iccProfile, gamma, chromaticities } = description;
  if (lab) return { kind: "lab", encoding: lab, white: whitePoint?.y ? whiteOf(whitePoint) : D50 };
  if (iccProfile) return spaceOfProfile(iccProfile, type);
  if (type.colorSpace === "cmyk") return null;
  return cicp ? spaceOfCICP(cicp) : spaceOfGamma(gamma!, chromaticities);
}

/** The X of the red primary is 0.52 in Display P3 and 0.61 in Adobe RGB, but 0.67 in BT.2020 and 0.80 in ProPhoto. */
const WIDEST_8_BIT_RED = 0.65;
/** The middle sample gives 0.21 of white in sRGB and 0.29 with a gamma of 1.8, but 0.5 in linear light. */
const BRIGHTEST_8_BIT_MIDDLE = 0.35;

/** Whether 8 bits leave visible steps: the gamut is very wide, the range is high, or too few samples are dark. */
export function needsDeepSamples(space: Space): boolean {
  if (space.kind !== "matrix") return false;
  const { toneMap, colorants, curves } = space;
  return toneMap !== undefined || colorants[0][0] > WIDEST_8_BIT_RED || curves[0](0.5) > BRIGHTEST_8_BIT_MIDDLE;
}
