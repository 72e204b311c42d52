// Every string has been output before, so the table holds only its address and length, and decoding is copying.
// Single bytes point into an alphabet, which spares a branch that photographs make unpredictable.
import { CLEAR, END_OF_INFORMATION, FIRST_STRING, MAX_WIDTH, MIN_WIDTH, NUM_CODES } from "./lzw-codes";
import { reportStep } from "./step";

@unmanaged
class Decoder {
  window: usize;
  /** Where the next string goes. */
  out: usize;
  /** The end of what a full table refers to. */
  historyEnd: usize;
  nextCode: u32;
  width: u32;
  bitOffset: u32;
  /** Before TIFF 6.0, codes ran from the low bit up and widened one code later. */
  isOldStyle: u32;
}

const ALPHABET: usize = 32;
const TABLE: usize = ALPHABET + 256;
const ENTRY_SIZE: u32 = 8;
/** Once this much of the window is used, the next Clear code starts it over. */
const REWIND_BYTES: usize = 1 << 18;

export function lzwDecoderSize(): usize {
  return TABLE + (NUM_CODES + 1) * ENTRY_SIZE;
}

function define(state: usize, code: u32, address: usize, length: usize): void {
  store<u32>(state + code * ENTRY_SIZE, address, TABLE);
  store<u32>(state + code * ENTRY_SIZE, length, TABLE + 4);
}

/** The window must hold 8 MiB, or else all of the output and 4096 bytes more. */
export function lzwStartDecoding(state: usize, window: usize, isOldStyle: bool): void {
  const decoder = changetype<Decoder>(state);
  decoder.window = window;
  decoder.nextCode = FIRST_STRING;
  decoder.width = MIN_WIDTH;
  decoder.bitOffset = 0;
  decoder.isOldStyle = u32(isOldStyle);
  for (let byte: u32 = 0; byte < CLEAR; byte++) {
    store<u8>(state + byte, byte, ALPHABET);
    define(state, byte, state + ALPHABET + byte, 1);
  }
}

function codeAt(input: usize, bit: u32, width: u32, isOldStyle: bool): u32 {
  const word = load<u32>(input + (bit >> 3));
  if (isOldStyle) return (word >> (bit & 7)) & ((1 << width) - 1);
  const bigEndian = rotl<u32>(word & 0xff00ff00, 8) | rotr<u32>(word & 0x00ff00ff, 8);
  return (bigEndian << (bit & 7)) >> (32 - width);
}

function copyString(out: usize, source: usize, length: usize): void {
  v128.store(out, v128.load(source));
  for (let i: usize = 16; i < length; i += 16) v128.store(out + i, v128.load(source + i));
  // The newest string ends with the first byte of the one after it, which is this one.
  if (source + length > out) store<u8>(out + length - 1, load<u8>(source));
}

function decode(state: usize, input: usize, inputLength: u32, wanted: usize, isOldStyle: bool): usize {
  const decoder = changetype<Decoder>(state);
  let nextCode = decoder.nextCode;
  let width = decoder.width;
  let bit = decoder.bitOffset;
  const start = nextCode === FIRST_STRING ? decoder.window : nextCode > NUM_CODES ? decoder.historyEnd : decoder.out;
  const end = start + wanted;
  const numBits = inputLength << 3;
  let out = start;
  let code: u32 = 0;
  while (bit + width <= numBits && out < end) {
    code = codeAt(input, bit, width, isOldStyle);
    bit += width;
    if (code - CLEAR < 2 || code >= nextCode) {
      if (code !== CLEAR) break;
      nextCode = FIRST_STRING;
      width = MIN_WIDTH;
      if (out - decoder.window >= REWIND_BYTES) break;
      continue;
    }
    const length = <usize>load<u32>(state + code * ENTRY_SIZE, TABLE + 4);
    copyString(out, load<u32>(state + code * ENTRY_SIZE, TABLE), length);
    if (nextCode <= NUM_CODES) {
      define(state, nextCode++, out, length + 1);
      if (nextCode > NUM_CODES) decoder.historyEnd = out + length;
      if (nextCode === (1 << width) + u32(isOldStyle) && width < MAX_WIDTH) width++;
    }
    out += length;
  }
  decoder.out = out;
  decoder.nextCode = nextCode;
  decoder.width = width;
  decoder.bitOffset = bit & 7;
  reportStep(bit >> 3, start, code === END_OF_INFORMATION, code >= nextCode);
  return out - start;
}

/** Decodes until the input runs out or `wanted` bytes, at most 256 KiB, are reached. The last string may go further. */
export function lzwDecode(state: usize, input: usize, inputLength: u32, wanted: usize): usize {
  if (changetype<Decoder>(state).isOldStyle) return inline.always(decode(state, input, inputLength, wanted, true));
  return inline.always(decode(state, input, inputLength, wanted, false));
}
