import type { ConvertOptions } from "./options/types.js";

export type OnProgress = ConvertOptions["onProgress"];

/** The part of the work that `range: "auto"` takes to go through the samples beforehand. */
const SCAN_SHARE = 0.3;

/** One rising figure for all the images. Reading counts too, since a writer gets no row of an interlaced file until its end. */
export class ConversionProgress {
  readonly #onProgress: OnProgress;
  readonly #scanShare: number;
  readonly #done = { scanned: 0, converted: 0 };
  #percentageDone = 0;

  constructor({ onProgress, range }: ConvertOptions) {
    this.#onProgress = onProgress;
    this.#scanShare = range === "auto" ? SCAN_SHARE : 0;
  }

  /** The callback for the search for a range in images that are `share` of the work, from `start` on. */
  followScan(start = 0, share = 1): ((fraction: number) => void) | undefined {
    return this.#onProgress ? (fraction) => this.#report("scanned", 100 * (start + share * fraction)) : undefined;
  }

  /** The callbacks for the reader and the writer of an image that is `share` of the work, from `start` on. Both are fractions. */
  follow(start: number, share: number): { onRead?: OnProgress; onWritten?: OnProgress } {
    if (!this.#onProgress) return {};
    const done = { read: 0, written: 0 };
    const callbackFor =
      (side: keyof typeof done): OnProgress =>
      ({ percentageDone }) => {
        // A writer of two passes has the image read twice.
        done[side] = Math.max(done[side], percentageDone);
        this.#report("converted", 100 * start + share * Math.max(done.written, (done.read + done.written) / 2));
      };
    return { onRead: callbackFor("read"), onWritten: callbackFor("written") };
  }

  #report(pass: "scanned" | "converted", percentage: number): void {
    this.#done[pass] = percentage;
    const exact = this.#scanShare * this.#done.scanned + (1 - this.#scanShare) * this.#done.converted;
    // Rounding makes the shares add up to exactly 100.
    const percentageDone = Math.round(exact * 1e6) / 1e6;
    if (percentageDone <= this.#percentageDone) return;
    this.#percentageDone = percentageDone;
    this.#onProgress?.({ percentageDone });
  }
}
