import { NUM_LITERAL_SYMBOLS } from "./format";

// An alphabet is a table with an entry for each symbol: how often it occurs, its code, and the code's length.
export const ENTRY_BYTES = 8;
const CODE = 4;
const LENGTH = 6;

export const MAX_CODE_LENGTH = 15;
const SYMBOL_BITS = 9;

/** The symbols in use, each below its count, in rising order. */
const LEAVES = memory.data(4 * NUM_LITERAL_SYMBOLS);
/** For the leaves and then the inner nodes: a weight, which gives way to the parent's index, and that to a depth. */
const NODES = memory.data(8 * NUM_LITERAL_SYMBOLS);
const NEXT_CODES = memory.data(4 * (MAX_CODE_LENGTH + 1));

export function countOf(alphabet: usize, symbol: u32): u32 {
  return load<u32>(alphabet + ENTRY_BYTES * symbol);
}

export function tally(alphabet: usize, symbol: u32): void {
  store<u32>(alphabet + ENTRY_BYTES * symbol, countOf(alphabet, symbol) + 1);
}

export function codeOf(alphabet: usize, symbol: u32): u64 {
  return load<u16>(alphabet + ENTRY_BYTES * symbol, CODE);
}

export function lengthOf(alphabet: usize, symbol: u32): u32 {
  return load<u8>(alphabet + ENTRY_BYTES * symbol, LENGTH);
}

export function setLength(alphabet: usize, symbol: u32, length: u32): void {
  store<u8>(alphabet + ENTRY_BYTES * symbol, length, LENGTH);
}

function item(array: usize, index: i32): u32 {
  return load<u32>(array + 4 * index);
}

function setItem(array: usize, index: i32, value: u32): void {
  store<u32>(array + 4 * index, value);
}

/** Lists the symbols in use. A complete code has at least two, so the first ones stand in. */
function listLeaves(alphabet: usize, numSymbols: i32): i32 {
  let numLeaves = 0;
  for (let symbol = numSymbols - 1; symbol >= 0; symbol--) {
    const count = countOf(alphabet, symbol);
    if (count > 0 || numLeaves + symbol < 2) setItem(LEAVES, numLeaves++, (count << SYMBOL_BITS) | symbol);
  }
  return numLeaves;
}

/** Shell's sort, with gaps of 40, 13, 4 and 1. */
function sortLeaves(numLeaves: i32): void {
  for (let gap = 40; gap > 0; gap /= 3) {
    for (let i = gap; i < numLeaves; i++) {
      const leaf = item(LEAVES, i);
      let to = i;
      for (; to >= gap && item(LEAVES, to - gap) > leaf; to -= gap) setItem(LEAVES, to, item(LEAVES, to - gap));
      setItem(LEAVES, to, leaf);
    }
  }
}

/** Huffman's algorithm, with no leaf lighter than `minWeight`. Inner nodes arise in rising order, so need no sorting. */
function findDepths(numLeaves: i32, minWeight: u32): void {
  for (let i = 0; i < numLeaves; i++) setItem(NODES, i, max(item(LEAVES, i) >> SYMBOL_BITS, minWeight));
  const root = 2 * numLeaves - 2;
  for (let parent = numLeaves, leaf = 0, inner = numLeaves; parent <= root; parent++) {
    let weight: u32 = 0;
    for (let i = 0; i < 2; i++) {
      const takesLeaf = leaf < numLeaves && (inner === parent || item(NODES, leaf) <= item(NODES, inner));
      const child = takesLeaf ? leaf++ : inner++;
      weight += item(NODES, child);
      setItem(NODES, child, parent);
    }
    setItem(NODES, parent, weight);
  }
  setItem(NODES, root, 0);
  for (let i = root - 1; i >= 0; i--) setItem(NODES, i, item(NODES, item(NODES, i)) + 1);
}

/** Gives each symbol in use the length of its code, and returns how many bits all occurrences then take. */
export function chooseLengths(alphabet: usize, numSymbols: i32, maxLength: u32): u32 {
  const numLeaves = listLeaves(alphabet, numSymbols);
  sortLeaves(numLeaves);
  // The first leaf is the deepest. Making the rarest symbols less rare flattens the tree at next to no cost.
  let minWeight: u32 = 1;
  do {
    findDepths(numLeaves, minWeight);
    minWeight *= 2;
  } while (item(NODES, 0) > maxLength);
  let numBits: u32 = 0;
  for (let i = 0; i < numLeaves; i++) {
    setLength(alphabet, item(LEAVES, i) & ((1 << SYMBOL_BITS) - 1), item(NODES, i));
    numBits += (item(LEAVES, i) >> SYMBOL_BITS) * item(NODES, i);
  }
  return numBits;
}

function reverse16(bits: u32): u32 {
  bits = ((bits & 0x5555) << 1) | ((bits >> 1) & 0x5555);
  bits = ((bits & 0x3333) << 2) | ((bits >> 2) & 0x3333);
  bits = ((bits & 0x0f0f) << 4) | ((bits >> 4) & 0x0f0f);
  return ((bits & 0x00ff) << 8) | (bits >> 8);
}

/** Section 3.2.2: the codes follow from their lengths. They are kept reversed, since they go out highest bit first. */
export function assignCodes(alphabet: usize, numSymbols: i32): void {
  memory.fill(NEXT_CODES, 0, 4 * (MAX_CODE_LENGTH + 1));
  for (let symbol = 0; symbol < numSymbols; symbol++) {
    const length = lengthOf(alphabet, symbol);
    setItem(NEXT_CODES, length, item(NEXT_CODES, length) + 1);
  }
  for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++) {
    const count = item(NEXT_CODES, length);
    setItem(NEXT_CODES, length, code);
    code = (code + count) << 1;
  }
  for (let symbol = 0; symbol < numSymbols; symbol++) {
    const length = lengthOf(alphabet, symbol);
    const code = item(NEXT_CODES, length);
    setItem(NEXT_CODES, length, code + 1);
    store<u16>(alphabet + ENTRY_BYTES * symbol, reverse16(code) >> (16 - length), CODE);
  }
}
