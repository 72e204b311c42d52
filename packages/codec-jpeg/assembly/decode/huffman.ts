// One look-up takes a code and the bits that follow it. Its entry holds, from the lowest byte up: the length of both
// together, how far the symbol advances in the block, and 16 bits that mask the bits that follow.

const LOOKUP_BITS = 10;
const MAX_CODE_LENGTH = 16;
const ZERO_RUN_LENGTH = 0xf0;
/** The advance of an end-of-block symbol, which leaves any block. */
export const END_OF_BLOCK = 64;

// A table: the look-up, then for longer codes the first code too great for each length, the distance from a code of
// each length to its index, and the entries by index.
const LIMITS: usize = 4 << LOOKUP_BITS;
const DISTANCES: usize = LIMITS + 4 * 32;
const ENTRIES: usize = DISTANCES + 4 * 32;
const TABLE_BYTES: usize = ENTRIES + 4 * 256;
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

/** Builds a table from 16 counts and the symbols (annex C). The counts must describe a prefix code of up to 256. */
export function buildTable(isAc: bool, id: i32, specification: usize, hasEobRuns: bool): void {
  const table = tableOf(isAc, id);
  memory.fill(table, 0, LIMITS);
  for (let length = 1, code = 0, index = 0; length <= MAX_CODE_LENGTH; length++, code <<= 1) {
    store<i32>(table + length * 4, index - code, DISTANCES);
    for (let count: i32 = load<u8>(specification + length - 1); count > 0; count--, code++, index++) {
      const entry = entryOf(load<u8>(specification + index, MAX_CODE_LENGTH), length, hasEobRuns);
      store<u32>(table + index * 4, entry, ENTRIES);
      if (length > LOOKUP_BITS) continue;
      const spare = LOOKUP_BITS - length;
      for (let i = code << spare; i < (code + 1) << spare; i++) store<u32>(table + i * 4, entry);
    }
    store<i32>(table + length * 4, code, LIMITS);
  }
}

function lookUpLong(table: usize, bits: u64): u32 {
  for (let length = LOOKUP_BITS + 1; length <= MAX_CODE_LENGTH; length++) {
    const code = <i32>(bits >> (64 - length));
    const row = table + length * 4;
    if (code < load<i32>(row, LIMITS)) return load<u32>(table + (code + load<i32>(row, DISTANCES)) * 4, ENTRIES);
  }
  sawBadCode = true;
  return MAX_CODE_LENGTH | (END_OF_BLOCK << 8);
}

/** The entry of the code in the highest of `bits`. */
export function lookUp(table: usize, bits: u64): u32 {
  let entry = load<u32>(table + ((<usize>(bits >> (64 - LOOKUP_BITS))) << 2));
  if (entry === 0) entry = lookUpLong(table, bits);
  return entry;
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
