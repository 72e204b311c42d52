import type { OperationDefaults, Raster, Rectangle, RenderedImage, SampleArray } from "@scanline/core";
import { checkpoint } from "@scanline/core/support";

/** What every stage gets. `warn` hears of metadata that the stage makes untrue and so drops. */
export interface StageContext extends OperationDefaults {
  readonly warn: (code: string, message: string) => void;
}

/** Small enough for the processor's cache, and for the event loop to turn in time. */
const BAND_BYTES = 256 * 1024;

/** Any sample array, for code that moves samples between two of one kind. */
export type Samples = Float64Array;
export const asSamples = (data: SampleArray): Samples => data as Samples;

export const boundsOf = ({ width, height }: RenderedImage): Rectangle => ({ x: 0, y: 0, width, height });

/** Pulls the rows of an image in bands, which all share one array. */
export class BandReader {
  readonly #image: RenderedImage;
  readonly #signal: AbortSignal | null | undefined;
  #buffer: SampleArray | undefined;

  constructor(image: RenderedImage, signal: AbortSignal | null | undefined) {
    this.#image = image;
    this.#signal = signal;
  }

  /** The samples of a rectangle, which last until the next call. */
  async read(area: Rectangle): Promise<Raster> {
    await checkpoint(this.#signal);
    const raster = await this.#image.getData(area, this.#buffer);
    if (raster.data.length > (this.#buffer?.length ?? 0)) this.#buffer = raster.data;
    return raster;
  }

  async *bands(area: Rectangle = boundsOf(this.#image)): AsyncGenerator<Raster> {
    const numRows = Math.ceil(BAND_BYTES / (area.width * this.#image.type.bytesPerPixel));
    const end = area.y + area.height;
    for (let y = area.y; y < end; y += numRows)
      yield await this.read({ ...area, y, height: Math.min(numRows, end - y) });
  }
}
