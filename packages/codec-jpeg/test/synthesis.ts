// A plain statement of T.81's entropy coding, bit by bit, and files made of given coefficients with it.
import { seededRandom } from "@scanline/testing";
import { DHT, DQT, DRI, EOI, join, SOF0, SOF2, SOI, SOS, segment, u16 } from "./files.js";

/** The natural index of each coefficient: along the diagonals, in turns up and down. */
export const ZIGZAG = Array.from({ length: 64 }, (_, i) => i).sort((a, b) => {
  const [diagonal, other] = [(a >> 3) + (a & 7), (b >> 3) + (b & 7)];
  return diagonal - other || (diagonal % 2 ? a - b : b - a);
});

const sizeOf = (value) => 32 - Math.clz32(Math.abs(value));
export const toBits = (value, count) => (count ? (value & (2 ** count - 1)).toString(2).padStart(count, "0") : "");
const valueBits = (value) => toBits(value < 0 ? value - 1 : value, sizeOf(value));

/** A symbol and the bits that follow its code; without a symbol, bits alone. */
type Token = { symbol?: number; isAc?: boolean; bits: string };

const dcToken = (difference): Token => ({ symbol: sizeOf(difference), isAc: false, bits: valueBits(difference) });
const acToken = (symbol, bits = ""): Token => ({ symbol, isAc: true, bits });

/** Figures F.2, G.3 and G.7: a block's tokens, and the correction bits of the rest if an end of band must follow. */
function bandTokens(block, { first, last, high, low }): [Token[], string | undefined] {
  const values = block.map((value) => Math.trunc(value / 2 ** low));
  const isOld = (k) => high > 0 && Math.abs(values[k]) > 1;
  const lastNew = values.findLastIndex((value, k) => k <= last && value !== 0 && !isOld(k));
  const tokens = [];
  let [run, corrections] = [0, ""];
  for (let k = Math.max(first, 1); k <= last; k++) {
    if (isOld(k)) corrections += Math.abs(values[k]) & 1;
    else if (values[k] === 0 && (k > lastNew || run < 15)) run++;
    else {
      tokens.push(acToken(run * 16 + sizeOf(values[k]), valueBits(values[k])), { bits: corrections });
      [run, corrections] = [0, ""];
    }
  }
  return [tokens, lastNew < last ? corrections : undefined];
}

/** The tokens of blocks in zigzag order, each given with its component. */
export function tokensOf(blocks: [number, number[]][], scan): Token[] {
  const tokens: Token[] = [];
  const predictors = [0, 0, 0, 0];
  let ended: string[] = [];
  const endRun = () => {
    const size = sizeOf(ended.length) - 1;
    if (size >= 0) tokens.push(acToken(size * 16, toBits(ended.length, size)), { bits: ended.join("") });
    ended = [];
  };
  for (const [component, block] of blocks) {
    const dc = block[0] >> scan.low;
    if (scan.first === 0) tokens.push(scan.high ? { bits: toBits(dc, 1) } : dcToken(dc - predictors[component]));
    predictors[component] = dc;
    if (scan.last === 0) continue;
    const [own, rest] = bandTokens(block, scan);
    if (own.length > 0) endRun();
    tokens.push(...own);
    if (rest !== undefined) ended.push(rest);
    if (scan.first === 0) endRun();
  }
  endRun();
  return tokens;
}

/** Annex C. */
export function codesOf(table): Map<number, string> {
  const codes = new Map();
  for (let length = 1, code = 0, at = 16; length <= 16; length++, code *= 2) {
    for (let i = 0; i < table[length - 1]; i++) codes.set(table[at++], toBits(code++, length));
  }
  return codes;
}

/** Tables with every symbol, and codes of every length from 3 to 16. */
export const DC_TABLE = [0, 0, 3, ...new Array(13).fill(1), 4, 3, 5, 2, 6, 1, 7, 0, 8, 9, 10, 11, 12, 13, 14, 15];
export const AC_TABLE = [0, 0, 1, 2, 4, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 169, ...ZIGZAG.keys()].concat(
  Array.from({ length: 192 }, (_, i) => 255 - i),
);

export const stuff = (bytes) => [...bytes].flatMap((byte) => (byte === 0xff ? [0xff, 0] : [byte]));

