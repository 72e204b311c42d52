// scanline-build: inline every call
// GIF89a appendix F. A string is kept as its last chunk of up to 8 bytes and a link to the string of all its earlier
// chunks, so that it is written 8 bytes at a time.

const MAX_CODE_SIZE = 12;
const MAX_CODES = 1 << MAX_CODE_SIZE;
const CHUNK = 8;

const OUTPUT_FULL = 0;
const NEEDS_INPUT = 1;
const ENDED = 2;
const BAD_CODE = 3;

// Each table has a spare entry at its end, which takes the strings that are defined once the table is full.
const TAILS = memory.data((MAX_CODES + 1) * CHUNK, 8);
const LINKS = memory.data((MAX_CODES + 1) * 2, 2);
/** Each string's length, less one. */
const LASTS = memory.data((MAX_CODES + 1) * 2, 2);

let clearCode = 0;
let firstCodeSize = 0;
let savedCodeSize = 0;
let savedNext = 0;
let savedPrevious = 0;
let savedFirstByte: u64 = 0;

/** Where `decode` stopped in its input and its output. */
export let bitPosition = 0;
export let outputLength = 0;

/** Begins an image. `minCodeSize` is from 1 to 11; an index of `numColors` or more decodes as 0. */
export function start(minCodeSize: i32, numColors: i32): void {
  clearCode = 1 << minCodeSize;
  firstCodeSize = savedCodeSize = minCodeSize + 1;
  savedNext = firstDefinedCode();
  savedPrevious = 0;
  for (let code = 0; code < clearCode; code++) {
    store<u64>(code * CHUNK, code < numColors ? code : 0, TAILS);
    store<u16>(code * 2, 0, LASTS);
  }
}

/**
 * The first code after a clear code defines no string. To spare every other code a test for that, it defines one in the
 * entry of the end code, which is never looked up.
 */
function firstDefinedCode(): i32 {
  return clearCode + 1;
}

/** Makes `code` the string of `prefix` and one more byte. */
function define(code: i32, prefix: i32, byte: u64): void {
  const last = i32(load<u16>(prefix * 2, LASTS)) + 1;
  store<u16>(code * 2, last, LASTS);
  const startsChunk = (last & (CHUNK - 1)) === 0;
  // A shift takes its count modulo 64, which is the byte's place in its chunk.
  store<u64>(code * CHUNK, select<u64>(0, load<u64>(prefix * CHUNK, TAILS), startsChunk) | (byte << (last * 8)), TAILS);
  store<u16>(code * 2, select<i32>(prefix, load<u16>(prefix * 2, LINKS), startsChunk), LINKS);
}

/**
 * Decodes from bit `fromBit` of the input, and appends to the `filled` bytes of the output until it has `wanted`.
 * The last string may pass that by up to 4096 bytes, for which there must be room.
 */
export function decode(input: usize, fromBit: i32, inputLength: i32, output: usize, filled: i32, wanted: i32): i32 {
  const endBit = (<i32>input + inputLength) * 8;
  const end = output + wanted;
  const clear = clearCode;
  let bit = <i32>input * 8 + fromBit;
  let target = output + filled;
  let codeSize = savedCodeSize;
  let mask = (1 << codeSize) - 1;
  let next = savedNext;
  let previous = savedPrevious;
  let firstByte = savedFirstByte;
  let status = OUTPUT_FULL;
  while (target < end) {
    if (bit + codeSize > endBit) {
      status = NEEDS_INPUT;
      break;
    }
    const code = (load<i32>(bit >>> 3) >>> (bit & 7)) & mask;
    bit += codeSize;
    if (u32(code - clear) < 2) {
      if (code !== clear) {
        status = ENDED;
        break;
      }
      codeSize = firstCodeSize;
      mask = (1 << codeSize) - 1;
      next = firstDefinedCode();
      previous = 0;
      continue;
    }
    if (code >= next) {
      if (code > next) {
        status = BAD_CODE;
        break;
      }
      // The one code that may be used before it is defined ends with the byte that it starts with.
      define(next, previous, firstByte);
    }
    const last = i32(load<u16>(code * 2, LASTS));
    let chunk = load<u64>(code * CHUNK, TAILS);
    for (let at = last & -CHUNK, link = code; at > 0; at -= CHUNK) {
      store<u64>(target + at, chunk);
      link = load<u16>(link * 2, LINKS);
      chunk = load<u64>(link * CHUNK, TAILS);
    }
    store<u64>(target, chunk);
    target += last + 1;
    firstByte = chunk & 0xff;
    define(next, previous, firstByte);
    previous = code;
    if (++next <= mask) continue;
    // A full table stays as it is until the encoder chooses to clear it.
    if (codeSize === MAX_CODE_SIZE) next = MAX_CODES;
    else mask = (1 << ++codeSize) - 1;
  }
  bitPosition = bit - <i32>input * 8;
  outputLength = <i32>(target - output);
  savedCodeSize = codeSize;
  savedNext = next;
  savedPrevious = previous;
  savedFirstByte = firstByte;
  return status;
}
