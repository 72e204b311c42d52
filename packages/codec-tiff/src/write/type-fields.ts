import type { ImageTypeSpecifier } from "@scanline/core";
import type { Directory } from "@scanline/exif";
import { imageTypeOf } from "../structure/image-type.js";
import { ExtraSample, Photometric, SampleFormatCode, short, Tag } from "../tags.js";

const INDEX_DEPTHS = [1, 2, 4, 8, 16];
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

/** What samples of no known colours mean, such as L*a*b* or spot inks, only the TIFF that they came from can say. */
function foreignMeaning(type: ImageTypeSpecifier, source: Directory): Directory {
  try {
    if (type.colorSpace !== "other" || !imageTypeOf(source).equals(type)) return {};
  } catch {
    return {};
  }
  return Object.fromEntries(
    [Tag.PhotometricInterpretation, Tag.InkSet, Tag.ExtraSamples].map((tag) => [tag, source[tag]]),
  );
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
    ...foreignMeaning(type, source),
  };
}
