import type { JPEGColorModel } from "../color-model.js";
import type { DecodeWorkspace } from "./kernels.js";
import type { SamplePlane } from "./sample-plane.js";

/** Makes row `y` of the pixels at the address `target`. */
export type RowConverter = (y: number, target: number) => void;

type Planes = readonly [SamplePlane, SamplePlane, SamplePlane, SamplePlane];

function yccConverter({ kernels }: DecodeWorkspace, [luma, cb, cr]: Planes, width: number): RowConverter {
  if (luma.isFullSize && cb.smoothsColumns && cr.smoothsColumns && cb.smoothsRows === cr.smoothsRows) {
    return (y, target) =>
      kernels.smoothYccToRgb(luma.near(y), cb.near(y), cb.far(y), cr.near(y), cr.far(y), target, width, cb.smoothsRows);
  }
  return (y, target) =>
    kernels.yccToRgb(luma.upsample(y, width), cb.upsample(y, width), cr.upsample(y, width), target, width);
}

/** YCCK is the YCbCr of the inverse of inverted inks, so the usual conversion gives C, M and Y. */
function ycckConverter(workspace: DecodeWorkspace, planes: Planes, width: number): RowConverter {
  const toInks = yccConverter(workspace, planes, width);
  const inks = workspace.allocate(width * 3);
  return (y, target) => {
    toInks(y, inks);
    workspace.kernels.appendBlack(inks, planes[3].upsample(y, width), target, width);
  };
}

export function createRowConverter(
  workspace: DecodeWorkspace,
  model: JPEGColorModel,
  samplePlanes: readonly SamplePlane[],
  width: number,
): RowConverter {
  const planes = samplePlanes as Planes;
  if (model === "ycbcr") return yccConverter(workspace, planes, width);
  if (model === "ycck") return ycckConverter(workspace, planes, width);
  const { kernels } = workspace;
  const row = (index: 0 | 1 | 2 | 3, y: number) => planes[index].upsample(y, width);
  switch (samplePlanes.length) {
    case 1:
      return (y, target) => workspace.bytes.copyWithin(target, row(0, y), row(0, y) + width);
    case 2:
      return (y, target) => kernels.interleave2(row(0, y), row(1, y), target, width);
    case 3:
      return (y, target) => kernels.interleave3(row(0, y), row(1, y), row(2, y), target, width);
    default:
      return (y, target) =>
        kernels.interleave4(row(0, y), row(1, y), row(2, y), row(3, y), target, width, model === "cmyk");
  }
}
