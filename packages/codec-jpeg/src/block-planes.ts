import type { Rectangle } from "@scanline/core";
import type { Workspace } from "@scanline/core/support";
import { type Frame, NUM_COEFFICIENTS, type ScanLayout } from "./frame.js";

export const BLOCK_BYTES = NUM_COEFFICIENTS * 2;

/** The kernels of `assembly/mcu.ts`, which both modules have. */
export interface McuKernels {
  readonly memory: WebAssembly.Memory;
  defineBlock(index: number, component: number, dcTable: number, acTable: number): void;
  aimBlock(index: number, block: number, step: number): void;
}

export const bytesOfMcus = ({ components }: Frame, numMcus: number): number =>
  components.reduce((sum, { h, v }) => sum + h * v, 0) * numMcus * BLOCK_BYTES;

/** The coefficients of a rectangle of MCUs, a plane of blocks for each component. Rows below it reuse its own. */
export class BlockPlanes {
  readonly #workspace: Workspace<McuKernels>;
  readonly #frame: Frame;
  readonly #area: Rectangle;
  readonly #planes: readonly number[];

  constructor(workspace: Workspace<McuKernels>, frame: Frame, area: Rectangle) {
    this.#workspace = workspace;
    this.#frame = frame;
    this.#area = area;
    this.#planes = frame.components.map((_, index) => workspace.allocate(this.#bytesOf(index)));
  }

  /** A component's block, counted in blocks from the corner of the image. */
  address(index: number, column: number, row: number): number {
    const { h, v } = this.#frame.components[index]!;
    const { x, y, width, height } = this.#area;
    return this.#planes[index]! + (((row - y * v) % (height * v)) * width * h + column - x * h) * BLOCK_BYTES;
  }

  /** Tells the kernels which blocks a scan's MCU has. */
  select({ blocks }: ScanLayout): void {
    for (const [i, { index, dcTable, acTable }] of blocks.entries()) {
      this.#workspace.kernels.defineBlock(i, index, dcTable, acTable);
    }
  }

  /** Points the kernels at a scan's MCU, and those to its right. */
  aim({ blocks }: ScanLayout, column: number, row: number): void {
    for (let i = 0; i < blocks.length; i++) {
      const { index, x, y, h, v } = blocks[i]!;
      this.#workspace.kernels.aimBlock(i, this.address(index, column * h + x, row * v + y), h * BLOCK_BYTES);
    }
  }

  clear(): void {
    for (const [index, plane] of this.#planes.entries()) {
      this.#workspace.bytes.fill(0, plane, plane + this.#bytesOf(index));
    }
  }

  #bytesOf(index: number): number {
    const { h, v } = this.#frame.components[index]!;
    return this.#area.width * h * this.#area.height * v * BLOCK_BYTES;
  }
}
