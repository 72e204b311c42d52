import type { ImageOutputStream } from "@scanline/core";
import type { EncodeWorkspace } from "./kernels.js";

export const TOKEN_BYTES = 4;
const CHUNK_BYTES = 512 << 10;
/** A token gives at most 4 bytes, and stuffing may double them. */
const MAX_EXPANSION = 2;

interface Chunk {
  readonly start: number;
  end: number;
}

/** Holds a scan's tokens until its Huffman tables are known. */
export class TokenBuffer {
  readonly #workspace: EncodeWorkspace;
  readonly #chunkBytes: number;
  readonly #output: number;
  readonly #chunks: Chunk[] = [];
  #numUsed = 0;

  /** @param maxBytes - What the longest scan can need, which keeps a small image's buffer small. */
  constructor(workspace: EncodeWorkspace, maxBytes: number) {
    this.#workspace = workspace;
    this.#chunkBytes = Math.min(maxBytes, CHUNK_BYTES);
    this.#output = workspace.allocate(this.#chunkBytes * MAX_EXPANSION);
  }

  /** The bytes of the chunks in use. */
  get size(): number {
    return this.#numUsed * this.#chunkBytes;
  }

  /**
   * Adds the tokens of `count` MCUs, of at most `maxMcuBytes` each.
   * @param tokenize - Stores those of the next MCUs from an address on, and returns their end.
   */
  add(count: number, maxMcuBytes: number, tokenize: (at: number, count: number) => number): void {
    for (let left = count; left > 0; ) {
      let chunk = this.#chunks[this.#numUsed - 1];
      if (!chunk || this.#roomIn(chunk) < Math.max(maxMcuBytes, this.#chunkBytes / 8)) chunk = this.#nextChunk();
      const numMcus = Math.min(left, Math.floor(this.#roomIn(chunk) / maxMcuBytes));
      chunk.end = tokenize(chunk.end, numMcus);
      left -= numMcus;
    }
  }

  /** Writes and forgets the tokens, with the kernels' tables. At the end of a scan, the last byte is padded. */
  async drain(output: ImageOutputStream, endsScan: boolean): Promise<void> {
    const { kernels } = this.#workspace;
    const write = (end: number) => output.write(this.#workspace.view(this.#output, end - this.#output));
    for (const { start, end } of this.#chunks.slice(0, this.#numUsed)) {
      await write(kernels.emitTokens(start, end, this.#output));
    }
    this.#numUsed = 0;
    if (endsScan) await write(kernels.emitPadding(this.#output));
    await output.flush();
  }

  #roomIn({ start, end }: Chunk): number {
    return start + this.#chunkBytes - end;
  }

  #nextChunk(): Chunk {
    const start = this.#chunks[this.#numUsed]?.start ?? this.#workspace.allocate(this.#chunkBytes);
    this.#chunks[this.#numUsed] = { start, end: start };
    return this.#chunks[this.#numUsed++]!;
  }
}
