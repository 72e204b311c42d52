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
const VECTOR_BYTES: usize = 16;
/** This many codes come from one load. */
const GROUP_SIZE: u32 = 4;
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
  define(state, CLEAR, 0, 0);
  define(state, END_OF_INFORMATION, 0, 0);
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

/** Where `decodeShortStrings` stopped writing. */
let shortStringsEnd: usize = 0;

/** 64 bits of input, of which at least 57 are real, with the first one highest. */
function bitsAt(input: usize, bit: u32): u64 {
  const reversed = i8x16.swizzle(
    v128.load64_zero(input + (bit >> 3)),
    i8x16(7, 6, 5, 4, 3, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0),
  );
  return (<u64>i64x2.extract_lane(reversed, 0)) << (bit & 7);
}

/** Copies a string of up to one vector, and defines the next at `entry`. Returns its length, or 0 for any other code. */
function takeShortString(state: usize, entry: usize, code: usize, out: usize): usize {
  const source = state + code * ENTRY_SIZE;
  // The newest string lacks its last byte still, and later ones are not defined.
  if (source + ENTRY_SIZE >= entry) return 0;
  const length = <usize>load<u32>(source, TABLE + 4);
  // Clear and End of Information have the length 0.
  if (length - 1 >= VECTOR_BYTES) return 0;
  v128.store(out, v128.load(load<u32>(source, TABLE)));
  store<u32>(entry, out, TABLE);
  store<u32>(entry, length + 1, TABLE + 4);
  return length;
}

/**
 * The common case in photographs, with few checks: the caller has made sure that `numGroups` groups of codes have one
 * width, and room in the input, output and table. Returns the next free code.
 */
function decodeShortStrings(
  state: usize,
  input: usize,
  bit: u32,
  width: u32,
  nextCode: u32,
  out: usize,
  numGroups: u32,
): u32 {
  let entry = state + nextCode * ENTRY_SIZE;
  const last = entry + numGroups * GROUP_SIZE * ENTRY_SIZE;
  const mask = ((<usize>1) << width) - 1;
  for (; entry < last; bit += GROUP_SIZE * width) {
    let bits = rotl<u64>(bitsAt(input, bit), width);
    let length = takeShortString(state, entry, <usize>bits & mask, out);
    if (!length) break;
    out += length;
    entry += ENTRY_SIZE;
    bits = rotl<u64>(bits, width);
    length = takeShortString(state, entry, <usize>bits & mask, out);
    if (!length) break;
    out += length;
    entry += ENTRY_SIZE;
    bits = rotl<u64>(bits, width);
    length = takeShortString(state, entry, <usize>bits & mask, out);
    if (!length) break;
    out += length;
    entry += ENTRY_SIZE;
    bits = rotl<u64>(bits, width);
    length = takeShortString(state, entry, <usize>bits & mask, out);
    if (!length) break;
    out += length;
    entry += ENTRY_SIZE;
  }
  shortStringsEnd = out;
  return <u32>(entry - state) / ENTRY_SIZE;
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
    // At least one code is left to the general case below, which is the one to widen the codes or fill the table.
    const room =
      min<i32>(min<i32>((numBits - bit) / MAX_WIDTH, <i32>((end - out) / VECTOR_BYTES)), (1 << width) - nextCode) - 1;
    if (!isOldStyle && room >= <i32>GROUP_SIZE) {
      const firstFree = decodeShortStrings(state, input, bit, width, nextCode, out, <u32>room / GROUP_SIZE);
      bit += (firstFree - nextCode) * width;
      nextCode = firstFree;
      out = shortStringsEnd;
    }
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
