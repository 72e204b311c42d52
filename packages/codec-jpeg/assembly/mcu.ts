// The blocks of a scan's MCU, as cursors that move along rows of blocks.

/** B.2.3 */
const MAX_BLOCKS = 10;
const MAX_COMPONENTS = 4;

@unmanaged
export class Cursor {
  block: usize;
  /** Bytes to this block of the next MCU. */
  step: usize;
  /** The address of the component's last DC value. */
  predictor: usize;
  dcTable: usize;
  acTable: usize;
}

export const CURSOR_BYTES = offsetof<Cursor>();
export const CURSORS = memory.data(MAX_BLOCKS * <i32>offsetof<Cursor>(), 4);
const PREDICTORS = memory.data(MAX_COMPONENTS * 4, 4);

let cursorsEnd = CURSORS;

export function endOfCursors(): usize {
  return cursorsEnd;
}

/** Makes a block the last of the MCU. */
export function defineCursor(index: i32, component: i32, dcTable: usize, acTable: usize): void {
  const cursor = changetype<Cursor>(CURSORS + index * CURSOR_BYTES);
  cursor.predictor = PREDICTORS + component * 4;
  cursor.dcTable = dcTable;
  cursor.acTable = acTable;
  cursorsEnd = changetype<usize>(cursor) + CURSOR_BYTES;
}

/** Says where a block of the next MCU lies, and how far on it lies in each MCU after that. */
export function aimBlock(index: i32, block: usize, step: usize): void {
  const cursor = changetype<Cursor>(CURSORS + index * CURSOR_BYTES);
  cursor.block = block;
  cursor.step = step;
}

/** The cursor's block, which it then leaves. */
export function takeBlock(cursor: Cursor): usize {
  const block = cursor.block;
  cursor.block = block + cursor.step;
  return block;
}

export function resetPredictors(): void {
  memory.fill(PREDICTORS, 0, MAX_COMPONENTS * 4);
}
