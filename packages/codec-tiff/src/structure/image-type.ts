import { type AlphaKind, type ColorSpace, ImageTypeSpecifier, type SampleFormat } from "@scanline/core";
import { type Directory, numbersOf } from "@scanline/exif";
import { corrupt, unsupported } from "../errors.js";
import { FLOAT24_BITS } from "../samples/float24.js";
import { Compression, ExtraSample, numberAt, Photometric, SampleFormatCode, short, Tag } from "../tags.js";

const MAX_SAMPLES = 0xffff;
const MAX_DEPTH = 64;
const MAX_INDEX_DEPTH = 16;
const UNDEFINED_FORMAT = 4;
const CMYK_INKS = 1;
const COLOR_BANDS: Record<ColorSpace, number> = { gray: 1, palette: 1, rgb: 3, cmyk: 4, other: 1 };
const FAX: readonly number[] = [Compression.CcittRle, Compression.Group3, Compression.Group4];

const isInRange = (value: number, max: number): boolean => Number.isInteger(value) && value >= 1 && value <= max;

/** The depths of the samples as they are stored. */
export function depthsOf(fields: Directory): number[] {
  const numBands = numberAt(fields, Tag.SamplesPerPixel) ?? 1;
  if (!isInRange(numBands, MAX_SAMPLES)) throw corrupt(`SamplesPerPixel is ${numBands}`);
  const given = numbersOf(fields[Tag.BitsPerSample]);
  // Many writers give one depth for all bands.
  const depths = Array.from({ length: numBands }, (_, band) => given[band] ?? given[0] ?? 1);
  const odd = depths.find((depth) => !isInRange(depth, MAX_DEPTH));
  if (odd !== undefined) throw (odd > MAX_DEPTH ? unsupported : corrupt)(`samples of ${odd} bits are not supported`);
  return depths;
}

function sampleFormatOf(fields: Directory, depths: readonly number[]): SampleFormat {
  const codes = numbersOf(fields[Tag.SampleFormat]).slice(0, depths.length);
  const [code = SampleFormatCode.unsigned] = codes;
  if (codes.some((other) => other !== code)) throw unsupported("bands of different sample formats are not supported");
  if (code === SampleFormatCode.unsigned || code === UNDEFINED_FORMAT) return "unsigned";
  if (code === SampleFormatCode.signed) return "signed";
  if (code !== SampleFormatCode.float) throw unsupported(`SampleFormat ${code} (complex or unknown) is not supported`);
  if (depths.every((depth) => depth === depths[0] && [16, FLOAT24_BITS, 32, 64].includes(depth))) return "float";
  throw unsupported(`floats of ${[...new Set(depths)].join(" and ")} bits are not supported`);
}

/** The field is required, but is missing or wrong in enough files that libtiff guesses too. */
export function photometricOf(fields: Directory): number {
  const given = numberAt(fields, Tag.PhotometricInterpretation);
  const hasColors = (numberAt(fields, Tag.SamplesPerPixel) ?? 1) >= COLOR_BANDS.rgb;
  if (given === Photometric.Rgb || given === Photometric.YCbCr) return hasColors ? given : Photometric.BlackIsZero;
  if (given !== undefined && (given !== Photometric.Palette || fields[Tag.ColorMap])) return given;
  if (hasColors) return Photometric.Rgb;
  if (fields[Tag.ColorMap]) return Photometric.Palette;
  return FAX.includes(numberAt(fields, Tag.Compression) ?? 0) ? Photometric.WhiteIsZero : Photometric.BlackIsZero;
}

function colorSpaceOf(fields: Directory, depths: readonly number[], sampleFormat: SampleFormat): ColorSpace {
  switch (photometricOf(fields)) {
    case Photometric.WhiteIsZero:
      // Floats have no maximum, so they cannot be inverted.
      return sampleFormat === "float" ? "other" : "gray";
    case Photometric.BlackIsZero:
    case Photometric.Mask:
      return "gray";
    case Photometric.Rgb:
      return "rgb";
    case Photometric.YCbCr:
      if (sampleFormat === "unsigned" && depths.every((depth) => depth === depths[0] && depth <= 16)) return "rgb";
      throw unsupported("YCbCr is supported only in unsigned samples of up to 16 bits");
    case Photometric.Palette:
      if (sampleFormat === "unsigned" && depths.every((depth) => depth <= MAX_INDEX_DEPTH)) return "palette";
      throw unsupported("a palette is supported only with unsigned indices of up to 16 bits");
    case Photometric.Separated:
      return (numberAt(fields, Tag.InkSet) ?? CMYK_INKS) === CMYK_INKS && depths.length >= COLOR_BANDS.cmyk
        ? "cmyk"
        : "other";
    default:
      return "other";
  }
}

