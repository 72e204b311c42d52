// A scan is first turned into tokens and counted, so that its Huffman tables can be fitted before any bit is written.
// A token holds, from the highest bit down: 16 extra bits, then the offset of a symbol's word in the tables.

/** Two DC and two AC tables, then one whose symbol `n` stands for no code and `n` extra bits. */
export const NUM_TABLES = 5;
export const TABLE_BYTES: usize = 256 * 4;
export const UNCODED: usize = 4 * TABLE_BYTES;
export const TOKEN_BYTES: usize = 4;
export const ZERO_RUN_LENGTH = 0xf0;

const COUNTS = memory.data(NUM_TABLES * <i32>TABLE_BYTES, 16);

/** The address of how often each symbol of each table has occurred, in 32 bits. */
export function symbolCounts(): usize {
  return COUNTS;
}

/** Stores a token at `at`, and returns the address of the next. */
export function put(at: usize, table: usize, symbol: i32, extraBits: i32): usize {
  const word = table + symbol * 4;
  store<u32>(word, load<u32>(word, COUNTS) + 1, COUNTS);
  store<u32>(at, (extraBits << 16) | <i32>word);
  return at + TOKEN_BYTES;
}

/** F.1.2: a value after a run of at most 15 zeros. */
export function putValue(at: usize, table: usize, run: i32, value: i32): usize {
  const sign = value >> 31;
  const size = 32 - clz((value + sign) ^ sign);
  return put(at, table, (run << 4) + size, (value + sign) & ((1 << size) - 1));
}
