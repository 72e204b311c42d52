import { CLEAR, END_OF_INFORMATION, FIRST_STRING, MAX_WIDTH, MIN_WIDTH, NUM_CODES } from "./lzw-codes";

@unmanaged
class Encoder {
  out: usize;
  bits: u32;
  numBits: u32;
  nextCode: u32;
  width: u32;
  /** The code of the bytes that have been read and not written. */
  prefix: u32;
}

// An open hash table follows. A slot holds a prefix, a byte and the code of the two together, or 0.
const SLOTS: usize = 32;
const HASH_BITS: u32 = 14;
const NUM_SLOTS: u32 = 1 << HASH_BITS;
const GOLDEN_RATIO: u32 = 0x9e3779b1;
const NO_PREFIX = NUM_CODES;
const LAST_CODE = NUM_CODES - 2;

export function lzwEncoderSize(): usize {
  return SLOTS + NUM_SLOTS * 4;
}

function emit(encoder: Encoder, code: u32): void {
  const bits = (encoder.bits << encoder.width) | code;
  const numBits = encoder.numBits + encoder.width;
  store<u32>(encoder.out, bswap<u32>(bits << (32 - numBits)));
  encoder.out += numBits >> 3;
  encoder.bits = bits;
  encoder.numBits = numBits & 7;
}

function clear(encoder: Encoder): void {
  emit(encoder, CLEAR);
  memory.fill(changetype<usize>(encoder) + SLOTS, 0, NUM_SLOTS * 4);
  encoder.nextCode = FIRST_STRING;
  encoder.width = MIN_WIDTH;
}

function emitString(encoder: Encoder, code: u32): void {
  emit(encoder, code);
  const nextCode = ++encoder.nextCode;
  if (nextCode === LAST_CODE) clear(encoder);
  else if (nextCode === 1 << encoder.width) encoder.width++;
}

/** The output must hold 1.51 times the input, and 8 bytes more. */
export function lzwStartEncoding(state: usize, output: usize): void {
  const encoder = changetype<Encoder>(state);
  encoder.out = output;
  encoder.numBits = 0;
  encoder.width = MIN_WIDTH;
  encoder.prefix = NO_PREFIX;
  clear(encoder);
}

/** Encodes the next `length` bytes, at least one. */
export function lzwEncode(state: usize, input: usize, length: usize): void {
  const encoder = changetype<Encoder>(state);
  const end = input + length;
  let prefix = encoder.prefix;
  if (prefix === NO_PREFIX) prefix = load<u8>(input++);
  for (; input < end; input++) {
    const byte = <u32>load<u8>(input);
    const key = (prefix << 8) | byte;
    let index = (key * GOLDEN_RATIO) >> (32 - HASH_BITS);
    let slot = load<u32>(state + index * 4, SLOTS);
    while (slot !== 0 && slot >> MAX_WIDTH !== key) {
      index = (index + 1) & (NUM_SLOTS - 1);
      slot = load<u32>(state + index * 4, SLOTS);
    }
    if (slot !== 0) prefix = slot & (NUM_CODES - 1);
    else {
      store<u32>(state + index * 4, (key << MAX_WIDTH) | encoder.nextCode, SLOTS);
      emitString(encoder, prefix);
      prefix = byte;
    }
  }
  encoder.prefix = prefix;
}

/** Returns the end of the output. */
export function lzwFinishEncoding(state: usize): usize {
  const encoder = changetype<Encoder>(state);
  if (encoder.prefix !== NO_PREFIX) emitString(encoder, encoder.prefix);
  emit(encoder, END_OF_INFORMATION);
  return encoder.out + usize(encoder.numBits > 0);
}