/** A band counts as alpha when it directly follows the colours. In an unknown colour space it must be the last. */
function alphaOf(fields: Directory, colorSpace: ColorSpace, numBands: number): AlphaKind {
  const extras = numbersOf(fields[Tag.ExtraSamples]);
  if (numBands <= COLOR_BANDS[colorSpace]) return "none";
  if (extras.length === 0) return colorSpace === "rgb" && numBands === COLOR_BANDS.rgb + 1 ? "straight" : "none";
  const kind = extras.at(colorSpace === "other" ? -1 : COLOR_BANDS[colorSpace] - numBands);
  return kind === ExtraSample.AssociatedAlpha
    ? "premultiplied"
    : kind === ExtraSample.UnassociatedAlpha
      ? "straight"
      : "none";
}

/** Old writers stored 8-bit colours. libtiff detects them in the same way. */
export const isEightBitMap = (fields: Directory): boolean =>
  numbersOf(fields[Tag.ColorMap]).every((value) => value <= 0xff);

function paletteOf(fields: Directory, depth: number): Uint8Array {
  const map = numbersOf(fields[Tag.ColorMap]);
  const numStored = Math.floor(map.length / 3);
  if (numStored === 0) throw corrupt("the ColorMap is empty");
  const scale = isEightBitMap(fields) ? 1 : 0xffff / 0xff;
  const palette = new Uint8Array(Math.min(numStored, 2 ** depth) * 4).fill(0xff);
  for (let i = 0; i < palette.length / 4; i++) {
    for (let color = 0; color < 3; color++) palette[i * 4 + color] = Math.round(map[color * numStored + i]! / scale);
  }
  return palette;
}

/** The type of the pixels that an image decodes to. */
export function imageTypeOf(fields: Directory): ImageTypeSpecifier {
  const depths = depthsOf(fields);
  const sampleFormat = sampleFormatOf(fields, depths);
  const bitsPerSample = sampleFormat === "float" && depths[0] === FLOAT24_BITS ? depths.map(() => 32) : depths;
  const colorSpace = colorSpaceOf(fields, bitsPerSample, sampleFormat);
  const alpha = alphaOf(fields, colorSpace, bitsPerSample.length);
  const palette = colorSpace === "palette" ? paletteOf(fields, bitsPerSample[0]!) : null;
  return new ImageTypeSpecifier({ colorSpace, alpha, bitsPerSample, sampleFormat, palette });
}

/** The type that metadata was read with. Null when it came from another format, or its pixels have been converted. */
export function storedTypeOrNull(fields: Directory): ImageTypeSpecifier | null {
  try {
    return fields[Tag.BitsPerSample] || fields[Tag.Compression] ? imageTypeOf(fields) : null;
  } catch {
    return null;
  }
}

/** Whether the reader inverts the first band, so that 0 is black in it. */
export const isInvertedGray = (fields: Directory): boolean =>
  photometricOf(fields) === Photometric.WhiteIsZero && numberAt(fields, Tag.SampleFormat) !== SampleFormatCode.float;

const LAB_PHOTOMETRICS = {
  cielab: Photometric.CieLab,
  icclab: Photometric.IccLab,
  itulab: Photometric.ItuLab,
} as const;
type Lab = keyof typeof LAB_PHOTOMETRICS;

export const labOf = (fields: Directory): Lab | undefined =>
  (Object.keys(LAB_PHOTOMETRICS) as Lab[]).find(
    (lab) => LAB_PHOTOMETRICS[lab] === numberAt(fields, Tag.PhotometricInterpretation),
  );

export const withLab = (fields: Directory, lab: Lab | undefined): Directory =>
  lab === labOf(fields) ? fields : { ...fields, [Tag.PhotometricInterpretation]: lab && short(LAB_PHOTOMETRICS[lab]) };
