import type { ImageTypeSpecifier } from "@scanline/core";
import type { Directory } from "@scanline/exif";
import { ExtraSample, Photometric, SampleFormatCode, short, Tag } from "../tags.js";
import { isEightBitMap, labOf, storedTypeOrNull } from "./image-type.js";

const INDEX_DEPTHS = [1, 2, 4, 8, 16];
const LAB_BAND_COUNTS = [1, 3];
const PHOTOMETRICS = {
  gray: Photometric.BlackIsZero,
  rgb: Photometric.Rgb,
  palette: Photometric.Palette,
  cmyk: Photometric.Separated,
  other: Photometric.BlackIsZero,
} as const;
const ALPHA_SAMPLES = {
  none: ExtraSample.Unspecified,
  straight: ExtraSample.UnassociatedAlpha,
  premultiplied: ExtraSample.AssociatedAlpha,
} as const;

function colorMapOf(palette: Uint8Array, depth: number): number[] {
  return Array.from({ length: 3 * 2 ** depth }, (_, i) => (palette[(i % 2 ** depth) * 4 + (i >> depth)] ?? 0) * 0x101);
}

function extraSamplesOf({ colorSpace, alpha, numBands, numColorBands }: ImageTypeSpecifier): number[] {
  const first = colorSpace === "other" ? 1 : numColorBands;
  return Array.from({ length: numBands - first }, (_, i) =>
    first + i === numColorBands ? ALPHA_SAMPLES[alpha] : ExtraSample.Unspecified,
  );
}

/** What a type cannot say, and so is copied from the TIFF that the pixels came from. */
function fieldsAsRead(type: ImageTypeSpecifier, source: Directory, depth: number): Directory {
  const isSame = storedTypeOrNull(source)?.equals(type) ?? false;
  const copy = (...tags: number[]): Directory => Object.fromEntries(tags.map((tag) => [tag, source[tag]]));
  if (type.colorSpace === "other") {
    // Spot inks and the like.
    if (isSame) return copy(Tag.PhotometricInterpretation, Tag.InkSet, Tag.ExtraSamples);
    if (!labOf(source) || !LAB_BAND_COUNTS.includes(type.numColorBands)) return {};
    const extras = type.alpha === "none" ? undefined : short(ALPHA_SAMPLES[type.alpha]);
    return { ...copy(Tag.PhotometricInterpretation), [Tag.ExtraSamples]: extras };
  }
  if (!isSame) return {};
  return {
    // GDAL takes an alpha band from among any of the extra samples.
    ...(source[Tag.ExtraSamples]?.value.length === type.numBands - type.numColorBands && copy(Tag.ExtraSamples)),
    // A colour map has 16 bits for each value, and a palette 8.
    ...(source[Tag.ColorMap]?.value.length === 3 * 2 ** depth &&
      type.palette &&
      !isEightBitMap(source) &&
      copy(Tag.ColorMap)),
  };
}

/** The fields that describe chunky samples of a type: the reverse of `imageTypeOf`. */
export function typeFields(type: ImageTypeSpecifier, source: Directory): Directory {
  const { palette, numBands, sampleFormat, bitDepth } = type;
  const depths = palette && numBands === 1 ? [INDEX_DEPTHS.find((depth) => depth >= bitDepth)!] : type.bitsPerSample;
  const extras = extraSamplesOf(type);
  return {
    [Tag.BitsPerSample]: { type: "short", value: depths },
    [Tag.PhotometricInterpretation]: short(PHOTOMETRICS[type.colorSpace]),
    [Tag.SamplesPerPixel]: short(numBands),
    [Tag.PlanarConfiguration]: short(1),
    [Tag.ColorMap]: palette ? { type: "short", value: colorMapOf(palette, depths[0]!) } : undefined,
    [Tag.ExtraSamples]: extras.length > 0 ? { type: "short", value: extras } : undefined,
    [Tag.SampleFormat]:
      sampleFormat === "unsigned"
        ? undefined
        : { type: "short", value: depths.map(() => SampleFormatCode[sampleFormat]) },
    ...fieldsAsRead(type, source, depths[0]!),
  };
}
