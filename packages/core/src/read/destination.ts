import { check } from "../checks.js";
import { convertPixels } from "../image/convert.js";
import { allBands, copyBands, type PixelCopier } from "../image/copy-pixels.js";
import { arrayClassOf, ImageTypeSpecifier } from "../image/image-type.js";
import type { ReadOptions } from "../param/read-param.js";

const { GRAY8, RGB8, RGBA8 } = ImageTypeSpecifier;

/** The types that an image can be read as: its own, then the 8-bit types that lose neither colour nor transparency. */
export function offeredTypes(stored: ImageTypeSpecifier): ImageTypeSpecifier[] {
  if (stored.colorSpace === "other") return [stored];
  const opaque = stored.colorSpace === "gray" ? [GRAY8, RGB8] : [RGB8];
  return [stored, ...[...(stored.hasTransparency ? [] : opaque), RGBA8].filter((type) => !type.equals(stored))];
}

export function checkBandsExist(name: string, bands: readonly number[] | null | undefined, numBands: number): void {
  check(
    !bands || bands.every((band) => band < numBands),
    `${name} names a band past the last, which is ${numBands - 1}`,
  );
}

export function checkBandSettings(
  { sourceBands, destinationBands }: ReadOptions,
  numSource: number,
  numTarget: number,
) {
  const [from, to] = [sourceBands?.length ?? numSource, destinationBands?.length ?? numTarget];
  check(from === to, `${from} source bands cannot fill ${to} destination bands`);
  checkBandsExist("sourceBands", sourceBands, numSource);
  checkBandsExist("destinationBands", destinationBands, numTarget);
}

/** How stored pixels are copied or converted into the destination. */
export interface BandPlan {
  readonly type: ImageTypeSpecifier;
  /** The destination's bands that get written. */
  readonly bands: readonly number[];
  /** Whether bands are left out or change places. */
  readonly rearranged: boolean;
  /** For each band of the destination, the stored band that it copies. Absent when samples are computed. */
  readonly copiedBands?: readonly number[] | undefined;
  readonly copy: PixelCopier;
}

/** Converts to one of the offered types, unless the options list bands: then samples are copied as they are. */
export function planBands(options: ReadOptions, stored: ImageTypeSpecifier): BandPlan {
  const { sourceBands, destinationBands, destination, destinationType } = options;
  const type = destination?.type ?? destinationType ?? stored;
  const bands = destinationBands ?? allBands(type.numBands);
  if (!sourceBands && !destinationBands) {
    if (type === stored || offeredTypes(stored).some((offered) => offered.equals(type))) {
      const copiedBands = type.equals(stored) ? bands : undefined;
      return { type, bands, copiedBands, rearranged: false, copy: convertPixels(stored, type) };
    }
    check(destination, `${stored} cannot be read as ${type}: see getImageTypes`);
  }
  checkBandSettings(options, stored.numBands, type.numBands);
  const fits = arrayClassOf(type) === arrayClassOf(stored) && type.bitDepth >= Math.min(...stored.bitsPerSample);
  check(fits, `the samples of ${stored} do not fit ${type}`);
  const from = sourceBands ?? allBands(stored.numBands);
  const rearranged = from.length < stored.numBands || from.some((band, i) => band !== bands[i]);
  const copiedBands = bands.length === type.numBands ? bands.map((_, band) => from[bands.indexOf(band)]!) : undefined;
  return { type, bands, copiedBands, rearranged, copy: copyBands(from, bands) };
}
