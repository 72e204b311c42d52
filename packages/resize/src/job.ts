import type { Limits, Raster, RenderedImage } from "@scanline/core";
import type { Axis } from "./axis.js";

/** What every pass over one resized image shares. */
export interface Job {
  readonly source: RenderedImage;
  readonly across: Axis;
  readonly down: Axis;
  readonly limits: Partial<Limits> | null | undefined;
  /** Tells how many source rows and rows of the result lie behind, yields to the event loop, and throws on abort. */
  advance(sourceY: number, y: number): Promise<void>;
}

/** One way down the image, for some of its columns. */
export interface Pass {
  /** Fills whole rows of these columns. Each call starts at or below the end of the one before. */
  fill(target: Raster): Promise<void>;
  /** Hands back the pass's memory for reuse. A pass that is dropped without this is simply garbage. */
  close?(): void;
}

/** A range of columns. */
export interface Columns {
  readonly x: number;
  readonly width: number;
}

/** A band of this size stays in the processor's cache, and is worth the cost of a call to the source. */
export const BAND_BYTES = 256 * 1024;
