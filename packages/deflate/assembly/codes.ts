// The two codes of a block: for literals and lengths, and for distances.
import { buildTable, END_OF_BLOCK, INVALID, LITERAL, lookUp, TABLE_SIZE } from "./huffman";
import { peek, skip, take } from "./input";

export const LITERAL_BITS: u32 = 11;
export const DISTANCE_BITS: u32 = 9;
export const LITERAL_TABLE = memory.data(<i32>TABLE_SIZE, 16);
export const DISTANCE_TABLE = memory.data(<i32>TABLE_SIZE, 16);

/** The last two symbols of each only make the fixed codes complete. */
const NUM_LITERALS: u32 = 288;
const NUM_DISTANCES: u32 = 32;
const END_SYMBOL = 256;
const LITERAL_MEANINGS = memory.data(4 * NUM_LITERALS, 16);
const DISTANCE_MEANINGS = memory.data(4 * NUM_DISTANCES, 16);

const NUM_LENGTH_CODES: u32 = 19;
const LENGTH_CODE_BITS: u32 = 7;
const LENGTH_CODE_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
const REPEAT: u32 = 16;
const MANY_ZEROS: u32 = 18;
const LONGEST_REPEAT = 138;
const LENGTHS = memory.data(NUM_LITERALS + NUM_DISTANCES + LONGEST_REPEAT);

let holdsFixedCodes = false;

/** RFC 1951 section 3.2.5: each group of symbols has one extra bit more than the last. */
function describeRanges(meanings: usize, count: u32, first: u32, groupSize: u32): void {
  for (let symbol: u32 = 0, value = first; symbol < count; symbol++) {
    const extraBits = max<u32>(symbol / groupSize, 1) - 1;
    store<u32>(meanings + 4 * symbol, (value << 16) | extraBits);
    value += 1 << extraBits;
  }
}

export function describeSymbols(): void {
  if (load<u32>(LITERAL_MEANINGS) !== 0) return;
  for (let byte: u32 = 0; byte < 256; byte++) store<u32>(LITERAL_MEANINGS + 4 * byte, (byte << 16) | LITERAL);
  store<u32>(LITERAL_MEANINGS + 4 * END_SYMBOL, END_OF_BLOCK);
  describeRanges(LITERAL_MEANINGS + 4 * 257, 28, 3, 4);
  store<u32>(LITERAL_MEANINGS + 4 * 285, 258 << 16);
  describeRanges(DISTANCE_MEANINGS, 30, 1, 2);
  for (let unused = 0; unused < 2; unused++) {
    store<u32>(LITERAL_MEANINGS + 4 * (286 + unused), INVALID);
    store<u32>(DISTANCE_MEANINGS + 4 * (30 + unused), INVALID);
  }
}

/** Section 3.2.6. */
function setFixedLengths(): void {
  memory.fill(LENGTHS, 8, NUM_LITERALS);
  memory.fill(LENGTHS + 144, 9, 256 - 144);
  memory.fill(LENGTHS + 256, 7, 280 - 256);
  memory.fill(LENGTHS + NUM_LITERALS, 5, NUM_DISTANCES);
}

/** Section 3.2.7: the lengths come as runs, in a third code that borrows the distances' table. */
function readLengths(total: u32): bool {
  const numLengthCodes = take(4) + 4;
  for (let i: u32 = 0; i < NUM_LENGTH_CODES; i++) {
    store<u8>(LENGTHS + load<u8>(LENGTH_CODE_ORDER + i), i < numLengthCodes ? take(3) : 0);
  }
  if (!buildTable(DISTANCE_TABLE, LENGTH_CODE_BITS, LENGTHS, LITERAL_MEANINGS, NUM_LENGTH_CODES)) return false;
  let count: u32 = 0;
  while (count < total) {
    const entry = lookUp(DISTANCE_TABLE, LENGTH_CODE_BITS, peek());
    const symbol = entry >> 16;
    skip(max<u32>(entry & 0xff, 1));
    if (entry & INVALID || (symbol === REPEAT && count === 0)) return false;
    const length = symbol < REPEAT ? symbol : symbol === REPEAT ? load<u8>(LENGTHS + count - 1) : 0;
    const repeats = symbol < REPEAT ? 1 : symbol === MANY_ZEROS ? 11 + take(7) : 3 + take(symbol === REPEAT ? 2 : 3);
    for (const end = count + repeats; count < end; count++) store<u8>(LENGTHS + count, length);
  }
  return count === total && load<u8>(LENGTHS + END_SYMBOL) > 0;
}

/** Builds the tables for a block. False when its codes are invalid. */
export function readCodes(areFixed: bool): bool {
  // An empty block with the fixed codes is ten bits, which must not cost a table each.
  if (areFixed && holdsFixedCodes) return true;
  holdsFixedCodes = areFixed;
  const numLiterals = areFixed ? NUM_LITERALS : take(5) + 257;
  const numDistances = areFixed ? NUM_DISTANCES : take(5) + 1;
  if (areFixed) setFixedLengths();
  else if (numLiterals > NUM_LITERALS - 2 || numDistances > NUM_DISTANCES - 2) return false;
  else if (!readLengths(numLiterals + numDistances)) return false;
  return (
    buildTable(LITERAL_TABLE, LITERAL_BITS, LENGTHS, LITERAL_MEANINGS, numLiterals) &&
    buildTable(DISTANCE_TABLE, DISTANCE_BITS, LENGTHS + numLiterals, DISTANCE_MEANINGS, numDistances)
  );
}
