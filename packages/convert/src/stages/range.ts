import { ImageTypeSpecifier, type Raster, type RenderedImage } from "@scanline/core";
import { deriveMetadata } from "@scanline/core/support";
import { BandReader, type StageContext } from "./bands.js";
import { mapPixels } from "./map-pixels.js";
import { asStored, fullRange, valuesOf } from "./samples.js";

export type Range = readonly [black: number, white: number];

const WHITE = 255;
/** Measurements that span less of their type's range than this are hard to make out. A 12-bit camera's span a sixteenth. */
const MIN_VISIBLE_SHARE = 1 / 8;
/** Floats of a picture often pass black or white a little. */
const CLIPPING_TOLERANCE = 0.01;

const numShownBands = ({ colorSpace }: ImageTypeSpecifier): number => (colorSpace === "rgb" ? 3 : 1);

/** The least and the greatest valid sample seen so far. */
export class Extremes {
  min = Number.POSITIVE_INFINITY;
  max = Number.NEGATIVE_INFINITY;

  /** @param noData - Is skipped in each band alone. Transparent pixels, NaN and infinities are skipped too. */
  add({ data }: Raster, type: ImageTypeSpecifier, noData = Number.NaN): void {
    const values = valuesOf(data, type);
    const { numBands, numColorBands } = type;
    const [numShown, hasAlpha, skipped] = [numShownBands(type), type.alpha !== "none", asStored(noData, type)];
    const [transparent] = fullRange(type);
    let { min, max } = this;
    for (let i = 0; i < values.length; i += numBands) {
      if (hasAlpha && values[i + numColorBands]! <= transparent) continue;
      for (let band = 0; band < numShown; band++) {
        const value = values[i + band]!;
        if (value === skipped || !Number.isFinite(value)) continue;
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
    [this.min, this.max] = [min, max];
  }

  async addImage(image: RenderedImage, noData: number | undefined, { signal }: StageContext): Promise<void> {
    for await (const band of new BandReader(image, signal).bands()) this.add(band, image.type, noData);
  }

  /** An image of one value shows as black. */
  get range(): Range {
    if (this.min > this.max) return [0, 1];
    return [this.min, this.max > this.min ? this.max : this.min + Math.max(1, Math.abs(this.min))];
  }
}

function stretchBand(
  values: ArrayLike<number>,
  { numBands: step }: ImageTypeSpecifier,
  band: number,
  [black, white]: Range,
  to: Uint8ClampedArray,
  { numBands: targetStep }: ImageTypeSpecifier,
  targetBand: number,
): void {
  const span = white - black;
  for (let s = band, t = targetBand; t < to.length; s += step, t += targetStep) {
    to[t] = Math.floor(((values[s]! - black) * WHITE) / span + 0.5);
  }
}

function dividedByAlpha(values: ArrayLike<number>, type: ImageTypeSpecifier): Float64Array {
  const { numBands, numColorBands } = type;
  const [transparent, opaque] = fullRange(type);
  const divided = Float64Array.from(values);
  for (let i = 0; i < divided.length; i += numBands) {
    const alpha = (divided[i + numColorBands]! - transparent) / (opaque - transparent);
    for (let band = 0; alpha > 0 && band < numColorBands; band++) divided[i + band]! /= alpha;
  }
  return divided;
}

/** Maps a range of values to 8-bit gray or RGB. What lies outside it is clipped. */
export function stretch(image: RenderedImage, range: Range, context: StageContext): RenderedImage {
  const { type: given, width, height } = image;
  const [numShown, hasAlpha] = [numShownBands(given), given.alpha !== "none"];
  const type = new ImageTypeSpecifier({
    colorSpace: numShown === 1 ? "gray" : "rgb",
    alpha: hasAlpha ? "straight" : "none",
  });
  const metadata = deriveMetadata(image.metadata, { width, height, type, altersPicture: true }, context.warn);

  return mapPixels(image, { type, metadata, ...context }, ({ data }, target) => {
    const to = new Uint8ClampedArray(target.buffer, target.byteOffset, target.length);
    let values = valuesOf(data, given);
    if (hasAlpha) stretchBand(values, given, given.numColorBands, fullRange(given), to, type, numShown);
    if (given.alpha === "premultiplied") values = dividedByAlpha(values, given);
    for (let band = 0; band < numShown; band++) stretchBand(values, given, band, range, to, type, band);
  });
}

/** Whether a type's samples may be measurements, which show as one flat colour unless they are stretched. */
export const mayBeMeasurements = (type: ImageTypeSpecifier): boolean =>
  (type.colorSpace === "gray" || type.colorSpace === "rgb") && (type.sampleFormat !== "unsigned" || type.bitDepth > 8);

/** Passes an image on as it is, and afterwards tells whether its values make a poor picture. */
export function watchRange(image: RenderedImage, noData: number | undefined) {
  const { width, height, type, metadata } = image;
  const [black, white] = fullRange(type);
  const extremes = new Extremes();
  const isFaint = () => extremes.max - extremes.min < (white - black) * MIN_VISIBLE_SHARE;

  const getData: RenderedImage["getData"] = async (rectangle, buffer) => {
    const raster = await image.getData(rectangle, buffer);
    // A 16-bit photo shows in its first rows that it is one, and then costs nothing more.
    if (type.sampleFormat !== "unsigned" || isFaint()) extremes.add(raster, type, noData);
    return raster;
  };

  function complaint(): string | undefined {
    const { min, max } = extremes;
    if (min > max) return undefined;
    const values = `the samples run from ${Number(min.toPrecision(6))} to ${Number(max.toPrecision(6))}`;
    const scale = `${black} is black and ${white} is white`;
    if (min < black - CLIPPING_TOLERANCE || max > white + CLIPPING_TOLERANCE)
      return `${values} and were clipped, since ${scale}`;
    return min < max && (isFaint() || type.sampleFormat === "signed")
      ? `${values} and show little contrast, since ${scale}`
      : undefined;
  }

  return { image: { width, height, type, metadata, getData }, complaint };
}
