/** The addresses of libwebp's tables VP8EntropyCost, VP8LevelFixedCosts and VP8EncBands in the build that we know. */
const BIT_COSTS: usize = 9344;
const FIXED_LEVEL_COSTS: usize = 9856;
const BANDS: usize = 13952;

/** The offsets of the fields of `VP8Residual`. */
const FIRST = 0;
const LAST = 4;
const LEVELS = 8;
const PROBABILITIES = 16;
const COST_TABLES = 24;

const NUM_CONTEXTS = 3;
const NUM_PROBABILITIES = 11;
const LAST_POSITION = 15;
/** From this level on, only the fixed part of the cost grows. */
const MAX_VARIABLE_LEVEL = 67;

function costAt(table: usize, index: i32): i32 {
  return load<u16>(table + 2 * index);
}

/** The probability that a block ends before a coefficient in this band. */
function endProbability(residual: usize, band: i32, context: i32): i32 {
  return load<u8>(load<usize>(residual, PROBABILITIES) + (band * NUM_CONTEXTS + context) * NUM_PROBABILITIES);
}

/** What a block's levels cost to code, in 256ths of a bit. */
export function residualCost(context: i32, residual: usize): i32 {
  const first = load<i32>(residual, FIRST);
  const last = load<i32>(residual, LAST);
  // The first position is 0 or 1, each of which is its own band.
  const probability = endProbability(residual, first, context);
  if (last < 0) return costAt(BIT_COSTS, probability);
  // In other contexts, the tables include the cost of not ending.
  let cost = costAt(BIT_COSTS, probability ^ 0xff) & -i32(context === 0);
  const levels = load<usize>(residual, LEVELS);
  const tables = load<usize>(residual, COST_TABLES);
  let position = first;
  do {
    const level = abs<i32>(load<i16>(levels + 2 * position));
    const table = load<usize>(tables + 4 * (position * NUM_CONTEXTS + context));
    cost += costAt(FIXED_LEVEL_COSTS, level) + costAt(table, min(level, MAX_VARIABLE_LEVEL));
    context = min(level, NUM_CONTEXTS - 1);
  } while (position++ < last);
  if (last === LAST_POSITION) return cost;
  return cost + costAt(BIT_COSTS, endProbability(residual, load<u8>(BANDS + position), context));
}
