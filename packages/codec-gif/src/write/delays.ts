import type { CodecContext } from "@scanline/core";
import { MAX_UINT16, MS_PER_DELAY_UNIT } from "../format.js";
import type { GIFMetadata } from "../metadata.js";

/** Browsers show a frame with a shorter delay for 100 ms. */
const MIN_DELAY_MS = 20;
const MAX_DELAY_MS = MAX_UINT16 * MS_PER_DELAY_UNIT;

/** Fits the delays of one animation to GIF's hundredths of a second. */
export class Delays {
  /** The rounding error so far. The next frame makes up for it, so that 30 frames a second keep their length. */
  #carriedMs = 0;
  #hasWarned = false;

  fit({ delayMs, interlaced }: GIFMetadata, { warn }: CodecContext): number | undefined {
    // Only the reader sets `interlaced`. A short delay from a GIF plays as it did there, and is no loss.
    if (!delayMs || (interlaced !== undefined && delayMs === MS_PER_DELAY_UNIT)) return delayMs;
    const possible = Math.min(Math.max(delayMs, MIN_DELAY_MS), MAX_DELAY_MS);
    if (possible !== delayMs && !this.#hasWarned) {
      const reason = possible > delayMs ? "browsers show shorter ones for 100 ms" : "GIF holds no longer ones";
      warn("delay-changed", `the animation's speed changes: delays became ${possible} ms, since ${reason}`);
      this.#hasWarned = true;
    }
    const wanted = possible + this.#carriedMs;
    const rounded = Math.max(MIN_DELAY_MS, Math.round(wanted / MS_PER_DELAY_UNIT) * MS_PER_DELAY_UNIT);
    this.#carriedMs = wanted - rounded;
    return rounded;
  }
}
