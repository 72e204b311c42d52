import type { DecodeJob, PixelBlock } from "@scanline/core";
import { corrupt, KernelPool, unpackRows, type Workspace } from "@scanline/core/support";
import { wasm } from "../generated/decode.js";
import { numSamples, type Pass, rowBytes } from "../pixel-format.js";
import type { Header } from "./header.js";

/** See assembly/decode.kernels.ts. */
interface DecodeKernels {
  readonly memory: WebAssembly.Memory;
  unfilterRows(
    source: number,
    row: number,
    numRows: number,
    length: number,
    stride: number,
    pixelBytes: number,
  ): number;
  swapBytePairs(source: number, target: number, length: number): void;
}

export const decodeKernels = new KernelPool<DecodeKernels>(wasm);

/** Rows are worked on in batches that stay in the processor's cache from the inflater to the destination. */
const BATCH_BYTES = 128 * 1024;
/** The kernel is fastest on multiples of this many rows, and needs this much padding after each. */
const KERNEL_ROWS = 4;
const PADDING_BYTES = 32;

/** Turns the inflated bytes of some passes, split anywhere, into rows of samples, and puts those that are wanted. */
export class RowDecoder {
  readonly #workspace: Workspace<DecodeKernels>;
  readonly #header: Header;
  readonly #passes: readonly Pass[];
  readonly #job: DecodeJob;
  readonly #batchRows: number;
  // Addresses: of the rows as inflated, of the rows unfiltered with room for one above and one below, and of their samples.
  readonly #filtered: number;
  readonly #rows: number;
  readonly #samples: number;
  #numHeld = 0;
  #passIndex = 0;
  #y = 0;
  #isPassStarted = false;

  constructor(workspace: Workspace<DecodeKernels>, header: Header, passes: readonly Pass[], job: DecodeJob) {
    this.#workspace = workspace;
    this.#header = header;
    this.#passes = passes;
    this.#job = job;
    const width = Math.max(...passes.map((pass) => pass.width));
    const height = Math.max(...passes.map((pass) => pass.height));
    const length = rowBytes(header, width);
    const stride = length + PADDING_BYTES;
    const sampleStride = Math.max(stride, width);
    const numRows = Math.min(height, KERNEL_ROWS * Math.ceil(BATCH_BYTES / KERNEL_ROWS / sampleStride));
    const sampleBytes = header.bitDepth === 8 && !header.isCgBI ? 0 : numRows * sampleStride;
    job.checkLimit("maxImageBytes", 2 * (numRows + 1) * stride + sampleBytes, `decoding rows of ${width} pixels`);
    this.#batchRows = numRows;
    this.#filtered = workspace.allocate(numRows * (length + 1));
    this.#rows = workspace.allocate((numRows + 2) * stride) + stride;
    this.#samples = workspace.allocate(sampleBytes);
  }

  get isDone(): boolean {
    return this.#passIndex === this.#passes.length;
  }

  /** Returns how many of the bytes were left over after the last row. */
  async push(bytes: Uint8Array): Promise<number> {
    let at = 0;
    while (at < bytes.length && !this.isDone) {
      const pass = this.#passes[this.#passIndex]!;
      const length = rowBytes(this.#header, pass.width);
      if (!this.#isPassStarted) this.#startPass(pass, length);
      const room = Math.min(this.#batchRows, pass.height - this.#y) * (length + 1) - this.#numHeld;
      const taken = bytes.subarray(at, at + room);
      this.#workspace.bytes.set(taken, this.#filtered + this.#numHeld);
      this.#numHeld += taken.length;
      at += taken.length;
      if (this.#numHeld > length) await this.#decodeRows(pass, length);
      if (this.#y === pass.height) this.#endPass();
    }
    return bytes.length - at;
  }

  #startPass(pass: Pass, length: number): void {
    this.#workspace.bytes.fill(0, this.#rows - length - PADDING_BYTES, this.#rows);
    if (this.#header.interlace) this.#job.startPass(pass.index, pass);
    this.#isPassStarted = true;
  }

  #endPass(): void {
    this.#job.endPass();
    this.#passIndex++;
    this.#y = 0;
    this.#isPassStarted = false;
  }

  async #decodeRows(pass: Pass, length: number): Promise<void> {
    const { bytes, kernels } = this.#workspace;
    const [filtered, rows, job] = [this.#filtered, this.#rows, this.#job];
    const numRows = Math.floor(this.#numHeld / (length + 1));
    const stride = length + PADDING_BYTES;
    const height = kernels.unfilterRows(filtered, rows, numRows, length, stride, rowBytes(this.#header, 1));
    const { x, width, periodX, periodY } = pass;
    const area = { x, y: pass.y + this.#y * periodY, width, height, periodX, periodY };
    if (height > 0 && job.wants(area)) await job.put(Object.assign(this.#toSamples(width, height, stride), area));
    else await job.checkpoint();
    const end = filtered + height * (length + 1);
    if (height < numRows) throw corrupt(`row ${area.y + height * periodY} has the unknown filter type ${bytes[end]}`);
    bytes.copyWithin(rows - stride, rows + (height - 1) * stride, rows + height * stride);
    bytes.copyWithin(filtered, end, filtered + this.#numHeld);
    this.#numHeld -= end - filtered;
    this.#y += height;
  }

  /** The unfiltered rows must stay as they are, since the next row is predicted from the last. */
  #toSamples(width: number, numRows: number, stride: number): Pick<PixelBlock, "data" | "rowStride"> {
    const workspace = this.#workspace;
    const { bitDepth, isCgBI } = this.#header;
    const rows = workspace.view(this.#rows, numRows * stride);
    if (bitDepth < 8) {
      const data = workspace.view(this.#samples, numRows * width);
      unpackRows(rows, data, { bitsPerSample: bitDepth, samplesPerRow: width, numRows, stride });
      return { data, rowStride: width };
    }
    if (bitDepth === 8 && !isCgBI) return { data: rows, rowStride: stride };
    const rowStride = (stride * 8) / bitDepth;
    const data = new (bitDepth === 16 ? Uint16Array : Uint8Array)(rows.buffer, this.#samples, numRows * rowStride);
    if (bitDepth === 16) workspace.kernels.swapBytePairs(this.#rows, this.#samples, rows.length);
    else data.set(rows);
    if (isCgBI) swapRedAndBlue(data, width, rowStride, numSamples(this.#header));
    return { data, rowStride };
  }
}

function swapRedAndBlue(samples: Uint8Array | Uint16Array, width: number, rowStride: number, numBands: number): void {
  for (let start = 0; start < samples.length && numBands >= 3; start += rowStride) {
    for (let i = start; i < start + width * numBands; i += numBands) {
      const blue = samples[i]!;
      samples[i] = samples[i + 2]!;
      samples[i + 2] = blue;
    }
  }
}
