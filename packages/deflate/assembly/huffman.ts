// The canonical Huffman codes of RFC 1951 section 3.2.2, which are read from the low bit up.
//
// An entry describes a symbol: its value in the high half, then flags, the length of its code, and in the low byte the
// bits that the code and its extra bits take together.

export const INVALID: u32 = 1 << 12;
export const END_OF_BLOCK: u32 = 1 << 13;
export const LITERAL: u32 = 1 << 14;

const MAX_LENGTH: u32 = 15;
const MAX_SYMBOLS: usize = 288;
const MAX_ROOT_BITS: usize = 11;

// A table has the entries by their first bits, then the number of codes of each length, then the entries in order.
const COUNTS: usize = 4 << MAX_ROOT_BITS;
const STARTS: usize = COUNTS + 4 * (MAX_LENGTH + 1);
const SORTED: usize = STARTS + 4 * (MAX_LENGTH + 1);
export const TABLE_SIZE: usize = SORTED + 4 * MAX_SYMBOLS;

/** Counts the codes and sorts their entries. Returns how many codes of the greatest length are left unused. */
function sortSymbols(table: usize, lengths: usize, meanings: usize, numSymbols: u32): i32 {
  memory.fill(table + COUNTS, 0, STARTS - COUNTS);
  for (let symbol: u32 = 0; symbol < numSymbols; symbol++) {
    const at = table + 4 * <usize>load<u8>(lengths + symbol);
    store<u32>(at, load<u32>(at, COUNTS) + 1, COUNTS);
  }
  let unused = 1;
  for (let length: u32 = 1, start: u32 = 0; length <= MAX_LENGTH; length++) {
    const count = load<u32>(table + 4 * length, COUNTS);
    store<u32>(table + 4 * length, start, STARTS);
    start += count;
    unused = 2 * unused - count;
  }
  for (let symbol: u32 = 0; symbol < numSymbols; symbol++) {
    const length = <u32>load<u8>(lengths + symbol);
    if (length === 0) continue;
    const index = load<u32>(table + 4 * length, STARTS);
    store<u32>(table + 4 * length, index + 1, STARTS);
    store<u32>(table + 4 * index, load<u32>(meanings + 4 * symbol) + length * 0x101, SORTED);
  }
  return unused;
}

/**
 * Builds a table from a length and an entry for each symbol. False unless the lengths make a complete code, or one of
 * the two that section 3.2.7 allows beside: a single code of one bit, or none.
 */
export function buildTable(table: usize, rootBits: u32, lengths: usize, meanings: usize, numSymbols: u32): bool {
  const numUnused = sortSymbols(table, lengths, meanings, numSymbols);
  const numCodes = numSymbols - load<u32>(table, COUNTS);
  if (numUnused !== 0 && !(numCodes <= 1 && numCodes === load<u32>(table + 4, COUNTS))) return false;
  let next = table + SORTED;
  let reversedCode: u32 = 0;
  store<u32>(table, INVALID);
  for (let length: u32 = 1; length <= rootBits; length++) {
    // With one more bit to look at, each shorter code appears twice.
    memory.copy(table + (2 << length), table, 2 << length);
    for (let count = load<u32>(table + 4 * length, COUNTS); count > 0; count--, next += 4) {
      store<u32>(table + 4 * reversedCode, load<u32>(next));
      const highestZero: u32 = 1 << (31 - clz<u32>(reversedCode ^ ((1 << length) - 1)));
      reversedCode = (reversedCode & (highestZero - 1)) | highestZero;
    }
  }
  return true;
}

/** The entry for the code that `bits` starts with; `INVALID` when the code is longer than the root. */
export function lookUp(table: usize, rootBits: u32, bits: u64): u32 {
  return load<u32>(table + 4 * (<u32>bits & ((1 << rootBits) - 1)));
}

/** The entry for a code of any length, found a bit at a time. */
export function search(table: usize, bits: u64): u32 {
  for (let length: u32 = 1, offset: u32 = 0, index: u32 = 0; length <= MAX_LENGTH; length++, bits >>= 1) {
    const count = load<u32>(table + 4 * length, COUNTS);
    offset = (offset << 1) | (<u32>bits & 1);
    if (offset < count) return load<u32>(table + 4 * (index + offset), SORTED);
    offset -= count;
    index += count;
  }
  // Only a code of at most one bit has gaps.
  return INVALID | 0x101;
}

/** A symbol's value, with the extra bits that follow its code. */
export function symbolValue(entry: u32, bits: u64): u32 {
  return (entry >> 16) + ((<u32>bits & ((1 << entry) - 1)) >> ((entry >> 8) % 16));
}
