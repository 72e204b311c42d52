import type { ConvertOptions } from "./options/types.js";

export type OnProgress = ConvertOptions["onProgress"];

/** One rising figure for all the images. Reading counts too, since a writer gets no row of an interlaced file until its end. */
export class ConversionProgress {
  readonly #onProgress: OnProgress;
  #percentageDone = 0;

  constructor(onProgress: OnProgress) {
    this.#onProgress = onProgress;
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
        this.#report(100 * start + share * Math.max(done.written, (done.read + done.written) / 2));
      };
    return { onRead: callbackFor("read"), onWritten: callbackFor("written") };
  }

  #report(exact: number): void {
    // Rounding makes the shares add up to exactly 100.
    const percentageDone = Math.round(exact * 1e6) / 1e6;
    if (percentageDone <= this.#percentageDone) return;
    this.#percentageDone = percentageDone;
    this.#onProgress?.({ percentageDone });
  }
}
