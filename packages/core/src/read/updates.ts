import type { IIOReadUpdateListener } from "../events.js";
import type { BufferedImage } from "../image/buffered-image.js";
import type { Listeners } from "../pipeline/listeners.js";
import type { Operation } from "../pipeline/operation.js";
import type { GridHits } from "../pipeline/placement.js";

const IMAGE_EVENTS = { started: "passStarted", update: "imageUpdate", complete: "passComplete" } as const;
const THUMBNAIL_EVENTS = {
  started: "thumbnailPassStarted",
  update: "thumbnailUpdate",
  complete: "thumbnailPassComplete",
} as const;

/** The destination of a decode, as update listeners hear of it. */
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
  readonly #events: typeof IMAGE_EVENTS | typeof THUMBNAIL_EVENTS;
  #isInPass = false;

  constructor(operation: Operation, listeners: Listeners<IIOReadUpdateListener>, target: UpdateTarget) {
    this.#operation = operation;
    this.#listeners = listeners;
    this.#target = target;
    this.#events = target.isThumbnail ? THUMBNAIL_EVENTS : IMAGE_EVENTS;
  }

  get isObserved(): boolean {
    return !this.#listeners.isEmpty;
  }

  startPass(hits: GridHits, passes: { pass: number; minPass: number; maxPass: number }): void {
    this.#isInPass = true;
    this.#operation.guard(() => this.#listeners.emit(this.#events.started, { ...this.#lattice(hits), ...passes }));
  }

  update(hits: GridHits): void {
    if (!this.isObserved) return;
    const size = { width: hits.columns.count, height: hits.rows.count };
    this.#operation.guard(() => this.#listeners.emit(this.#events.update, { ...this.#lattice(hits), ...size }));
  }

  endPass(): void {
    if (!this.#isInPass) return;
    this.#isInPass = false;
    this.#operation.guard(() => this.#listeners.emit(this.#events.complete, { image: this.#target.image }));
  }

  #lattice({ columns, rows }: GridHits) {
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
