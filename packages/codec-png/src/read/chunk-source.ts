import type { ImageInputStream } from "@scanline/core";
import { ByteCursor } from "@scanline/core/support";
import { CRC_BYTES, HEAD_BYTES, LENGTH_BYTES, MAX_UINT, typeAt, uint32At } from "../chunk.js";
import { endsEarly, notAChunk } from "./faults.js";

const MIN_BLOCK_BYTES = 4 * 1024;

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

/** Reads the chunks of a file through one buffer, which lasts from call to call. */
export class ChunkSource {
  #cursor: ByteCursor | undefined;

  /** The bytes from `position` on: at least `minLength`, unless the file ends. */
  read(
    input: ImageInputStream,
    position: number,
    minLength: number,
    minBlockBytes = MIN_BLOCK_BYTES,
  ): Promise<Uint8Array> {
    this.#cursor ??= new ByteCursor(input);
    this.#cursor.input = input;
    this.#cursor.position = position;
    return this.#cursor.peek(minLength, minBlockBytes);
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
