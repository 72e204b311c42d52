import { FREE_BYTES, kernelPool, STEP_BYTES } from "../kernels.js";
import { type Coding, rowsPerStep } from "../structure/coding.js";
import type { SegmentTable } from "../structure/segment-table.js";
import { Compression } from "../tags.js";
import { type OpenSegment, SegmentDecoder } from "./segment-decoder.js";
import { type DecodeRequest, type Segment, wantedSegments } from "./wanted-segments.js";

/** A step's rows lie in the queue, in two blocks of the workspace, and among the interleaved pixels. */
const COPIES_OF_ROWS = 4;
const MAX_PLANE_STATE_BYTES = 8 * 2 ** 20;

/** A small region can still lie under vast segments, which a few bytes are enough to claim. */
async function checkCost(request: DecodeRequest, coding: Coding): Promise<void> {
  const { grid, type, planes, compression } = coding;
  const { region, limits, input, checkLimit } = request;
  const rowBytes = grid.segmentWidth * type.bytesPerPixel;
  const planeState = STEP_BYTES + Math.min((rowBytes * grid.segmentHeight) / planes.length, MAX_PLANE_STATE_BYTES);
  const memory = rowBytes * rowsPerStep(coding) * COPIES_OF_ROWS + (planes.length - 1) * planeState;
  if (memory > FREE_BYTES) checkLimit("maxImageBytes", memory, "decoding rows of this image");
  const under = grid.under(region);
  const top = compression === Compression.None ? region.y : under.y * grid.segmentHeight;
  const work = under.width * rowBytes * (region.y + region.height - top);
  const claimed = Math.max(work > limits.maxImageBytes ? work : 0, rowBytes > FREE_BYTES ? rowBytes : 0);
  if (claimed <= FREE_BYTES) return;
  let length = await input.length();
  if (length < 0) {
    const needed = Math.ceil(claimed / limits.maxExpansion);
    if (needed < Number.MAX_SAFE_INTEGER && (await input.readAt(needed, 1)).length > 0) return;
    length = Math.max(1, await input.length());
  }
  checkLimit("maxExpansion", claimed / length, "the ratio of the pixels to the file");
}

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
  await checkCost(request, coding);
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
