import type { IIOProgressListener } from "../events.js";
import type { Listeners } from "./listeners.js";
import type { Operation } from "./operation.js";

/** A job that someone watches is cut into about this many steps of whole rows, which is never under ten. */
export const OBSERVED_STEPS = 20;
/** The most bytes handled between two chances for the event loop to turn. */
export const STEP_BYTES = 512 * 1024;

/** Which image, or which of its thumbnails, is being worked on. */
export interface Subject {
  readonly imageIndex: number;
  readonly thumbnailIndex?: number;
}

/** Who hears of progress. */
export interface Audience {
  readonly listeners: Listeners<IIOProgressListener<unknown>>;
  readonly onProgress: ((percentageDone: number) => void) | undefined;
  readonly onAborted: () => void;
}

/** Gives one image its started event, rising progress and exactly one ending. */
export class Progress {
  readonly #operation: Operation;
  readonly #subject: Subject;
  readonly #audience: Audience;
  #percentage = 0;
  #isManual = false;

  constructor(operation: Operation, subject: Subject, audience: Audience) {
    this.#operation = operation;
    this.#subject = subject;
    this.#audience = audience;
  }

  get hasListener(): boolean {
    return !this.#audience.listeners.isEmpty || this.#audience.onProgress !== undefined;
  }

  /** Core's estimate, which counts until the codec gives its own. */
  estimate(fraction: number): void {
    if (!this.#isManual) this.#advance(fraction);
  }

  report(fraction: number): void {
    this.#isManual = true;
    this.#advance(fraction);
  }

  /** Runs `work` between the events. Returns false when `abort()` stopped it. */
  async track(work: () => Promise<void>): Promise<boolean> {
    const operation = this.#operation;
    const { listeners } = this.#audience;
    const { imageIndex, thumbnailIndex } = this.#subject;
    try {
      operation.runUserCode(() => {
        if (thumbnailIndex === undefined) listeners.emit("imageStarted", { imageIndex });
        else listeners.emit("thumbnailStarted", { imageIndex, thumbnailIndex });
      });
      operation.begin();
      operation.throwIfCancelled();
      await work();
      operation.throwIfCancelled();
      this.#advance(1);
      operation.throwIfCancelled();
    } catch (error) {
      return this.#fail(error);
    }
    operation.runUserCode(() =>
      listeners.emit(thumbnailIndex === undefined ? "imageComplete" : "thumbnailComplete", {}),
    );
    return true;
  }

  #fail(error: unknown): false {
    const operation = this.#operation;
    operation.hasReportedStop = true;
    if (operation.wasAborted) {
      operation.runUserCode(this.#audience.onAborted);
      return false;
    }
    try {
      this.#audience.onAborted();
    } catch {
      // The first failure is the one to report.
    }
    throw error;
  }

  #advance(fraction: number): void {
    const percentageDone = Math.min(100, fraction * 100);
    if (!(percentageDone >= Math.min(100, this.#percentage + 1) && percentageDone > this.#percentage)) return;
    this.#percentage = percentageDone;
    const { listeners, onProgress } = this.#audience;
    this.#operation.runUserCode(() => {
      const isImage = this.#subject.thumbnailIndex === undefined;
      listeners.emit(isImage ? "imageProgress" : "thumbnailProgress", { percentageDone });
      if (isImage) onProgress?.(percentageDone);
    });
  }
}
