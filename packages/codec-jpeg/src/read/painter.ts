import type { DecodeJob } from "@scanline/core";
import type { JPEGColorModel } from "../color-model.js";
import type { Coefficients } from "./coefficients.js";
import type { DecodeWorkspace } from "./kernels.js";
import { createRowConverter, type RowConverter } from "./row-converter.js";
import { SamplePlane, type ScaledFrame } from "./sample-plane.js";

/** Rows gather in a band of about this size, which stays in the processor's cache until core has copied it. */
const BAND_BYTES = 192 << 10;

/** Turns rows of MCUs into pixels, from the top down, and hands them to core. */
export class Painter {
  readonly #workspace: DecodeWorkspace;
  readonly #job: DecodeJob;
  readonly #coefficients: Coefficients;
  readonly #planes: readonly SamplePlane[];
  readonly #convert: RowConverter;
  readonly #x: number;
  readonly #width: number;
  readonly #rowBytes: number;
  readonly #mcuHeight: number;
  /** 1 when upsampling interpolates between rows: the last pixel row of an MCU row then has to wait for the next MCU row. */
  readonly #lag: number;
  readonly #bandRows: number;
  readonly #band: number;
  #mcuRow = 0;
  /** First row (inclusive) and last row (exclusive) of the band. */
  #top = 0;
  #bottom = 0;

  constructor(
    workspace: DecodeWorkspace,
    job: DecodeJob,
    scaled: ScaledFrame,
    model: JPEGColorModel,
    coefficients: Coefficients,
  ) {
    const { frame, blockSize } = scaled;
    this.#workspace = workspace;
    this.#job = job;
    this.#coefficients = coefficients;
    this.#planes = frame.components.map((_, index) => new SamplePlane(workspace, scaled, coefficients, index));
    this.#x = coefficients.window.x * frame.maxH * blockSize;
    this.#width = job.region.x + job.region.width - this.#x;
    this.#convert = createRowConverter(workspace, model, this.#planes, this.#width);
    this.#rowBytes = this.#width * frame.components.length;
    this.#mcuHeight = frame.maxV * blockSize;
    this.#lag = this.#planes.some((plane) => plane.smoothsRows) ? 1 : 0;
    this.#bandRows = Math.min(Math.ceil(BAND_BYTES / this.#rowBytes), job.region.height);
    this.#band = workspace.allocate((this.#bandRows + this.#mcuHeight) * this.#rowBytes);
    this.rewind();
  }

  /** Starts again from the top. */
  rewind(): void {
    this.#mcuRow = this.#coefficients.window.y;
    this.#top = this.#job.region.y;
    this.#bottom = this.#top;
  }

  /** Paints the rows of MCUs above `mcuRow`. False when it stops short, to be called again after a flush. */
  paintTo(mcuRow: number): boolean {
    const { window, planes, isStreamed } = this.#coefficients;
    const { region } = this.#job;
    while (this.#mcuRow < mcuRow) {
      if (this.#bottom - this.#top >= this.#bandRows) return false;
      for (const plane of this.#planes) plane.transform(this.#mcuRow);
      if (isStreamed) planes.clear();
      const lag = ++this.#mcuRow === window.y + window.height ? 0 : this.#lag;
      const end = Math.min(this.#mcuRow * this.#mcuHeight - lag, region.y + region.height);
      for (; this.#bottom < end; this.#bottom++) {
        this.#convert(this.#bottom, this.#band + (this.#bottom - this.#top) * this.#rowBytes);
      }
    }
    return true;
  }

  async flush(): Promise<void> {
    const [y, height] = [this.#top, this.#bottom - this.#top];
    if (height === 0) return;
    this.#top = this.#bottom;
    const data = this.#workspace.view(this.#band, height * this.#rowBytes);
    await this.#job.put({ x: this.#x, y, width: this.#width, height, data });
  }

  /** Paints and hands over all that is left above `mcuRow`. */
  async finish(mcuRow: number): Promise<void> {
    while (!this.paintTo(mcuRow)) await this.flush();
    await this.flush();
  }
}
