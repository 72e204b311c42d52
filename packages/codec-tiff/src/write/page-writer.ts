import type { ByteRange, EncodeJob } from "@scanline/core";
import { serializeIfd } from "@scanline/exif";
import { schemeOf } from "../compression/schemes.js";
import { changeLayout, makeRoom } from "../edit/change-layout.js";
import { kernelPool } from "../kernels.js";
import { tiffOptionsOf } from "../options.js";
import { type Coding, codingOf, planeBytes } from "../structure/coding.js";
import { checkTableSize, tableFields } from "../structure/segment-table.js";
import { planPage } from "./page-plan.js";
import { SegmentEncoder } from "./segment-encoder.js";
import { append, endOf, readingBack, type TiffFile } from "./tiff-file.js";

/** More than JPEG's tables, or any other compression's framing. */
const SEGMENT_OVERHEAD = 1024;
const ROW_OVERHEAD = 4;
const UNWRITTEN: ByteRange = { position: 0, length: 0 };

function mostBytesOf({ grid, planes: [plane], compression }: Coding): number {
  const numRows = grid.isTiled ? grid.count * grid.segmentHeight : grid.height;
  return (
    planeBytes(plane!, numRows) * schemeOf(compression).maxGrowth +
    numRows * ROW_OVERHEAD +
    grid.count * SEGMENT_OVERHEAD
  );
}

async function encodePixels(job: EncodeJob, { grid, type }: Coding, encoder: SegmentEncoder): Promise<void> {
  const rowStride = grid.width * type.numBands;
  for (let first = 0; first < grid.count; first += grid.across) {
    const { y, height } = grid.areaOf(first);
    const { data } = await job.getRows(y, height);
    for (let index = first; index < first + grid.across; index++) {
      const { x, width } = grid.areaOf(index);
      const pixels = { data, offset: x * type.numBands, rowStride, width, height };
      await encoder.encode(index, pixels, (share) => job.progress((index + share) / grid.count));
    }
  }
}

/** The segments of a blank image are all one, but for a short last strip. */
async function encodeBlank({ grid, type }: Coding, encoder: SegmentEncoder, ranges: ByteRange[]): Promise<void> {
  const row = { data: type.createSamples(grid.segmentWidth), offset: 0, rowStride: 0, width: grid.segmentWidth };
  const last = grid.count - 1;
  const distinct = grid.rowsIn(last) === grid.rowsIn(0) ? [0] : [0, last];
  for (const index of distinct) await encoder.encode(index, { ...row, height: grid.rowsIn(index) });
  ranges.fill(ranges[0]!, 1, distinct[1]);
}

async function writeSegments(job: EncodeJob, coding: Coding, ranges: ByteRange[]): Promise<void> {
  await kernelPool.use(async (workspace) => {
    const encoder = new SegmentEncoder(
      job,
      workspace,
      coding,
      job.param.compressionQuality ?? undefined,
      async (index, bytes) => {
        ranges[index] = await append(job.output, bytes);
      },
    );
    await (job.isBlank ? encodeBlank(coding, encoder, ranges) : encodePixels(job, coding, encoder));
  });
}

/** Appends an image, and then links it in at `index`. Its IFD goes first, where a reader from a network meets it first. */
export async function insertPage(file: TiffFile, index: number, given: EncodeJob): Promise<void> {
  const { job, fields } = planPage(given);
  const { output } = job;
  const coding = codingOf(fields, file.layout.littleEndian);
  checkTableSize(job, coding.grid.count);
  const ranges = new Array<ByteRange>(coding.grid.count).fill(UNWRITTEN);
  const serialize = (position: number) =>
    serializeIfd({ ...fields, ...tableFields(ranges, coding.grid, file.layout) }, file.layout, {
      position,
      next: file.positionOf(index),
    });
  if (tiffOptionsOf(job.param).bigTiff) await changeLayout(readingBack(job), file, { ...file.layout, bigTiff: true });
  await makeRoom(readingBack(job), file, serialize(await endOf(output)).bytes.length + mostBytesOf(coding));
  const position = await endOf(output);
  await output.writeAt(position, serialize(position).bytes);
  await writeSegments(job, coding, ranges);
  const { bytes, nextPointer } = serialize(position);
  await output.writeAt(position, bytes);
  await file.splice(output, index, 0, { position, nextPointer });
}
