import type { ByteRange, DecodeJob } from "@scanline/core";
import { endsEarly } from "../errors.js";
import { type Coding, planeBytes, segmentBytesOf } from "../structure/coding.js";
import type { FileContext } from "../structure/ifd-chain.js";
import { isSparse, type SegmentTable } from "../structure/segment-table.js";
import { Compression } from "../tags.js";

/** The parts of a read's job that a decode uses. An edit supplies its own. */
export type DecodeRequest = FileContext & Pick<DecodeJob, "region" | "wants" | "put" | "progress" | "spend">;

/** A strip or tile that has wanted pixels. */
export interface Segment {
  readonly index: number;
  /** For each plane, the bytes from `firstRow` on. */
  readonly ranges: readonly ByteRange[];
  /** The rows to decode. Those above the region are skipped where nothing is compressed. */
  readonly firstRow: number;
  readonly endRow: number;
}

/** The most offsets that are read at a time. */
const MAX_TABLE_ENTRIES = 8192;
/** The most that one prefetch asks a remote source for. */
const BATCH_BYTES = 4 * 2 ** 20;
const BATCH_SEGMENTS = 1024;
const MAX_STORED_GROWTH = 16;
const MAX_FRAMING_BYTES = 4096;
const MAX_WHOLE_TILE_BYTES = 2 ** 20;

/** Groups the segments under a region, so that each group is one short run of the table. */
function* tableRuns({ grid, planes }: Coding, { region }: DecodeRequest): Generator<number[]> {
  const maxSpan = Math.ceil(MAX_TABLE_ENTRIES / planes.length);
  let run: number[] = [];
  for (const index of grid.indicesUnder(region)) {
    if (index - (run[0] ?? index) >= maxSpan) {
      yield run;
      run = [];
    }
    run.push(index);
  }
  yield run;
}

/** Caps a segment's length far above what any encoder needs, so that segments cannot share one long run of empty codes. */
function withPlausibleLength(range: ByteRange, coding: Coding): ByteRange {
  if (coding.compression === Compression.Jpeg) return range;
  return { ...range, length: Math.min(range.length, segmentBytesOf(coding) * MAX_STORED_GROWTH + MAX_FRAMING_BYTES) };
}

function toSegment(coding: Coding, { region }: DecodeRequest, index: number, ranges: ByteRange[]): Segment {
  const { grid, planes, subsampling } = coding;
  const { y, height } = grid.areaOf(index);
  const endRow = Math.min(height, region.y + region.height - y);
  // Whole tiles of a row lie together, so that they take one request where their parts would take one each.
  const isReadWhole =
    coding.compression !== Compression.None || (grid.across > 1 && segmentBytesOf(coding) <= MAX_WHOLE_TILE_BYTES);
  if (isReadWhole)
    return { index, ranges: ranges.map((range) => withPlausibleLength(range, coding)), firstRow: 0, endRow };
  const firstRow = Math.floor(Math.max(0, region.y - y) / subsampling.y) * subsampling.y;
  const narrow = (range: ByteRange, plane: number): ByteRange => {
    if (isSparse(range)) return range;
    const [start, end] = [planeBytes(planes[plane]!, firstRow), planeBytes(planes[plane]!, endRow)];
    // The length of a lone strip is so often wrong that libtiff ignores it too.
    const length = grid.count === 1 ? end : Math.min(end, range.length);
    return { position: range.position + start, length: Math.max(0, length - start) };
  };
  return { index, ranges: ranges.map(narrow), firstRow, endRow };
}

async function* batches(coding: Coding, table: SegmentTable, request: DecodeRequest): AsyncGenerator<Segment[]> {
  const { grid, planes } = coding;
  for (const run of tableRuns(coding, request)) {
    const [first, span] = [run[0]!, run.at(-1)! - run[0]! + 1];
    const tables = await Promise.all(planes.map((_, plane) => table.read(request, plane * grid.count + first, span)));
    let [batch, numBytes]: [Segment[], number] = [[], 0];
    for (const index of run) {
      const ranges = tables.flatMap((entries) => entries[index - first] ?? []);
      const isListed = ranges.length === planes.length;
      if (!isListed || numBytes >= BATCH_BYTES || batch.length >= BATCH_SEGMENTS) {
        yield batch;
        [batch, numBytes] = [[], 0];
      }
      if (!isListed) throw endsEarly(`the image lists too few strips or tiles: it needs ${grid.count * planes.length}`);
      if (!request.wants(grid.areaOf(index))) continue;
      batch.push(toSegment(coding, request, index, ranges));
      for (const { length } of batch.at(-1)!.ranges) numBytes += length;
    }
    yield batch;
  }
}

/** The segments that a request needs, from the top, each announced to the stream before it is given. */
export async function* wantedSegments(
  coding: Coding,
  table: SegmentTable,
  request: DecodeRequest,
): AsyncGenerator<Segment> {
  for await (const batch of batches(coding, table, request)) {
    const ranges = batch.flatMap((segment) => segment.ranges).filter(({ length }) => length > 0);
    request.input.prefetch(ranges.map(({ position, length }) => ({ position, length: Math.min(length, BATCH_BYTES) })));
    yield* batch;
  }
}
