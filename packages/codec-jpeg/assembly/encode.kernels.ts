// scanline-build: inline every call
import { buildCodes } from "./encode/emit";
import { NUM_TABLES, symbolCounts, TABLE_BYTES } from "./encode/tokens";
import { defineCursor, resetPredictors } from "./mcu";

export { extractBand, rgbToYcc } from "./encode/color";
export { halveColumns, halveRows, quarterColumns } from "./encode/downsample";
export { emitPadding, emitTokens } from "./encode/emit";
export { forwardDct, prepareDivisors } from "./encode/fdct";
export { tokenizeAcFirst, tokenizeAcRefinement, tokenizeDcFirst, tokenizeDcRefinement } from "./encode/progressive";
export { tokenizeSequential } from "./encode/sequential";
export { aimBlock } from "./mcu";

function tableOf(isAc: bool, id: i32): usize {
  return ((isAc ? 2 : 0) + (id & 1)) * TABLE_BYTES;
}

/** Describes the blocks of the MCU, in order. */
export function defineBlock(index: i32, component: i32, dcTableId: i32, acTableId: i32): void {
  defineCursor(index, component, tableOf(false, dcTableId), tableOf(true, acTableId));
}

export function beginScan(): void {
  resetPredictors();
  memory.fill(symbolCounts(), 0, NUM_TABLES * TABLE_BYTES);
}

/** The address of how often each of a table's 256 symbols has occurred in the scan. */
export function countsOf(isAc: bool, id: i32): usize {
  return symbolCounts() + tableOf(isAc, id);
}

export function buildTable(isAc: bool, id: i32, specification: usize): void {
  buildCodes(tableOf(isAc, id), specification);
}
