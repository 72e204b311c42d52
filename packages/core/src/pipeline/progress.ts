import type { IIOProgressListener } from "../events.js";
import type { Listeners } from "./listeners.js";
import type { Operation } from "./operation.js";

/** With a listener, a job is split into about this many steps. Rounding to whole rows still leaves at least ten. */
export const OBSERVED_STEPS = 20;
/** The most bytes handled between two chances for the event loop to turn. */
export const STEP_BYTES = 512 * 1024;

/** Which image, or which of its thumbnails, is being worked on. */
export interface Subject {
  readonly imageIndex: number;
  readonly thumbnailIndex?: number;
}

/** The listeners and callbacks that get progress events. */
export interface ProgressTargets {
  readonly listeners: Listeners<IIOProgressListener<unknown>>;
  readonly onProgress: ((percentageDone: number) => void) | undefined;
  readonly onAborted: () => void;
}

/** Fires the events of one image: started, rising progress, and then either complete or aborted. */
export class Progress {
  readonly #operation: Operation;
  readonly #subject: Subject;
  readonly #targets: ProgressTargets;
  #percentage = 0;
  #isReportedByCodec = false;

  constructor(operation: Operation, subject: Subject, targets: ProgressTargets) {
    this.#operation = operation;
    this.#subject = subject;
    this.#targets = targets;
  }

  get hasListener(): boolean {
    return !this.#targets.listeners.isEmpty || this.#targets.onProgress !== undefined;
  }

  /** Reports core's estimate. It is ignored once the codec has called `report`. */
  estimate(fraction: number): void {
    if (!this.#isReportedByCodec) this.#advance(fraction);
  }

  report(fraction: number): void {
    this.#isReportedByCodec = true;
    this.#advance(fraction);
  }

  /** Runs `work` between the started and the complete event. Returns false when `abort()` stopped it. */
  async track(work: () => Promise<void>): Promise<boolean> {
    const operation = this.#operation;
    const { listeners } = this.#targets;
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
      operation.runUserCode(this.#targets.onAborted);
      return false;
    }
    try {
      this.#targets.onAborted();
    } catch {
      // The first failure is the one to report.
    }
    throw error;
  }

  #advance(fraction: number): void {
    const percentageDone = Math.min(100, fraction * 100);
    if (!(percentageDone >= Math.min(100, this.#percentage + 1) && percentageDone > this.#percentage)) return;
    this.#percentage = percentageDone;
    const { listeners, onProgress } = this.#targets;
    this.#operation.runUserCode(() => {
      const isImage = this.#subject.thumbnailIndex === undefined;
      listeners.emit(isImage ? "imageProgress" : "thumbnailProgress", { percentageDone });
      if (isImage) onProgress?.(percentageDone);
    });
  }
}
