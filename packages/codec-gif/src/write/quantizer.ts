import type { ColorMapper } from "./color-mapper.js";
import { CELL, COUNT, meansOf } from "./histogram.js";

// Seeks the palette with the least squared error: cuts the colours into boxes, then moves their means by k-means.

const MAX_REFINEMENTS = 12;

/** Some cells of a histogram, and the best place to cut them in two. */
interface Box {
  readonly cells: Uint16Array;
  readonly band: number;
  /** The highest value of that band in the lower half. */
  readonly threshold: number;
  /** By how much the cut lowers the squared error; 0 when the box is one colour. */
  readonly gain: number;
}

/** The cells of a histogram, with the mean colour of each. */
interface Colors {
  readonly sums: Float64Array;
  readonly means: Uint8Array;
}

/** At most `numColors` opaque RGBA colours for the cells of a histogram. */
export async function quantize(
  sums: Float64Array,
  numColors: number,
  mapper: ColorMapper,
  checkpoint: () => Promise<void>,
): Promise<Uint8Array> {
  const colors = { sums, means: meansOf(sums) };
  const owners = await cutIntoBoxes(colors, numColors, checkpoint);
  let palette = centersOf(sums, owners, numColors);
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    await checkpoint();
    mapper.setPalette(palette);
    const moved = centersOf(sums, mapper.map(colors.means), numColors);
    if (moved.every((value, i) => value === palette[i])) break;
    palette = moved;
  }
  return palette;
}

/** Gives the box of each cell. */
async function cutIntoBoxes(colors: Colors, numBoxes: number, checkpoint: () => Promise<void>): Promise<Uint8Array> {
  const owners = new Uint8Array(colors.sums.length / CELL);
  const allCells = new Uint16Array(owners.length).map((_, cell) => cell);
  const scratch = new Float64Array(256 * CELL);
  const boxes = [boxOf(allCells, colors, scratch)];
  while (boxes.length < numBoxes) {
    const best = boxes.reduce((a, b) => (b.gain > a.gain ? b : a));
    if (best.gain === 0) break;
    const halves = partition(best, colors).map((cells) => boxOf(cells, colors, scratch));
    boxes.splice(boxes.indexOf(best), 1, ...halves);
    await checkpoint();
  }
  for (const [index, { cells }] of boxes.entries()) for (const cell of cells) owners[cell] = index;
  return owners;
}

function partition({ cells, band, threshold }: Box, { means }: Colors): Uint16Array[] {
  let numLow = 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i]!;
    if (means[cell * CELL + band]! > threshold) continue;
    cells[i] = cells[numLow]!;
    cells[numLow++] = cell;
  }
  return [cells.subarray(0, numLow), cells.subarray(numLow)];
}

/** Tries every cut across each band, with `levels` to hold the sums for each of its values. */
function boxOf(cells: Uint16Array, { sums, means }: Colors, levels: Float64Array): Box {
  let best = { cells, band: 0, threshold: 0, gain: 0 };
  for (let band = 0; band < 3; band++) {
    const [all, low] = [new Float64Array(CELL), new Float64Array(CELL)];
    levels.fill(0);
    for (const cell of cells) {
      addCell(sums, cell, levels, means[cell * CELL + band]!);
      addCell(sums, cell, all, 0);
    }
    for (let threshold = 0; low[COUNT]! + levels[threshold * CELL + COUNT]! < all[COUNT]!; threshold++) {
      if (levels[threshold * CELL + COUNT] === 0) continue;
      addCell(levels, threshold, low, 0);
      const gain = gainOf(low, all);
      if (gain > best.gain) best = { cells, band, threshold, gain };
    }
  }
  return best;
}

/** The squared error between the means of a part and of the rest, which one mean for both would add. */
function gainOf(part: Float64Array, all: Float64Array): number {
  const [numPart, numRest] = [part[COUNT]!, all[COUNT]! - part[COUNT]!];
  let distance = 0;
  for (let band = 0; band < 3; band++) distance += (part[band]! / numPart - (all[band]! - part[band]!) / numRest) ** 2;
  return (distance * numPart * numRest) / all[COUNT]!;
}

function addCell(source: Float64Array, from: number, target: Float64Array, to: number): void {
  for (let i = 0; i < CELL; i++) target[to * CELL + i]! += source[from * CELL + i]!;
}

/** The mean colour of each group of cells that is not empty. */
function centersOf(sums: Float64Array, owners: Uint8Array, numGroups: number): Uint8Array {
  const groups = new Float64Array(numGroups * CELL);
  for (let cell = 0; cell < owners.length; cell++) addCell(sums, cell, groups, owners[cell]!);
  return meansOf(groups.filter((_, i) => groups[i - (i % CELL) + COUNT]! > 0));
}
