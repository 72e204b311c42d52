// The matches of the block that is being made, in order. The bytes between them are its literals.

/** Blocks this short follow the changes down a picture, and still outweigh their codes. */
const MAX_MATCHES = 4096;
export const MAX_LITERALS: usize = 32768;

export const MATCH_BYTES = 8;
export const MATCHES = memory.data(MATCH_BYTES * (MAX_MATCHES + 1));
export const MATCHES_LIMIT = MATCHES + MATCH_BYTES * MAX_MATCHES;

export function setMatch(match: usize, start: usize, length: usize, distance: usize): void {
  store<u32>(match, start);
  store<u16>(match, length, 4);
  store<u16>(match, distance, 6);
}

/** Ends the list with a match of no length, where the block ends. */
export function endMatches(match: usize, end: usize): usize {
  setMatch(match, end, 0, 0);
  return end;
}

export function startOf(match: usize): usize {
  return load<u32>(match);
}

export function spanOf(match: usize): u32 {
  return load<u16>(match, 4);
}

export function distanceOf(match: usize): u32 {
  return load<u16>(match, 6);
}
