import type { ByteRange, SampleArray } from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { reverseBits } from "../bytes.js";
import { decompressionOf } from "../compression/decompressions.js";
import { isConvertedByJpeg } from "../compression/jpeg.js";
import type { Decompress, DecompressionScheme, DecompressWhole, OnShare, Pieces } from "../compression/scheme.js";
import { endsEarly } from "../errors.js";
import { STEP_BYTES, type TiffWorkspace } from "../kernels.js";
import { interleave } from "../samples/planes.js";
import { RowCodec } from "../samples/row-codec.js";
import { ycbcrConverter } from "../samples/ycbcr.js";
import { type Coding, codingFor, planeBytes, rowsPerStep, segmentBytesOf } from "../structure/coding.js";
import { isSparse } from "../structure/segment-table.js";
import { Photometric } from "../tags.js";
import { ByteQueue } from "./byte-queue.js";
import { fillWithNoData } from "./no-data.js";
import type { DecodeRequest, Segment } from "./wanted-segments.js";

/** A segment whose planes are on their way. */
export interface OpenSegment extends Segment {
  /** Null for a plane that is not stored. */
  readonly queues: readonly (ByteQueue | null)[];
  readonly onShare: OnShare | undefined;
}

interface PlaneDecoder {
  readonly decompress: Decompress;
  readonly decompressWhole: DecompressWhole | undefined;
  readonly rows: RowCodec;
}

/** Up to this size, a segment is decompressed whole where that is quicker. A larger one streams. */
const MAX_WHOLE_BYTES = 4 * 2 ** 20;
const BYTES_AHEAD = 8 * 2 ** 20;
const MAX_SEGMENTS_AHEAD = 8;

/** Decodes the segments of one image, a few rows at a time and all planes in step. */
export class SegmentDecoder {
  /** How many segments are worth opening before the one that is being decoded. */
  readonly lookAhead: number;
  readonly #request: DecodeRequest;
  readonly #coding: Coding;
  readonly #scheme: DecompressionScheme;
  readonly #maxRows: number;
  readonly #planes: readonly PlaneDecoder[];
  readonly #convert: ((pixels: SampleArray) => void) | undefined;
  #pixels: SampleArray | undefined;

  /** @param raw - Whether YCbCr is to stay as it is. */
  constructor(request: DecodeRequest, workspace: TiffWorkspace, stored: Coding, raw: boolean) {
    this.#scheme = decompressionOf(request, stored.compression);
    const coding = codingFor(this.#scheme, stored);
    this.#request = request;
    this.#coding = coding;
    this.#maxRows = rowsPerStep(coding);
    const segmentBytes = segmentBytesOf(coding);
    const takesWhole = this.#scheme.wholeDecompressor && coding.grid.count > 1 && segmentBytes <= MAX_WHOLE_BYTES;
    this.lookAhead = takesWhole ? Math.min(MAX_SEGMENTS_AHEAD, Math.ceil(BYTES_AHEAD / segmentBytes)) : 0;
    this.#planes = coding.planes.map((plane) => {
      const setup = { context: request, workspace, coding, plane };
      return {
        decompress: this.#scheme.decompressor(setup, raw),
        decompressWhole: takesWhole ? this.#scheme.wholeDecompressor?.(setup) : undefined,
        rows: new RowCodec(workspace, coding, plane, this.#maxRows / plane.rowSpan),
      };
    });
    const isYCbCr = coding.photometric === Photometric.YCbCr && !isConvertedByJpeg(coding);
    this.#convert = isYCbCr && !raw ? ycbcrConverter(coding) : undefined;
  }

