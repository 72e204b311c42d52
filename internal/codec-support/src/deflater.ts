import type { KernelExports, Workspace } from "@scanline/core/support";

/** See assembly/deflate.kernels.ts of the deflate package. */
export interface DeflateKernels extends KernelExports {
  estimateBits(start: number, numRows: number, stride: number, rowStep: number, runsOnly: boolean): number;

  startMatches(start: number): void;
  findMatches(start: number, end: number, pixelBytes: number, stride: number, depth: number): number;
  findRuns(start: number, end: number): number;
  slideWindow(start: number, end: number): void;
  putBlock(start: number, end: number, isFinal: boolean): void;
  putStored(start: number, end: number, isFinal: boolean): void;
  adler32(checksum: number, start: number, end: number): number;

  startBits(): void;
  padToByte(): void;
  setOutput(address: number): void;
  getOutput(): number;
}

/** Levels are as in zlib: from 0, which only stores, to 9. */
export const MAX_LEVEL = 9;
export const DEFAULT_LEVEL = 6;
const DEPTHS = [0, 1, 2, 4, 8, 16, 24, 64, 128, 256];

/** How many places a search for a match tries. */
export const depthOf = (level: number): number => DEPTHS[level]!;

// RFC 1950: a header that says "deflate, with a window of 32 KiB", the blocks, and an Adler-32 of the data.
const HEADER = [0x78, 0x9c];
const WINDOW_BYTES = 32 * 1024;
const EMPTY_ADLER32 = 1;
/** A last block with fixed codes, which holds only its end. */
const EMPTY_BLOCK = [0x03, 0x00];

/** Output is held until there is this much, since each of a PNG's chunks costs 12 bytes. */
const MIN_PIECE_BYTES = 64 * 1024;
/** No block is more than six bytes longer than its data, and only a band's last has under 8 KiB of that. */
const maxDeflatedBytes = (length: number): number => length + Math.ceil(length / 1024) + 32;

/** How repeats are sought: not at all, as runs of one byte, or as matches among `depth` places that start alike. */
export type Search = "none" | "runs" | { readonly depth: number; readonly pixelBytes: number; readonly stride: number };

/**
 * Makes one zlib stream of bands of rows. Knowing where the pixels to the left and above are, it needs less
 * time than a general deflater, for a smaller result.
 */
export class Deflater {
  /** The address at which each band is to be put. */
  readonly band: number;
  readonly #workspace: Workspace<DeflateKernels>;
  readonly #output: number;
  #numLeft: number;
  #checksum = EMPTY_ADLER32;

  constructor(workspace: Workspace<DeflateKernels>, maxBandBytes: number, totalBytes: number) {
    this.#workspace = workspace;
    this.#numLeft = totalBytes;
    this.band = workspace.allocate(WINDOW_BYTES + maxBandBytes) + WINDOW_BYTES;
    this.#output = workspace.allocate(MIN_PIECE_BYTES + maxDeflatedBytes(maxBandBytes));
    workspace.kernels.startMatches(this.band);
    workspace.kernels.startBits();
    this.#putBytes(totalBytes > 0 ? HEADER : [...HEADER, ...EMPTY_BLOCK], this.#output);
  }

  /**
   * Deflates the band, with a `pause` after each block.
   * @returns The next piece of the stream, when one is ready. It is valid until the next call.
   */
  async deflate(length: number, search: Search, pause: (numDone: number) => unknown): Promise<Uint8Array | null> {
    const { kernels } = this.#workspace;
    const end = this.band + length;
    this.#numLeft -= length;
    for (let at = this.band; at < end; await pause(at - this.band)) at = this.#putBlock(at, end, search);
    this.#checksum = kernels.adler32(this.#checksum, this.band, end);
    if (this.#numLeft > 0) kernels.slideWindow(this.band, end);
    else {
      kernels.padToByte();
      this.#putBytes(
        [24, 16, 8, 0].map((shift) => this.#checksum >>> shift),
        kernels.getOutput(),
      );
    }
    const piece = this.#workspace.bytes.subarray(this.#output, kernels.getOutput());
    if (this.#numLeft > 0 && piece.length < MIN_PIECE_BYTES) return null;
    kernels.setOutput(this.#output);
    return piece;
  }

  /** Returns where the block ends. */
  #putBlock(start: number, bandEnd: number, search: Search): number {
    const { kernels } = this.#workspace;
    const isLastBand = this.#numLeft === 0;
    if (search === "none") {
      kernels.putStored(start, bandEnd, isLastBand);
      return bandEnd;
    }
    const end =
      search === "runs"
        ? kernels.findRuns(start, bandEnd)
        : kernels.findMatches(start, bandEnd, search.pixelBytes, search.stride, search.depth);
    kernels.putBlock(start, end, isLastBand && end === bandEnd);
    return end;
  }

  #putBytes(bytes: readonly number[], address: number): void {
    this.#workspace.bytes.set(bytes, address);
    this.#workspace.kernels.setOutput(address + bytes.length);
  }
}
