import { Deflater } from "@scanline/codec-support";
import type { EncodeJob, SampleArray } from "@scanline/core";
import { packRows, type Workspace } from "@scanline/core/support";
import { filteredBytes, numSamples, type Pass, type PixelFormat, rowBytes } from "../pixel-format.js";
import type { EncodeKernels } from "./kernels.js";
import { chooseStrategy, type Estimates, levelFor } from "./strategy.js";

const BAND_BYTES = 512 * 1024;
/** How much of a band the estimates look at. */
const SAMPLE_BYTES = 32 * 1024;

/** Gathers the rows of each pass into bands, and filters and deflates each band in the way that suits it. */
export class BandEncoder {
  readonly #workspace: Workspace<EncodeKernels>;
  readonly #format: PixelFormat;
  readonly #job: EncodeJob;
  readonly #deflater: Deflater;
  /** The address of the band's rows, with room for one more above. */
  readonly #rows: number;

  constructor(workspace: Workspace<EncodeKernels>, format: PixelFormat, passes: readonly Pass[], job: EncodeJob) {
    this.#workspace = workspace;
    this.#format = format;
    this.#job = job;
    const longest = Math.max(...passes.map(({ width }) => rowBytes(format, width)));
    const capacity = Math.max(...passes.map((pass) => this.#rowsPerBand(pass) * (rowBytes(format, pass.width) + 1)));
    job.checkLimit("maxImageBytes", longest + 3 * capacity, "filtering the rows");
    this.#rows = workspace.allocate(longest + capacity) + longest;
    this.#deflater = new Deflater(workspace, capacity, filteredBytes(format, passes));
  }

  #rowsPerBand({ width, height }: Pass): number {
    return Math.min(height, Math.ceil(BAND_BYTES / (rowBytes(this.#format, width) + 1)));
  }

  /** Turns the samples of a pass, some whole rows at a time, into pieces of the stream, each valid until the next. */
  async *encode(pass: Pass, source: AsyncIterable<SampleArray>): AsyncGenerator<Uint8Array> {
    const length = rowBytes(this.#format, pass.width);
    const samplesPerRow = pass.width * numSamples(this.#format);
    this.#workspace.bytes.fill(0, this.#rows - length, this.#rows);
    let numLeft = pass.height;
    let numHeld = 0;
    for await (const samples of source) {
      for (let at = 0; at < samples.length; ) {
        const bandRows = Math.min(numLeft, this.#rowsPerBand(pass));
        const taken = samples.subarray(at, at + (bandRows - numHeld) * samplesPerRow);
        this.#store(taken, this.#rows + numHeld * length, samplesPerRow);
        at += taken.length;
        numHeld += taken.length / samplesPerRow;
        if (numHeld < bandRows) continue;
        const piece = await this.#encodeBand(numHeld, length);
        if (piece) yield piece;
        numLeft -= numHeld;
        numHeld = 0;
      }
    }
  }

  #store(samples: SampleArray, address: number, samplesPerRow: number): void {
    const { bytes, kernels } = this.#workspace;
    const { bitDepth: bitsPerSample } = this.#format;
    const source = new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
    if (bitsPerSample >= 8) bytes.set(source, address);
    else
      packRows(source, bytes.subarray(address), {
        bitsPerSample,
        samplesPerRow,
        numRows: source.length / samplesPerRow,
      });
    if (bitsPerSample === 16) kernels.swapBytePairs(address, address, source.length);
  }

  #encodeBand(numRows: number, length: number): Promise<Uint8Array | null> {
    const level = levelFor(this.#job.param.compressionQuality);
    const { predicts, seeks } = chooseStrategy(level, () => this.#estimate(numRows, length));
    this.#filter(0, numRows, length, predicts);
    const rows = this.#rows;
    this.#workspace.bytes.copyWithin(rows - length, rows + (numRows - 1) * length, rows + numRows * length);
    const stride = length + 1;
    const search = typeof seeks === "number" ? { depth: seeks, pixelBytes: rowBytes(this.#format, 1), stride } : seeks;
    return this.#deflater.deflate(numRows * stride, search, this.#job.checkpoint);
  }

  #estimate(numRows: number, length: number): Estimates {
    const stride = length + 1;
    const rowStep = Math.min(numRows, Math.ceil((numRows * stride) / SAMPLE_BYTES));
    const bits = (runsOnly: boolean) =>
      this.#workspace.kernels.estimateBits(this.#deflater.band, numRows, stride, rowStep, runsOnly);
    this.#filterSample(numRows, rowStep, length, false);
    const plain = bits(false);
    this.#filterSample(numRows, rowStep, length, true);
    return { plain, predicted: bits(false), predictedRuns: bits(true) };
  }

  /** Filters the rows that an estimate looks at, and the row above each. */
  #filterSample(numRows: number, rowStep: number, length: number, predicts: boolean): void {
    if (rowStep <= 2) this.#filter(0, numRows, length, predicts);
    else for (let y = rowStep >> 1; y < numRows; y += rowStep) this.#filter(y - 1, 2, length, predicts);
  }

  #filter(y: number, numRows: number, length: number, predicts: boolean): void {
    const [row, target] = [this.#rows + y * length, this.#deflater.band + y * (length + 1)];
    this.#workspace.kernels.filterRows(row, target, numRows, length, rowBytes(this.#format, 1), predicts);
  }
}
