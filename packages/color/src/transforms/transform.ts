export type Samples = Uint8Array | Uint16Array;

/** The pixels that a transform takes: 8-bit or 16-bit colour samples, and then straight alpha or nothing. */
export interface Layout {
  /** 1 for gray, 3 for RGB and 4 for CMYK. Gray stays gray, and the others become RGB. */
  readonly numColors: number;
  readonly numAlphas: 0 | 1;
  readonly bitDepth: 8 | 16;
}

/** Converts `count` adjacent pixels, at most {@link MAX_PIXELS}, to sRGB of the same depth, and copies their alpha. */
export type Transform = (source: Samples, target: Samples, count: number) => void;

/** Few enough that the pixels stay in the processor's cache between the steps of a conversion. */
export const MAX_PIXELS = 4096;

export const numOutputColors = ({ numColors }: Layout): number => Math.min(numColors, 3);
