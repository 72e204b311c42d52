import type { Dimension, Rectangle } from "../geometry.js";
import { swapsAxes } from "../metadata/derive.js";
import type { Block, Grid } from "../pipeline/placement.js";

// Each Exif orientation is undone by mirroring the stored pixels and then, from 5 on, swapping the axes.
const MIRRORS_X = [2, 3, 7, 8];
const MIRRORS_Y = [3, 4, 6, 7];

const swap = ({ x, y, width, height }: Rectangle): Rectangle => ({ x: y, y: x, width: height, height: width });

/** Translates between a stored image and the upright picture. Only strides change: no pixel is copied. */
export class Orientation {
  readonly value: number;
  readonly #stored: Dimension;

  constructor(value: number, stored: Dimension) {
    this.value = value;
    this.#stored = stored;
  }

  get uprightSize(): Dimension {
    const { width, height } = this.#stored;
    return swapsAxes(this.value) ? { width: height, height: width } : { width, height };
  }

  toStored(upright: Rectangle): Rectangle {
    const area = swapsAxes(this.value) ? swap(upright) : upright;
    const { x, y, width, height } = this.#mirror({ periodX: 1, periodY: 1, ...area });
    return { x, y, width, height };
  }

  gridToUpright(stored: Grid): Grid {
    const grid = this.#mirror(stored);
    return swapsAxes(this.value) ? { ...swap(grid), periodX: grid.periodY, periodY: grid.periodX } : grid;
  }

  blockToUpright(block: Block): Block {
    if (this.value === 1) return block;
    let { offset, pixelStride, rowStride } = block;
    if (MIRRORS_X.includes(this.value)) {
      offset += (block.width - 1) * pixelStride;
      pixelStride = -pixelStride;
    }
    if (MIRRORS_Y.includes(this.value)) {
      offset += (block.height - 1) * rowStride;
      rowStride = -rowStride;
    }
    if (swapsAxes(this.value)) [pixelStride, rowStride] = [rowStride, pixelStride];
    return { ...this.gridToUpright(block), data: block.data, offset, pixelStride, rowStride };
  }

  #mirror(grid: Grid): Grid {
    if (this.value === 1) return grid;
    const { width, height } = this.#stored;
    const x = MIRRORS_X.includes(this.value) ? width - 1 - grid.x - (grid.width - 1) * grid.periodX : grid.x;
    const y = MIRRORS_Y.includes(this.value) ? height - 1 - grid.y - (grid.height - 1) * grid.periodY : grid.y;
    return { ...grid, x, y };
  }
}