  open(segment: Segment): OpenSegment {
    const numRows = this.#coding.grid.rowsIn(segment.index);
    const onShare = this.#progressOf(segment);
    const queues = segment.ranges.map((range, plane) =>
      isSparse(range)
        ? null
        : new ByteQueue(this.#decompress(range, plane, planeBytes(this.#coding.planes[plane]!, numRows), onShare)),
    );
    return { ...segment, queues, onShare };
  }

  async decode(segment: OpenSegment): Promise<void> {
    const { x, y, width, height } = this.#coding.grid.areaOf(segment.index);
    const rowStride = this.#coding.grid.segmentWidth * this.#coding.type.numBands;
    try {
      for (let row = segment.firstRow; row < segment.endRow; ) {
        const block = { x, y: y + row, width, height: await this.#numRowsReady(segment, segment.endRow - row) };
        const data = await this.#readRows(segment, block.height, this.#request.wants(block));
        await (data ? this.#request.put({ ...block, data, rowStride }) : this.#request.checkpoint());
        row += block.height;
        segment.onShare?.((row - segment.firstRow) / (segment.endRow - segment.firstRow));
      }
      if (!this.#scheme.hasChecksum || (segment.endRow < height && this.lookAhead === 0)) return;
      for (const queue of segment.queues) await queue?.drain();
    } finally {
      for (const queue of segment.queues) await queue?.close();
    }
  }

  /** Core counts the pixels that land, but much of the work on a large segment may come before any does. */
  #progressOf({ index }: Segment): OnShare | undefined {
    if (segmentBytesOf(this.#coding) <= MAX_WHOLE_BYTES) return undefined;
    const { grid } = this.#coding;
    const { x, y, width, height } = grid.under(this.#request.region);
    const numBefore = (Math.floor(index / grid.across) - y) * width + (index % grid.across) - x;
    return (share) => this.#request.progress((numBefore + share) / (width * height));
  }

  #decompress(range: ByteRange, plane: number, length: number, onShare: OnShare | undefined): Pieces {
    const { decompress, decompressWhole } = this.#planes[plane]!;
    if (!decompressWhole || range.length > 2 * MAX_WHOLE_BYTES) return decompress(this.#pieces(range), length, onShare);
    const compressed = this.#request.input.readAt(range.position, range.length);
    return decompressWhole(
      compressed.then((bytes) => this.#inFillOrder(bytes)),
      length,
    );
  }

  async *#pieces({ position, length }: ByteRange): Pieces {
    for (let done = 0; done < length; ) {
      const piece = await this.#request.input.readAt(position + done, Math.min(STEP_BYTES, length - done), 1);
      if (piece.length === 0) return;
      done += piece.length;
      yield this.#inFillOrder(piece);
    }
  }

  #inFillOrder(bytes: Uint8Array): Uint8Array {
    return this.#coding.isBitReversed ? reverseBits(bytes) : bytes;
  }

  /** As many rows as have arrived, so that a slow source shows them early and a broken one loses none. */
  async #numRowsReady({ queues }: OpenSegment, numLeft: number): Promise<number> {
    const { planes, subsampling } = this.#coding;
    const numBytes = (await queues[0]?.available()) ?? Number.POSITIVE_INFINITY;
    const numGroups = Math.max(1, Math.floor(numBytes / planeBytes(planes[0]!, subsampling.y)));
    return Math.min(numGroups * subsampling.y, this.#maxRows, numLeft);
  }

  async #readRows(segment: OpenSegment, numRows: number, isWanted: boolean): Promise<SampleArray | null> {
    const { planes, subsampling } = this.#coding;
    const isInterleaved = planes.length === 1 && subsampling.x * subsampling.y === 1;
    if (segment.queues.includes(null)) this.#fillSparse(numRows);
    for (const [index, queue] of segment.queues.entries()) {
      if (!queue) continue;
      const plane = planes[index]!;
      const bytes = await queue.take(planeBytes(plane, numRows));
      if (!bytes) throw this.#endsEarly(segment, index);
      if (!isWanted) continue;
      const samples = this.#planes[index]!.rows.decode(bytes, bytes.length / plane.rowBytes);
      if (!isInterleaved) interleave(samples, index, this.#pixelsFor(numRows), numRows, this.#coding);
      else if (this.#convert) bytesOf(this.#pixelsFor(numRows)).set(bytesOf(samples));
      else return samples;
    }
    if (isWanted && segment.queues[0]) this.#convert?.(this.#pixelsFor(numRows));
    return isWanted ? this.#pixelsFor(numRows) : null;
  }

  #pixelsFor(numRows: number): SampleArray {
    const { grid, type } = this.#coding;
    this.#pixels ??= type.createSamples(grid.segmentWidth * this.#maxRows);
    return this.#pixels.subarray(0, grid.segmentWidth * numRows * type.numBands);
  }

  #fillSparse(numRows: number): void {
    this.#request.warn("sparse-image", "some strips or tiles are not stored, and read as having no data");
    fillWithNoData(this.#pixelsFor(numRows), this.#coding);
  }

  #endsEarly({ index, ranges }: Segment, plane: number): Error {
    const { isTiled, count } = this.#coding.grid;
    return endsEarly(
      `the data of ${isTiled ? "tile" : "strip"} ${plane * count + index} ends early`,
      ranges[plane]!.position,
    );
  }
}
