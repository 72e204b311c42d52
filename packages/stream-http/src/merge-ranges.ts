import type { ByteRange } from "@scanline/core";
import type { Span } from "./block.js";

/** Fetching a gap of this size always costs less than another request. */
const FREE_GAP = 16 * 1024;
/** Wider gaps are fetched only to get down to this many requests, and only within a share of the wanted bytes. */
const FEW_REQUESTS = 4;
const MAX_WASTE_SHARE = 0.5;

/** Turns ranges in any order into few requests, in the order of the file. Ranges that make no sense are left out. */
export function mergeRanges(ranges: readonly ByteRange[], fileEnd: number): Span[] {
  const sorted = ranges
    .map(({ position, length }) => ({ start: position, end: Math.min(position + Math.floor(length), fileEnd) }))
    .filter(({ start, end }) => Number.isSafeInteger(start) && start >= 0 && end > start)
    .sort((a, b) => a.start - b.start);
  const spans = join(sorted, (_index, gap) => gap <= FREE_GAP);
  const bridged = affordableGaps(spans);
  return join(spans, (index) => bridged.has(index));
}

function join(spans: readonly Span[], joinsPrevious: (index: number, gap: number) => boolean): Span[] {
  const joined: { start: number; end: number }[] = [];
  for (const [index, { start, end }] of spans.entries()) {
    const last = joined.at(-1);
    if (last && joinsPrevious(index, start - last.end)) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

/** The narrowest gaps, each by the index of the span that follows it. */
function affordableGaps(spans: readonly Span[]): Set<number> {
  const gaps = spans.slice(1).map(({ start }, before) => ({ index: before + 1, size: start - spans[before]!.end }));
  let budget = MAX_WASTE_SHARE * spans.reduce((sum, { start, end }) => sum + end - start, 0);
  const chosen = new Set<number>();
  for (const { index, size } of gaps.sort((a, b) => a.size - b.size)) {
    budget -= size;
    if (budget < 0 || spans.length - chosen.size <= FEW_REQUESTS) break;
    chosen.add(index);
  }
  return chosen;
}
