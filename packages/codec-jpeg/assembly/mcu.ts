// The blocks of a scan's MCU, as cursors that move along rows of blocks.

/** B.2.3 */
const MAX_BLOCKS = 10;
const MAX_COMPONENTS = 4;

// A cursor: its block, the bytes to that block of the next MCU, the address of its component's last DC value, and its
// two Huffman tables.
const BLOCK = 0;
const STEP = 4;
const PREDICTOR = 8;
const DC_TABLE = 12;
const AC_TABLE = 16;
export const CURSOR_BYTES = 20;

export const CURSORS = memory.data(MAX_BLOCKS * CURSOR_BYTES, 4);
const PREDICTORS = memory.data(MAX_COMPONENTS * 4, 4);

let cursorsEnd = CURSORS;

export function endOfCursors(): usize {
  return cursorsEnd;
}

/** Makes a block the last of the MCU. */
export function defineCursor(index: i32, component: i32, dcTable: usize, acTable: usize): void {
  const cursor = CURSORS + index * CURSOR_BYTES;
  store<usize>(cursor, PREDICTORS + component * 4, PREDICTOR);
  store<usize>(cursor, dcTable, DC_TABLE);
  store<usize>(cursor, acTable, AC_TABLE);
  cursorsEnd = cursor + CURSOR_BYTES;
}

/** Says where a block of the next MCU lies, and how far on it lies in each MCU after that. */
export function aimBlock(index: i32, block: usize, step: usize): void {
  store<usize>(CURSORS + index * CURSOR_BYTES, block, BLOCK);
  store<usize>(CURSORS + index * CURSOR_BYTES, step, STEP);
}

/** The cursor's block in the MCU that is `ahead` further on. */
export function blockAhead(cursor: usize, ahead: i32): usize {
  return load<usize>(cursor, BLOCK) + ahead * load<usize>(cursor, STEP);
}

/** The cursor's block, which it then leaves. */
export function takeBlock(cursor: usize): usize {
  const block = load<usize>(cursor, BLOCK);
  store<usize>(cursor, blockAhead(cursor, 1), BLOCK);
  return block;
}

export function dcTableOf(cursor: usize): usize {
  return load<usize>(cursor, DC_TABLE);
}

export function acTableOf(cursor: usize): usize {
  return load<usize>(cursor, AC_TABLE);
}

/** Makes `value` the component's last DC value, and returns how much that changes it. */
export function replacePredictor(cursor: usize, value: i32): i32 {
  const predictor = load<usize>(cursor, PREDICTOR);
  const difference = value - load<i32>(predictor);
  store<i32>(predictor, value);
  return difference;
}

/** Adds to the component's last DC value, and returns the sum. */
export function addToPredictor(cursor: usize, difference: i32): i32 {
  const predictor = load<usize>(cursor, PREDICTOR);
  const value = load<i32>(predictor) + difference;
  store<i32>(predictor, value);
  return value;
}

export function resetPredictors(): void {
  memory.fill(PREDICTORS, 0, MAX_COMPONENTS * 4);
}
