import { ImageTypeSpecifier } from "@scanline/core";
import { ALPHA_USED, BIT_DEPTHS, COLOR_USED, INDEXED, type PixelFormat } from "../pixel-format.js";

const MAX_DEPTH = 16;

/** The least depth of a colour type that loses nothing, or else its greatest. */
const depthFor = (colorType: number, bits: number): number =>
  BIT_DEPTHS[colorType]!.find((depth) => depth >= bits) ?? MAX_DEPTH;

const colorTypeFor = (isGray: boolean, hasAlpha: boolean): number =>
  (isGray ? 0 : COLOR_USED) | (hasAlpha ? ALPHA_USED : 0);

/** How samples of a type are stored without conversion, if they can be. */
export function formatFor(type: ImageTypeSpecifier, interlace: number): PixelFormat | undefined {
  const { colorSpace, alpha, bitDepth, numBands, palette, colorKey } = type;
  if (palette) {
    const fits = numBands === 1 && bitDepth <= 8 && !colorKey;
    return fits ? { colorType: INDEXED, bitDepth: depthFor(INDEXED, bitDepth), interlace } : undefined;
  }
  const hasAlpha = alpha === "straight";
  const colorType = colorTypeFor(colorSpace === "gray", hasAlpha);
  const fits =
    (colorSpace === "gray" || colorSpace === "rgb") &&
    type.sampleFormat === "unsigned" &&
    numBands === type.numColorBands + (hasAlpha ? 1 : 0) &&
    type.bitsPerSample.every((bits) => bits === depthFor(colorType, bitDepth)) &&
    (!colorKey || (!hasAlpha && colorKey.every((key) => key >= 0 && key < 2 ** bitDepth)));
  return fits ? { colorType, bitDepth, interlace } : undefined;
}

function nearestType(type: ImageTypeSpecifier, isGray: boolean, hasAlpha: boolean): ImageTypeSpecifier {
  const bitsPerSample = depthFor(colorTypeFor(isGray, hasAlpha), type.palette ? 8 : type.bitDepth);
  return new ImageTypeSpecifier({
    colorSpace: isGray ? "gray" : "rgb",
    alpha: hasAlpha ? "straight" : "none",
    bitsPerSample,
  });
}

/** The type itself where PNG has it, else the nearest that PNG has. */
export const stillType = (type: ImageTypeSpecifier): ImageTypeSpecifier =>
  formatFor(type, 0) ? type : nearestType(type, type.colorSpace === "gray", type.hasTransparency);

/** All frames share one type, which is fixed before the later ones are seen, so it has colour and alpha. */
export const animationType = (first: ImageTypeSpecifier): ImageTypeSpecifier => nearestType(first, false, true);
