import type { DecodeJob, Dimension, ReadContext, Rectangle } from "@scanline/core";
import { clip, contains, numPixels } from "./areas.js";
import { Canvas } from "./canvas.js";
import type { StoredFrame } from "./stored-frame.js";

const RGBA_BYTES = 4;

interface Entry {
  readonly frame: StoredFrame;
  /** The latest frame from which, on an empty canvas, this picture and all later ones can be drawn. */
  readonly keyIndex: number;
  /** The pixels in this frame and those before it. */
  readonly pixelsSoFar: number;
}

/** Makes the pictures of an animation. It keeps the latest, so that the next one costs a single frame. */
export class Compositor {
  readonly #bounds: Rectangle;
  readonly #entries: Entry[] = [];
  readonly #indices = new Map<StoredFrame | undefined, number>();
  #canvas: Canvas | undefined;
  /** The canvases of decodes under way. That of a lazy image waits in `put` while other reads run. */
  readonly #inUse = new Set<Canvas>();
  #lastPaidIndex = -1;

  constructor({ width, height }: Dimension) {
    this.#bounds = { x: 0, y: 0, width, height };
  }

  /** Records the frame at an index. All earlier frames must have been added. */
  add(index: number, frame: StoredFrame): void {
    const previous = this.#entries[index - 1];
    const { blend, disposal } = frame.placement;
    const isKey =
      !previous ||
      (previous.frame.placement.disposal === "background" && this.#covers(previous.frame)) ||
      (blend === "source" && disposal !== "previous" && this.#covers(frame));
    const pixelsSoFar = (previous?.pixelsSoFar ?? 0) + numPixels(clip(frame, this.#bounds));
    this.#entries[index] = { frame, keyIndex: isKey ? index : previous.keyIndex, pixelsSoFar };
    this.#indices.set(frame, index);
  }

  /** The first byte that any area of a picture, or of a later one, may still need. */
  firstNeededByte(index: number): number {
    return this.#entries[this.#resumeAt(index, this.#bounds) ?? this.#entries[index]!.keyIndex]!.frame.firstNeededByte;
  }

  /** Puts the picture after a frame. */
  async show(index: number, job: DecodeJob): Promise<void> {
    await this.spendOn(index, job.region, job);
    const canvas = await this.#canvasFor(index, job);
    this.#canvas = canvas;
    this.#inUse.add(canvas);
    try {
      await this.#drawUpTo(index, canvas, job);
    } finally {
      this.#inUse.delete(canvas);
    }
    if (canvas.damage) throw canvas.damage;
  }

  /**
   * Charges a picture to the file's budget, since a frame of a few bytes costs a whole canvas. Only pictures further
   * on than any before count, so an animation may be played for ever.
   */
  async spendOn(index: number, size: Dimension, { spend }: ReadContext): Promise<void> {
    if (index <= this.#lastPaidIndex) return;
    // Only the bytes before the frame pay, or a flood of later frames would pay for the first thousands.
    const fileBytes = index > 0 ? this.#entries[index]!.frame.firstNeededByte : Number.POSITIVE_INFINITY;
    const terms = { kind: "frame", discount: RGBA_BYTES, fileBytes } as const;
    const pixelsBeneath = this.#entries[index - 1]?.pixelsSoFar ?? 0;
    await spend({ bytes: pixelsBeneath * RGBA_BYTES, ...terms });
    await spend({ bytes: numPixels(size) * RGBA_BYTES, imageIndex: index, ...terms });
    this.#lastPaidIndex = Math.max(this.#lastPaidIndex, index);
  }

  #covers(frame: StoredFrame): boolean {
    return numPixels(clip(frame, this.#bounds)) === numPixels(this.#bounds);
  }

  /** The index of the last frame drawn on the kept canvas, if drawing can go on from there to an area of a picture. */
  #resumeAt(index: number, area: Rectangle): number | undefined {
    const top = this.#indices.get(this.#canvas?.top) ?? -1;
    return top >= this.#entries[index]!.keyIndex && top <= index && contains(this.#canvas!.area, area)
      ? top
      : undefined;
  }

  async #canvasFor(index: number, job: DecodeJob): Promise<Canvas> {
    if (this.#resumeAt(index, job.region) !== undefined) {
      return this.#inUse.has(this.#canvas!) ? this.#canvas!.clone() : this.#canvas!;
    }
    const pixels = numPixels(job.region);
    job.checkLimit("maxImageBytes", pixels * RGBA_BYTES, "the canvas of the animation");
    await job.spend({ bytes: pixels * RGBA_BYTES, discount: RGBA_BYTES });
    const { firstNeededByte } = this.#entries[this.#entries[index]!.keyIndex]!.frame;
    // This fails if a forward-only stream has discarded the frames. The kept canvas must then not be replaced.
    await job.input.readAt(firstNeededByte, 1);
    return new Canvas(job.region);
  }

  async #drawUpTo(index: number, canvas: Canvas, job: DecodeJob): Promise<void> {
    const { area, pixels } = canvas;
    const first = (this.#indices.get(canvas.top) ?? this.#entries[index]!.keyIndex) + (canvas.isFinished ? 1 : 0);
    let y = area.y;
    const putDownTo = async (end: number) => {
      const height = Math.min(end, area.y + area.height) - y;
      if (height <= 0) return;
      await job.put({ ...area, y, height, data: pixels.bytes, offset: canvas.indexOf(area.x, y) * RGBA_BYTES });
      y += height;
    };
    for (let i = first; i <= index; i++) {
      const { frame } = this.#entries[i]!;
      const isPutAsDrawn = i === index && (frame.numPasses ?? 1) === 1;
      // Core sees only the rows that are put, not the frames beneath them or the rows above.
      const reportsProgress = first < index || !isPutAsDrawn || area.y > 0;
      await canvas.draw(frame, job, async (numRows, share) => {
        if (reportsProgress) job.progress((i - first + share) / (index - first + 1));
        if (isPutAsDrawn) await putDownTo(frame.placement.y + numRows);
      });
    }
    await putDownTo(Number.POSITIVE_INFINITY);
  }
}
