import { addCell, CELL, COUNT } from "./histogram.js";

const NUM_LEVELS = 256;

/** The cells of a histogram, with the mean colour of each. */
export interface Cells {
  readonly sums: Float64Array;
  readonly means: Uint8Array;
  /** 3 when every colour is opaque, and otherwise 4. */
  readonly numBands: number;
}

/** Some cells of a histogram, and the best place to cut them in two. */
interface Box {
  readonly cells: Uint16Array;
  readonly band: number;
  /** The highest value of that band in the lower half. */
  readonly threshold: number;
  /** By how much the cut lowers the squared error; 0 when the box is one colour. */
  readonly gain: number;
}

/** Keeps making the cut that lowers the squared error most, and gives the box of each cell. */
export async function cutIntoBoxes(all: Cells, numBoxes: number, checkpoint: () => Promise<void>): Promise<Uint8Array> {
  const owners = new Uint8Array(all.sums.length / CELL);
  const allCells = new Uint16Array(owners.length).map((_, cell) => cell);
  const scratch = new Float64Array((NUM_LEVELS + 2) * CELL);
  const boxes = [boxOf(allCells, all, scratch)];
  while (boxes.length < numBoxes) {
    const best = boxes.reduce((a, b) => (b.gain > a.gain ? b : a));
    if (best.gain === 0) break;
    const halves = partition(best, all).map((cells) => boxOf(cells, all, scratch));
    boxes.splice(boxes.indexOf(best), 1, ...halves);
    await checkpoint();
  }
  for (const [index, { cells }] of boxes.entries()) for (const cell of cells) owners[cell] = index;
  return owners;
}

function partition({ cells, band, threshold }: Box, { means }: Cells): Uint16Array[] {
  let numLow = 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i]!;
    if (means[cell * 4 + band]! > threshold) continue;
    cells[i] = cells[numLow]!;
    cells[numLow++] = cell;
  }
  return [cells.subarray(0, numLow), cells.subarray(numLow)];
}

// The scratch array holds a cell for each value of a band, then one for the whole box and one for its lower part.
const WHOLE = NUM_LEVELS * CELL;
const LOWER = WHOLE + CELL;

/** Tries every cut across each band. */
function boxOf(cells: Uint16Array, { sums, means, numBands }: Cells, scratch: Float64Array): Box {
  let best = { cells, band: 0, threshold: 0, gain: 0 };
  for (let band = 0; band < numBands; band++) {
    scratch.fill(0);
    for (let i = 0; i < cells.length; i++)
      addCell(sums, cells[i]! * CELL, scratch, means[cells[i]! * 4 + band]! * CELL);
    for (let at = 0; at < WHOLE; at += CELL) if (scratch[at + COUNT] !== 0) addCell(scratch, at, scratch, WHOLE);
    for (let at = 0; scratch[LOWER + COUNT]! + scratch[at + COUNT]! < scratch[WHOLE + COUNT]!; at += CELL) {
      if (scratch[at + COUNT] === 0) continue;
      addCell(scratch, at, scratch, LOWER);
      const gain = gainOf(scratch, numBands);
      if (gain > best.gain) best = { cells, band, threshold: at / CELL, gain };
    }
  }
  return best;
}

/** The squared error that one mean for the whole box adds, over one for its lower part and one for the rest. */
function gainOf(scratch: Float64Array, numBands: number): number {
  const numLower = scratch[LOWER + COUNT]!;
  const numRest = scratch[WHOLE + COUNT]! - numLower;
  let distance = 0;
  for (let band = 0; band < numBands; band++) {
    const lower = scratch[LOWER + band]!;
    distance += (lower / numLower - (scratch[WHOLE + band]! - lower) / numRest) ** 2;
  }
  return (distance * numLower * numRest) / scratch[WHOLE + COUNT]!;
}
