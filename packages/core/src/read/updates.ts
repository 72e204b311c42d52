import type { IIOReadUpdateListener } from "../events.js";
import type { BufferedImage } from "../image/buffered-image.js";
import type { Listeners } from "../pipeline/listeners.js";
import type { Operation } from "../pipeline/operation.js";
import type { GridHits } from "../pipeline/placement.js";

/** The destination of a decode, as update events describe it. */
export interface UpdateTarget {
  readonly image: BufferedImage;
  readonly bands: readonly number[];
  readonly isThumbnail: boolean;
}

/** Tells update listeners of the passes and pixels of one decode. */
export class Updates {
  readonly #operation: Operation;
  readonly #listeners: Listeners<IIOReadUpdateListener>;
  readonly #target: UpdateTarget;
  readonly #thumbnail: BufferedImage | null;
  #isInPass = false;

  constructor(operation: Operation, listeners: Listeners<IIOReadUpdateListener>, target: UpdateTarget) {
    this.#operation = operation;
    this.#listeners = listeners;
    this.#target = target;
    this.#thumbnail = target.isThumbnail ? target.image : null;
  }

  get hasListener(): boolean {
    return !this.#listeners.isEmpty;
  }

  startPass(hits: GridHits, passes: { pass: number; minPass: number; maxPass: number }): void {
    this.#isInPass = true;
    const event = { ...this.#positionOf(hits), ...passes };
    this.#operation.runUserCode(() => {
      if (this.#thumbnail) this.#listeners.emit("thumbnailPassStarted", { thumbnail: this.#thumbnail, ...event });
      else this.#listeners.emit("passStarted", event);
    });
  }

  update(hits: GridHits): void {
    if (!this.hasListener) return;
    const event = { width: hits.columns.count, height: hits.rows.count, ...this.#positionOf(hits) };
    this.#operation.runUserCode(() => {
      if (this.#thumbnail) this.#listeners.emit("thumbnailUpdate", { thumbnail: this.#thumbnail, ...event });
      else this.#listeners.emit("imageUpdate", event);
    });
  }

  endPass(): void {
    if (!this.#isInPass) return;
    this.#isInPass = false;
    const { image } = this.#target;
    this.#operation.runUserCode(() => {
      if (this.#thumbnail) this.#listeners.emit("thumbnailPassComplete", { thumbnail: image, image });
      else this.#listeners.emit("passComplete", { image });
    });
  }

  #positionOf({ columns, rows }: GridHits) {
    const { image, bands } = this.#target;
    return {
      image,
      bands,
      minX: columns.target,
      minY: rows.target,
      periodX: columns.targetPeriod,
      periodY: rows.targetPeriod,
    };
  }
}
