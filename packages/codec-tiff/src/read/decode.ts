import { kernelPool } from "../kernels.js";
import type { Coding } from "../structure/coding.js";
import type { SegmentTable } from "../structure/segment-table.js";
import { Compression } from "../tags.js";
import { checkDecodeCost } from "./costs.js";
import { decodeOldJpeg } from "./decode-old-jpeg.js";
import { type OpenSegment, SegmentDecoder } from "./segment-decoder.js";
import { type DecodeRequest, type Segment, wantedSegments } from "./wanted-segments.js";

/** Opens segments some way before they are decoded. What is open when the list fails is still given. */
async function* openAhead(segments: AsyncIterable<Segment>, decoder: SegmentDecoder): AsyncGenerator<OpenSegment> {
  const open: OpenSegment[] = [];
  try {
    for await (const segment of segments) {
      if (open.push(decoder.open(segment)) > decoder.lookAhead) yield open.shift()!;
    }
  } catch (error) {
    yield* open;
    throw error;
  }
  yield* open;
}

/** Decodes the segments under a request's region, and no others. Returns where in the file the last of them ends. */
export async function decodeRegion(
  request: DecodeRequest,
  coding: Coding,
  table: SegmentTable,
  raw = false,
): Promise<number> {
  await checkDecodeCost(request, coding);
  if (coding.compression === Compression.OldJpeg) return decodeOldJpeg(request, coding, table, raw);
  return kernelPool.use(async (workspace) => {
    const decoder = new SegmentDecoder(request, workspace, coding, raw);
    let end = 0;
    for await (const segment of openAhead(wantedSegments(coding, table, request), decoder)) {
      await decoder.decode(segment);
      for (const { position, length } of segment.ranges) end = Math.max(end, position + length);
    }
    return end;
  });
}
