import { bytesOf } from "../checks.js";
import type { Rectangle } from "../geometry.js";
import { createRaster, type Raster } from "../image/raster.js";
import type { SampleArray } from "../image/samples.js";
import { checkLimit } from "../limits.js";
import type { Operation } from "../pipeline/operation.js";
import { type Block, copyRaster, type GridHits, placeBlock } from "../pipeline/placement.js";
import { STEP_BYTES } from "../pipeline/progress.js";
import { Coverage } from "./coverage.js";
import { Decoding, type PixelSink } from "./decoding.js";
import type { ReadPlan } from "./read-plan.js";
import type { ReadCall } from "./read-session.js";

interface Chunk {
  readonly raster: Raster;
  readonly coverage: Coverage;
}

/**
 * Lets a caller pull rows from a decode, which pushes them. The codec is paused inside `put` until more rows are asked
 * for. Rows are buffered in chunks, and each chunk tracks which of its pixels have come, so they may come in any order.
 */
export class RowStream implements PixelSink {
  /** The part of the destination that the decode covers. */
  readonly area: Rectangle;
  readonly wantsRowOrder = true;
  readonly #operation: Operation;
  readonly #plan: ReadPlan;
  readonly #decoding: Decoding;
  readonly #chunkRows: number;
  readonly #rowBytes: number;
  readonly #chunks = new Map<number, Chunk>();
  readonly #spare: SampleArray[] = [];
  /** The first and last chunk of the rows that are being pulled. */
  #first = 0;
  #last = 0;
  #firstUnfilled = 0;
  #ending: Promise<unknown> | undefined;
  #hasEnded = false;
  #pause: Promise<void> | undefined;
  #resume: (() => void) | undefined;
  #onFilled: (() => void) | undefined;

  /** Takes ownership of `call.operation`, and ends it when the decode ends. */
  constructor(call: ReadCall, plan: ReadPlan, imageIndex: number) {
    this.area = plan.mapping.destRegion;
    this.#operation = call.operation;
    this.#plan = plan;
    this.#decoding = new Decoding(call, plan, { imageIndex }, this);
    this.#rowBytes = this.area.width * plan.type.bytesPerPixel;
    this.#chunkRows = Math.ceil(STEP_BYTES / this.#rowBytes);
  }

  /** Whether the rows from `y` on are held or still to come. */
  canReach(y: number): boolean {
    return !this.#operation.isCancelled && this.#chunkAt(y) >= this.#first;
  }

  /** Whether reaching `y` means decoding rows that nobody asked for. */
  mustSkipTo(y: number): boolean {
    return this.#chunkAt(y) > this.#last + 1;
  }

