import type { IIOReadProgressListener, IIOReadUpdateListener, IIOReadWarningListener } from "../events.js";
import type { BufferedImage } from "../image/buffered-image.js";
import { Listeners } from "../pipeline/listeners.js";
import { warningFields } from "../pipeline/localization.js";
import { ImageProcessor, LISTENERS } from "../pipeline/processor.js";
import type { ImageReaderSpi } from "../registry/providers.js";
import type { ReadListeners } from "./read-session.js";

type Lattice = [periodX: number, periodY: number, bands: readonly number[]];
type PassArguments = [
  image: BufferedImage,
  pass: number,
  minPass: number,
  maxPass: number,
  minX: number,
  minY: number,
  ...Lattice,
];
type UpdateArguments = [image: BufferedImage, minX: number, minY: number, width: number, height: number, ...Lattice];

function passFields(...[image, pass, minPass, maxPass, minX, minY, periodX, periodY, bands]: PassArguments) {
  return { image, pass, minPass, maxPass, minX, minY, periodX, periodY, bands };
}

function updateFields(...[image, minX, minY, width, height, periodX, periodY, bands]: UpdateArguments) {
  return { image, minX, minY, width, height, periodX, periodY, bands };
}

/**
 * A reader's listeners. Core fires every event of a read; the `process` methods are for a subclass that replaces
 * `read` as a whole, as Java's readers do.
 */
export abstract class ReaderEventSource extends ImageProcessor<ImageReaderSpi> {
  /** @internal */
  protected override readonly [LISTENERS]: ReadListeners = {
    progress: new Listeners(this),
    update: new Listeners(this),
    warning: new Listeners(this),
  };

  /** Adds a listener; null is ignored. */
  addIIOReadProgressListener(listener: IIOReadProgressListener | null): void {
    this[LISTENERS].progress.add(listener);
  }

  /** Removes a listener, if it is there. */
  removeIIOReadProgressListener(listener: IIOReadProgressListener | null): void {
    this[LISTENERS].progress.remove(listener);
  }

  /** Removes every progress listener. */
  removeAllIIOReadProgressListeners(): void {
    this[LISTENERS].progress.clear();
  }

  /** Adds a listener; null is ignored. */
  addIIOReadUpdateListener(listener: IIOReadUpdateListener | null): void {
    this[LISTENERS].update.add(listener);
  }

  /** Removes a listener, if it is there. */
  removeIIOReadUpdateListener(listener: IIOReadUpdateListener | null): void {
    this[LISTENERS].update.remove(listener);
  }

  /** Removes every update listener. */
  removeAllIIOReadUpdateListeners(): void {
    this[LISTENERS].update.clear();
  }

  /** Adds a listener, which keeps the current locale; null is ignored. */
  addIIOReadWarningListener(listener: IIOReadWarningListener | null): void {
    this[LISTENERS].warning.add(listener, this.locale);
  }

  /** Removes a listener, if it is there. */
  removeIIOReadWarningListener(listener: IIOReadWarningListener | null): void {
    this[LISTENERS].warning.remove(listener);
  }

  /** Removes every warning listener. */
  removeAllIIOReadWarningListeners(): void {
    this[LISTENERS].warning.clear();
  }

  override reset(): void {
    super.reset();
    this.removeAllIIOReadProgressListeners();
    this.removeAllIIOReadUpdateListeners();
    this.removeAllIIOReadWarningListeners();
  }

  /** Fires `sequenceStarted`. */
  protected processSequenceStarted(minIndex: number): void {
    this[LISTENERS].progress.emit("sequenceStarted", { minIndex });
  }

  /** Fires `sequenceComplete`. */
  protected processSequenceComplete(): void {
    this[LISTENERS].progress.emit("sequenceComplete", {});
  }

  /** Fires `readAborted`. */
  protected processReadAborted(): void {
    this[LISTENERS].progress.emit("readAborted", {});
  }

  /** Fires `passStarted`. */
  protected processPassStarted(...pass: PassArguments): void {
    this[LISTENERS].update.emit("passStarted", passFields(...pass));
  }

  /** Fires `thumbnailPassStarted`. */
  protected processThumbnailPassStarted(...pass: PassArguments): void {
    this[LISTENERS].update.emit("thumbnailPassStarted", { thumbnail: pass[0], ...passFields(...pass) });
  }

  /** Fires `imageUpdate`. */
  protected processImageUpdate(...update: UpdateArguments): void {
    this[LISTENERS].update.emit("imageUpdate", updateFields(...update));
  }

  /** Fires `thumbnailUpdate`. */
  protected processThumbnailUpdate(...update: UpdateArguments): void {
    this[LISTENERS].update.emit("thumbnailUpdate", { thumbnail: update[0], ...updateFields(...update) });
  }

  /** Fires `passComplete`. */
  protected processPassComplete(image: BufferedImage): void {
    this[LISTENERS].update.emit("passComplete", { image });
  }

  /** Fires `thumbnailPassComplete`. */
  protected processThumbnailPassComplete(image: BufferedImage): void {
    this[LISTENERS].update.emit("thumbnailPassComplete", { thumbnail: image, image });
  }

  /** Fires `warningOccurred` with a text, or with the message that a base name and a keyword find in `resourceBundles`. */
  protected processWarningOccurred(textOrBaseName: string, keyword?: string): void {
    this[LISTENERS].warning.emitLocalized(
      "warningOccurred",
      warningFields(this.resourceBundles, textOrBaseName, keyword),
    );
  }
}