export function codeTokens(tokens: Token[], dcTable = DC_TABLE, acTable = AC_TABLE): number[] {
  const codes = [codesOf(dcTable), codesOf(acTable)];
  const bits = tokens.map(({ symbol, isAc, bits }) => (symbol === undefined ? "" : codes[+isAc].get(symbol)) + bits);
  return stuff((bits.join("").match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "1"), 2)));
}

export const WHOLE_BLOCK = { first: 0, last: 63, high: 0, low: 0 };

/** Flat, smooth and busy blocks, whose samples stay near their range. */
function randomBlock(random) {
  const density = [0, 0.05, 0.3, 1][Math.floor(random() * 4)];
  const end = random() < 0.5 ? 10 : 64;
  const value = (range) => Math.round((random() - 0.5) * range);
  return Array.from({ length: 64 }, (_, k) => (k === 0 ? value(600) : k < end && random() < density ? value(24) : 0));
}

/**
 * A file of random blocks. The same size, factors and seed give the same picture, whatever the scans.
 * A scan has `components`, and for a progressive file `first`, `last`, `high` and `low`.
 */
export function synthesize({
  width,
  height,
  factors,
  scans = undefined,
  restartInterval = 0,
  seed = 1,
  ids = [1, 2, 3, 4],
}) {
  const [maxH, maxV] = [0, 1].map((axis) => Math.max(...factors.map((factor) => factor[axis])));
  const [columns, rows] = [Math.ceil(width / 8 / maxH), Math.ceil(height / 8 / maxV)];
  const random = seededRandom(seed);
  const grid = (across, down, make) =>
    Array.from({ length: across * down }, (_, i) => make(i % across, Math.floor(i / across)));
  const planes = factors.map(([h, v]) => grid(columns * h, rows * v, () => randomBlock(random)));
  const blockAt = (c, x, y) => [c, planes[c][y * columns * factors[c][0] + x]];

  function mcusOf(components) {
    const [h, v] = factors[components[0]];
    const [across, down] = [Math.ceil((width * h) / maxH / 8), Math.ceil((height * v) / maxV / 8)];
    if (components.length === 1) return grid(across, down, (x, y) => [blockAt(components[0], x, y)]);
    const blocksOf = (c, column, row) =>
      grid(...factors[c], (x, y) => blockAt(c, column * factors[c][0] + x, row * factors[c][1] + y));
    return grid(columns, rows, (column, row) => components.flatMap((c) => blocksOf(c, column, row)));
  }

  function scanBytes(given) {
    const { components, first, last, high, low } = { ...WHOLE_BLOCK, ...given };
    const mcus = mcusOf(components);
    const size = restartInterval || mcus.length;
    const intervals = grid(Math.ceil(mcus.length / size), 1, (i) => [
      ...(i > 0 ? [0xff, 0xd0 + ((i - 1) % 8)] : []),
      ...codeTokens(tokensOf(mcus.slice(i * size, (i + 1) * size).flat(), { first, last, high, low })),
    ]);
    const header = [components.length, ...components.flatMap((c) => [ids[c], 0]), first, last, high * 16 + low];
    return join(segment(SOS, header), intervals.flat());
  }

  const described = factors.flatMap(([h, v], c) => [ids[c], h * 16 + v, 0]);
  return join(
    SOI,
    segment(DQT, [0], new Array(64).fill(2)),
    segment(scans?.[0].last === 0 ? SOF2 : SOF0, [8], u16(height), u16(width), [factors.length], described),
    segment(DHT, [0], DC_TABLE, [0x10], AC_TABLE),
    segment(DRI, u16(restartInterval)),
    ...(scans ?? [{ components: [...factors.keys()] }]).map(scanBytes),
    EOI,
  );
}

export const separateScans = (numComponents) => Array.from({ length: numComponents }, (_, c) => ({ components: [c] }));

export function progressiveScans(numComponents, split = 5) {
  const all = Array.from({ length: numComponents }, (_, c) => c);
  const each = (first, last, high, low) => all.map((c) => ({ components: [c], first, last, high, low }));
  return [
    { components: all, first: 0, last: 0, high: 0, low: 1 },
    ...each(1, split, 0, 2),
    ...each(split + 1, 63, 0, 2),
    ...each(1, 63, 2, 1),
    ...each(0, 0, 1, 0),
    ...each(1, split, 1, 0),
    ...each(split + 1, 63, 1, 0),
  ];
}

/** From a description such as `2x2 1x1 1x1`. */
export const factorsOf = (text) => text.split(" ").map((factor) => factor.split("x").map(Number));
