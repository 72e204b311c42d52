// scanline-build: inline every call
import { resetData } from "./decode/bits";
import { tableOf } from "./decode/huffman";
import { resetEobRun } from "./decode/progressive";
import { defineCursor, resetPredictors } from "./mcu";

export { appendData, bitsLeft, endData } from "./decode/bits";
export { arrangeBlock } from "./decode/block";
export { smoothYccToRgb, yccToRgb } from "./decode/color";
export { buildTable, takeBadCode } from "./decode/huffman";
export { inverseDct, reducedDct } from "./decode/idct";
export { appendBlack, interleave2, interleave3, interleave4 } from "./decode/interleave";
export { decodeAcFirst, decodeAcRefinement, decodeDcFirst, decodeDcRefinement } from "./decode/progressive";
export { decodeSequential } from "./decode/sequential";
export { padRows, repeatColumns, smoothColumns, smoothRows } from "./decode/upsample";
export { aimBlock } from "./mcu";

/** Describes the blocks of the MCU, in order. */
export function defineBlock(index: i32, component: i32, dcTableId: i32, acTableId: i32): void {
  defineCursor(index, component, tableOf(false, dcTableId), tableOf(true, acTableId));
}

/** Begins a scan or a restart interval (E.2.4). */
export function restart(maxMcuBytes: i32): void {
  resetData(maxMcuBytes);
  resetPredictors();
  resetEobRun();
}
