import type { Dimension, ImageTypeSpecifier, Raster } from "@scanline/core";

export const RGBA_BANDS = 4;

type Samples = Uint8Array | Uint16Array;

/** Cuts tiles out of rows of an image, as the opaque RGBA that the encoder takes. */
export class TileSamples {
  readonly rgba: Samples;
  readonly #size: Dimension;
  readonly #max: number;

  constructor(size: Dimension, type: ImageTypeSpecifier) {
    this.#size = size;
    this.#max = 2 ** type.bitDepth - 1;
    this.rgba = new (type.bitDepth > 8 ? Uint16Array : Uint8Array)(size.width * size.height * RGBA_BANDS);
  }

  /**
   * Fills `rgba` from three bands of the tile that starts at column `left`. Where the tile overhangs the image, the
   * edge pixels repeat, which costs the fewest bits.
   */
  async fill(rows: Raster, left: number, bands: readonly number[], checkpoint: () => Promise<void>): Promise<void> {
    const [data, rgba, max, { width, height }] = [rows.data as Samples, this.rgba, this.#max, this.#size];
    const [red, green, blue] = bands as [number, number, number];
    const { numBands } = rows;
    const lastX = rows.width - 1 - left;
    for (let y = 0, to = 0; y < height; y++) {
      const start = Math.min(y, rows.height - 1) * rows.width + left;
      for (let x = 0; x < width; x++, to += RGBA_BANDS) {
        const from = (start + Math.min(x, lastX)) * numBands;
        rgba[to] = data[from + red]!;
        rgba[to + 1] = data[from + green]!;
        rgba[to + 2] = data[from + blue]!;
        rgba[to + 3] = max;
      }
      await checkpoint();
    }
  }

  /** Whether every sample has the highest value. */
  get isFull(): boolean {
    const { rgba } = this;
    for (let i = 0; i < rgba.length; i += RGBA_BANDS) if (rgba[i] !== this.#max) return false;
    return true;
  }
}
