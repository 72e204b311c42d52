import type { ByteRange } from "@scanline/core";
import type { Span } from "./block.js";

/** Fetching a gap of this size always costs less than another request. */
const FREE_GAP = 16 * 1024;
/** Wider gaps are fetched only to get down to this many requests, and only within a share of the wanted bytes. */
const FEW_REQUESTS = 4;
const MAX_WASTE_SHARE = 0.5;

/**
 * Turns ranges in any order into few requests, in the order of the file. Ranges that make no sense are left out.
 * @param allowance - So many bytes in all may be fetched, however few are wanted, if that gets down to few requests.
 */
export function mergeRanges(ranges: readonly ByteRange[], fileEnd: number, allowance: number): Span[] {
  const sorted = ranges
    .map(({ position, length }) => ({ start: position, end: Math.min(position + Math.floor(length), fileEnd) }))
    .filter(({ start, end }) => Number.isSafeInteger(start) && start >= 0 && end > start)
    .sort((a, b) => a.start - b.start);
  const spans = join(sorted, (_index, gap) => gap <= FREE_GAP);
  const bridged = new Set(affordableGaps(spans, allowance).map(({ index }) => index));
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

/** The narrowest gaps, each with the index of the span that follows it. */
function affordableGaps(spans: readonly Span[], allowance: number): { index: number; size: number }[] {
  const gaps = spans
    .slice(1)
    .map(({ start }, before) => ({ index: before + 1, size: start - spans[before]!.end }))
    .sort((a, b) => a.size - b.size)
    .slice(0, Math.max(0, spans.length - FEW_REQUESTS));
  const wanted = spans.reduce((sum, { start, end }) => sum + end - start, 0);
  if (gaps.reduce((sum, { size }) => sum + size, wanted) < allowance) return gaps;
  let budget = MAX_WASTE_SHARE * wanted;
  return gaps.filter(({ size }) => {
    budget -= size;
    return budget >= 0;
  });
}
