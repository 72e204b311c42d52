// A shortcut for a zlib stream (RFC 1950 and 1951) that is whole, sound and of a known size. It gives up on any other,
// which @scanline/deflate then reads and explains.
import { adler32 } from "./adler32";
import { buildTable, END_OF_BLOCK, INVALID, LITERAL, lookUp, search, symbolValue, TABLE_SIZE } from "./huffman";

const NUM_LITERALS: u32 = 288;
const NUM_DISTANCES: u32 = 32;
const NUM_LENGTH_CODES: u32 = 19;
const LITERAL_BITS: u32 = 11;
const DISTANCE_BITS: u32 = 9;
const LENGTH_CODE_BITS: u32 = 7;
const LONGEST_REPEAT = 138;

// A call runs to its end, so all calls can share these.
const LITERAL_TABLE = memory.data(<i32>TABLE_SIZE, 16);
const DISTANCE_TABLE = memory.data(<i32>TABLE_SIZE, 16);
const LITERAL_MEANINGS = memory.data(4 * NUM_LITERALS, 16);
const DISTANCE_MEANINGS = memory.data(4 * NUM_DISTANCES, 16);
const LENGTHS = memory.data(NUM_LITERALS + NUM_DISTANCES + LONGEST_REPEAT);
/** For each distance up to 16, the lanes that repeat so many bytes. */
const PATTERNS = memory.data(17 * 16, 16);
const LENGTH_CODE_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);

let input: usize = 0;
let inputEnd: usize = 0;
/** From the start of the input. */
let bitPosition: usize = 0;
let output: usize = 0;
let outputEnd: usize = 0;
let written: usize = 0;

/** RFC 1951 section 3.2.5: each group of symbols has one extra bit more than the last. */
function describeRanges(meanings: usize, count: u32, first: u32, groupSize: u32): void {
  for (let symbol: u32 = 0, value = first; symbol < count; symbol++) {
    const extraBits = max<u32>(symbol / groupSize, 1) - 1;
    store<u32>(meanings + 4 * symbol, (value << 16) | extraBits);
    value += 1 << extraBits;
  }
}

function describeSymbols(): void {
  for (let byte: u32 = 0; byte < 256; byte++) store<u32>(LITERAL_MEANINGS + 4 * byte, (byte << 16) | LITERAL);
  store<u32>(LITERAL_MEANINGS + 4 * 256, END_OF_BLOCK);
  describeRanges(LITERAL_MEANINGS + 4 * 257, 28, 3, 4);
  store<u32>(LITERAL_MEANINGS + 4 * 285, 258 << 16);
  describeRanges(DISTANCE_MEANINGS, 30, 1, 2);
  for (let unused = 0; unused < 2; unused++) {
    store<u32>(LITERAL_MEANINGS + 4 * (286 + unused), INVALID);
    store<u32>(DISTANCE_MEANINGS + 4 * (30 + unused), INVALID);
  }
  for (let i = 16; i < 17 * 16; i++) store<u8>(PATTERNS + i, (i % 16) % (i / 16));
}

function peek(): u32 {
  return load<u32>(min(input + (bitPosition >> 3), inputEnd)) >> (<u32>bitPosition & 7);
}

function take(numBits: u32): u32 {
  const value = peek() & ((1 << numBits) - 1);
  bitPosition += numBits;
  return value;
}

function buildTables(numLiterals: u32, numDistances: u32): bool {
  return (
    buildTable(LITERAL_TABLE, LITERAL_BITS, LENGTHS, LITERAL_MEANINGS, numLiterals) &&
    buildTable(DISTANCE_TABLE, DISTANCE_BITS, LENGTHS + numLiterals, DISTANCE_MEANINGS, numDistances)
  );
}

/** Section 3.2.6. */
function useFixedCodes(): bool {
  memory.fill(LENGTHS, 8, NUM_LITERALS);
  memory.fill(LENGTHS + 144, 9, 256 - 144);
  memory.fill(LENGTHS + 256, 7, 280 - 256);
  memory.fill(LENGTHS + NUM_LITERALS, 5, NUM_DISTANCES);
  return buildTables(NUM_LITERALS, NUM_DISTANCES);
}

