import { type ImageTypeInit, ImageTypeSpecifier } from "@scanline/core";
import { type Directory, numbersOf } from "@scanline/exif";
import { unsupported } from "../errors.js";
import { fillsElements } from "../structure/coding.js";
import { subfileOf } from "../structure/subfile.js";
import { Compression, Tag } from "../tags.js";

export const BILEVEL = new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: 1 });
const MAX_CONVERTED_DEPTH = 16;
const SMALL_DEPTHS = [1, 2, 4];

/** These mark samples as data, whose values matter as well as their look. */
const MAP_TAGS = [Tag.GDALNoData, Tag.GDALMetadata, Tag.GeoKeyDirectory, Tag.ModelTiepoint, Tag.ModelTransformation];

/** An overview's own fields do not say whether its page is data, so it is taken to be. */
export const holdsData = (fields: Directory): boolean =>
  MAP_TAGS.some((tag) => fields[tag]) || subfileOf(fields).isReduced;

function isBlackAndWhite({ palette, hasTransparency, numBands }: ImageTypeSpecifier): boolean {
  const isPure = (value: number, i: number) => i % 4 === 3 || (value % 0xff === 0 && value === palette![i - (i % 4)]);
  return numBands === 1 && !hasTransparency && (palette?.every(isPure) ?? false);
}

/** Whether the samples have the depths that they had in the TIFF that they came from. */
export function isAsRead({ bitsPerSample }: ImageTypeSpecifier, fields: Directory): boolean {
  const depths = numbersOf(fields[Tag.BitsPerSample]);
  return depths.length > 0 && bitsPerSample.every((depth, band) => depth === (depths[band] ?? depths[0]));
}

function losslessType(type: ImageTypeSpecifier, fields: Directory): ImageTypeInit {
  const { colorSpace, palette, colorKey, bitDepth, numBands, numColorBands, alpha } = type;
  if (palette) return palette.some((value, i) => i % 4 === 3 && value !== 0xff) ? ImageTypeSpecifier.RGBA8 : type;
  const isConvertible =
    (colorSpace === "gray" || colorSpace === "rgb") &&
    type.sampleFormat === "unsigned" &&
    bitDepth <= MAX_CONVERTED_DEPTH &&
    alpha !== "premultiplied" &&
    numBands === numColorBands + (alpha === "none" ? 0 : 1);
  const isCommon = fillsElements(type.bitsPerSample) || (numBands === 1 && SMALL_DEPTHS.includes(bitDepth));
  if (!colorKey && (isCommon || !isConvertible || isAsRead(type, fields))) return type;
  return {
    colorSpace: colorSpace === "gray" ? "gray" : "rgb",
    alpha: type.hasTransparency ? "straight" : "none",
    bitsPerSample: bitDepth > 8 ? 16 : 8,
  };
}

function jpegType(type: ImageTypeSpecifier): ImageTypeSpecifier {
  const cmyk = new ImageTypeSpecifier({ colorSpace: "cmyk" });
  if (type.equals(cmyk)) return cmyk;
  return type.colorSpace === "gray" ? ImageTypeSpecifier.GRAY8 : ImageTypeSpecifier.RGB8;
}

export const isBilevel = (type: ImageTypeSpecifier): boolean => type.equals(BILEVEL);

/** The type that an image is converted to, so that a compression can hold it and common readers open it. */
export function storedTypeOf(type: ImageTypeSpecifier, compression: number, fields: Directory): ImageTypeSpecifier {
  if (compression === Compression.Jpeg) return jpegType(type);
  if (compression === Compression.WebP)
    return type.hasTransparency ? ImageTypeSpecifier.RGBA8 : ImageTypeSpecifier.RGB8;
  if (compression !== Compression.Group3 && compression !== Compression.Group4) {
    return new ImageTypeSpecifier(losslessType(type, fields));
  }
  // GDAL gives a 1-bit map's overviews a palette, whose indices are the map's values.
  if (isBlackAndWhite(type) && type.bitDepth === 1 && isAsRead(type, fields) && holdsData(fields)) return type;
  if (isBilevel(type) || isBlackAndWhite(type)) return BILEVEL;
  throw unsupported(
    `CCITT compression holds only black and white, not ${type}; a 1-bit gray destinationType converts to that`,
  );
}

export function withoutAlpha(type: ImageTypeSpecifier): ImageTypeSpecifier {
  const bitsPerSample = type.bitsPerSample.toSpliced(type.numColorBands, 1);
  return new ImageTypeSpecifier({ ...type, alpha: "none", bitsPerSample, numBands: bitsPerSample.length });
}

/** Like {@link storedTypeOf}, for an image whose alpha is stored as a mask. The result has an alpha band. */
export function withAlphaApart(type: ImageTypeSpecifier, compression: number, fields: Directory): ImageTypeSpecifier {
  const withBand = type.alpha === "none" ? new ImageTypeSpecifier(losslessType(type, fields)) : type;
  const colors = withoutAlpha(withBand);
  const stored = storedTypeOf(colors, compression, fields);
  if (stored.equals(colors)) return withBand;
  return new ImageTypeSpecifier({ colorSpace: stored.colorSpace, bitsPerSample: stored.bitDepth, alpha: "straight" });
}
