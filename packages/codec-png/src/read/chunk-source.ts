import type { ImageInputStream } from "@scanline/core";
import { CRC_BYTES, HEAD_BYTES, LENGTH_BYTES, MAX_UINT, typeAt, uint32At } from "../chunk.js";
import { endsEarly, notAChunk } from "./faults.js";

const MIN_BLOCK_BYTES = 4 * 1024;
const MAX_BLOCK_BYTES = 1024 * 1024;
/** Reading on across a gap this small costs less than another access. */
const MAX_GAP_BYTES = 16 * 1024;
const BLOCK_GROWTH = 4;

/** What a chunk is and where it lies. */
export interface ChunkHead {
  readonly type: string;
  readonly offset: number;
  /** Of the data alone. */
  readonly length: number;
  readonly end: number;
}

/** Parses the head at index `at` of `bytes`, which is `offset` in the file. */
export function parseHead(bytes: Uint8Array, at: number, offset: number): ChunkHead {
  const length = uint32At(bytes, at);
  const type = typeAt(bytes, at + LENGTH_BYTES);
  if (length > MAX_UINT || !/^[a-zA-Z]{4}$/.test(type)) throw notAChunk(offset);
  return { type, offset, length, end: offset + HEAD_BYTES + length + CRC_BYTES };
}

/**
 * Reads a file in blocks, which grow while it is read in order. So a header costs little, and a million small chunks
 * do not cost a million accesses.
 */
export class ChunkSource {
  #block: Uint8Array = new Uint8Array();
  #start = 0;
  #blockBytes = MIN_BLOCK_BYTES / BLOCK_GROWTH;

  /** The bytes from `position` on: at least `minLength`, unless the file ends. */
  async read(
    input: ImageInputStream,
    position: number,
    minLength: number,
    minBlockBytes = MIN_BLOCK_BYTES,
  ): Promise<Uint8Array> {
    const at = position - this.#start;
    const isHeld = at >= 0 && at + minLength <= this.#block.length;
    // A block that came short held all there was, so asking for a larger one would gain nothing.
    const isLargeEnough = this.#blockBytes >= minBlockBytes || this.#block.length < this.#blockBytes;
    if (isHeld && isLargeEnough) return this.#block.subarray(at);
    const isNear = at >= 0 && at <= this.#block.length + MAX_GAP_BYTES;
    this.#blockBytes = Math.max(minBlockBytes, isNear ? Math.min(this.#blockBytes * BLOCK_GROWTH, MAX_BLOCK_BYTES) : 0);
    const block = await input.readAt(position, Math.max(minLength, this.#blockBytes), minLength);
    this.#block = block;
    this.#start = position;
    return block;
  }

  async readHead(input: ImageInputStream, offset: number): Promise<ChunkHead> {
    const bytes = await this.read(input, offset, HEAD_BYTES);
    if (bytes.length < HEAD_BYTES) throw endsEarly("without an IEND chunk", offset);
    return parseHead(bytes, 0, offset);
  }

  /** A chunk from its length to its CRC, or its first `length` bytes. */
  async readChunk(
    input: ImageInputStream,
    { type, offset, end }: ChunkHead,
    length = end - offset,
  ): Promise<Uint8Array> {
    const bytes = await this.read(input, offset, length);
    if (bytes.length < length) throw endsEarly(`inside the ${type} chunk`, offset);
    return bytes.subarray(0, length);
  }
}
