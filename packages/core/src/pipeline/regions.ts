import { illegalArgument } from "../errors.js";
import { boundsOf, type Dimension, intersect, isEmpty, ORIGIN, type Point, type Rectangle } from "../geometry.js";
import type { IIOOptions } from "../param/iio-param.js";
import type { Axis } from "./sampling.js";

/** The part of the source that is used, and where it lands. */
export interface Regions {
  readonly srcRegion: Rectangle;
  readonly destRegion: Rectangle;
}

/** The two regions, and the subsampling step between the source pixels that are used. */
export interface Mapping extends Regions {
  readonly step: Point;
}

export const xAxis = ({ srcRegion, destRegion, step }: Mapping): Axis => ({
  start: srcRegion.x,
  extent: srcRegion.width,
  step: step.x,
  target: destRegion.x,
});

export const yAxis = ({ srcRegion, destRegion, step }: Mapping): Axis => ({
  start: srcRegion.y,
  extent: srcRegion.height,
  step: step.y,
  target: destRegion.y,
});

export function getSourceRegion({ sourceRegion, sourceSubsampling }: IIOOptions, source: Dimension): Rectangle {
  const { x, y, width, height } = sourceRegion ? intersect(boundsOf(source), sourceRegion) : boundsOf(source);
  const { offsetX = 0, offsetY = 0 } = sourceSubsampling ?? {};
  return { x: x + offsetX, y: y + offsetY, width: width - offsetX, height: height - offsetY };
}

/** Clips one axis to the pixels whose destination is at least 0 and less than `size`. */
function clipAxis({ start, extent, step, target }: Axis, size = Number.POSITIVE_INFINITY) {
  const skipped = Math.max(0, -target);
  const rest = extent - skipped * step;
  const count = Math.ceil(rest / step);
  const excess = Math.max(0, target + skipped + count - size);
  return {
    start: start + skipped * step,
    extent: rest - excess * step,
    target: target + skipped,
    count: count - excess,
  };
}

export function computeMapping(options: IIOOptions, source: Dimension, destination?: Dimension | null): Mapping {
  const region = getSourceRegion(options, source);
  const step = { x: options.sourceSubsampling?.x ?? 1, y: options.sourceSubsampling?.y ?? 1 };
  const unclipped = { srcRegion: region, destRegion: { ...region, ...(options.destinationOffset ?? ORIGIN) }, step };
  const x = clipAxis(xAxis(unclipped), destination?.width);
  const y = clipAxis(yAxis(unclipped), destination?.height);
  const srcRegion = { x: x.start, y: y.start, width: x.extent, height: y.extent };
  const destRegion = { x: x.target, y: y.target, width: x.count, height: y.count };
  if (isEmpty(region)) throw illegalArgument(`the region holds no pixel of the ${source.width}x${source.height} image`);
  if (isEmpty(srcRegion) || isEmpty(destRegion))
    throw illegalArgument("no pixel of the region lands in the destination");
  return { srcRegion, destRegion, step };
}

/** The part of a mapping that lands in `area`, or null when none does. */
export function narrowMapping({ srcRegion, destRegion, step }: Mapping, area: Rectangle): Mapping | null {
  const kept = intersect(destRegion, area);
  if (isEmpty(kept)) return null;
  const x = srcRegion.x + (kept.x - destRegion.x) * step.x;
  const y = srcRegion.y + (kept.y - destRegion.y) * step.y;
  const source = { x, y, width: (kept.width - 1) * step.x + 1, height: (kept.height - 1) * step.y + 1 };
  return { srcRegion: source, destRegion: kept, step };
}

/** The same mapping, with its destination moved to `point`. */
export const moveMapping = (mapping: Mapping, { x, y }: Point): Mapping => ({
  ...mapping,
  destRegion: { ...mapping.destRegion, x, y },
});