  /** Copies `wanted`, which must lie in the area, into `target`, and frees the rows above it. */
  async fill(target: Raster, wanted: Rectangle, pull: Operation): Promise<void> {
    this.#moveTo(this.#chunkAt(wanted.y), this.#chunkAt(wanted.y + wanted.height - 1));
    await this.#checkExpansion(wanted);
    if (!this.#hasEnded && !this.#isFilled()) await pull.race(this.#decodeUntilFilled());
    for (let index = this.#first; index <= this.#last; index++) {
      copyRaster(this.#chunk(index).raster, target);
      await pull.checkpoint();
    }
  }

  /** Stops the decode, and resolves once the codec has released its resources. */
  async close(reason: unknown): Promise<void> {
    this.#operation.cancel(reason);
    await this.#ending;
    this.#operation.end();
  }

  place(block: Block, { rows }: GridHits): Promise<void> | undefined {
    const last = this.#chunkAt(rows.target + (rows.count - 1) * rows.targetPeriod);
    for (let index = Math.max(this.#first, this.#chunkAt(rows.target)); index <= last; index++) {
      const chunk = this.#chunk(index);
      const hits = placeBlock(block, this.#plan.mapping, chunk.raster, this.#plan.copy);
      if (hits) chunk.coverage.add(hits);
    }
    if (!this.#isFilled()) return undefined;
    this.#onFilled?.();
    // Shared, since a codec may have several blocks under way.
    this.#pause ??= new Promise((resolve) => {
      this.#resume = resolve;
    });
    return this.#pause;
  }

  /** Rows that were skipped or handed out no longer matter. */
  isComplete(): boolean {
    return this.#hasChunksUpTo(this.#finalChunk);
  }

  get #finalChunk(): number {
    return this.#chunkAt(this.area.y + this.area.height - 1);
  }

  #hasChunksUpTo(last: number): boolean {
    while (this.#firstUnfilled <= last && this.#chunks.get(this.#firstUnfilled)?.coverage.isComplete()) {
      this.#firstUnfilled++;
    }
    return this.#firstUnfilled > last;
  }

  #chunkAt(y: number): number {
    return Math.floor((y - this.area.y) / this.#chunkRows);
  }

  #chunk(index: number): Chunk {
    const held = this.#chunks.get(index);
    if (held) return held;
    const { limits } = this.#operation;
    const numRows = Math.min(this.area.height, (this.#chunks.size + 1) * this.#chunkRows);
    checkLimit(limits, "maxImageBytes", numRows * this.#rowBytes, "holding the rows of this image");
    const y = this.area.y + index * this.#chunkRows;
    const height = Math.min(this.#chunkRows, this.area.y + this.area.height - y);
    const raster = createRaster(this.#plan.type, { ...this.area, y, height }, limits, this.#spare.pop());
    const chunk = { raster, coverage: new Coverage(raster.getBounds()) };
    this.#chunks.set(index, chunk);
    return chunk;
  }

  #moveTo(first: number, last: number): void {
    for (const [index, { raster }] of this.#chunks) {
      if (index >= first) continue;
      this.#chunks.delete(index);
      if (this.#hasEnded) continue;
      bytesOf(raster.data).fill(0);
      this.#spare.push(raster.data);
    }
    [this.#first, this.#last, this.#firstUnfilled] = [first, last, first];
  }

  /**
   * Whether the wanted rows can be handed out before the decode ends. The last rows cannot, because a checksum may
   * follow them. Nor can any row of an interlaced or progressive image, because a later pass may change it.
   */
  #isFilled(): boolean {
    return (this.#plan.stored.numPasses ?? 1) <= 1 && this.#last < this.#finalChunk && this.#hasChunksUpTo(this.#last);
  }

  #decodeUntilFilled(): Promise<void> {
    const operation = this.#operation;
    if ((this.#plan.stored.numPasses ?? 1) > 1) {
      checkLimit(operation.limits, "maxImageBytes", this.area.height * this.#rowBytes, "an image stored in passes");
    }
    const filled = new Promise<void>((resolve) => {
      this.#onFilled = resolve;
    });
    this.#pause = undefined;
    this.#resume?.();
    this.#ending ??= this.#decode();
    return operation.race(filled);
  }

  /** A failure cancels the operation, so that the next pull gets the error even if none is waiting now. */
  async #decode(): Promise<void> {
    const operation = this.#operation;
    try {
      await this.#decoding.run();
      this.#hasEnded = true;
      this.#spare.length = 0;
      this.#onFilled?.();
    } catch (error) {
      operation.cancel(operation.errorForCaller(error));
    }
    operation.end();
  }

  /** Streaming is not bounded by memory, so a few bytes that claim a vast image could otherwise fill a disk. */
  async #checkExpansion(wanted: Rectangle): Promise<void> {
    const { limits } = this.#operation;
    if (this.area.height * this.#rowBytes <= limits.maxImageBytes) return;
    const { input, spend } = this.#decoding.context;
    // A pipe pays for the rows as they go by, so that it need not be read far ahead.
    const bytes = ((await input.length()) < 0 ? wanted.y - this.area.y : this.area.height) * this.#rowBytes;
    if (bytes > limits.maxImageBytes) await spend({ bytes });
  }
}
