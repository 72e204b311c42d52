import { bytesOf } from "@scanline/codec-support";
import type { CodecContext, Dimension, SampleArray } from "@scanline/core";
import { reverseBits } from "../bytes.js";
import type { Compress, OnShare } from "../compression/scheme.js";
import { schemeOf } from "../compression/schemes.js";
import { FREE_BYTES, type TiffWorkspace } from "../kernels.js";
import { extractBand } from "../samples/planes.js";
import { RowCodec } from "../samples/row-codec.js";
import { type Coding, planeBytes, rowsPerStep, segmentBytesOf } from "../structure/coding.js";

/** The pixels of one segment, as far as the image reaches. Indices count samples. */
export interface SegmentPixels extends Dimension {
  readonly data: SampleArray;
  readonly offset: number;
  readonly rowStride: number;
}

/** Takes a compressed segment, which it must be done with when it settles. `index` counts through all planes. */
export type SegmentSink = (index: number, bytes: Uint8Array) => Promise<void>;

interface Pending {
  readonly index: number;
  readonly buffer: Uint8Array;
  readonly compressed: Promise<Uint8Array>;
}

/** Beyond the image, its edge is repeated this far, lest JPEG's blocks ring. */
const EDGE_PIXELS = 16;
const BYTES_IN_FLIGHT = 4 * 2 ** 20;
const MAX_IN_FLIGHT = 16;
/** An image of few segments still reports its progress this often. */
const MIN_STEPS = 16;

export function checkSegmentSize({ checkLimit }: CodecContext, coding: Coding): void {
  if (segmentBytesOf(coding) > FREE_BYTES) checkLimit("maxImageBytes", segmentBytesOf(coding), "one strip or tile");
}

/** Compresses the segments of one image, several at a time where the compression allows, and delivers them in order. */
export class SegmentEncoder {
  readonly #context: CodecContext;
  readonly #coding: Coding;
  readonly #sink: SegmentSink;
  readonly #planes: readonly { readonly compress: Compress; readonly rows: RowCodec }[];
  readonly #maxRows: number;
  readonly #maxPending: number;
  readonly #pixels: SampleArray;
  readonly #band: SampleArray;
  readonly #pending: Pending[] = [];
  readonly #spare: Uint8Array[] = [];

  constructor(
    context: CodecContext,
    workspace: TiffWorkspace,
    coding: Coding,
    quality: number | undefined,
    sink: SegmentSink,
  ) {
    const { grid, type, planes } = coding;
    const scheme = schemeOf(coding.compression);
    const segmentBytes = segmentBytesOf(coding);
    checkSegmentSize(context, coding);
    this.#context = context;
    this.#coding = coding;
    this.#sink = sink;
    this.#maxRows = Math.min(rowsPerStep(coding), Math.ceil((grid.across * grid.height) / MIN_STEPS));
    this.#maxPending = scheme.compressesConcurrently
      ? Math.min(MAX_IN_FLIGHT, Math.floor(BYTES_IN_FLIGHT / segmentBytes))
      : 0;
    this.#planes = planes.map((plane) => ({
      compress: scheme.compressor({ context, workspace, coding, plane }, quality),
      rows: new RowCodec(workspace, coding, plane, this.#maxRows),
    }));
    this.#pixels = type.createSamples(grid.segmentWidth * this.#maxRows);
    this.#band = type.createSamples(
      planes.length > 1 ? Math.ceil((grid.segmentWidth * this.#maxRows) / type.numBands) : 0,
    );
  }

  /**
   * The pixels may be reused once this settles, although the segment may reach the sink only later.
   * @param onPacked - Told what share of the segment's rows is ready for compression.
   * @param onCompressed - Told the share compressed, of a segment so large that no other is under way beside it.
   */
  async encode(index: number, pixels: SegmentPixels, onPacked?: OnShare, onCompressed?: OnShare): Promise<void> {
    const { grid, planes } = this.#coding;
    const numRows = grid.rowsIn(index);
    const buffers = planes.map(() => this.#spare.pop() ?? this.#newBuffer());
    for (let row = 0; row < numRows; row += this.#maxRows) {
      this.#packRows(pixels, row, Math.min(this.#maxRows, numRows - row), buffers);
      onPacked?.(Math.min(1, (row + this.#maxRows) / numRows));
      await this.#context.checkpoint();
    }
    for (const [plane, buffer] of buffers.entries()) {
      const rows = buffer.subarray(0, planeBytes(planes[plane]!, numRows));
      const compressed = this.#planes[plane]!.compress(rows, rows.length > BYTES_IN_FLIGHT ? onCompressed : undefined);
      // The write may end before it gets to this one.
      compressed.catch(() => {});
      this.#pending.push({ index: plane * grid.count + index, buffer, compressed });
      await this.#deliver(this.#maxPending);
    }
  }

  /** Waits until the sink has had every segment. */
  flush(): Promise<void> {
    return this.#deliver(0);
  }

  #newBuffer(): Uint8Array {
    const { grid, planes } = this.#coding;
    return new Uint8Array(planes.reduce((most, plane) => Math.max(most, planeBytes(plane, grid.segmentHeight)), 0));
  }

  async #deliver(numLeft: number): Promise<void> {
    while (this.#pending.length > numLeft) {
      const { index, buffer, compressed } = this.#pending.shift()!;
      const bytes = await compressed;
      await this.#sink(index, this.#coding.isBitReversed ? reverseBits(bytes) : bytes);
      this.#spare.push(buffer);
    }
  }

  #packRows(source: SegmentPixels, firstRow: number, numRows: number, buffers: readonly Uint8Array[]): void {
    const { planes } = this.#coding;
    const pixels = this.#gather(source, firstRow, numRows);
    for (const [index, { rowBytes }] of planes.entries()) {
      const samples = planes.length > 1 ? this.#band.subarray(0, pixels.length / planes.length) : pixels;
      if (samples !== pixels) extractBand(pixels, index, planes.length, samples);
      buffers[index]!.set(this.#planes[index]!.rows.encode(bytesOf(samples), numRows), firstRow * rowBytes);
    }
  }

  /** Rows of the segment's full width, one after another. */
  #gather({ data, offset, rowStride, width, height }: SegmentPixels, firstRow: number, numRows: number): SampleArray {
    const { numBands } = this.#coding.type;
    const rowLength = this.#coding.grid.segmentWidth * numBands;
    const length = width * numBands;
    const start = offset + firstRow * rowStride;
    if (length === rowLength && rowStride === rowLength && firstRow + numRows <= height) {
      return data.subarray(start, start + numRows * rowLength);
    }
    const rows = this.#pixels.subarray(0, numRows * rowLength) as Uint8Array;
    if (length < rowLength || firstRow + numRows > height) bytesOf(rows).fill(0);
    const edgeEnd = Math.min(rowLength, length + EDGE_PIXELS * numBands);
    for (let y = firstRow, at = 0; y < Math.min(firstRow + numRows, height + EDGE_PIXELS); y++, at += rowLength) {
      const from = offset + Math.min(y, height - 1) * rowStride;
      rows.set(data.subarray(from, from + length) as Uint8Array, at);
      for (let i = at + length; i < at + edgeEnd; i++) rows[i] = rows[i - numBands]!;
    }
    return rows;
  }
}
