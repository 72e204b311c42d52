import type { Workspace } from "@scanline/codec-support";
import { encodeIntegers } from "../records.js";
import type { EncodeKernels } from "./kernels.js";

// RFC 1950: a header that says "deflate, with a window of 32 KiB", the blocks, and an Adler-32 of the data.
const HEADER = [0x78, 0x9c];
const WINDOW_BYTES = 32 * 1024;
const EMPTY_ADLER32 = 1;
const ADLER32_BYTES = 4;

/** Output is held until there is this much, since each chunk costs 12 bytes. */
const MIN_PIECE_BYTES = 64 * 1024;
/** No block is more than six bytes longer than its data, and only a band's last has under 8 KiB of that. */
const maxDeflatedBytes = (length: number): number => length + Math.ceil(length / 1024) + 32;

/** How repeats are sought: not at all, as runs of one byte, or as matches among `depth` places that start alike. */
export type Search = "none" | "runs" | { readonly depth: number; readonly pixelBytes: number; readonly stride: number };

/**
 * Makes one zlib stream of bands of filtered rows. Knowing where the pixels to the left and above are, it needs less
 * time than a general deflater, for a smaller result.
 */
export class Deflater {
  /** The address at which each band is to be put. */
  readonly band: number;
  readonly #workspace: Workspace<EncodeKernels>;
  readonly #output: number;
  #numLeft: number;
  #checksum = EMPTY_ADLER32;

  constructor(workspace: Workspace<EncodeKernels>, maxBandBytes: number, totalBytes: number) {
    this.#workspace = workspace;
    this.#numLeft = totalBytes;
    this.band = workspace.allocate(WINDOW_BYTES + maxBandBytes) + WINDOW_BYTES;
    this.#output = workspace.allocate(MIN_PIECE_BYTES + maxDeflatedBytes(maxBandBytes));
    workspace.kernels.startMatches(this.band);
    workspace.kernels.startBits();
    this.#putBytes(HEADER, this.#output);
  }

  /**
   * Deflates the band, with a `pause` after each block.
   * @returns The next piece of the stream, when one is ready. It is valid until the next call.
   */
  async deflate(length: number, search: Search, pause: () => unknown): Promise<Uint8Array | null> {
    const { kernels } = this.#workspace;
    const end = this.band + length;
    this.#numLeft -= length;
    for (let at = this.band; at < end; await pause()) at = this.#putBlock(at, end, search);
    this.#checksum = kernels.adler32(this.#checksum, this.band, end);
    if (this.#numLeft > 0) kernels.slideWindow(this.band, end);
    else {
      kernels.padToByte();
      this.#putBytes(encodeIntegers([this.#checksum], ADLER32_BYTES), kernels.getOutput());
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
