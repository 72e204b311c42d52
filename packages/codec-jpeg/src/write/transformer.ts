import type { BlockPlanes } from "../block-planes.js";
import type { JPEGColorModel } from "../color-model.js";
import { BLOCK_SIZE, type Frame, NUM_COEFFICIENTS } from "../frame.js";
import type { EncodeWorkspace } from "./kernels.js";

/** Room after each row for a vector to spill into. */
const ROW_PADDING = 32;

/** Turns the pixels of a row of MCUs into quantized blocks. Only the first component may have factors above 1. */
export class Transformer {
  readonly #workspace: EncodeWorkspace;
  readonly #frame: Frame;
  readonly #model: JPEGColorModel;
  readonly #blocks: BlockPlanes;
  /** Rounded up to whole MCUs. */
  readonly #width: number;
  readonly #stride: number;
  readonly #pixels: number;
  /** The samples of each component, at full size until they are downsampled in place. */
  readonly #planes: readonly number[];
  readonly #divisors: readonly number[];

  constructor(
    workspace: EncodeWorkspace,
    frame: Frame,
    model: JPEGColorModel,
    blocks: BlockPlanes,
    quantizationTables: readonly (readonly number[])[],
  ) {
    this.#workspace = workspace;
    this.#frame = frame;
    this.#model = model;
    this.#blocks = blocks;
    this.#width = frame.mcuColumns * frame.maxH * BLOCK_SIZE;
    this.#stride = this.#width + ROW_PADDING;
    this.#pixels = workspace.allocate(this.mcuHeight * frame.width * frame.components.length);
    this.#planes = frame.components.map(() => workspace.allocate(this.mcuHeight * this.#stride));
    this.#divisors = quantizationTables.map((table) => {
      const divisors = workspace.allocate(NUM_COEFFICIENTS * Float32Array.BYTES_PER_ELEMENT);
      const steps = workspace.allocate(NUM_COEFFICIENTS);
      workspace.bytes.set(table, steps);
      workspace.kernels.prepareDivisors(steps, divisors);
      return divisors;
    });
  }

  get mcuHeight(): number {
    return this.#frame.maxV * BLOCK_SIZE;
  }

  /** A.2.4: the last column and row are repeated to fill the MCUs. */
  transform(pixels: Uint8Array, mcuRow: number): void {
    const { kernels, bytes } = this.#workspace;
    const { width, components, mcuColumns } = this.#frame;
    const rowBytes = width * components.length;
    bytes.set(pixels, this.#pixels);
    for (let y = 0; y < this.mcuHeight; y++) {
      this.#separate(this.#pixels + Math.min(y * rowBytes, pixels.length - rowBytes), y * this.#stride);
    }
    for (const [index, { h, v, quantizationTable }] of components.entries()) {
      const plane = this.#planes[index]!;
      if (width < this.#width) this.#padColumns(plane);
      if (index > 0) this.#downsample(plane);
      for (let row = 0; row < v; row++) {
        const source = plane + row * BLOCK_SIZE * this.#stride;
        const target = this.#blocks.address(index, 0, mcuRow * v + row);
        kernels.forwardDct(source, this.#stride, mcuColumns * h, this.#divisors[quantizationTable]!, target);
      }
    }
  }

  #separate(row: number, offset: number): void {
    const { kernels } = this.#workspace;
    const { width } = this.#frame;
    const planes = this.#planes;
    if (this.#model === "ycbcr") {
      kernels.rgbToYcc(row, planes[0]! + offset, planes[1]! + offset, planes[2]! + offset, width);
      return;
    }
    for (let band = 0; band < planes.length; band++) {
      kernels.extractBand(row + band, planes.length, planes[band]! + offset, width, this.#model === "cmyk");
    }
  }

  #padColumns(plane: number): void {
    const { bytes } = this.#workspace;
    const { width } = this.#frame;
    for (let y = 0, row = plane; y < this.mcuHeight; y++, row += this.#stride) {
      for (let x = width; x < this.#width; x++) bytes[row + x] = bytes[row + width - 1]!;
    }
  }

  #downsample(plane: number): void {
    const { kernels } = this.#workspace;
    const { maxH, maxV } = this.#frame;
    const width = this.#width / maxH;
    for (let y = 0; y < BLOCK_SIZE; y++) {
      const upper = plane + y * maxV * this.#stride;
      const lower = upper + (maxV - 1) * this.#stride;
      const target = plane + y * this.#stride;
      if (maxH === 4) kernels.quarterColumns(upper, target, width);
      else if (maxH === 2) kernels.halveColumns(upper, lower, target, width);
      else if (maxV === 2) kernels.halveRows(upper, lower, target, width);
    }
  }
}
