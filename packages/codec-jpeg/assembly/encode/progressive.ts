// G.1.2. Each stores the tokens of `count` MCUs from `at` on, and returns their end. A run of ended bands does not
// outlast the call, which costs a few bits in each row and keeps the tokens of every call whole.
import { acTableOf, CURSOR_BYTES, CURSORS, endOfCursors, takeBlock } from "../mcu";
import { spectralBand } from "../zigzag";
import { coefficient, exceeding } from "./block";
import { putAc, putDc } from "./sequential";
import { put, TOKEN_BYTES, UNCODED, ZERO_RUN_LENGTH } from "./tokens";

export function tokenizeDcFirst(at: usize, count: i32, low: i32): usize {
  for (; count > 0; count--) {
    for (let cursor = CURSORS; cursor < endOfCursors(); cursor += CURSOR_BYTES) {
      at = putDc(at, cursor, <i32>load<i16>(takeBlock(cursor)) >> low);
    }
  }
  return at;
}

export function tokenizeDcRefinement(at: usize, count: i32, low: i32): usize {
  for (; count > 0; count--) {
    let bits = 0;
    let numBits = 0;
    for (let cursor = CURSORS; cursor < endOfCursors(); cursor += CURSOR_BYTES, numBits++) {
      bits = (bits << 1) | ((<i32>load<i16>(takeBlock(cursor)) >> low) & 1);
    }
    at = put(at, UNCODED, numBits, bits);
  }
  return at;
}

let eobRun = 0;
/** The token that is kept free for the run's length. The correction bits of its blocks follow it. */
let eobToken: usize = 0;

function extendEobRun(at: usize): usize {
  if (eobRun++ > 0) return at;
  eobToken = at;
  return at + TOKEN_BYTES;
}

function endEobRun(table: usize): void {
  if (eobRun === 0) return;
  const size = 31 - clz(eobRun);
  put(eobToken, table, size << 4, eobRun - (1 << size));
  eobRun = 0;
}

/** `count` is at most 32767, the longest run. */
export function tokenizeAcFirst(at: usize, count: i32, low: i32, first: i32, last: i32): usize {
  const table = acTableOf(CURSORS);
  for (; count > 0; count--) {
    const block = takeBlock(CURSORS);
    const set = exceeding(block, (1 << low) - 1) & spectralBand(first, last);
    if (set !== 0) endEobRun(table);
    at = putAc(at, table, block, set, first, low);
    if (set >> last === 0) at = extendEobRun(at);
  }
  endEobRun(table);
  return at;
}

/** Bit `low` of the magnitude of each coefficient of a set. */
function putCorrections(at: usize, block: usize, set: u64, low: i32): usize {
  while (set !== 0) {
    let bits = 0;
    let numBits = 0;
    for (; set !== 0 && numBits < 15; set &= set - 1, numBits++) {
      bits = (bits << 1) | ((abs(coefficient(block, <i32>ctz(set))) >> low) & 1);
    }
    at = put(at, UNCODED, numBits, bits);
  }
  return at;
}

/** Figure G.7. `count` is at most 32767. */
export function tokenizeAcRefinement(at: usize, count: i32, low: i32, first: i32, last: i32): usize {
  const table = acTableOf(CURSORS);
  const band = spectralBand(first, last);
  for (; count > 0; count--) {
    const block = takeBlock(CURSORS);
    let old = exceeding(block, (2 << low) - 1) & band;
    let added = exceeding(block, (1 << low) - 1) & band & ~old;
    let zeros = band & ~old;
    if (added !== 0) endEobRun(table);
    while (added !== 0) {
      let target = added & -added;
      const run = <i32>popcnt(zeros & (target - 1));
      if (run > 15) {
        for (let i = 0; i < 15; i++) zeros &= zeros - 1;
        target = zeros & -zeros;
        at = put(at, table, ZERO_RUN_LENGTH, 0);
      } else at = put(at, table, (run << 4) + 1, coefficient(block, <i32>ctz(target)) > 0 ? 1 : 0);
      at = putCorrections(at, block, old & (target - 1), low);
      const ahead = -target << 1;
      old &= ahead;
      added &= ahead;
      zeros &= ahead;
    }
    if ((old | zeros) !== 0) at = putCorrections(extendEobRun(at), block, old, low);
  }
  endEobRun(table);
  return at;
}
