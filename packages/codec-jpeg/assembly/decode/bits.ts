// The entropy-coded data that awaits decoding. It is kept without stuffing and backwards, so that one little-endian
// load gives the next bits in order: WebAssembly cannot swap bytes. A position is a bit's index, and counts down.
import { countBeforeFF, reverseBytes } from "../vectors";

/** The most that one call of `appendData` takes. */
const MAX_APPEND = 1 << 15;
/** More than the longest MCU, and a vector. */
const MARGIN = 1 << 12;
const TOP = MARGIN + MAX_APPEND + MARGIN;
const DATA = memory.data(TOP, 16);

/** The next bit. Decoders work on a copy, and store it when they return. */
let position = 0;
/** The index of the last byte appended. */
let end = 0;
/** Bytes that one MCU can take. */
let reserve = 0;
let hasEnded = false;

export function getPosition(): i32 {
  return position;
}

export function setPosition(value: i32): void {
  position = value;
}

/** An MCU may start at this position or above. Until the data ends, the longest MCU must fit. */
export function lowestStart(): i32 {
  return (end + (hasEnded ? 0 : reserve)) * 8 - 1;
}

/** At least 57 bits, the one at `at` highest. */
export function peek(at: i32): u64 {
  return load<u64>(at >>> 3, DATA - 7) << (<u64>(~at & 7));
}

/** Empties the buffer, for data whose MCUs take at most `maxMcuBytes`. */
export function resetData(maxMcuBytes: i32): void {
  reserve = maxMcuBytes;
  end = TOP;
  position = TOP * 8 - 1;
  hasEnded = false;
}

/** Negative once a decoder has read past the end. */
export function bitsLeft(): i32 {
  return position + 1 - end * 8;
}

/**
 * Appends bytes without their stuffing (B.1.1.5), once a decoder has stopped for want of them. Returns where it
 * stopped: at `to`, at a marker, or at a last 0xFF that may begin one.
 */
export function appendData(from: usize, to: usize): usize {
  const shift = TOP - 1 - (position >> 3);
  memory.copy(DATA + end + shift, DATA + end, TOP - shift - end);
  position += shift * 8;
  let target = DATA + end + shift;
  while (from < to) {
    const bytes = v128.load(from);
    v128.store(target - 16, reverseBytes(bytes));
    const count = min(countBeforeFF(bytes), to - from);
    if (count === 16) {
      from += 16;
      target -= 16;
      continue;
    }
    from += count;
    target -= count;
    if (from + 1 >= to) break;
    const next = load<u8>(from, 1);
    if (next === 0) {
      from += 2;
      target--;
    } else if (next === 0xff) from++;
    else break;
  }
  end = <i32>(target - DATA);
  return from;
}

/** Says that nothing more will be appended. An MCU that runs over reads zeros. */
export function endData(): void {
  hasEnded = true;
  memory.fill(DATA + end - reserve, 0, reserve);
}
