import type { Rectangle } from "../geometry.js";
import { copyPixels, type PixelCopier } from "../image/copy-pixels.js";
import type { Raster } from "../image/raster.js";
import type { SampleArray } from "../image/samples.js";
import { type Mapping, xAxis, yAxis } from "./regions.js";
import { type Hits, sampleRun } from "./sampling.js";

/** Evenly spaced pixels: `width` by `height` of them, starting at `x`, `y`. */
export interface Grid extends Rectangle {
  readonly periodX: number;
  readonly periodY: number;
}

/** A grid's pixels, and where each is in `data`. Strides count samples, and are negative for a mirrored block. */
export interface Block extends Grid {
  readonly data: SampleArray;
  readonly offset: number;
  readonly pixelStride: number;
  readonly rowStride: number;
}

/** The columns and rows of a grid that are wanted, and where they land. */
export interface GridHits {
  readonly columns: Hits;
  readonly rows: Hits;
}

/** Finds the pixels of `grid` that `mapping` keeps and that land in `area`. Null when there are none. */
export function sampleGrid(grid: Grid, mapping: Mapping, area: Rectangle = mapping.destRegion): GridHits | null {
  const down = { start: grid.y, count: grid.height, period: grid.periodY };
  const rows = sampleRun(down, yAxis(mapping), area.y, area.y + area.height - 1);
  if (!rows) return null;
  const across = { start: grid.x, count: grid.width, period: grid.periodX };
  const columns = sampleRun(across, xAxis(mapping), area.x, area.x + area.width - 1);
  return columns && { columns, rows };
}

/** Copies the pixels of `block` that land in `target` under `mapping`, and returns where they landed. */
export function placeBlock(block: Block, mapping: Mapping, target: Raster, copy: PixelCopier): GridHits | null {
  const hits = sampleGrid(block, mapping, target.getBounds());
  if (!hits) return null;
  const { columns, rows } = hits;
  const sourceStep = columns.stride * block.pixelStride;
  const sourceRowStep = rows.stride * block.rowStride;
  const targetStep = columns.targetPeriod * target.numBands;
  const targetRowStep = rows.targetPeriod * target.width * target.numBands;
  let s = block.offset + rows.first * block.rowStride + columns.first * block.pixelStride;
  let t = ((rows.target - target.minY) * target.width + columns.target - target.minX) * target.numBands;
  if (sourceRowStep === sourceStep * columns.count && targetRowStep === targetStep * columns.count) {
    copy(block.data, s, sourceStep, target.data, t, targetStep, columns.count * rows.count);
  } else {
    for (let row = 0; row < rows.count; row++, s += sourceRowStep, t += targetRowStep) {
      copy(block.data, s, sourceStep, target.data, t, targetStep, columns.count);
    }
  }
  return hits;
}

export function blockOf({ minX: x, minY: y, width, height, numBands, data }: Raster): Block {
  return {
    x,
    y,
    width,
    height,
    periodX: 1,
    periodY: 1,
    data,
    offset: 0,
    pixelStride: numBands,
    rowStride: width * numBands,
  };
}

/** Copies the pixels where two rasters overlap. */
export function copyRaster(source: Raster, target: Raster, copy = copyPixels(source.numBands)): void {
  const area = target.getBounds();
  placeBlock(blockOf(source), { srcRegion: area, destRegion: area, step: { x: 1, y: 1 } }, target, copy);
}
