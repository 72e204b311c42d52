import type { ColorSpace, ImageTypeSpecifier } from "../image/image-type.js";
import { mergeFields, type StandardMetadata } from "../metadata/standard.js";
import { viewOf } from "../support/bytes.js";

/** Passed to `mergeStandard`, it removes the colour description. */
export const NO_DESCRIPTION = {
  lab: undefined,
  whitePoint: undefined,
  cicp: undefined,
  iccProfile: undefined,
  gamma: undefined,
  chromaticities: undefined,
};

/** The fields of the standard view that say what colours the samples stand for. */
export type ColorDescription = Pick<StandardMetadata, keyof typeof NO_DESCRIPTION>;

// ICC.1 section 7.2.6: the data colour space signature.
const ICC_COLOR_SPACE_OFFSET = 16;
const ICC_COLOR_SPACES: Record<string, readonly ColorSpace[]> = {
  "RGB ": ["rgb", "palette"],
  GRAY: ["gray"],
  CMYK: ["cmyk"],
  "Lab ": ["other"],
};

/** Whether a profile is for pixels of this type. One of an unknown kind is taken to be. */
export function profileFits(profile: Uint8Array, type: ImageTypeSpecifier): boolean {
  const signature = String.fromCharCode(...profile.subarray(ICC_COLOR_SPACE_OFFSET, ICC_COLOR_SPACE_OFFSET + 4));
  return ICC_COLOR_SPACES[signature]?.includes(type.colorSpace) ?? true;
}

/** Whether a description can be true of pixels of a type. */
export const fits = ({ lab, iccProfile }: ColorDescription, type: ImageTypeSpecifier): boolean =>
  iccProfile ? profileFits(iccProfile, type) : !lab || type.colorSpace === "other";

/**
 * The description with the highest precedence, alone. Like browsers, it ignores chromaticities without a gamma, and
 * like libpng, a profile for another kind of pixels.
 */
export function descriptionOf(type: ImageTypeSpecifier, standard: StandardMetadata = {}): ColorDescription | undefined {
  const { lab, whitePoint, cicp, iccProfile, gamma, chromaticities } = standard;
  if (type.colorSpace === "other") return lab && mergeFields({ lab, whitePoint });
  if (cicp) return { cicp };
  if (iccProfile?.length && profileFits(iccProfile, type)) return { iccProfile };
  return gamma ? mergeFields({ gamma, chromaticities }) : undefined;
}

const isNear = (values: number[], expected: number[], tolerance: number): boolean =>
  values.every((value, i) => Math.abs(value - expected[i]!) < tolerance);

/** The x and y of sRGB's white, red, green and blue. */
const SRGB_CHROMATICITIES = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** The X, Y and Z of sRGB's primaries under D50, as a profile holds them. */
const SRGB_COLORANTS = { r: [0.436, 0.2225, 0.0139], g: [0.3851, 0.7169, 0.0971], b: [0.1431, 0.0606, 0.714] };
const ICC_TAG_COUNT = 128;
const ICC_TAG_SIZE = 12;
/** The signature `para` of a curve that is a formula. Other curves are tables. */
const PARAMETRIC_CURVE = 0x70617261;

/** Compares colorants and curves, not names or bytes, since there are dozens of sRGB profiles in use. */
function isSRGBProfile(profile: Uint8Array): boolean {
  const view = viewOf(profile);
  const offsets: Record<string, number> = {};
  const hasNumbers = (offset: number, expected: number[]) =>
    expected.every((value, i) => isNear([view.getInt32(offset + 4 * i) / 0x10000], [value], 0.0005));
  const isSRGBCurve = (offset: number) => {
    if (view.getUint32(offset) === PARAMETRIC_CURVE) return hasNumbers(offset + 12, [2.4, 1 / 1.055]);
    // A quarter of the way along a table, a gamma of 2.2 is 7% below sRGB.
    const last = view.getUint32(offset + 8) - 1;
    const expected = (((last >> 2) / last + 0.055) / 1.055) ** 2.4;
    return isNear([view.getUint16(offset + 12 + 2 * (last >> 2)) / 0xffff / expected], [1], 0.03);
  };
  try {
    for (let i = view.getUint32(ICC_TAG_COUNT); i > 0; i--) {
      const entry = ICC_TAG_COUNT + 4 + (i - 1) * ICC_TAG_SIZE;
      offsets[String.fromCharCode(...profile.subarray(entry, entry + 4))] = view.getUint32(entry + 4);
    }
    // A lookup table overrules the curves and colorants.
    if (offsets.A2B0) return false;
    if (offsets.kTRC) return isSRGBCurve(offsets.kTRC);
    return Object.entries(SRGB_COLORANTS).every(
      ([band, xyz]) => hasNumbers(offsets[`${band}XYZ`]! + 8, xyz) && isSRGBCurve(offsets[`${band}TRC`]!),
    );
  } catch {
    // An offset lies outside the profile.
    return false;
  }
}

/** Whether a description means sRGB, so that nothing is lost without it. */
export function isSRGB({ lab, cicp, iccProfile, gamma, chromaticities }: ColorDescription): boolean {
  // In ITU-T H.273, primaries 1 and transfer 13 are sRGB's, and 2 is unspecified.
  if (cicp) return cicp.primaries <= 2 && [2, 13].includes(cicp.transfer);
  if (iccProfile) return isSRGBProfile(iccProfile);
  const { white, red, green, blue } = chromaticities ?? {};
  const coordinates = [white, red, green, blue].flatMap((point) => (point ? [point.x, point.y] : []));
  return !lab && isNear([gamma!], [1 / 2.2], 0.01) && isNear(coordinates, SRGB_CHROMATICITIES, 0.005);
}
