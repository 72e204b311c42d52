import type { CodecContext, Dimension, SampleArray } from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { reverseBits } from "../bytes.js";
import { compressionOf } from "../compression/compressions.js";
import type { Compress, OnShare } from "../compression/scheme.js";
import { FREE_BYTES, type TiffWorkspace } from "../kernels.js";
import { extractBand } from "../samples/planes.js";
import { RowCodec } from "../samples/row-codec.js";
import { type Coding, codingFor, planeBytes, rowsPerStep, segmentBytesOf } from "../structure/coding.js";

/** The pixels of one segment, as far as the image reaches. Indices count samples. */
export interface SegmentPixels extends Dimension {
  readonly data: SampleArray;
  readonly offset: number;
  readonly rowStride: number;
}

/** Stores a compressed segment. The bytes may be reused once its promise settles. `index` counts through all planes. */
export type SegmentSink = (index: number, bytes: Uint8Array) => Promise<void>;

/** The edge pixels are repeated this far into a tile's padding, so that JPEG shows no ringing there. */
const EDGE_PIXELS = 16;
/** Compressing a smaller segment is too quick to be worth reports of its own. */
const MIN_BYTES_WITH_PROGRESS = 2 ** 20;
const PACKING_SHARE = 0.5;
/** An image of few segments still reports its progress this often. */
const MIN_STEPS = 16;

export function checkSegmentSize({ checkLimit }: CodecContext, coding: Coding): void {
  if (segmentBytesOf(coding) > FREE_BYTES) checkLimit("maxImageBytes", segmentBytesOf(coding), "one strip or tile");
}

/** Compresses the segments of one image. */
export class SegmentEncoder {
  readonly #context: CodecContext;
  readonly #coding: Coding;
  readonly #sink: SegmentSink;
  readonly #planes: readonly { readonly compress: Compress; readonly rows: RowCodec; readonly buffer: Uint8Array }[];
  readonly #maxRows: number;
  readonly #pixels: SampleArray;
  readonly #band: SampleArray;

  constructor(
    context: CodecContext,
    workspace: TiffWorkspace,
    stored: Coding,
    quality: number | undefined,
    sink: SegmentSink,
  ) {
    const scheme = compressionOf(context, stored.compression);
    const coding = codingFor(scheme, stored);
    const { grid, type, planes } = coding;
    checkSegmentSize(context, coding);
    this.#context = context;
    this.#coding = coding;
    this.#sink = sink;
    this.#maxRows = Math.min(rowsPerStep(coding), Math.ceil((grid.across * grid.height) / MIN_STEPS));
    this.#planes = planes.map((plane) => ({
      compress: scheme.compressor({ context, workspace, coding, plane }, quality),
      rows: new RowCodec(workspace, coding, plane, this.#maxRows),
      buffer: new Uint8Array(planeBytes(plane, grid.segmentHeight)),
    }));
    this.#pixels = type.createSamples(grid.segmentWidth * this.#maxRows);
    this.#band = type.createSamples(
      planes.length > 1 ? Math.ceil((grid.segmentWidth * this.#maxRows) / type.numBands) : 0,
    );
  }

  async encode(index: number, pixels: SegmentPixels, onShare?: OnShare): Promise<void> {
    const { grid, planes, isBitReversed } = this.#coding;
    const numRows = grid.rowsIn(index);
    for (let row = 0; row < numRows; row += this.#maxRows) {
      this.#packRows(pixels, row, Math.min(this.#maxRows, numRows - row));
      onShare?.(PACKING_SHARE * Math.min(1, (row + this.#maxRows) / numRows));
      await this.#context.checkpoint();
    }
    const onCompressed = (share: number) => onShare?.(PACKING_SHARE + (1 - PACKING_SHARE) * share);
    for (const [plane, { compress, buffer }] of this.#planes.entries()) {
      const rows = buffer.subarray(0, planeBytes(planes[plane]!, numRows));
      const bytes = await compress(rows, rows.length >= MIN_BYTES_WITH_PROGRESS ? onCompressed : undefined);
      await this.#sink(plane * grid.count + index, isBitReversed ? reverseBits(bytes) : bytes);
    }
  }

  #packRows(source: SegmentPixels, firstRow: number, numRows: number): void {
    const { planes } = this.#coding;
    const pixels = this.#gather(source, firstRow, numRows);
    for (const [index, { rowBytes }] of planes.entries()) {
      const samples = planes.length > 1 ? this.#band.subarray(0, pixels.length / planes.length) : pixels;
      if (samples !== pixels) extractBand(pixels, index, planes.length, samples);
      const { buffer, rows } = this.#planes[index]!;
      buffer.set(rows.encode(bytesOf(samples), numRows), firstRow * rowBytes);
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
