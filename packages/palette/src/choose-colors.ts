import { ALPHA, blendPixels, OPAQUE, unblendSample } from "./blend.js";
import { type Cells, cutIntoBoxes } from "./boxes.js";
import { ColorMapper } from "./color-mapper.js";
import { addCell, CELL, COUNT, meansOf } from "./histogram.js";

const MAX_REFINEMENTS = 12;

/**
 * At most `numColors` RGBA colours for the cells of a histogram. It seeks the least squared error: it cuts the colours
 * into boxes, and then moves their means by k-means.
 */
export async function chooseColors(
  sums: Float64Array,
  numColors: number,
  checkpoint: () => Promise<void>,
): Promise<Uint8Array> {
  const means = meansOf(sums);
  let isOpaque = true;
  for (let at = ALPHA; at < means.length; at += 4) isOpaque &&= means[at] === OPAQUE;
  const cells = { sums, means, numBands: isOpaque ? 3 : 4 };
  let colors = centersOf(cells, await cutIntoBoxes(cells, numColors, checkpoint), numColors);
  await ColorMapper.use(1, means.length / 4, async (mapper) => {
    for (let round = 0; round < MAX_REFINEMENTS; round++) {
      await checkpoint();
      mapper.setPalette({ colors: blendPixels(colors.slice()), transparentIndex: 0, isBinary: false, blends: false });
      const moved = centersOf(cells, mapper.map(means), numColors);
      if (moved.every((value, i) => value === colors[i])) break;
      colors = moved;
    }
  });
  return colors;
}

/** The mean RGBA colour of each group of cells that is not empty. A group with an opaque cell stays opaque. */
function centersOf({ sums, means }: Cells, owners: Uint8Array, numGroups: number): Uint8Array {
  const groups = new Float64Array(numGroups * CELL);
  const hasOpaque = new Uint8Array(numGroups);
  for (let cell = 0; cell < owners.length; cell++) {
    addCell(sums, cell * CELL, groups, owners[cell]! * CELL);
    if (means[cell * 4 + ALPHA] === OPAQUE) hasOpaque[owners[cell]!] = 1;
  }
  const colors = new Uint8Array(numGroups * 4);
  let length = 0;
  for (let group = 0, at = 0; group < numGroups; group++, at += CELL) {
    const count = groups[at + COUNT]!;
    if (count === 0) continue;
    const alpha = hasOpaque[group] ? OPAQUE : Math.round(groups[at + ALPHA]! / count);
    for (let band = 0; band < ALPHA; band++)
      colors[length++] = Math.round(unblendSample(groups[at + band]! / count, alpha));
    colors[length++] = alpha;
  }
  return colors.subarray(0, length);
}
