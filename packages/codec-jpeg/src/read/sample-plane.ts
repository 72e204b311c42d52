import type { Dimension, Rectangle } from "@scanline/core";
import { BLOCK_SIZE, type Frame } from "../frame.js";
import type { Coefficients } from "./coefficients.js";
import type { DecodeWorkspace } from "./kernels.js";

/** Room after each row for smoothing to look into, and for a vector to spill into. */
const ROW_PADDING = 32;
/** libjpeg repeats, and does not smooth, chroma that is narrower. */
const MIN_SMOOTHED_WIDTH = 3;

/** A frame as it is decoded: each block of its finest component gives `blockSize` by `blockSize` pixels. */
export interface ScaledFrame extends Dimension {
  readonly frame: Frame;
  readonly blockSize: number;
}

export function scaleFrame(frame: Frame, blockSize: number): ScaledFrame {
  const scale = (length: number) => Math.ceil((length * blockSize) / BLOCK_SIZE);
  return { frame, blockSize, width: scale(frame.width), height: scale(frame.height) };
}

/** The MCUs that a region's pixels are made from. Smoothing looks one chroma sample, or two pixels, further. */
export function windowOf({ frame, blockSize }: ScaledFrame, region: Rectangle): Rectangle {
  const span = (start: number, length: number, factor: number, numMcus: number): [number, number] => {
    const reach = factor > 1 ? 2 : 0;
    const first = Math.max(0, Math.floor((start - reach) / (factor * blockSize)));
    return [first, Math.min(numMcus, Math.ceil((start + length + reach) / (factor * blockSize))) - first];
  };
  const [x, width] = span(region.x, region.width, frame.maxH, frame.mcuColumns);
  const [y, height] = span(region.y, region.height, frame.maxV, frame.mcuRows);
  return { x, y, width, height };
}

/** In a reduced image, subsampled components are reduced less, which spares upsampling them. */
export function blockSizeOf({ frame, blockSize }: ScaledFrame, index: number): number {
  const { h, v } = frame.components[index]!;
  let gain = 1;
  while (blockSize * gain < BLOCK_SIZE && frame.maxH % (h * gain * 2) === 0 && frame.maxV % (v * gain * 2) === 0) {
    gain *= 2;
  }
  return blockSize * gain;
}

/** One component's samples in the last two rows of MCUs, and their upsampling to rows of pixels. */
export class SamplePlane {
  readonly smoothsColumns: boolean;
  readonly smoothsRows: boolean;
  readonly #workspace: DecodeWorkspace;
  readonly #coefficients: Coefficients;
  readonly #frame: Frame;
  readonly #index: number;
  readonly #blockSize: number;
  /** Samples for every `maxH` and `maxV` pixels. */
  readonly #h: number;
  readonly #v: number;
  /** The window's samples across, and the image's down. */
  readonly #width: number;
  readonly #height: number;
  readonly #stride: number;
  readonly #numRows: number;
  readonly #rows: number;
  readonly #upsampled: number;

  constructor(workspace: DecodeWorkspace, scaled: ScaledFrame, coefficients: Coefficients, index: number) {
    const { frame } = scaled;
    const { maxH, maxV } = frame;
    const { h, v } = frame.components[index]!;
    const { window } = coefficients;
    const blockSize = blockSizeOf(scaled, index);
    const imageWidth = Math.ceil((frame.width * h * blockSize) / (maxH * BLOCK_SIZE));
    this.#workspace = workspace;
    this.#coefficients = coefficients;
    this.#frame = frame;
    this.#index = index;
    this.#blockSize = blockSize;
    this.#h = (h * blockSize) / scaled.blockSize;
    this.#v = (v * blockSize) / scaled.blockSize;
    this.#width = Math.min(window.width * h * blockSize, imageWidth - window.x * h * blockSize);
    this.#height = Math.ceil((frame.height * v * blockSize) / (maxV * BLOCK_SIZE));
    this.#stride = window.width * h * blockSize + ROW_PADDING;
    this.#numRows = 2 * v * blockSize;
    this.#rows = workspace.allocate(this.#stride * this.#numRows);
    this.#upsampled = workspace.allocate(window.width * maxH * scaled.blockSize);
    const [across, down] = scaled.blockSize > 1 ? [maxH / this.#h, maxV / this.#v] : [0, 0];
    this.smoothsColumns = across === 2 && (down === 1 || down === 2) && imageWidth >= MIN_SMOOTHED_WIDTH;
    this.smoothsRows = down === 2 && (across === 1 || this.smoothsColumns);
  }

  get isFullSize(): boolean {
    return this.#h === this.#frame.maxH && this.#v === this.#frame.maxV;
  }

  /** Makes the samples of a row of MCUs. */
  transform(mcuRow: number): void {
    const { kernels } = this.#workspace;
    const { planes, window, quantizers } = this.#coefficients;
    const { h, v } = this.#frame.components[this.#index]!;
    const [size, stride, table] = [this.#blockSize, this.#stride, quantizers[this.#index]!];
    const count = Math.ceil(this.#width / size);
    for (let row = mcuRow * v; row < (mcuRow + 1) * v; row++) {
      const blocks = planes.address(this.#index, window.x * h, row);
      const target = this.#address(row * size);
      if (size === BLOCK_SIZE) kernels.inverseDct(blocks, count, table, target, stride);
      else kernels.reducedDct(blocks, count, table, target, stride, size);
      if (this.smoothsColumns) kernels.padRows(target, stride, size, this.#width);
    }
  }

  /** The row of samples that covers a row of pixels. */
  near(y: number): number {
    return this.#address(Math.floor((y * this.#v) / this.#frame.maxV));
  }

  /** The other row that is smoothed into it, or the same. */
  far(y: number): number {
    if (!this.smoothsRows) return this.near(y);
    return this.#address(Math.min(Math.max((y >> 1) + (y & 1 ? 1 : -1), 0), this.#height - 1));
  }

  /** A sample for each of `width` pixels of a row. They last until the next call. */
  upsample(y: number, width: number): number {
    const { kernels } = this.#workspace;
    const [near, target] = [this.near(y), this.#upsampled];
    if (this.smoothsColumns) kernels.smoothColumns(near, this.far(y), target, width, this.smoothsRows);
    else if (this.smoothsRows) kernels.smoothRows(near, this.far(y), target, width, (y & 1) === 1);
    else if (this.#h < this.#frame.maxH) kernels.repeatColumns(near, target, width, this.#h, this.#frame.maxH);
    else return near;
    return target;
  }

  #address(row: number): number {
    return this.#rows + (row % this.#numRows) * this.#stride;
  }
}
