import type { ConvertOptions } from "./options.js";

export type OnProgress = ConvertOptions["onProgress"];

/** One rising figure for all the images. Reading counts too, since a writer gets no row of an interlaced file until its end. */
export class ConversionProgress {
  readonly #numImages: number;
  readonly #onProgress: OnProgress;
  #numStarted = 0;
  #percentageDone = 0;

  constructor(numImages: number, onProgress: OnProgress) {
    this.#numImages = numImages;
    this.#onProgress = onProgress;
  }

  /** The callbacks for the next image's reader and writer. */
  next(): { onRead?: OnProgress; onWritten?: OnProgress } {
    if (!this.#onProgress) return {};
    const before = 100 * this.#numStarted++;
    const done = { read: 0, written: 0 };
    const follow =
      (side: keyof typeof done): OnProgress =>
      ({ percentageDone }) => {
        // A writer of two passes has the image read twice.
        done[side] = Math.max(done[side], percentageDone);
        this.#report((before + Math.max(done.written, (done.read + done.written) / 2)) / this.#numImages);
      };
    return { onRead: follow("read"), onWritten: follow("written") };
  }

  #report(percentageDone: number): void {
    if (percentageDone <= this.#percentageDone) return;
    this.#percentageDone = percentageDone;
    this.#onProgress?.({ percentageDone });
  }
}
