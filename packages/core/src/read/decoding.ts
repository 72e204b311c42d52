import { arrayKind } from "../checks.js";
import { IIOError } from "../errors.js";
import { ORIGIN, type Point, type Rectangle } from "../geometry.js";
import { arrayClassOf } from "../image/image-type.js";
import { passRange } from "../param/read-param.js";
import { type Block, type Grid, type GridHits, sampleGrid } from "../pipeline/placement.js";
import { OBSERVED_STEPS, Progress, STEP_BYTES, type Subject } from "../pipeline/progress.js";
import { despiteDamage } from "./damage.js";
import type { ReadPlan } from "./read-plan.js";
import { contextFor, type ReadCall } from "./read-session.js";
import type { DecodeJob, Periods, PixelBlock } from "./stored-image.js";
import type { Updates } from "./updates.js";
import { WorkEstimate } from "./work-estimate.js";

/** Where decoded pixels go. */
export interface PixelSink {
  readonly updates?: Updates;
  readonly wantsRowOrder?: boolean;
  /** Stores the wanted pixels of an upright block. The decode waits for a returned promise. */
  place(block: Block, hits: GridHits): Promise<void> | undefined;
  /** Whether every pixel that the sink still needs has been placed. */
  isComplete(): boolean;
}

const gridOf = ({ x, y, width, height, periodX = 1, periodY = 1 }: Rectangle & Periods): Grid => ({
  x,
  y,
  width,
  height,
  periodX,
  periodY,
});

/** One run of a codec's `decode`: routes its blocks to a sink, with events, and checks that none is missing. */
export class Decoding {
  readonly context: ReturnType<typeof contextFor>;
  /** Whether every wanted pixel has come. */
  isWhole = false;
  readonly #call: ReadCall;
  readonly #part: "pixels" | "thumbnail";
  readonly #plan: ReadPlan;
  readonly #sink: PixelSink;
  readonly #progress: Progress;
  readonly #work: WorkEstimate;
  readonly #numPasses: number;
  readonly #minPass: number;
  readonly #maxPass: number;
  readonly #arrayKind: string;
  readonly #bytesPerPixel: number;
  #isPassWanted = true;
  #numPlaced = 0;
  #placedShare = 0;

