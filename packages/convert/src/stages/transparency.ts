import { ImageTypeSpecifier, type OperationDefaults, type RenderedImage } from "@scanline/core";
import { asSamples, BandReader } from "./bands.js";
import { mapPixels } from "./map-pixels.js";
import { alphaSamples, asStored, valuesOf } from "./samples.js";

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
  return new ImageTypeSpecifier({ ...type, alpha: "straight", bitsPerSample, numBands: bitsPerSample.length });
}

function holdsOnly(value: number, values: ArrayLike<number>, start: number, count: number): boolean {
  for (let i = start; i < start + count; i++) if (values[i] !== value && !Number.isNaN(values[i])) return false;
  return true;
}

/** Makes the pixels that are not valid transparent, adding an alpha band where there is none. */
export function withTransparency(image: RenderedImage, validity: Validity, defaults: OperationDefaults): RenderedImage {
  const { type: given } = image;
  const type = typeWithAlpha(given);
  const { numColorBands } = given;
  const numAdded = type.numBands - given.numBands;
  const [transparent, opaque] = alphaSamples(type);
  const noData = validity.noData === undefined ? undefined : asStored(validity.noData, given);
  const maskReader = validity.mask && new BandReader(validity.mask, defaults.signal);
  const metadata = noData === undefined ? image.metadata : image.metadata?.clone().mergeStandard({ noData: undefined });

  return mapPixels(image, { type, metadata, ...defaults }, async (band, target) => {
    const mask = await maskReader?.read(band.getBounds());
    const [from, to, values] = [asSamples(band.data), asSamples(target), valuesOf(band.data, given)];
    for (let pixel = 0, s = 0, t = 0; s < from.length; pixel++, s += given.numBands, t += type.numBands) {
      for (let b = 0; b < given.numBands; b++) to[t + (b < numColorBands ? b : b + numAdded)] = from[s + b]!;
      const isMasked = mask !== undefined && !mask.data[pixel * mask.numBands];
      // Colours go too, so that a no-data value such as -3e38 cannot bleed into its neighbours.
      if (isMasked || (noData !== undefined && holdsOnly(noData, values, s, numColorBands))) {
        to.fill(transparent, t, t + numColorBands + 1);
      } else if (numAdded) to[t + numColorBands] = opaque;
    }
  });
}
