import type { IIOWriteProgressListener, IIOWriteWarningListener } from "../events.js";
import { Listeners } from "../pipeline/listeners.js";
import { warningFields } from "../pipeline/localization.js";
import { ImageProcessor, LISTENERS } from "../pipeline/processor.js";
import type { ImageWriterSpi } from "../registry/providers.js";
import type { WriteListeners } from "./write-call.js";

/**
 * A writer's listeners. Core fires every event of a write; the `process` methods are for a subclass that replaces
 * `write` as a whole, as Java's writers do.
 */
export abstract class WriterEventSource extends ImageProcessor<ImageWriterSpi> {
  /** @internal */
  protected override readonly [LISTENERS]: WriteListeners = {
    progress: new Listeners(this),
    warning: new Listeners(this),
  };

  /** Adds a listener; null is ignored. */
  addIIOWriteProgressListener(listener: IIOWriteProgressListener | null): void {
    this[LISTENERS].progress.add(listener);
  }

  /** Removes a listener, if it is there. */
  removeIIOWriteProgressListener(listener: IIOWriteProgressListener | null): void {
    this[LISTENERS].progress.remove(listener);
  }

  /** Removes every progress listener. */
  removeAllIIOWriteProgressListeners(): void {
    this[LISTENERS].progress.clear();
  }

  /** Adds a listener, which keeps the current locale; null is ignored. */
  addIIOWriteWarningListener(listener: IIOWriteWarningListener | null): void {
    this[LISTENERS].warning.add(listener, this.locale);
  }

  /** Removes a listener, if it is there. */
  removeIIOWriteWarningListener(listener: IIOWriteWarningListener | null): void {
    this[LISTENERS].warning.remove(listener);
  }

  /** Removes every warning listener. */
  removeAllIIOWriteWarningListeners(): void {
    this[LISTENERS].warning.clear();
  }

  override reset(): void {
    super.reset();
    this.removeAllIIOWriteProgressListeners();
    this.removeAllIIOWriteWarningListeners();
  }

  /** Fires `writeAborted`. */
  protected processWriteAborted(): void {
    this[LISTENERS].progress.emit("writeAborted", {});
  }

  /** Fires `warningOccurred` with a text, or with the message that a base name and a keyword find in `resourceBundles`. */
  protected processWarningOccurred(imageIndex: number, textOrBaseName: string, keyword?: string): void {
    const fields = warningFields(this.resourceBundles, textOrBaseName, keyword);
    this[LISTENERS].warning.emitLocalized("warningOccurred", (locale) => ({ imageIndex, ...fields(locale) }));
  }
}
