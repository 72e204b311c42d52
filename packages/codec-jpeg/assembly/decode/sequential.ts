import { acTableOf, addToPredictor, CURSOR_BYTES, CURSORS, dcTableOf, endOfCursors, takeBlock } from "../mcu";
import { LAST_COEFFICIENT } from "../zigzag";
import { getPosition, lowestStart, peek, setPosition } from "./bits";
import { offsetOf } from "./block";
import {
  advanceOf,
  extend,
  findPair,
  firstAdvance,
  firstValue,
  lengthOf,
  lookUp,
  pairEntry,
  secondLength,
  skip,
} from "./huffman";

/** F.2.2. Returns the position after the block. */
function decodeBlock(cursor: usize, position: i32): i32 {
  const block = takeBlock(cursor);
  const acTable = acTableOf(cursor);
  let bits = peek(position);
  let entry = lookUp(dcTableOf(cursor), bits);
  store<i16>(block, addToPredictor(cursor, extend(bits, entry)));
  let ahead = skip(bits, entry);
  position -= lengthOf(entry);
  let k = 0;
  do {
    // What is left of the old bits holds the next codes, so the look-up need not wait for the new ones.
    const pair = findPair(acTable, ahead);
    bits = peek(position);
    entry = pairEntry(pair, acTable, bits);
    ahead = skip(bits, entry);
    position -= lengthOf(entry);
    const firstK = k + firstAdvance(pair);
    store<i16>(block + offsetOf(firstK), firstValue(pair));
    // If the first symbol fills the block, what looks like a second belongs to the next block.
    if (firstK >= LAST_COEFFICIENT && secondLength(pair) > 0) return position + secondLength(pair);
    k += advanceOf(entry);
    store<i16>(block + offsetOf(k), extend(bits, entry));
  } while (k < LAST_COEFFICIENT);
  return position;
}

/** Decodes up to `count` MCUs into zeroed blocks. Returns how many there was data for. */
export function decodeSequential(count: i32): i32 {
  let position = getPosition();
  let done = 0;
  for (; done < count && position >= lowestStart(); done++) {
    for (let cursor = CURSORS; cursor < endOfCursors(); cursor += CURSOR_BYTES) {
      position = decodeBlock(cursor, position);
    }
  }
  setPosition(position);
  return done;
}