  constructor(call: ReadCall, plan: ReadPlan, subject: Subject, sink: PixelSink) {
    const { reader: source, listeners } = call.session.host;
    const { onProgress, consumeInput } = call.options;
    this.context = contextFor(call, consumeInput);
    this.#call = call;
    this.#part = subject.thumbnailIndex === undefined ? "pixels" : "thumbnail";
    this.#plan = plan;
    this.#sink = sink;
    this.#progress = new Progress(call.operation, subject, {
      listeners: listeners.progress,
      onProgress: onProgress ? (percentageDone) => onProgress({ source, percentageDone }) : undefined,
      onAborted: () => listeners.progress.emit("readAborted", {}),
    });
    this.#work = new WorkEstimate(
      plan.mapping.srcRegion,
      plan.orientation.toStored(plan.mapping.srcRegion).height / plan.stored.height,
    );
    this.#numPasses = plan.stored.numPasses ?? 1;
    const { minPass, maxPass } = passRange(this.#numPasses > 1 ? call.options : {});
    this.#minPass = minPass;
    this.#maxPass = Math.min(maxPass, this.#numPasses - 1);
    this.#arrayKind = arrayClassOf(plan.storedType).name;
    this.#bytesPerPixel = plan.storedType.bytesPerPixel;
  }

  /** Decodes between the progress events, and then runs `finish`. Returns false when `abort()` stopped it. */
  run(finish?: () => Promise<void>): Promise<boolean> {
    const decode = async () => {
      if (this.#progress.hasListener && !this.#plan.stored.randomAccess) await this.#followReads();
      await this.#plan.stored.decode(this.#createJob());
      this.#checkComplete();
      this.isWhole = true;
    };
    return this.#progress.track(async () => {
      await (this.#call.options.allowPartial ? despiteDamage(this.#call, this.#part, decode) : decode());
      this.#sink.updates?.endPass();
      await finish?.();
    });
  }

  get #numWanted(): number {
    const { width, height } = this.#plan.mapping.destRegion;
    return width * height;
  }

  #createJob(): DecodeJob {
    return {
      param: this.#call.options,
      region: this.#plan.orientation.toStored(this.#plan.mapping.srcRegion),
      minPass: this.#minPass,
      maxPass: this.#maxPass,
      wantsEveryPass: this.#sink.updates?.hasListener ?? false,
      wantsRowOrder: this.#sink.wantsRowOrder ?? false,
      wants: (area) => this.#wants(area),
      put: (block) => {
        const done = this.#put(block);
        // If the codec forgets to await it, a rejection must not end the process. The read still fails.
        done.catch(() => {});
        return done;
      },
      startPass: (pass, lattice = ORIGIN) => this.#startPass(pass, lattice),
      endPass: () => this.#sink.updates?.endPass(),
      progress: (fraction) => this.#progress.report(fraction),
      ...this.context,
    };
  }

  async #followReads(): Promise<void> {
    const { input } = this.context;
    const fileLength = await input.length();
    let numRead = 0;
    input.onRead = (position, length) => {
      // The bytes of this read are not decoded yet, and a jump to a table at the end of the file is no progress.
      if (fileLength > 0) this.#work.addReading(Math.min(position, numRead) / fileLength);
      numRead += length;
      this.#estimateProgress();
    };
  }

  #estimateProgress(): void {
    this.#progress.estimate(this.#work.fraction(this.#placedShare));
  }

  #wants(area: Rectangle & Periods): boolean {
    if (this.#sample(area)) return true;
    if (!this.#plan.stored.randomAccess) {
      this.#work.addPixels(this.#plan.orientation.gridToUpright(gridOf(area)));
      this.#estimateProgress();
    }
    return false;
  }

  #sample(area: Rectangle & Periods): GridHits | null {
    return sampleGrid(this.#plan.orientation.gridToUpright(gridOf(area)), this.#plan.mapping);
  }

  #startPass(pass: number, { x, y, periodX = 1, periodY = 1 }: Point & Periods): boolean {
    const { updates } = this.#sink;
    const { stored } = this.#plan;
    updates?.endPass();
    const [width, height] = [Math.ceil((stored.width - x) / periodX), Math.ceil((stored.height - y) / periodY)];
    const isInRange = pass >= this.#minPass && pass <= this.#maxPass;
    const hits = isInRange ? this.#sample({ x, y, width, height, periodX, periodY }) : null;
    if (hits) updates?.startPass(hits, { pass, minPass: this.#minPass, maxPass: this.#maxPass });
    this.#isPassWanted = hits !== null;
    return this.#isPassWanted;
  }

  async #put(pixels: PixelBlock): Promise<void> {
    const { operation } = this.#call;
    operation.throwIfCancelled();
    const block = this.#plan.orientation.blockToUpright(this.#toBlock(pixels));
    const rowsPerStep = this.#rowsPerStep(block);
    for (let row = 0; row < block.height; row += rowsPerStep) {
      const height = Math.min(rowsPerStep, block.height - row);
      const slice = {
        ...block,
        height,
        y: block.y + row * block.periodY,
        offset: block.offset + row * block.rowStride,
      };
      const hits = this.#isPassWanted ? sampleGrid(slice, this.#plan.mapping) : null;
      if (hits) {
        const pause = this.#sink.place(slice, hits);
        if (pause) await operation.race(pause);
        const before = this.#numPlaced;
        this.#numPlaced += hits.columns.count * hits.rows.count;
        // With a coarse subsampling, a wanted row stands for many that are still to be decoded, so it counts later.
        this.#placedShare = this.#numPlaced >= this.#numWanted ? 1 : before / this.#numWanted;
        this.#sink.updates?.update(hits);
      }
      this.#work.addPixels(slice);
      this.#estimateProgress();
      await operation.checkpoint();
    }
  }

  #rowsPerStep({ width, periodY }: Block): number {
    const byBytes = Math.ceil(STEP_BYTES / (width * this.#bytesPerPixel));
    if (!this.#progress.hasListener && !this.#sink.updates?.hasListener) return byBytes;
    return Math.min(byBytes, Math.ceil(this.#plan.mapping.srcRegion.height / periodY / OBSERVED_STEPS));
  }

  #toBlock(pixels: PixelBlock): Block {
    const pixelStride = this.#plan.storedType.numBands;
    const { data, width, height, offset = 0, rowStride = width * pixelStride } = pixels;
    const lastRow = offset + (height - 1) * rowStride;
    const isInside = Math.min(offset, lastRow) >= 0 && Math.max(offset, lastRow) + width * pixelStride <= data.length;
    if (arrayKind(data) !== this.#arrayKind || (!isInside && width > 0 && height > 0)) {
      throw new IIOError(
        "PLUGIN",
        `the plug-in put a block that is not ${width}x${height} pixels in a ${this.#arrayKind}`,
      );
    }
    const { x, y, periodX = 1, periodY = 1 } = pixels;
    return { x, y, width, height, periodX, periodY, data, offset, pixelStride, rowStride };
  }

  #checkComplete(): void {
    const wantsAllPasses = this.#minPass === 0 && this.#maxPass === this.#numPasses - 1;
    if (!wantsAllPasses) return;
    if (this.#numPlaced < this.#numWanted) {
      throw new IIOError("EOF", `the pixel data ends after ${this.#numPlaced} of ${this.#numWanted} pixels`);
    }
    if (!this.#sink.isComplete()) throw new IIOError("EOF", "some pixels are missing, although others came twice");
  }
}
