import { eachRow } from "@scanline/codec-support";
import { type DecodeJob, IIOError, type PixelBlock, type Rectangle } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { clip, numPixels } from "./areas.js";
import { type Pixels, pixelsIn } from "./blend.js";
import { type Brush, brushFor } from "./brush.js";
import type { StoredFrame } from "./stored-frame.js";

/** Called with the number of a frame's rows that have been reached, and the share of its decode that is done. */
type OnDrawn = (numRows: number, share: number) => Promise<void>;

/**
 * The pixels of an area of an animation, on which frames are drawn in order. It remembers what lay beneath the top
 * frame, so after an interruption at any step, drawing that frame again repairs the picture.
 */
export class Canvas {
  readonly area: Rectangle;
  readonly pixels: Pixels;
  /** The frame that was begun last. */
  top: StoredFrame | undefined;
  /** Whether the pixels are the picture after the top frame. */
  isFinished = false;
  /** The first fault in the pixel data of the frames drawn. */
  damage: IIOError | undefined;
  /** Undefined when all was transparent. */
  #beneath: Int32Array | undefined;

  constructor(area: Rectangle) {
    this.area = area;
    this.pixels = pixelsIn(new ArrayBuffer(numPixels(area) * 4));
  }

  clone(): Canvas {
    const copy = new Canvas(this.area);
    copy.pixels.words.set(this.pixels.words);
    copy.top = this.top;
    copy.isFinished = this.isFinished;
    copy.damage = this.damage;
    copy.#beneath = this.#beneath;
    return copy;
  }

  /** The index of a pixel. */
  indexOf(x: number, y: number): number {
    return (y - this.area.y) * this.area.width + x - this.area.x;
  }

  /** Draws the top frame again, or the one after it. */
  async draw(frame: StoredFrame, job: DecodeJob, onDrawn: OnDrawn): Promise<void> {
    this.isFinished = false;
    const { top } = this;
    const disposal = top === frame ? "previous" : top?.placement.disposal;
    if (top && disposal !== "none") await this.#restore(top, disposal === "previous" ? this.#beneath : undefined, job);
    if (top && top !== frame) this.#beneath = await this.#save(frame, job);
    this.top = frame;
    try {
      await this.#decode(frame, job, onDrawn);
    } catch (error) {
      if (!isDamage(error)) throw error;
      // A cancellation may have any reason, and is no fault of the file.
      await job.checkpoint();
      this.damage ??= error;
    }
    this.isFinished = true;
  }

  async #save(frame: StoredFrame, { checkpoint }: DecodeJob): Promise<Int32Array> {
    const part = clip(frame, this.area);
    const saved = new Int32Array(numPixels(part));
    await eachRow(part, checkpoint, (row) => {
      const start = this.indexOf(part.x, part.y + row);
      saved.set(this.pixels.words.subarray(start, start + part.width), row * part.width);
    });
    return saved;
  }

  #restore(frame: StoredFrame, saved: Int32Array | undefined, { checkpoint }: DecodeJob): Promise<void> {
    const part = clip(frame, this.area);
    return eachRow(part, checkpoint, (row) => {
      const start = this.indexOf(part.x, part.y + row);
      if (saved) this.pixels.words.set(saved.subarray(row * part.width, (row + 1) * part.width), start);
      else this.pixels.words.fill(0, start, start + part.width);
    });
  }

  /** Stands in for core, so that a codec decodes a frame in one way whether it is composited or not. */
  async #decode(frame: StoredFrame, job: DecodeJob, onDrawn: OnDrawn): Promise<void> {
    const part = clip(frame, this.area);
    const region = { ...part, x: part.x - frame.placement.x, y: part.y - frame.placement.y };
    if (numPixels(part) === 0) return;
    // Counted for each row, so that a row that is put twice cannot hide a missing one.
    const numPainted = new Float64Array(part.height);
    const brush = brushFor(frame, this.pixels);
    const numToDecode = frame.width * ((frame.numPasses ?? 1) > 1 ? frame.height : region.y + region.height);
    let numDecoded = 0;
    await frame.decode({
      ...job,
      region,
      minPass: 0,
      maxPass: (frame.numPasses ?? 1) - 1,
      wantsEveryPass: false,
      wants: () => true,
      startPass: () => true,
      endPass() {},
      progress() {},
      put: async (block) => {
        await job.checkpoint();
        this.#paint(frame, brush, region, block, numPainted);
        numDecoded += numPixels(block);
        await onDrawn(Math.min(frame.height, block.y + block.height), Math.min(1, numDecoded / numToDecode));
      },
    });
    const numMissing = numPainted.reduce((sum, count) => sum + Math.max(0, part.width - count), 0);
    if (numMissing > 0) throw new IIOError("EOF", `a frame lacks ${numMissing} pixels`);
  }

  /** Draws the pixels of a block that lie in `region` of the frame, and counts them for each of its rows. */
  #paint(
    { placement }: StoredFrame,
    brush: Brush,
    region: Rectangle,
    block: PixelBlock,
    numPainted: Float64Array,
  ): void {
    const { periodX = 1, periodY = 1 } = block;
    const [left, right] = within(region.x - block.x, region.width, periodX, block.width);
    const [top, bottom] = within(region.y - block.y, region.height, periodY, block.height);
    if (left >= right || top >= bottom) return;
    const stroke = brush(block);
    for (let row = top; row < bottom; row++) {
      const start = this.indexOf(placement.x + block.x + left * periodX, placement.y + block.y + row * periodY);
      stroke(row, left, start, right - left);
      numPainted[block.y + row * periodY - region.y]! += right - left;
    }
  }
}

/** Which of `count` points, `period` apart from 0, lie in a span: the first, and the one after the last. */
const within = (start: number, length: number, period: number, count: number): [number, number] => [
  Math.max(0, Math.ceil(start / period)),
  Math.min(count, Math.ceil((start + length) / period)),
];
