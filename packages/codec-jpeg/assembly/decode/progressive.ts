// G.2. Each decoder takes up to `count` MCUs, and returns how many there was data for. Beside each block lies its
// history: the set of its coefficients that are not zero. Refining needs only that to follow the data.
import {
  acTableOf,
  addToPredictor,
  blockAhead,
  CURSOR_BYTES,
  CURSORS,
  dcTableOf,
  endOfCursors,
  takeBlock,
} from "../mcu";
import { spectralBand } from "../zigzag";
import { getPosition, lowestStart, peek, setPosition } from "./bits";
import { offsetOf } from "./block";
import { advanceOf, END_OF_BLOCK, extend, extraBits, lengthOf, lookUp, maskOf, skip } from "./huffman";

const HISTORY_BYTES = 8;
/** One `peek` holds a symbol of 17 bits, this many corrections, and the next code. */
const MAX_BUFFERED_CORRECTIONS = 24;

/** How many more blocks have no new coefficient. */
let eobRun = 0;

export function resetEobRun(): void {
  eobRun = 0;
}

export function decodeDcFirst(count: i32, low: i32): i32 {
  let position = getPosition();
  let done = 0;
  for (; done < count && position >= lowestStart(); done++) {
    for (let cursor = CURSORS; cursor < endOfCursors(); cursor += CURSOR_BYTES) {
      const bits = peek(position);
      const entry = lookUp(dcTableOf(cursor), bits);
      position -= lengthOf(entry);
      store<i16>(takeBlock(cursor), addToPredictor(cursor, extend(bits, entry)) << low);
    }
  }
  setPosition(position);
  return done;
}

export function decodeDcRefinement(count: i32, low: i32): i32 {
  let position = getPosition();
  let done = 0;
  for (; done < count && position >= lowestStart(); done++) {
    for (let cursor = CURSORS; cursor < endOfCursors(); cursor += CURSOR_BYTES) {
      const block = takeBlock(cursor);
      store<i16>(block, <i32>load<i16>(block) | ((<i32>(peek(position--) >> 63)) << low));
    }
  }
  setPosition(position);
  return done;
}

/** Figure G.4: the blocks that an end-of-band symbol ends, its own among them. */
function eobRunOf(bits: u64, entry: u32): i32 {
  return maskOf(entry) + 1 + extraBits(bits, entry);
}

function decodeBand(block: usize, history: usize, position: i32, first: i32, last: i32, low: i32): i32 {
  const table = acTableOf(CURSORS);
  let nonzero = load<u64>(history);
  let ahead = peek(position);
  let k = first - 1;
  do {
    const entry = lookUp(table, ahead);
    const bits = peek(position);
    ahead = skip(bits, entry);
    position -= lengthOf(entry);
    if (advanceOf(entry) === END_OF_BLOCK) {
      eobRun = eobRunOf(bits, entry) - 1;
      break;
    }
    k += advanceOf(entry);
    store<i16>(block + offsetOf(k), extend(bits, entry) << low);
    nonzero |= (<u64>(maskOf(entry) & 1)) << k;
  } while (k < last);
  store<u64>(history, nonzero);
  return position;
}

export function decodeAcFirst(count: i32, low: i32, first: i32, last: i32, histories: usize): i32 {
  let position = getPosition();
  let done = 0;
  while (done < count && position >= lowestStart()) {
    if (eobRun > 0) {
      const skipped = min(eobRun, count - done);
      eobRun -= skipped;
      done += skipped;
    } else {
      const block = blockAhead(CURSORS, done);
      position = decodeBand(block, histories + done * HISTORY_BYTES, position, first, last, low);
      done++;
    }
  }
  setPosition(position);
  return done;
}

/** `bits` followed by the highest `count` of `next`. */
function appendBits(bits: u64, next: u64, count: i32): u64 {
  return (bits << count) | ((next >> 1) >> (63 - count));
}

/** All 64 bits at `position`. */
function peekAll(position: i32): u64 {
  return peek(position) | (peek(position - 32) >> 32);
}

function withoutLowest(set: u64): u64 {
  return set & (set - 1);
}

/** Short runs are common and cannot be foreseen, so they take no branch. */
function skipMembers(set: u64, count: i32): u64 {
  for (; count > 3; count -= 4) set = withoutLowest(withoutLowest(withoutLowest(withoutLowest(set))));
  const even = select(withoutLowest(withoutLowest(set)), set, count & 2);
  return even & (even - (count & 1));
}

/** Moves coefficients away from zero by `one`. The lowest bit of `corrections` decides for the last of the set. */
function correct(block: usize, set: u64, corrections: u64, one: i32): void {
  if (corrections === 0) return;
  corrections <<= 64 - popcnt(set);
  do {
    const at = block + offsetOf(<i32>ctz(set));
    const value: i32 = load<i16>(at);
    store<i16>(at, value + ((value >> 31) | 1) * (one & <i32>(<i64>corrections >> 63)));
    set = withoutLowest(set);
    corrections <<= 1;
  } while (corrections !== 0);
}

/** Figure G.7. The correction bits lie scattered between the symbols; they are gathered, and applied together. */
function refineBand(block: usize, history: usize, position: i32, band: u64, one: i32): i32 {
  const table = acTableOf(CURSORS);
  const old = load<u64>(history) & band;
  let oldAhead = old;
  let zerosAhead = band ^ old;
  let corrections: u64 = 0;
  if (eobRun === 0) {
    let added: u64 = 0;
    let ahead = peek(position);
    do {
      const entry = lookUp(table, ahead);
      const bits = peek(position);
      position -= lengthOf(entry);
      if (advanceOf(entry) === END_OF_BLOCK) {
        eobRun = eobRunOf(bits, entry);
        break;
      }
      zerosAhead = skipMembers(zerosAhead, advanceOf(entry) - 1);
      const target = zerosAhead & -zerosAhead;
      const passed = oldAhead & (zerosAhead ^ (zerosAhead - 1));
      const numPassed = <i32>popcnt(passed);
      if (numPassed <= MAX_BUFFERED_CORRECTIONS) {
        corrections = appendBits(corrections, skip(bits, entry), numPassed);
        ahead = skip(bits, entry) << numPassed;
      } else {
        corrections = appendBits(corrections, peekAll(position), numPassed);
        ahead = peek(position - numPassed);
      }
      position -= numPassed;
      oldAhead ^= passed;
      zerosAhead ^= target;
      if (maskOf(entry) === 0) continue;
      store<i16>(block + offsetOf(<i32>ctz(target)), select(one, -one, extraBits(bits, entry) !== 0));
      added |= target;
    } while ((zerosAhead | oldAhead) !== 0);
    store<u64>(history, load<u64>(history) | added);
  }
  if (eobRun > 0) {
    corrections = appendBits(corrections, peekAll(position), <i32>popcnt(oldAhead));
    position -= <i32>popcnt(oldAhead);
    eobRun--;
  }
  correct(block, old, corrections, one);
  return position;
}

export function decodeAcRefinement(count: i32, low: i32, first: i32, last: i32, histories: usize): i32 {
  const band = spectralBand(first, last);
  let position = getPosition();
  let done = 0;
  for (; done < count && position >= lowestStart(); done++) {
    const history = histories + done * HISTORY_BYTES;
    if (eobRun > 0 && (load<u64>(history) & band) === 0) eobRun--;
    else position = refineBand(blockAhead(CURSORS, done), history, position, band, 1 << low);
  }
  setPosition(position);
  return done;
}