/** Section 3.2.7. */
function readDynamicCodes(): bool {
  const numLiterals = take(5) + 257;
  const total = numLiterals + take(5) + 1;
  const numLengthCodes = take(4) + 4;
  for (let i: u32 = 0; i < NUM_LENGTH_CODES; i++) {
    store<u8>(LENGTHS + load<u8>(LENGTH_CODE_ORDER + i), i < numLengthCodes ? take(3) : 0);
  }
  if (!buildTable(DISTANCE_TABLE, LENGTH_CODE_BITS, LENGTHS, LITERAL_MEANINGS, NUM_LENGTH_CODES)) return false;
  let count: u32 = 0;
  while (count < total) {
    const entry = lookUp(DISTANCE_TABLE, LENGTH_CODE_BITS, peek());
    const symbol = entry >> 16;
    bitPosition += entry & 0xff;
    if (symbol === 16 && count === 0) return false;
    const length = symbol < 16 ? symbol : symbol === 16 ? load<u8>(LENGTHS + count - 1) : 0;
    const repeats = symbol < 16 ? 1 : symbol === 18 ? 11 + take(7) : 3 + take(symbol === 16 ? 2 : 3);
    for (const end = count + repeats; count < end; count++) store<u8>(LENGTHS + count, length);
  }
  return count === total && buildTables(numLiterals, total - numLiterals);
}

/** Section 3.2.4. */
function copyStoredBlock(): bool {
  bitPosition = (bitPosition + 7) & ~7;
  const length = take(16);
  if ((length ^ take(16)) !== 0xffff) return false;
  const source = input + (bitPosition >> 3);
  if (source + length > inputEnd || written + length > outputEnd) return false;
  memory.copy(written, source, length);
  written += length;
  bitPosition += length << 3;
  return true;
}

function copyMatch(out: usize, distance: usize, length: usize): void {
  const pattern = i8x16.swizzle(v128.load(out - distance), v128.load(PATTERNS + 16 * min<usize>(distance, 16)));
  v128.store(out, pattern);
  if (length <= 16) return;
  if (distance >= 16) {
    for (let i: usize = 16; i < length; i += 16) v128.store(out + i, v128.load(out + i - distance));
    return;
  }
  const step: usize = 16 - (16 % distance);
  for (let i = step; i < length; i += step) v128.store(out + i, pattern);
}

function decodeSymbols(): bool {
  const start = output;
  const end = outputEnd;
  const lastRead = inputEnd + 8;
  let out = written;
  let at = input + (bitPosition >> 3);
  if (at > inputEnd) return false;
  let bits = load<u64>(at) >> (bitPosition & 7);
  // Only its low six bits count, so whole entries can be taken from it.
  let numBits: u32 = 56 - (<u32>bitPosition & 7);
  at += 7;
  let entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
  while (out <= end && at <= lastRead) {
    // This fills all 64 bits, which are enough for the longest match and the first bits of the next code.
    bits |= load<u64>(at) << numBits;
    at += (~numBits & 63) >> 3;
    numBits |= 56;
    if (entry & (INVALID | END_OF_BLOCK)) {
      entry = search(LITERAL_TABLE, bits);
      if (entry & INVALID) return false;
      if (entry & END_OF_BLOCK) {
        bitPosition = ((at - input) << 3) - (numBits & 63) + (entry & 0xff);
        written = out;
        return true;
      }
    }
    const symbolBits = bits;
    bits >>= entry;
    numBits -= entry;
    if (entry & LITERAL) {
      store<u8>(out++, entry >> 16);
      entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
      if (!(entry & LITERAL)) continue;
      store<u8>(out++, entry >> 16);
      bits >>= entry;
      numBits -= entry;
      entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
      continue;
    }
    const length = symbolValue(entry, symbolBits);
    entry = lookUp(DISTANCE_TABLE, DISTANCE_BITS, bits);
    if (entry & INVALID) {
      entry = search(DISTANCE_TABLE, bits);
      if (entry & INVALID) return false;
    }
    const distance = symbolValue(entry, bits);
    bits >>= entry;
    numBits -= entry;
    entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
    if (<usize>distance > out - start) return false;
    copyMatch(out, distance, length);
    out += length;
  }
  return false;
}

function inflateBlock(type: u32): bool {
  if (type === 0) return copyStoredBlock();
  return (type === 1 ? useFixedCodes() : type === 2 && readDynamicCodes()) && decodeSymbols();
}

/** Whether the header says deflate, with a window of up to 32 KiB and no dictionary. */
function readHeader(): bool {
  const header = <u32>bswap<u16>(<u16>take(16));
  return (header & 0x8f20) === 0x0800 && header % 31 === 0;
}

/** True when the stream filled the target exactly, and its checksum is right. The target needs 258 bytes to spare. */
export function inflateExactly(source: usize, sourceLength: usize, target: usize, length: usize): bool {
  if (load<u32>(DISTANCE_MEANINGS) === 0) describeSymbols();
  input = source;
  inputEnd = source + sourceLength;
  bitPosition = 0;
  output = target;
  outputEnd = target + length;
  written = target;
  if (!readHeader()) return false;
  for (let isFinal = false; !isFinal; ) {
    isFinal = take(1) === 1;
    if (!inflateBlock(take(2))) return false;
  }
  const trailer = input + ((bitPosition + 7) >> 3);
  return written === outputEnd && trailer + 4 <= inputEnd && bswap<u32>(load<u32>(trailer)) === adler32(target, length);
}
