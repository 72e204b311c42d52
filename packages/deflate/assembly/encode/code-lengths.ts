// Section 3.2.7: a block with codes of its own starts with their lengths, as runs in a third code.
import { putBits } from "./bits";
import { FIRST_LENGTH_SYMBOL, NUM_DISTANCE_SYMBOLS, NUM_LITERAL_SYMBOLS } from "./format";
import { assignCodes, chooseLengths, codeOf, ENTRY_BYTES, lengthOf, tally } from "./huffman";

const NUM_SYMBOLS = 19;
const MAX_LENGTH = 7;
const MIN_LISTED = 4;
const ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
const REPEAT = 16;
const FEW_ZEROS = 17;
const MANY_ZEROS = 18;

const ALPHABET = memory.data(ENTRY_BYTES * NUM_SYMBOLS);
/** Each run is three bytes: a symbol, its extra bits, and how many those are. */
const RUN_BYTES = 3;
const RUNS = memory.data(RUN_BYTES * (NUM_LITERAL_SYMBOLS + NUM_DISTANCE_SYMBOLS));

let runsEnd: usize = 0;
let numExtraBits = 0;
let numLiteralsListed = 0;
let numDistancesListed = 0;
let numListed = 0;

function addRun(symbol: u32, extra: u32, numBits: u32): void {
  tally(ALPHABET, symbol);
  store<u8>(runsEnd, symbol);
  store<u8>(runsEnd, extra, 1);
  store<u8>(runsEnd, numBits, 2);
  runsEnd += RUN_BYTES;
  numExtraBits += numBits;
}

/** Adds the lengths up to the last that is not 0, and returns how many they are. */
function addRuns(alphabet: usize, numSymbols: i32): i32 {
  while (lengthOf(alphabet, numSymbols - 1) === 0) numSymbols--;
  for (let at = 0, count = 0; at < numSymbols; at += count) {
    const length = lengthOf(alphabet, at);
    const most = length === 0 ? 138 : at > 0 && lengthOf(alphabet, at - 1) === length ? 6 : 1;
    for (count = 1; count < min(most, numSymbols - at) && lengthOf(alphabet, at + count) === length; ) count++;
    if (count < 3) {
      count = 1;
      addRun(length, 0, 0);
    } else if (length > 0) addRun(REPEAT, count - 3, 2);
    else if (count < 11) addRun(FEW_ZEROS, count - 3, 3);
    else addRun(MANY_ZEROS, count - 11, 7);
  }
  return numSymbols;
}

/** Works out how the lengths of two alphabets are written, and returns how many bits that takes. */
export function planCodeLengths(literals: usize, distances: usize): u32 {
  memory.fill(ALPHABET, 0, ENTRY_BYTES * NUM_SYMBOLS);
  runsEnd = RUNS;
  numExtraBits = 0;
  numLiteralsListed = addRuns(literals, NUM_LITERAL_SYMBOLS);
  numDistancesListed = addRuns(distances, NUM_DISTANCE_SYMBOLS);
  const numRunBits = chooseLengths(ALPHABET, NUM_SYMBOLS, MAX_LENGTH) + numExtraBits;
  numListed = NUM_SYMBOLS;
  while (numListed > MIN_LISTED && lengthOf(ALPHABET, load<u8>(ORDER + numListed - 1)) === 0) numListed--;
  return 5 + 5 + 4 + 3 * numListed + numRunBits;
}

export function putCodeLengths(): void {
  assignCodes(ALPHABET, NUM_SYMBOLS);
  putBits(numLiteralsListed - FIRST_LENGTH_SYMBOL, 5);
  putBits(numDistancesListed - 1, 5);
  putBits(numListed - MIN_LISTED, 4);
  for (let i = 0; i < numListed; i++) putBits(lengthOf(ALPHABET, load<u8>(ORDER + i)), 3);
  for (let run = RUNS; run < runsEnd; run += RUN_BYTES) {
    const symbol = load<u8>(run);
    putBits(codeOf(ALPHABET, symbol), lengthOf(ALPHABET, symbol));
    putBits(load<u8>(run, 1), load<u8>(run, 2));
  }
}
