import type { Rectangle } from "../geometry.js";
import type { Grid } from "../pipeline/placement.js";

/**
 * Estimates how far a decode has come. Counting only the wanted pixels would show no progress while a codec works
 * through the rows before a region.
 */
export class WorkEstimate {
  /** The smallest rectangle around the region and all that the codec has passed: the likely extent of its work. */
  #left: number;
  #top: number;
  #right: number;
  #bottom: number;
  #numPassed = 0;
  /** The share of the image that lies outside the region's rows. */
  readonly #skippedShare: number;
  /** The progress that was made before the codec named any pixels. */
  #headStart = 0;

  /** Takes the region, and the share of the stored rows that it touches. */
  constructor({ x, y, width, height }: Rectangle, rowShare: number) {
    [this.#left, this.#top, this.#right, this.#bottom] = [x, y, x + width, y + height];
    this.#skippedShare = 1 - rowShare;
  }

  /** Notes the share of the file that has been read: the only sign from a codec that skips rows without a word. */
  addReading(share: number): void {
    if (this.#numPassed === 0) this.#headStart = Math.min(share, this.#skippedShare);
  }

  /** Notes pixels that the codec has put or skipped. */
  addPixels({ x, y, width, height, periodX, periodY }: Grid): void {
    if (!(width > 0 && height > 0)) return;
    this.#left = Math.min(this.#left, x);
    this.#top = Math.min(this.#top, y);
    this.#right = Math.max(this.#right, x + (width - 1) * periodX + 1);
    this.#bottom = Math.max(this.#bottom, y + (height - 1) * periodY + 1);
    this.#numPassed += width * height;
  }

  /** The progress from 0 to 1, given the share of the wanted pixels that have arrived. */
  fraction(placedShare: number): number {
    const passedShare = this.#numPassed / ((this.#right - this.#left) * (this.#bottom - this.#top));
    // Pixels may be counted twice, so only the arrival of the last wanted one makes it 100%.
    const share = Math.max(placedShare, Math.min(passedShare, 0.99));
    return this.#headStart + (1 - this.#headStart) * share;
  }
}
