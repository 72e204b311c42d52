import type { Rectangle } from "@scanline/core";
import { assembleJpeg } from "../compression/old-jpeg/assemble.js";
import { MAX_COMPONENTS } from "../compression/old-jpeg/fields.js";
import { unsupported } from "../errors.js";
import { FREE_BYTES } from "../kernels.js";
import { invertGray } from "../samples/row-codec.js";
import { ycbcrConverter } from "../samples/ycbcr.js";
import { type Coding, rowsPerStep, segmentBytesOf } from "../structure/coding.js";
import { checkTableSize, type SegmentTable, UNKNOWN_LENGTH } from "../structure/segment-table.js";
import { Photometric } from "../tags.js";
import type { DecodeRequest } from "./wanted-segments.js";

/** The share of the work that is done when the JPEG is decoded. */
const DECODING_SHARE = 0.9;

/** The parts of the image under a region, each with the row of the JPEG image at which it starts. */
function partsUnder({ grid }: Coding, region: Rectangle): (Rectangle & { top: number })[] {
  if (!grid.isTiled) return [{ ...region, x: 0, width: grid.width, top: region.y }];
  return [...grid.indicesUnder(region)].map((index) => ({ ...grid.areaOf(index), top: index * grid.segmentHeight }));
}

/** Decodes a region of an old-style JPEG image, whose segments make one JPEG. Returns where in the file they end. */
export async function decodeOldJpeg(
  request: DecodeRequest,
  coding: Coding,
  table: SegmentTable,
  raw: boolean,
): Promise<number> {
  const { grid, type, planes, photometric } = coding;
  if (
    type.numBands > MAX_COMPONENTS ||
    type.sampleFormat !== "unsigned" ||
    type.bitsPerSample.some((bits) => bits !== 8)
  )
    throw unsupported(`old-style JPEG compression of ${type} is not supported`);
  const numBytes = segmentBytesOf(coding) * grid.count;
  if (numBytes > FREE_BYTES) request.checkLimit("maxImageBytes", numBytes, "an old-style JPEG image");
  checkTableSize(request, grid.count * planes.length);
  const ranges = await table.read(request, 0, grid.count * planes.length);
  const reader = await request.openEmbedded("jpeg", await assembleJpeg(request, coding, ranges));
  const parts = partsUnder(coding, request.region);
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const { data } = await reader.readRaster(0, {
    sourceRegion: { x: 0, y: first.top, width: grid.segmentWidth, height: last.top + last.height - first.top },
    onProgress: ({ percentageDone }) => request.progress((DECODING_SHARE * percentageDone) / 100),
  });
  // The fields, and not JPEG's conventions, say what the samples mean.
  const toRgb = photometric === Photometric.YCbCr && !raw ? ycbcrConverter(coding) : undefined;
  const rowStride = grid.segmentWidth * type.numBands;
  const step = rowsPerStep(coding);
  for (const { top, ...part } of parts) {
    for (let row = 0; row < part.height; row += step) {
      const height = Math.min(step, part.height - row);
      const start = (top - first.top + row) * rowStride;
      const rows = data.subarray(start, start + height * rowStride);
      toRgb?.(rows);
      if (photometric === Photometric.WhiteIsZero) invertGray(rows, type.numBands, type);
      await request.put({ ...part, y: part.y + row, height, data: rows, rowStride });
    }
  }
  return ranges.reduce((end, { position, length }) => Math.max(end, Math.min(position + length, UNKNOWN_LENGTH)), 0);
}
