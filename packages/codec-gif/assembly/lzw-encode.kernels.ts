// GIF89a appendix F. The strings are in a hash table whose slots hold prefix, byte and code in 12, 8 and 12 bits.

const MAX_CODE_SIZE = 12;
const MAX_CODES = 1 << MAX_CODE_SIZE;
const HASH_BITS = 14;
const NUM_SLOTS = 1 << HASH_BITS;
const GOLDEN_RATIO: u32 = 0x9e3779b1;
const NONE = -1;

const slots = memory.data(NUM_SLOTS * 4, 16);

let minSize = 0;
let codeSize = 0;
let next = 0;
let pendingPrefix = NONE;
let bits: u32 = 0;
let numBits = 0;

function clearTable(): void {
  memory.fill(slots, 0, NUM_SLOTS * 4);
  codeSize = minSize + 1;
  next = (1 << minSize) + 2;
}

/** Returns the address after the whole bytes. */
function emit(output: usize, code: i32): usize {
  bits |= code << numBits;
  numBits += codeSize;
  store<u32>(output, bits);
  const numBytes = numBits >> 3;
  bits >>= numBytes * 8;
  numBits &= 7;
  return output + numBytes;
}

/** Begins an image with a clear code. `minCodeSize` is from 2 to 8. */
export function start(minCodeSize: i32): void {
  minSize = minCodeSize;
  clearTable();
  pendingPrefix = NONE;
  bits = 1 << minSize;
  numBits = codeSize;
}

/** Encodes more indices, each less than 2 ** minCodeSize, into at most 2 * count + 4 bytes. Returns how many. */
export function encode(input: usize, count: i32, output: usize): i32 {
  let at = output;
  let prefix = pendingPrefix;
  let i = 0;
  if (prefix === NONE && count > 0) prefix = load<u8>(input + i++);
  for (; i < count; i++) {
    const byte = load<u8>(input + i);
    const key = u32((prefix << 8) | byte);
    let slot = (key * GOLDEN_RATIO) >> (32 - HASH_BITS);
    let entry = load<u32>(slots + slot * 4);
    while (entry !== 0 && entry >> MAX_CODE_SIZE !== key) {
      slot = (slot + 1) & (NUM_SLOTS - 1);
      entry = load<u32>(slots + slot * 4);
    }
    if (entry !== 0) {
      prefix = entry & (MAX_CODES - 1);
      continue;
    }
    at = inline.always(emit(at, prefix));
    prefix = byte;
    if (next === MAX_CODES) {
      at = emit(at, 1 << minSize);
      clearTable();
    } else {
      if (next === 1 << codeSize) codeSize++;
      store<u32>(slots + slot * 4, (key << MAX_CODE_SIZE) | next++);
    }
  }
  pendingPrefix = prefix;
  return i32(at - output);
}

/** Ends an image of at least one index, in at most 6 bytes. Returns how many. */
export function finish(output: usize): i32 {
  let at = emit(output, pendingPrefix);
  // The decoder defines a string for this code too, which may widen the next.
  if (next === 1 << codeSize && codeSize < MAX_CODE_SIZE) codeSize++;
  at = emit(at, (1 << minSize) + 1);
  return i32(at - output) + (numBits > 0 ? 1 : 0);
}
