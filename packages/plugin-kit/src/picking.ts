// What a param means, stated plainly and apart from core's pipeline: crop, then pick columns, rows and bands.
import { BufferedImage, type Dimension, type IIOOptions, type Raster, type ReadOptions } from "@scanline/core";
import { copySample } from "./pixels.js";
import { type Random, range } from "./random.js";

function pickedAlong(size: number, start = 0, extent = size, step = 1, offset = 0): number[] {
  const picked: number[] = [];
  for (let at = start + offset; at < Math.min(size, start + extent); at += step) picked.push(at);
  return picked;
}

function picked({ width, height }: Dimension, { sourceRegion: region, sourceSubsampling: step }: IIOOptions) {
  return {
    columns: pickedAlong(width, region?.x, region?.width, step?.x, step?.offsetX),
    rows: pickedAlong(height, region?.y, region?.height, step?.y, step?.offsetY),
  };
}

/** The size of what a param picks from a source, without any destination offset. */
export function pickedSize(source: Dimension, param: IIOOptions): Dimension {
  const { columns, rows } = picked(source, param);
  return { width: columns.length, height: rows.length };
}

/** Copies what a param picks from `source` to where it lands in `target`. */
export function pickInto(source: Raster, param: ReadOptions, target: Raster): void {
  const { columns, rows } = picked(source, param);
  const { x: left, y: top } = param.destinationOffset ?? { x: 0, y: 0 };
  const fromBands = param.sourceBands ?? range(source.numBands);
  const toBands = param.destinationBands ?? range(target.numBands);
  for (let j = Math.max(0, -top); j < Math.min(rows.length, target.height - top); j++) {
    for (let i = Math.max(0, -left); i < Math.min(columns.length, target.width - left); i++) {
      const from = (rows[j]! * source.width + columns[i]!) * source.numBands;
      const to = ((top + j) * target.width + left + i) * target.numBands;
      for (let n = 0; n < fromBands.length; n++) copySample(source, from + fromBands[n]!, target, to + toBands[n]!);
    }
  }
}

/** The new image that a param makes of `source`. */
export function pick(source: BufferedImage, param: ReadOptions): BufferedImage {
  const { width, height } = pickedSize(source, param);
  const { x, y } = param.destinationOffset ?? { x: 0, y: 0 };
  const target = new BufferedImage({ width: x + width, height: y + height, type: source.type });
  pickInto(source.raster, param, target.raster);
  return target;
}

/** The places where an off-by-one shows: corners, last row and column, and a region that overhangs the image. */
export function edgeParams({ width, height }: Dimension): IIOOptions[] {
  const [right, bottom] = [width - 1, height - 1];
  const regions = [
    { x: 0, y: 0, width: 1, height: 1 },
    { x: right, y: bottom, width: 1, height: 1 },
    { x: 0, y: bottom, width, height: 1 },
    { x: right, y: 0, width: 1, height },
    { x: width >> 1, y: height >> 1, width, height },
  ];
  const steps = [
    { x: 2, y: 2 },
    { x: 3, y: 5, offsetX: Math.min(2, right), offsetY: Math.min(4, bottom) },
    { x: width + 1, y: height + 1 },
  ];
  return [...regions.map((sourceRegion) => ({ sourceRegion })), ...steps.map((step) => ({ sourceSubsampling: step }))];
}

const MAX_STEP = 9;

function randomAxis(size: number, random: Random) {
  const start = random.integer(0, size - 1);
  const extent = random.integer(1, size - start);
  const step = random.boolean() ? 1 : random.integer(2, MAX_STEP);
  return { start, extent, step, offset: random.integer(0, Math.min(step, extent) - 1) };
}

/** A region and a subsampling that leave at least one pixel. */
export function randomParam({ width, height }: Dimension, random: Random): IIOOptions {
  const [x, y] = [randomAxis(width, random), randomAxis(height, random)];
  return {
    sourceRegion: { x: x.start, y: y.start, width: x.extent, height: y.extent },
    sourceSubsampling: { x: x.step, y: y.step, offsetX: x.offset, offsetY: y.offset },
  };
}
