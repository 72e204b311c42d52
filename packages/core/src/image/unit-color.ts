import { type ImageTypeSpecifier, paletteByte } from "./image-type.js";
import { asSamples, type SampleArray } from "./samples.js";

/** Copies one pixel between a raster and `rgba`, which holds R, G, B and A from 0 to 1, not premultiplied. */
export type PixelAccess = (data: SampleArray, index: number, rgba: Float64Array) => void;

type SampleReader = (data: SampleArray, index: number) => number;

// Rec. 601
const LUMA_RED = 0.299;
const LUMA_GREEN = 0.587;
const LUMA_BLUE = 0.114;

/** Limits a value to the range from 0 to 1. NaN becomes 0. */
const clamp = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

const maxOf = (type: ImageTypeSpecifier, band: number): number => 2 ** type.bitsPerSample[band]! - 1;

/** The value of a 16-bit float (IEEE 754 binary16). Rasters hold such samples as their bits. */
export function halfToFloat(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

function sampleReader(type: ImageTypeSpecifier, band: number): SampleReader {
  if (type.sampleFormat === "float") {
    const isHalf = type.bitDepth === 16;
    return (data, index) => clamp(isHalf ? halfToFloat(Number(data[index + band])) : Number(data[index + band]));
  }
  const max = maxOf(type, band);
  const bias = type.sampleFormat === "signed" ? (max + 1) / 2 : 0;
  return (data, index) => clamp((Number(data[index + band]) + bias) / max);
}

function colorReader(type: ImageTypeSpecifier): PixelAccess {
  const { palette } = type;
  if (palette) {
    return (data, index, rgba) => {
      const entry = Number(data[index]) * 4;
      for (let c = 0; c < 4; c++) rgba[c] = paletteByte(palette, entry + c) / 255;
    };
  }
  const band = (n: number) => sampleReader(type, Math.min(n, type.numColorBands - 1));
  const [first, second, third, fourth] = [band(0), band(1), band(2), band(3)];
  const isCmyk = type.colorSpace === "cmyk";
  return (data, index, rgba) => {
    rgba[0] = first(data, index);
    rgba[1] = second(data, index);
    rgba[2] = third(data, index);
    rgba[3] = 1;
    if (!isCmyk) return;
    const paper = 1 - fourth(data, index);
    for (let c = 0; c < 3; c++) rgba[c] = (1 - rgba[c]!) * paper;
  };
}

/** Divides the colours by alpha. Integer samples are rounded to their own depth, as if the file had stored straight alpha. */
function unpremultiply(rgba: Float64Array, max: number | null): void {
  const alpha = rgba[3]!;
  for (let c = 0; c < 3; c++) {
    const color = rgba[c]!;
    if (alpha === 0) rgba[c] = 0;
    else if (max === null) rgba[c] = clamp(color / alpha);
    else rgba[c] = clamp(Math.round((Math.round(color * max) * max) / Math.round(alpha * max)) / max);
  }
}

/** Makes a function that reads pixels of any colour space except `other`. */
export function pixelReader(type: ImageTypeSpecifier): PixelAccess {
  const readColor = colorReader(type);
  const { colorKey, alpha } = type;
  if (alpha === "none" && !colorKey) return readColor;
  const readAlpha = alpha === "none" ? null : sampleReader(type, type.numColorBands);
  const max = type.sampleFormat === "float" ? null : 2 ** type.bitDepth - 1;
  return (data, index, rgba) => {
    readColor(data, index, rgba);
    if (readAlpha) rgba[3]! *= readAlpha(data, index);
    if (alpha === "premultiplied") unpremultiply(rgba, max);
    if (colorKey?.every((key, band) => Number(data[index + band]) === key)) rgba[3] = 0;
  };
}

/** Makes a function that writes unsigned gray or RGB pixels. Alpha is straight; a type without it is flattened on white. */
export function pixelWriter(type: ImageTypeSpecifier): PixelAccess {
  const maxima = type.bitsPerSample.map((_, band) => maxOf(type, band));
  const { numBands } = type;
  const flattens = type.alpha === "none";
  const isGray = type.colorSpace === "gray";
  return (data, index, rgba) => {
    const alpha = rgba[3]!;
    if (flattens && alpha < 1) for (let c = 0; c < 3; c++) rgba[c] = rgba[c]! * alpha + 1 - alpha;
    if (isGray) {
      rgba[0] = rgba[0]! * LUMA_RED + rgba[1]! * LUMA_GREEN + rgba[2]! * LUMA_BLUE;
      rgba[1] = alpha;
    }
    const samples = asSamples(data);
    for (let band = 0; band < numBands; band++) samples[index + band] = Math.round(rgba[band]! * maxima[band]!);
  };
}
