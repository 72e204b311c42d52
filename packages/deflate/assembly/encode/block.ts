import { padToByte, putBits, putBytes } from "./bits";
import { planCodeLengths, putCodeLengths } from "./code-lengths";
import {
  distanceSymbol,
  END_OF_BLOCK,
  lengthSymbol,
  MIN_MATCH,
  NUM_DISTANCE_SYMBOLS,
  NUM_LITERAL_SYMBOLS,
  numDistanceBits,
  numLengthBits,
} from "./format";
import {
  assignCodes,
  chooseLengths,
  codeOf,
  countOf,
  ENTRY_BYTES,
  lengthOf,
  MAX_CODE_LENGTH,
  setLength,
  tally,
} from "./huffman";
import { distanceOf, MATCH_BYTES, MATCHES, spanOf, startOf } from "./match-list";

const STORED = 0;
const FIXED_CODES = 1;
const DYNAMIC_CODES = 2;
const MAX_STORED: usize = 0xffff;
const STORED_HEAD_BYTES = 5;

/** The distances' alphabet directly follows that of the literals and lengths. */
const NUM_SYMBOLS = NUM_LITERAL_SYMBOLS + NUM_DISTANCE_SYMBOLS;
const LITERALS = memory.data(ENTRY_BYTES * NUM_SYMBOLS);
const DISTANCES = LITERALS + ENTRY_BYTES * NUM_LITERAL_SYMBOLS;

/** Section 3.2.6. */
function fixedLength(symbol: i32): u32 {
  return symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : symbol < NUM_LITERAL_SYMBOLS ? 8 : 5;
}

function fixedBits(): u32 {
  let numBits: u32 = 0;
  for (let symbol = 0; symbol < NUM_SYMBOLS; symbol++) numBits += countOf(LITERALS, symbol) * fixedLength(symbol);
  return numBits;
}

/** Returns the number of extra bits, which is the same with any codes. */
function countSymbols(at: usize): u32 {
  memory.fill(LITERALS, 0, ENTRY_BYTES * NUM_SYMBOLS);
  tally(LITERALS, END_OF_BLOCK);
  let numExtraBits: u32 = 0;
  for (let match = MATCHES; ; match += MATCH_BYTES) {
    for (const end = startOf(match); at < end; at++) tally(LITERALS, load<u8>(at));
    const length = spanOf(match);
    if (length === 0) break;
    tally(LITERALS, lengthSymbol(length));
    tally(DISTANCES, distanceSymbol(distanceOf(match)));
    numExtraBits += numLengthBits(length) + numDistanceBits(distanceOf(match));
    at += length;
  }
  return numExtraBits;
}

function putLiterals(at: usize, end: usize): void {
  for (; at + 3 <= end; at += 3) {
    const first = load<u8>(at);
    const second = load<u8>(at, 1);
    const third = load<u8>(at, 2);
    const rest = codeOf(LITERALS, second) | (codeOf(LITERALS, third) << lengthOf(LITERALS, second));
    const count = lengthOf(LITERALS, first) + lengthOf(LITERALS, second) + lengthOf(LITERALS, third);
    putBits(codeOf(LITERALS, first) | (rest << lengthOf(LITERALS, first)), count);
  }
  for (; at < end; at++) putBits(codeOf(LITERALS, load<u8>(at)), lengthOf(LITERALS, load<u8>(at)));
}

/** A symbol, and the low bits of a value. */
function putSymbol(alphabet: usize, symbol: u32, value: u32, numBits: u32): void {
  const length = lengthOf(alphabet, symbol);
  putBits(codeOf(alphabet, symbol) | ((value & ((1 << numBits) - 1)) << length), length + numBits);
}

function putSymbols(at: usize): void {
  for (let match = MATCHES; ; match += MATCH_BYTES) {
    putLiterals(at, startOf(match));
    const length = spanOf(match);
    const distance = distanceOf(match);
    if (length === 0) break;
    putSymbol(LITERALS, lengthSymbol(length), length - MIN_MATCH, numLengthBits(length));
    putSymbol(DISTANCES, distanceSymbol(distance), distance - 1, numDistanceBits(distance));
    at = startOf(match) + length;
  }
  putSymbol(LITERALS, END_OF_BLOCK, 0, 0);
}

function putHead(type: u32, isFinal: bool): void {
  putBits((type << 1) | <u32>isFinal, 3);
}

/** Writes bytes as they are (section 3.2.4). */
export function putStored(at: usize, end: usize, isFinal: bool): void {
  while (at < end) {
    const length = min(end - at, MAX_STORED);
    putHead(STORED, isFinal && at + length === end);
    padToByte();
    putBits(length | (~length << 16), 32);
    putBytes(at, length);
    at += length;
  }
}

/** Writes the bytes whose matches have just been found, as the kind of block that is shortest. */
export function putBlock(start: usize, end: usize, isFinal: bool): void {
  const numExtraBits = countSymbols(start);
  let byDynamic = chooseLengths(LITERALS, NUM_LITERAL_SYMBOLS, MAX_CODE_LENGTH);
  byDynamic += chooseLengths(DISTANCES, NUM_DISTANCE_SYMBOLS, MAX_CODE_LENGTH);
  byDynamic += planCodeLengths(LITERALS, DISTANCES);
  const byFixed = fixedBits();
  if (end - start + STORED_HEAD_BYTES <= (min(byDynamic, byFixed) + numExtraBits) >> 3) {
    putStored(start, end, isFinal);
    return;
  }
  putHead(byDynamic < byFixed ? DYNAMIC_CODES : FIXED_CODES, isFinal);
  if (byDynamic < byFixed) putCodeLengths();
  else for (let symbol = 0; symbol < NUM_SYMBOLS; symbol++) setLength(LITERALS, symbol, fixedLength(symbol));
  assignCodes(LITERALS, NUM_LITERAL_SYMBOLS);
  assignCodes(DISTANCES, NUM_DISTANCE_SYMBOLS);
  putSymbols(start);
}
