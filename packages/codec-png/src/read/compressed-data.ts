import type { ReadContext } from "@scanline/core";
import { crc32 } from "@scanline/deflate";
import { CRC_BYTES, HEAD_BYTES, isAncillary, LENGTH_BYTES, uint32At } from "../chunk.js";
import { SEQUENCE_BYTES } from "../records.js";
import { type ChunkHead, parseHead } from "./chunk-source.js";
import { endsEarly, wrongCrc } from "./faults.js";
import type { PNGFile } from "./png-file.js";

const MIN_BLOCK_BYTES = 64 * 1024;
/** Keeps one piece to a few milliseconds of work, however small the chunks are. */
const MAX_STEPS_PER_PIECE = 4096;

/**
 * The compressed stream of one image: the data of its IDAT or fdAT chunks, gathered into pieces.
 * Data is given as it arrives, so a wrong CRC is thrown after the bytes that it covers.
 */
export class CompressedData {
  /** The bytes given so far. */
  length = 0;
  readonly #file: PNGFile;
  readonly #context: ReadContext;
  readonly #type: string;
  readonly #isStill: boolean;
  #position: number;
  /** The chunk that the position is inside, and its CRC so far. */
  #chunk: ChunkHead | undefined;
  #crc = 0;
  #hasEnded = false;
  #fault: { readonly error: unknown } | undefined;

  constructor(file: PNGFile, first: ChunkHead, context: ReadContext) {
    this.#file = file;
    this.#context = context;
    this.#type = first.type;
    this.#isStill = !file.animation;
    this.#position = first.offset;
  }

  /** The next piece, or null at the end. */
  async read(): Promise<Uint8Array[] | null> {
    const { input, checkpoint } = this.#context;
    while (!this.#hasEnded) {
      await checkpoint();
      await this.#freeWhatIsRead();
      const block = await this.#file.source.read(input, this.#position, this.#numNeeded, MIN_BLOCK_BYTES);
      const parts = this.#extract(block);
      for (const part of parts) this.length += part.length;
      if (parts.length > 0) return parts;
    }
    if (this.#fault) throw this.#fault.error;
    return null;
  }

  /** Lets a pipe discard a still's data once it is read. A frame's data is kept, since it may be drawn again. */
  async #freeWhatIsRead(): Promise<void> {
    if (!this.#isStill || this.length < MIN_BLOCK_BYTES) return;
    const { input } = this.#context;
    await input.seek(Math.min(this.#position, this.#file.frontier));
    await input.flush();
  }

  /** The bytes that the next step takes at least. */
  get #numNeeded(): number {
    if (!this.#chunk) return HEAD_BYTES;
    return this.#position < this.#chunk.end - CRC_BYTES ? 1 : CRC_BYTES;
  }

  /** Walks the chunks in a block, and returns the compressed data that they hold. */
  #extract(block: Uint8Array): Uint8Array[] {
    const parts: Uint8Array[] = [];
    const start = this.#position;
    try {
      if (block.length < this.#numNeeded) throw endsEarly("inside the pixel data", start);
      for (let step = 0; step < MAX_STEPS_PER_PIECE && !this.#hasEnded; step++) {
        const at = this.#position - start;
        if (at + this.#numNeeded > block.length) break;
        const chunk = this.#chunk;
        if (!chunk) this.#enter(block, at);
        else if (this.#position < chunk.end - CRC_BYTES) parts.push(this.#take(chunk, block, at));
        else this.#leave(chunk, uint32At(block, at));
      }
    } catch (error) {
      // Between chunks, the data may well be complete.
      if (this.#chunk) this.#fault = { error };
      this.#hasEnded = true;
    }
    return parts;
  }

  #enter(block: Uint8Array, at: number): void {
    const head = parseHead(block, at, this.#position);
    if (head.type === this.#type) {
      if (this.#isStill && head.offset === this.#file.frontier) this.#file.frontier = head.end;
      this.#chunk = head;
      this.#crc = crc32(block.subarray(at + LENGTH_BYTES, at + HEAD_BYTES));
      this.#position += HEAD_BYTES;
    } else if (isAncillary(head.type) && head.type !== "fcTL" && head.type !== "fdAT") {
      // The data may go on after it: frames allow that, and some tools do it to stills too.
      this.#position = head.end;
    } else this.#hasEnded = true;
  }

  #take({ type, offset, end }: ChunkHead, block: Uint8Array, at: number): Uint8Array {
    const bytes = block.subarray(at, at + end - CRC_BYTES - this.#position);
    const numToSkip = type === "fdAT" ? offset + HEAD_BYTES + SEQUENCE_BYTES - this.#position : 0;
    this.#crc = crc32(bytes, this.#crc);
    this.#position += bytes.length;
    return numToSkip > 0 ? bytes.subarray(numToSkip) : bytes;
  }

  #leave({ type, offset, end }: ChunkHead, crc: number): void {
    if (crc !== this.#crc) throw wrongCrc(type, offset);
    this.#chunk = undefined;
    this.#position = end;
  }
}
