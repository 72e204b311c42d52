import type { EncodeJob, ImageTypeSpecifier, SampleArray } from "@scanline/core";
import type { Directory } from "@scanline/exif";
import type { OnShare } from "../compression/scheme.js";
import type { TiffWorkspace } from "../kernels.js";
import { transparentAlphaOf } from "../samples/alpha.js";
import type { Coding } from "../structure/coding.js";
import { SegmentEncoder, type SegmentPixels, type SegmentSink } from "./segment-encoder.js";

/** Which samples of a job's rows go into a directory: some of the bands, or one band as a 1-bit mask. */
export type BandPick = { readonly bands: readonly number[] } | { readonly maskBand: number };

/** One of the directories that a job's pixels are written to: the image, or its mask. */
export interface Layer {
  /** All fields but the table of segments. */
  readonly fields: Directory;
  /** Default: all bands, as they are. */
  readonly pick?: BandPick | undefined;
}

/** Copies the picked samples of a segment to `target`, with no padding between rows. */
function pickSamples(source: SegmentPixels, type: ImageTypeSpecifier, pick: BandPick, target: SampleArray): void {
  const { numBands } = type;
  const transparent = transparentAlphaOf(type);
  const { offset, rowStride, width, height } = source;
  const [input, output] = [source.data as Uint8Array, target as Uint8Array];
  const isMask = "maskBand" in pick;
  const bands = isMask ? [pick.maskBand] : pick.bands;
  for (let y = 0; y < height; y++) {
    for (const [index, band] of bands.entries()) {
      let from = offset + y * rowStride + band;
      const end = (y + 1) * width * bands.length;
      for (let to = y * width * bands.length + index; to < end; to += bands.length, from += numBands) {
        output[to] = isMask ? (input[from]! > transparent ? 1 : 0) : input[from]!;
      }
    }
  }
}

/** Compresses one layer's segments from rows in the job's type. */
export class LayerEncoder {
  readonly #coding: Coding;
  readonly #pick: BandPick | undefined;
  readonly #rowType: ImageTypeSpecifier;
  readonly #encoder: SegmentEncoder;
  #picked: SampleArray | undefined;

  constructor(job: EncodeJob, workspace: TiffWorkspace, coding: Coding, pick: BandPick | undefined, sink: SegmentSink) {
    this.#coding = coding;
    this.#pick = pick;
    this.#rowType = job.type;
    this.#encoder = new SegmentEncoder(job, workspace, coding, job.param.compressionQuality ?? undefined, sink);
  }

  /** @param rows - Whole rows of the image, from the segment's first row on. */
  encode(index: number, rows: SampleArray, onShare?: OnShare): Promise<void> {
    const { grid, type } = this.#coding;
    const { x, width, height } = grid.areaOf(index);
    const { numBands } = this.#rowType;
    const pixels = { data: rows, offset: x * numBands, rowStride: grid.width * numBands, width, height };
    if (!this.#pick) return this.#encoder.encode(index, pixels, onShare);
    this.#picked ??= type.createSamples(grid.segmentWidth * grid.segmentHeight);
    pickSamples(pixels, this.#rowType, this.#pick, this.#picked);
    const picked = { data: this.#picked, offset: 0, rowStride: width * type.numBands, width, height };
    return this.#encoder.encode(index, picked, onShare);
  }

  /** Encodes a segment whose samples are all 0. */
  encodeBlank(index: number): Promise<void> {
    const { grid, type } = this.#coding;
    const row = { data: type.createSamples(grid.segmentWidth), offset: 0, rowStride: 0, width: grid.segmentWidth };
    return this.#encoder.encode(index, { ...row, height: grid.rowsIn(index) });
  }
}
