import { acTableOf, CURSOR_BYTES, CURSORS, dcTableOf, endOfCursors, replacePredictor, takeBlock } from "../mcu";
import { LAST_COEFFICIENT } from "../zigzag";
import { coefficient, exceeding } from "./block";
import { put, putValue, ZERO_RUN_LENGTH } from "./tokens";

export function putDc(at: usize, cursor: usize, value: i32): usize {
  return putValue(at, dcTableOf(cursor), 0, replacePredictor(cursor, value));
}

/** The coefficients of a set that starts at `first` or later, without their `low` lowest bits. */
export function putAc(at: usize, table: usize, block: usize, set: u64, first: i32, low: i32): usize {
  for (let next = first; set !== 0; set &= set - 1) {
    const k = <i32>ctz(set);
    let run = k - next;
    for (; run > 15; run -= 16) at = put(at, table, ZERO_RUN_LENGTH, 0);
    const value = coefficient(block, k);
    // The point transform of A.4 rounds toward zero.
    const reduced = low === 0 ? value : (value + ((value >> 31) & ((1 << low) - 1))) >> low;
    at = putValue(at, table, run, reduced);
    next = k + 1;
  }
  return at;
}

/** F.1.2. Stores the tokens of `count` MCUs from `at` on, and returns their end. */
export function tokenizeSequential(at: usize, count: i32): usize {
  for (; count > 0; count--) {
    for (let cursor = CURSORS; cursor < endOfCursors(); cursor += CURSOR_BYTES) {
      const block = takeBlock(cursor);
      const set = exceeding(block, 0) & ~1;
      at = putDc(at, cursor, load<i16>(block));
      at = putAc(at, acTableOf(cursor), block, set, 1, 0);
      if (set >> LAST_COEFFICIENT === 0) at = put(at, acTableOf(cursor), 0, 0);
    }
  }
  return at;
}
