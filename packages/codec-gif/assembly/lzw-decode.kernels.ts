// GIF89a appendix F. A string is kept as its last chunk of up to 8 bytes and a link to the string of all its earlier
// chunks, so that it is written 8 bytes at a time.

const MAX_CODE_SIZE = 12;
const MAX_CODES = 1 << MAX_CODE_SIZE;
const CHUNK = 8;
const NONE = -1;

const OUTPUT_FULL = 0;
const NEEDS_INPUT = 1;
const ENDED = 2;
const BAD_CODE = 3;

const tails = memory.data(MAX_CODES * CHUNK, 8);
const links = memory.data(MAX_CODES * 2, 2);
/** Each string's length, less one. */
const lasts = memory.data(MAX_CODES * 2, 2);

let clearCode = 0;
let firstCodeSize = 0;
let savedCodeSize = 0;
let savedNext = 0;
let savedPrevious = NONE;
let savedFirstByte: u64 = 0;

/** Where `decode` stopped in its input and its output. */
export let bitPosition = 0;
export let outputLength = 0;

/** Begins an image. `minCodeSize` is from 1 to 11; an index of `numColors` or more decodes as 0. */
export function start(minCodeSize: i32, numColors: i32): void {
  clearCode = 1 << minCodeSize;
  firstCodeSize = savedCodeSize = minCodeSize + 1;
  savedNext = clearCode + 2;
  savedPrevious = NONE;
  for (let code = 0; code < clearCode; code++) {
    store<u64>(tails + code * CHUNK, code < numColors ? code : 0);
    store<u16>(lasts + code * 2, 0);
  }
}

/** Makes `code` the string of `prefix` and one more byte. */
function define(code: i32, prefix: i32, byte: u64): void {
  const last = i32(load<u16>(lasts + prefix * 2)) + 1;
  const place = last & (CHUNK - 1);
  const tail = load<u64>(tails + prefix * CHUNK) | (byte << (place * 8));
  store<u16>(lasts + code * 2, last);
  store<u64>(tails + code * CHUNK, select<u64>(tail, byte, place !== 0));
  store<u16>(links + code * 2, select<i32>(load<u16>(links + prefix * 2), prefix, place !== 0));
}

/**
 * Decodes from bit `fromBit` of the input, and appends to the `filled` bytes of the output until it has `wanted`.
 * The last string may pass that by up to 4096 bytes, for which there must be room.
 */
export function decode(input: usize, fromBit: i32, inputLength: i32, output: usize, filled: i32, wanted: i32): i32 {
  const endBit = inputLength * 8;
  const clear = clearCode;
  let bit = fromBit;
  let length = filled;
  let codeSize = savedCodeSize;
  let next = savedNext;
  let previous = savedPrevious;
  let firstByte = savedFirstByte;
  let status = OUTPUT_FULL;
  while (length < wanted) {
    if (bit + codeSize > endBit) {
      status = NEEDS_INPUT;
      break;
    }
    const code = (load<i32>(input + (bit >> 3)) >>> (bit & 7)) & ((1 << codeSize) - 1);
    bit += codeSize;
    if (u32(code - clear) < 2) {
      if (code !== clear) {
        status = ENDED;
        break;
      }
      codeSize = firstCodeSize;
      next = clear + 2;
      previous = NONE;
      continue;
    }
    if (code >= next) {
      if (code > next || previous === NONE) {
        status = BAD_CODE;
        break;
      }
      // The one code that may be used before it is defined ends with the byte that it starts with.
      inline.always(define(next, previous, firstByte));
    }
    const last = i32(load<u16>(lasts + code * 2));
    let chunk = load<u64>(tails + code * CHUNK);
    for (let at = last & -CHUNK, link = code; at > 0; at -= CHUNK) {
      store<u64>(output + length + at, chunk);
      link = load<u16>(links + link * 2);
      chunk = load<u64>(tails + link * CHUNK);
    }
    store<u64>(output + length, chunk);
    length += last + 1;
    firstByte = chunk & 0xff;
    // A full table stays as it is until the encoder chooses to clear it.
    if (previous !== NONE && next < MAX_CODES) inline.always(define(next++, previous, firstByte));
    if (next >= 1 << codeSize && codeSize < MAX_CODE_SIZE) codeSize++;
    previous = code;
  }
  bitPosition = bit;
  outputLength = length;
  savedCodeSize = codeSize;
  savedNext = next;
  savedPrevious = previous;
  savedFirstByte = firstByte;
  return status;
}
