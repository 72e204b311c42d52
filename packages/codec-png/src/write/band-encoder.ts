import { KernelPool, packRows, type Workspace } from "@scanline/codec-support";
import type { EncodeJob, SampleArray } from "@scanline/core";
import type { Band } from "@scanline/deflate";
import { wasm } from "../generated/encode.js";
import { numSamples, type Pass, type PixelFormat, rowBytes } from "../pixel-format.js";
import { chooseStrategy } from "./strategy.js";

/** See assembly/encode.kernels.ts. */
interface EncodeKernels {
  readonly memory: WebAssembly.Memory;
  filterRows(row: number, target: number, numRows: number, length: number, pixelBytes: number, predicts: boolean): void;
  estimateBits(start: number, numRows: number, stride: number, rowStep: number, runsOnly: boolean): number;
  swapBytePairs(source: number, target: number, length: number): void;
}

export const encodeKernels = new KernelPool<EncodeKernels>(wasm);

const BAND_BYTES = 512 * 1024;
/** How much of a band the estimates look at. */
const SAMPLE_BYTES = 32 * 1024;

/** Gathers the rows of a pass into bands, and filters each for deflate in the way that suits it. */
export class BandEncoder {
  readonly #workspace: Workspace<EncodeKernels>;
  readonly #format: PixelFormat;
  readonly #quality: number | null | undefined;
  // Addresses: of the rows with room for one more above, and of the band with and without prediction.
  readonly #rows: number;
  readonly #predicted: number;
  readonly #plain: number;

  constructor(workspace: Workspace<EncodeKernels>, format: PixelFormat, passes: readonly Pass[], job: EncodeJob) {
    this.#workspace = workspace;
    this.#format = format;
    this.#quality = job.param.compressionQuality;
    const longest = Math.max(...passes.map(({ width }) => rowBytes(format, width)));
    const capacity = Math.max(...passes.map((pass) => this.#rowsPerBand(pass) * (rowBytes(format, pass.width) + 1)));
    job.checkLimit("maxImageBytes", longest + 3 * capacity, "filtering the rows");
    this.#rows = workspace.allocate(longest + capacity) + longest;
    this.#predicted = workspace.allocate(capacity);
    this.#plain = workspace.allocate(capacity);
  }

  #rowsPerBand({ width, height }: Pass): number {
    return Math.min(height, Math.ceil(BAND_BYTES / (rowBytes(this.#format, width) + 1)));
  }

  /** Takes the samples of a pass, some whole rows at a time. */
  async *encode(pass: Pass, source: AsyncIterable<SampleArray>): AsyncGenerator<Band> {
    const length = rowBytes(this.#format, pass.width);
    const samplesPerRow = pass.width * numSamples(this.#format);
    const bandRows = this.#rowsPerBand(pass);
    this.#workspace.bytes.fill(0, this.#rows - length, this.#rows);
    let numHeld = 0;
    for await (const samples of source) {
      for (let at = 0; at < samples.length; ) {
        const taken = samples.subarray(at, at + (bandRows - numHeld) * samplesPerRow);
        this.#store(taken, this.#rows + numHeld * length, samplesPerRow);
        at += taken.length;
        numHeld += taken.length / samplesPerRow;
        if (numHeld < bandRows) continue;
        yield this.#filter(numHeld, length);
        numHeld = 0;
      }
    }
    if (numHeld > 0) yield this.#filter(numHeld, length);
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

  #filter(numRows: number, length: number): Band {
    const { bytes, kernels } = this.#workspace;
    const [rows, predicted, plain] = [this.#rows, this.#predicted, this.#plain];
    const pixelBytes = rowBytes(this.#format, 1);
    kernels.filterRows(rows, predicted, numRows, length, pixelBytes, true);
    kernels.filterRows(rows, plain, numRows, length, pixelBytes, false);
    bytes.copyWithin(rows - length, rows + (numRows - 1) * length, rows + numRows * length);

    const size = numRows * (length + 1);
    const rowStep = Math.min(numRows, Math.ceil(size / SAMPLE_BYTES));
    const { predicts, level, strategy } = chooseStrategy(
      (predicts, runsOnly) =>
        kernels.estimateBits(predicts ? predicted : plain, numRows, length + 1, rowStep, runsOnly),
      this.#quality,
    );
    const start = predicts ? predicted : plain;
    return { data: bytes.slice(start, start + size), level, strategy, transfer: true };
  }
}
