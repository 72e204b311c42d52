import { commonLength, MAX_MATCH, MIN_MATCH, numDistanceBits, WINDOW } from "./format";
import {
  distanceOf,
  endMatches,
  MATCH_BYTES,
  MATCHES,
  MATCHES_LIMIT,
  MAX_LITERALS,
  setMatch,
  spanOf,
  startOf,
} from "./match-list";

const HASH_BITS = 14;
const GOLDEN_RATIO: u32 = 0x9e3779b1;
/** Of a long match, only the ends are worth remembering: the middle can be found where it was copied from. */
const HEAD_BYTES: usize = 24;
const TAIL_BYTES: usize = 3;
/** A match gains nothing by being cut shorter than this. */
const CHEAP_LENGTH: usize = 8;
/** Roughly what a byte costs when no match covers it, and how much a match must save beyond its distance's bits. */
const BYTE_BITS = 4;
const MIN_GAIN = 3;

/** For each hash of four bytes its last position, and for each position how far back the same hash was. */
const HEADS = memory.data(4 << HASH_BITS);
const LINKS = memory.data(2 * <i32>WINDOW);
const OUT_OF_REACH: usize = 0xffff;

/** A position counts through the whole stream: it is an address plus this. */
let origin: usize = 0;
/** The address of the oldest byte that a match may copy. */
let oldest: usize = 0;

/** Forgets all earlier bytes. The first will be at `start`, with room for a window before it. */
export function startMatches(start: usize): void {
  memory.fill(HEADS, 0, 4 << HASH_BITS);
  origin = 0;
  oldest = start;
}

/** Moves the last of the bytes up to `end` in front of `start`, where the next ones will go. */
export function slideWindow(start: usize, end: usize): void {
  const length = min(WINDOW, end - oldest);
  oldest = start - length;
  origin += end - start;
  memory.copy(oldest, end - length, length);
}

function linkAt(at: usize): usize {
  return LINKS + 2 * ((at + origin) & (WINDOW - 1));
}

function headFor(at: usize): usize {
  return HEADS + 4 * ((load<u32>(at) * GOLDEN_RATIO) >> (32 - HASH_BITS));
}

/** How far back the last place with the same hash is. */
function lastSeen(at: usize): usize {
  return min(at + origin - load<u32>(headFor(at)), OUT_OF_REACH);
}

function remember(at: usize): void {
  const head = headFor(at);
  store<u16>(linkAt(at), lastSeen(at));
  store<u32>(head, at + origin);
}

/** The places in a run are all alike, so only its end is of use, and not even that if it goes on. */
function rememberMatch(start: usize, length: usize, isRun: bool): void {
  if (isRun && length === MAX_MATCH) return;
  const tail = start + length - TAIL_BYTES;
  if (!isRun) for (let at = start, stop = min(tail, start + HEAD_BYTES); at < stop; at++) remember(at);
  for (let i: usize = 0; i < TAIL_BYTES; i++) remember(tail + i);
}

/** Packs the bits that a match saves, its length and its distance, so that the greatest of several is the best. */
function rate(at: usize, distance: usize, limit: usize): i64 {
  const length = commonLength(at, at - distance, limit);
  const gain = <i32>length * BYTE_BITS - <i32>numDistanceBits(distance);
  return ((<i64>gain) << 32) | (length << 16) | distance;
}

function lengthIn(rating: i64): usize {
  return <u32>rating >> 16;
}

/**
 * Rates the pixel to the left, the one above, and up to `depth` other places. A longer match must also hold the four
 * bytes with which the best so far breaks off, and those are far rarer than the ones it starts with.
 */
function bestMatch(at: usize, limit: usize, pixelBytes: usize, stride: usize, depth: i32): i64 {
  const reach = min(WINDOW, at - oldest);
  let best: i64 = 0;
  if (pixelBytes <= reach) best = max(best, rate(at, pixelBytes, limit));
  if (lengthIn(best) === limit) return best;
  if (stride <= reach) best = max(best, rate(at, stride, limit));
  while (lengthIn(best) < limit) {
    const probe = at + max<usize>(lengthIn(best), 3) - 3;
    let rating: i64 = 0;
    for (let distance = lastSeen(probe); rating <= best; distance += load<u16>(linkAt(probe - distance))) {
      if (distance - 1 >= reach || depth-- === 0) return best;
      if (load<u32>(at) === load<u32>(at - distance)) rating = rate(at, distance, limit);
    }
    best = rating;
  }
  return best;
}

/** How many bytes, up to `limit`, are the same before two places. */
function commonLengthBefore(at: usize, earlier: usize, limit: usize): usize {
  let length: usize = 0;
  let same = 0;
  do {
    length += 16;
    same = i8x16.bitmask(i8x16.eq(v128.load(at - length), v128.load(earlier - length)));
  } while (same === 0xffff && length < limit);
  return min(length - 16 + clz(~(same << 16)), limit);
}

/**
 * Gives the bytes that two matches overlap in to the longer, since a length costs about its logarithm.
 * @returns Where the later match then starts.
 */
function shareOverlap(earlier: usize, laterStart: usize, laterEnd: usize): usize {
  const start = startOf(earlier);
  const end = start + spanOf(earlier);
  if (laterEnd - end <= end - start) return end;
  const border = min(end, max(laterStart, start + CHEAP_LENGTH));
  setMatch(earlier, start, border - start, distanceOf(earlier));
  return border;
}

/**
 * Lists the matches of a block, and returns where it ends. Each is taken as soon as it is found and then extended
 * backward, which mends most hasty choices for less than looking ahead would cost.
 */
export function findMatches(start: usize, end: usize, pixelBytes: usize, stride: usize, depth: i32): usize {
  let match = MATCHES;
  let stop = min(end, start + MAX_LITERALS);
  let at = start;
  for (let literals = start; at < stop && match < MATCHES_LIMIT; ) {
    const best = bestMatch(at, min(end - at, MAX_MATCH), pixelBytes, stride, depth);
    const length = lengthIn(best);
    if (length < MIN_MATCH || <i32>(best >> 32) < MIN_GAIN) {
      remember(at++);
      continue;
    }
    const distance = <usize>best & 0xffff;
    const room = min(min(at - start, at - distance - oldest), MAX_MATCH - length);
    let from = at - commonLengthBefore(at, at - distance, room);
    if (from < literals) {
      const previous = match - MATCH_BYTES;
      if (from >= startOf(previous) + MIN_MATCH) from = shareOverlap(previous, from, at + length);
      else {
        // Too little of the match before would be left.
        from = max(from, startOf(previous));
        match = previous;
      }
    }
    setMatch(match, from, at + length - from, distance);
    match += MATCH_BYTES;
    rememberMatch(at, length, distance <= pixelBytes);
    literals = at += length;
    stop = min(end, stop + length);
  }
  return endMatches(match, at);
}
