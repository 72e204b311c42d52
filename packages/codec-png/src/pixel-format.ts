import type { Dimension, Rectangle } from "@scanline/core";
import { packedRowBytes } from "@scanline/core/support";

// PNG section 11.2.1: a colour type is a sum of these.
export const PALETTE_USED = 1;
export const COLOR_USED = 2;
export const ALPHA_USED = 4;
export const INDEXED = PALETTE_USED | COLOR_USED;
export const MAX_PALETTE_ENTRIES = 256;

/** The bit depths that each colour type allows. */
export const BIT_DEPTHS: Readonly<Record<number, readonly number[]>> = {
  0: [1, 2, 4, 8, 16],
  [COLOR_USED]: [8, 16],
  [INDEXED]: [1, 2, 4, 8],
  [ALPHA_USED]: [8, 16],
  [COLOR_USED | ALPHA_USED]: [8, 16],
};

/** How pixels are stored. */
export interface PixelFormat {
  readonly colorType: number;
  readonly bitDepth: number;
  /** 1 for Adam7, else 0. */
  readonly interlace: number;
}

export const numSamples = ({ colorType }: PixelFormat): number =>
  (colorType & COLOR_USED && colorType !== INDEXED ? 3 : 1) + (colorType & ALPHA_USED ? 1 : 0);

/** The bytes in a row, without its filter type. For one pixel, how far left a filter looks. */
export const rowBytes = (format: PixelFormat, width: number): number =>
  packedRowBytes(width * numSamples(format), format.bitDepth);

/** A lattice of `width` by `height` pixels, which is stored as an image of its own. */
export interface Pass extends Rectangle {
  readonly index: number;
  readonly periodX: number;
  readonly periodY: number;
}

type Lattice = readonly [x: number, y: number, periodX: number, periodY: number];

const ADAM7: readonly Lattice[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const EVERY_PIXEL: readonly Lattice[] = [[0, 0, 1, 1]];

export const numPasses = ({ interlace }: PixelFormat): number => (interlace ? ADAM7.length : 1);

/** The passes that hold any pixel. The others take no bytes, not even filter types. */
export function passesOf({ interlace }: PixelFormat, size: Dimension): Pass[] {
  return (interlace ? ADAM7 : EVERY_PIXEL)
    .map(([x, y, periodX, periodY], index) => {
      const width = Math.ceil((size.width - x) / periodX);
      const height = Math.ceil((size.height - y) / periodY);
      return { index, x, y, width, height, periodX, periodY };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
}

/** The bytes of some passes before they are deflated. */
export const filteredBytes = (format: PixelFormat, passes: readonly Pass[]): number =>
  passes.reduce((sum, { width, height }) => sum + (rowBytes(format, width) + 1) * height, 0);
