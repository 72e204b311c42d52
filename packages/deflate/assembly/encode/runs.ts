import { commonLength, MAX_MATCH } from "./format";
import { endMatches, MATCH_BYTES, MATCHES, MATCHES_LIMIT, MAX_LITERALS, setMatch } from "./match-list";

/** Shorter runs cost less as literals. */
const MIN_RUN: usize = 5;
/** How many of 16 bytes such a run can start at. */
const STEP = 17 - MIN_RUN;

/** Lists the runs of one byte, which is all that pays in a photograph's residuals. Returns where the block ends. */
export function findRuns(start: usize, end: usize): usize {
  let match = MATCHES;
  let stop = min(end, start + MAX_LITERALS);
  let at = start + 1;
  while (at + STEP < stop && match < MATCHES_LIMIT) {
    const repeats = i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(at - 1)));
    const twice = repeats & (repeats >> 1);
    const fiveTimes = twice & (twice >> 2) & (repeats >> 4);
    if (fiveTimes === 0) {
      at += STEP;
      continue;
    }
    at += ctz(fiveTimes);
    if (end - at < MIN_RUN) break;
    const length = commonLength(at, at - 1, min(end - at, MAX_MATCH));
    setMatch(match, at, length, 1);
    match += MATCH_BYTES;
    at += length;
    stop = min(end, stop + length);
  }
  return endMatches(match, match < MATCHES_LIMIT ? stop : at);
}
