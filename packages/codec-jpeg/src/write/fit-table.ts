import { type HuffmanTable, MAX_CODE_LENGTH, NUM_SYMBOLS } from "../huffman-tables.js";

/** Takes the code of all ones, which no symbol may have (annex C). */
const RESERVED_SYMBOL = NUM_SYMBOLS;

/** How many leaves Huffman's tree has at each depth. `weights` rise, so new nodes do too, and two queues suffice. */
function countDepths(weights: readonly number[]): number[] {
  const nodes = [...weights];
  const parents: number[] = [];
  let [leaf, branch] = [0, weights.length];
  const takeLightest = () => {
    const isLeaf = leaf < weights.length && (branch === nodes.length || nodes[leaf]! <= nodes[branch]!);
    const node = isLeaf ? leaf++ : branch++;
    parents[node] = nodes.length;
    return nodes[node]!;
  };
  while (nodes.length < weights.length * 2 - 1) nodes.push(takeLightest() + takeLightest());
  const depths = new Array<number>(nodes.length).fill(0);
  const counts = new Array<number>(Math.max(weights.length, MAX_CODE_LENGTH + 1)).fill(0);
  for (let node = nodes.length - 2; node >= 0; node--) {
    depths[node] = depths[parents[node]!]! + 1;
    if (node < weights.length) counts[depths[node]!]!++;
  }
  return counts;
}

/** Figure K.3: two codes that are too long take their prefix, and share a shorter code with its owner. */
function limitLengths(counts: number[]): void {
  for (let length = counts.length - 1; length > MAX_CODE_LENGTH; length--) {
    while (counts[length]! > 0) {
      let shorter = length - 2;
      while (counts[shorter] === 0) shorter--;
      counts[length]! -= 2;
      counts[length - 1]!++;
      counts[shorter + 1]! += 2;
      counts[shorter]!--;
    }
  }
}

/** The table that codes symbols of these frequencies in the fewest bits (K.2). At least one must occur. */
export function fitTable(frequencies: readonly number[]): HuffmanTable {
  const symbols = [RESERVED_SYMBOL];
  for (let symbol = 0; symbol < NUM_SYMBOLS; symbol++) if (frequencies[symbol]! > 0) symbols.push(symbol);
  const weightOf = (symbol: number) => frequencies[symbol] ?? 0;
  symbols.sort((a, b) => weightOf(a) - weightOf(b));
  const counts = countDepths(symbols.map(weightOf));
  limitLengths(counts);
  counts[counts.findLastIndex((count) => count > 0)]!--;
  return new Uint8Array([...counts.slice(1, MAX_CODE_LENGTH + 1), ...symbols.slice(1).reverse()]);
}

/** How much the typical table counts beside frequencies that come from only the top of an image. */
const TYPICAL_SHARE = 1 / 8;

/** Frequencies in which every symbol of the typical table occurs, and none so seldom as to cost much later. */
export function hedge(frequencies: readonly number[], typical: HuffmanTable): number[] {
  const weight = frequencies.reduce((sum, frequency) => sum + frequency) * TYPICAL_SHARE;
  const hedged = [...frequencies];
  for (let length = 1, at = MAX_CODE_LENGTH; length <= MAX_CODE_LENGTH; length++) {
    for (let i = 0; i < typical[length - 1]!; i++) hedged[typical[at++]!]! += 1 + weight / 2 ** length;
  }
  return hedged;
}
