import { IIOError } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { ALPHA } from "./blend.js";
import { chooseColors } from "./choose-colors.js";
import { ColorMapper, MAX_COLORS, type Targets } from "./color-mapper.js";
import { Histogram } from "./histogram.js";

const TRANSPARENT = [0, 0, 0, 0];

/** What a {@link Quantizer} is for. */
export interface QuantizerInit {
  /** The pixels that will be added, which keeps the tables for a small image small. */
  readonly numPixels: number;
  /** The most entries in the palette, from 2 to 256. The transparent one counts. */
  readonly colors: number;
  /** For formats such as GIF: pixels with an alpha under 128 become transparent, and the others opaque. */
  readonly binaryAlpha?: boolean;
}

/** How pixels will be given to an {@link Indexer}. */
export interface IndexerInit {
  readonly width: number;
  /** The most rows in one call. */
  readonly numRows: number;
  /** Whether to diffuse errors when colours are reduced. The rows must then come in order. */
  readonly dither?: boolean;
  /** Awaited between the steps of choosing the palette, to let the event loop turn and to throw on cancellation. */
  checkpoint(): Promise<void>;
}

/** A palette, and the means to map pixels to it. */
export interface Indexer {
  /** R, G, B and A for each index. */
  readonly palette: Uint8Array;
  /** The entry for wholly transparent pixels, if there are any. */
  readonly transparentIndex: number | undefined;
  /** The index of each pixel in some whole rows of RGBA. The result lasts until the next call. */
  index(rgba: Uint8Array): Uint8Array;
}

/** PNG stores alpha only up to the last entry that has any, so the opaque ones go last. */
function sortByAlpha(colors: Uint8Array): Uint8Array {
  const entries = Array.from({ length: colors.length / 4 }, (_, i) => colors.subarray(i * 4, i * 4 + 4));
  return concatBytes(entries.sort((a, b) => a[ALPHA]! - b[ALPHA]!));
}

/** The two passes of {@link quantize}, for writers that pull the rows themselves: add all pixels, then index them. */
export class Quantizer {
  readonly #histogram: Histogram;
  readonly #maxColors: number;
  readonly #isBinary: boolean;
  #targets: Targets | undefined;

  constructor({ numPixels, colors, binaryAlpha = false }: QuantizerInit) {
    if (!Number.isInteger(colors) || colors < 2 || colors > MAX_COLORS) {
      throw new IIOError("ILLEGAL_ARGUMENT", `colors must be an integer from 2 to ${MAX_COLORS}, not ${colors}`);
    }
    this.#histogram = new Histogram(numPixels, binaryAlpha);
    this.#maxColors = colors;
    this.#isBinary = binaryAlpha;
  }

  /** Counts RGBA pixels with straight alpha. */
  add(rgba: Uint8Array): void {
    this.#histogram.add(rgba);
    this.#targets = undefined;
  }

  /** How many visible colours there are. Beyond many thousands, similar ones count as one. */
  get numColors(): number {
    return this.#histogram.numCells;
  }

  /** Whether any pixel is neither opaque nor wholly transparent. */
  get hasPartialAlpha(): boolean {
    return this.#histogram.hasPartialAlpha;
  }

  /** Whether the palette holds every colour. */
  get isExact(): boolean {
    return this.#histogram.isExact && this.numColors <= this.#maxVisible;
  }

  /** Chooses the palette, on the first call, and lends `work` an indexer until it is done. */
  async withIndexer<T>(init: IndexerInit, work: (indexer: Indexer) => Promise<T>): Promise<T> {
    this.#targets ??= await this.#chooseTargets(init.checkpoint);
    const targets = this.#targets;
    const { hasTransparency } = this.#histogram;
    const palette = hasTransparency && this.#isBinary ? concatBytes([targets.colors, TRANSPARENT]) : targets.colors;
    const transparentIndex = hasTransparency ? targets.transparentIndex : undefined;
    const dithers = init.dither && !this.isExact;
    return ColorMapper.use(init.width, init.width * init.numRows, (mapper) => {
      mapper.setPalette(targets);
      return work({ palette, transparentIndex, index: (rgba) => (dithers ? mapper.dither(rgba) : mapper.map(rgba)) });
    });
  }

  get #maxVisible(): number {
    return this.#maxColors - (this.#histogram.hasTransparency ? 1 : 0);
  }

  async #chooseTargets(checkpoint: () => Promise<void>): Promise<Targets> {
    const histogram = this.#histogram;
    const { isExact } = this;
    const visible = isExact ? histogram.listColors() : await chooseColors(histogram.sums, this.#maxVisible, checkpoint);
    if (this.#isBinary) return { colors: visible, transparentIndex: visible.length / 4, isBinary: true, blends: false };
    const colors = sortByAlpha(histogram.hasTransparency ? concatBytes([TRANSPARENT, visible]) : visible);
    // Blending can make two faint colours equal, so an exact palette is matched without it.
    return { colors, transparentIndex: 0, isBinary: false, blends: !isExact && histogram.hasPartialAlpha };
  }
}
