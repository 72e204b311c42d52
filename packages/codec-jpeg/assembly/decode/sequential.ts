import { CURSOR_BYTES, CURSORS, type Cursor, endOfCursors, takeBlock } from "../mcu";
import { LAST_COEFFICIENT } from "../zigzag";
import { getPosition, lowestStart, peek, setPosition } from "./bits";
import { offsetOf } from "./block";
import { advanceOf, extend, lengthOf, lookUp, skip } from "./huffman";

/** Adds a difference to the component's DC value, and returns the sum. */
export function predict(cursor: Cursor, difference: i32): i32 {
  const value = load<i32>(cursor.predictor) + difference;
  store<i32>(cursor.predictor, value);
  return value;
}

/** F.2.2. Returns the position after the block. */
function decodeBlock(cursor: Cursor, position: i32): i32 {
  const block = takeBlock(cursor);
  const acTable = cursor.acTable;
  let bits = peek(position);
  let entry = lookUp(cursor.dcTable, bits);
  store<i16>(block, predict(cursor, extend(bits, entry)));
  let k = 0;
  do {
    // What is left of the old bits holds the next code, so the look-up need not wait for the new ones.
    position -= lengthOf(entry);
    entry = lookUp(acTable, skip(bits, entry));
    bits = peek(position);
    k += advanceOf(entry);
    store<i16>(block + offsetOf(k), extend(bits, entry));
  } while (k < LAST_COEFFICIENT);
  return position - lengthOf(entry);
}

/** Decodes up to `count` MCUs into zeroed blocks. Returns how many there was data for. */
export function decodeSequential(count: i32): i32 {
  let position = getPosition();
  let done = 0;
  for (; done < count && position >= lowestStart(); done++) {
    for (let at = CURSORS; at < endOfCursors(); at += CURSOR_BYTES) {
      position = decodeBlock(changetype<Cursor>(at), position);
    }
  }
  setPosition(position);
  return done;
}
