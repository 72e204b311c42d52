import type { Dimension, EncodeJob } from "@scanline/core";

/** A band of this many pixels takes a few milliseconds in the slowest step, which is dithering. */
const BAND_PIXELS = 48 * 1024;
const MIN_BANDS = 16;

/** Pixels with less alpha become transparent, and the others opaque. */
export const MIN_VISIBLE_ALPHA = 128;
export const OPAQUE = 255;

/** Rows that can be read more than once. */
export interface Pixels extends Dimension {
  /** From the top, in bands of at most {@link bandRowsOf} rows, each valid until the next is read. */
  bands(): AsyncIterable<Uint8Array>;
}

/** Pixels that are indices into a palette. */
export interface IndexedPixels extends Pixels {
  /** R, G, B and an unused byte for each index. */
  readonly palette: Uint8Array;
  readonly transparentIndex: number | undefined;
}

export const bandRowsOf = ({ width, height }: Dimension): number => {
  const numRows = Math.ceil(BAND_PIXELS / width);
  // A small frame is one band. Larger ones have enough bands to report progress smoothly.
  return width * height < BAND_PIXELS / 8 ? height : Math.min(numRows, Math.ceil(height / MIN_BANDS));
};

/** Pixels from a source of rows, reporting progress on the assumption that they are read `numPasses` times. */
export function pixelsFrom(
  size: Dimension,
  getRows: (y: number, numRows: number) => Promise<Uint8Array>,
  progress: (fraction: number) => void,
  numPasses: number,
): Pixels {
  const { width, height } = size;
  const bandRows = bandRowsOf(size);
  let numPulled = 0;
  return {
    width,
    height,
    async *bands() {
      for (let y = 0; y < height; y += bandRows) {
        progress(numPulled / (height * numPasses));
        const numRows = Math.min(bandRows, height - y);
        yield await getRows(y, numRows);
        numPulled += numRows;
      }
    },
  };
}

/** The pixels of a job whose samples are bytes. */
export const pixelsOf = (job: EncodeJob, numPasses: number): Pixels =>
  pixelsFrom(job, async (y, numRows) => (await job.getRows(y, numRows)).data as Uint8Array, job.progress, numPasses);
