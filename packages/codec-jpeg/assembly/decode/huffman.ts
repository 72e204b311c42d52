// One look-up takes a code and the bits that follow it. Its entry holds, from the lowest byte up: the length of both
// together, how far the symbol advances in the block, and 16 bits that mask the bits that follow.
//
// Each look-up has to wait for the one before it, so the AC tables of sequential scans have a second look-up, which takes
// two symbols where they are short enough. Its entry has the form above, with the length and the advance of both symbols
// and the mask of the second. Then come the first symbol's advance, the second's length, and the first's value.

const LOOKUP_BITS = 10;
const PAIR_BITS = 11;
const PAIR_BYTES = 8;
const MAX_CODE_LENGTH = 16;
const ZERO_RUN_LENGTH = 0xf0;
/** The advance of an end-of-block symbol, which leaves any block. */
export const END_OF_BLOCK = 64;

// A table: the look-up; the lowest 16 bits that begin a longer code, and how many values from there on do; a
// look-up by those 16 bits; and the look-up of pairs. The longer codes are consecutive, and there are at most 256.
const FIRST_LONG: usize = 4 << LOOKUP_BITS;
const NUM_LONG: usize = FIRST_LONG + 4;
const LONG_ENTRIES: usize = FIRST_LONG + 16;
const PAIRS: usize = LONG_ENTRIES + ((4 * 256) << (MAX_CODE_LENGTH - LOOKUP_BITS - 1));
const TABLE_BYTES: usize = PAIRS + (PAIR_BYTES << PAIR_BITS);
const TABLES = memory.data(8 * <i32>TABLE_BYTES, 16);

let sawBadCode = false;

/** Whether some bits matched no code since the last call. They count as the end of a block. */
export function takeBadCode(): bool {
  const saw = sawBadCode;
  sawBadCode = false;
  return saw;
}

export function tableOf(isAc: bool, id: i32): usize {
  return TABLES + ((isAc ? 4 : 0) + (id & 3)) * TABLE_BYTES;
}

function entryOf(symbol: i32, codeLength: i32, hasEobRuns: bool): u32 {
  const run = symbol >> 4;
  const endsBlock = (symbol & 15) === 0 && symbol !== ZERO_RUN_LENGTH;
  const size = endsBlock && hasEobRuns ? run : symbol & 15;
  return (codeLength + size) | ((endsBlock ? END_OF_BLOCK : run + 1) << 8) | (((1 << size) - 1) << 16);
}

/** Fills a look-up of `numBits` with the codes from `firstLength` to that length. Returns the number of entries. */
function fillLookUp(entries: usize, specification: usize, firstLength: i32, numBits: i32, hasEobRuns: bool): i32 {
  let symbols = specification + MAX_CODE_LENGTH;
  let numEntries = 0;
  for (let length = 1; length <= numBits; length++) {
    for (let count: i32 = load<u8>(specification + length - 1); count > 0; count--, symbols++) {
      if (length < firstLength) continue;
      const entry = entryOf(load<u8>(symbols), length, hasEobRuns);
      for (let i = 1 << (numBits - length); i > 0; i--) store<u32>(entries + numEntries++ * 4, entry);
    }
  }
  return numEntries;
}

/** Builds a table from 16 counts and the symbols (annex C). The counts must describe a prefix code of up to 256. */
export function buildTable(isAc: bool, id: i32, specification: usize, hasEobRuns: bool): void {
  const table = tableOf(isAc, id);
  const numShort = fillLookUp(table, specification, 1, LOOKUP_BITS, hasEobRuns);
  const numLong = fillLookUp(table + LONG_ENTRIES, specification, LOOKUP_BITS + 1, MAX_CODE_LENGTH, hasEobRuns);
  memory.fill(table + numShort * 4, 0, FIRST_LONG - numShort * 4);
  store<i32>(table, numShort << (MAX_CODE_LENGTH - LOOKUP_BITS), FIRST_LONG);
  store<i32>(table, numLong, NUM_LONG);
  if (isAc && !hasEobRuns) fillPairs(table);
}

function fillPairs(table: usize): void {
  for (let index: usize = 0; index < 1 << PAIR_BITS; index++) {
    const bits = (<u64>index) << (64 - PAIR_BITS);
    const first = lookUpShort(table, bits);
    const second = lookUpShort(table, skip(bits, first));
    const numBits = lengthOf(first) + lengthOf(second) - popcnt(maskOf(second));
    const isPair = first !== 0 && second !== 0 && advanceOf(first) !== END_OF_BLOCK && numBits <= PAIR_BITS;
    const pair = table + index * PAIR_BYTES;
    store<u32>(pair, isPair ? second + (first & 0xffff) : first, PAIRS);
    // A symbol on its own gets a first that stores 0 in the next coefficient, which changes nothing.
    store<u32>(pair, isPair ? advanceOf(first) | (lengthOf(second) << 8) | (extend(bits, first) << 16) : 1, PAIRS + 4);
  }
}

/** 0 for a code that is too long. */
function lookUpShort(table: usize, bits: u64): u32 {
  return load<u32>(table + ((<usize>(bits >> (64 - LOOKUP_BITS))) << 2));
}

function lookUpLong(table: usize, bits: u64): u32 {
  const index = <i32>(bits >> (64 - MAX_CODE_LENGTH)) - load<i32>(table, FIRST_LONG);
  if (index < load<i32>(table, NUM_LONG)) return load<u32>(table + index * 4, LONG_ENTRIES);
  sawBadCode = true;
  return MAX_CODE_LENGTH | (END_OF_BLOCK << 8);
}

/** The entry of the code in the highest of `bits`. */
export function lookUp(table: usize, bits: u64): u32 {
  const entry = lookUpShort(table, bits);
  return entry !== 0 ? entry : lookUpLong(table, bits);
}

/** The pair of symbols in the highest of `bits`, for the functions below. */
export function findPair(table: usize, bits: u64): usize {
  return table + ((<usize>(bits >> (64 - PAIR_BITS))) << 3);
}

export function pairEntry(pair: usize, table: usize, bits: u64): u32 {
  const entry = load<u32>(pair, PAIRS);
  return entry !== 0 ? entry : lookUpLong(table, bits);
}

export function firstAdvance(pair: usize): i32 {
  return load<u8>(pair, PAIRS + 4);
}

/** 0 for a symbol on its own. */
export function secondLength(pair: usize): i32 {
  return load<u8>(pair, PAIRS + 5);
}

export function firstValue(pair: usize): i16 {
  return load<i16>(pair, PAIRS + 6);
}

export function lengthOf(entry: u32): i32 {
  return entry & 0xff;
}

export function advanceOf(entry: u32): i32 {
  return (entry >> 8) & 0xff;
}

export function maskOf(entry: u32): i32 {
  return entry >> 16;
}

/** `bits` without the symbol. A shift takes its count modulo 64, which picks the length. */
export function skip(bits: u64, entry: u32): u64 {
  return bits << (<u64>entry);
}

/** The bits that follow the code. */
export function extraBits(bits: u64, entry: u32): i32 {
  return <i32>rotl<u64>(bits, <u64>entry) & maskOf(entry);
}

/** The signed value that follows the code: EXTEND of figure F.12. */
export function extend(bits: u64, entry: u32): i32 {
  const extra = extraBits(bits, entry);
  const negative = extra - maskOf(entry);
  return select(negative, extra, extra + negative < 0);
}
