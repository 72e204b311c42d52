import { ImageTypeSpecifier, type OperationDefaults, type Raster, type RenderedImage } from "@scanline/core";
import { asSamples, BandReader, type Samples } from "./bands.js";
import { mapPixels } from "./map-pixels.js";
import { alphaSamples, asStored, fullRange, valuesOf } from "./samples.js";

/** What says that a pixel of a map is not valid. */
export interface Validity {
  /** An image of the same size whose first band is 0 there. */
  readonly mask?: RenderedImage | undefined;
  /** The value that all its colour bands have there. */
  readonly noData?: number | undefined;
}

function typeWithAlpha(type: ImageTypeSpecifier): ImageTypeSpecifier {
  if (type.alpha !== "none") return type;
  const bitsPerSample = [...type.bitsPerSample];
  bitsPerSample.splice(type.numColorBands, 0, type.bitDepth);
  return new ImageTypeSpecifier({
    ...type,
    alpha: "straight",
    colorKey: null,
    bitsPerSample,
    numBands: bitsPerSample.length,
  });
}

/** Copies pixels, and puts an opaque alpha sample after the colours of each. */
function addAlpha(from: Samples, { numBands, numColorBands }: ImageTypeSpecifier, to: Samples, opaque: number): void {
  const step = numBands + 1;
  for (let band = 0; band < numBands; band++) {
    let t = band < numColorBands ? band : band + 1;
    for (let s = band; s < from.length; s += numBands, t += step) to[t] = from[s]!;
  }
  for (let t = numColorBands; t < to.length; t += step) to[t] = opaque;
}

/** Clears a pixel's colours with its alpha, so that a no-data value such as -3e38 cannot bleed into its neighbours. */
function hide(to: Samples, start: number, numColorBands: number, transparent: number): void {
  for (let band = 0; band <= numColorBands; band++) to[start + band] = transparent;
}

function hideMasked(to: Samples, type: ImageTypeSpecifier, { data, numBands: step }: Raster): void {
  const { numBands, numColorBands } = type;
  const [transparent] = alphaSamples(type);
  for (let m = 0, t = 0; t < to.length; m += step, t += numBands) if (!data[m]) hide(to, t, numColorBands, transparent);
}

/** @param values - The pixels as numbers, `step` samples apart. */
function hideColor(
  to: Samples,
  type: ImageTypeSpecifier,
  values: ArrayLike<number>,
  step: number,
  color: readonly number[],
): void {
  const { numBands, numColorBands } = type;
  const [transparent] = alphaSamples(type);
  for (let s = 0, t = 0; t < to.length; s += step, t += numBands) {
    let band = 0;
    while (band < numColorBands && (values[s + band] === color[band] || Number.isNaN(values[s + band]))) band++;
    if (band === numColorBands) hide(to, t, numColorBands, transparent);
  }
}

/** Makes the pixels that are not valid transparent, adding an alpha band where there is none. It replaces a colour key. */
export function withTransparency(image: RenderedImage, validity: Validity, defaults: OperationDefaults): RenderedImage {
  const { type: given } = image;
  const type = typeWithAlpha(given);
  const [, opaque] = alphaSamples(type);
  const noData = validity.noData === undefined ? undefined : asStored(validity.noData, given);
  const noDataColor = noData === undefined ? null : new Array<number>(given.numColorBands).fill(noData);
  const hiddenColors = [given.colorKey, noDataColor].filter((color) => color !== null);
  const maskReader = validity.mask && new BandReader(validity.mask, defaults.signal);
  const metadata = noData === undefined ? image.metadata : image.metadata?.clone().mergeStandard({ noData: undefined });

  return mapPixels(image, { type, metadata, ...defaults }, async (band, target) => {
    const mask = await maskReader?.read(band.getBounds());
    const to = asSamples(target);
    if (type === given) to.set(asSamples(band.data));
    else addAlpha(asSamples(band.data), given, to, opaque);
    if (mask) hideMasked(to, type, mask);
    for (const color of hiddenColors) hideColor(to, type, valuesOf(band.data, given), given.numBands, color);
  });
}

/** Makes each pixel wholly transparent or opaque, whichever it is nearer to. */
export function withHardEdges(image: RenderedImage, defaults: OperationDefaults): RenderedImage {
  const { type, metadata } = image;
  const { numBands, numColorBands } = type;
  const [transparent, opaque] = alphaSamples(type);
  const [least, greatest] = fullRange(type);
  const half = (least + greatest) / 2;
  return mapPixels(image, { type, metadata, ...defaults }, ({ data }, target) => {
    const [to, values] = [asSamples(target), valuesOf(data, type)];
    to.set(asSamples(data));
    for (let i = 0; i < to.length; i += numBands) {
      if (values[i + numColorBands]! >= half) to[i + numColorBands] = opaque;
      else hide(to, i, numColorBands, transparent);
    }
  });
}
