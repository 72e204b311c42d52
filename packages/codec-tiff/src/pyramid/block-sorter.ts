import type { ImageOutputStream } from "@scanline/core";

const BLOCK_BYTES = 2 ** 20;

interface Run {
  length: number;
  /** The bytes after the last whole block. */
  tail: Uint8Array;
  /** Where its whole blocks lie in the file, counted in blocks. */
  readonly slots: number[];
}

/**
 * Takes several runs of bytes that grow side by side, and leaves them one after another in a file. It needs no second
 * file, and holds one block for each run. Whole blocks go to the file as they fill up, and are put in order at the end.
 */
export class BlockSorter {
  readonly #output: ImageOutputStream;
  readonly #blockBytes: number;
  readonly #runs: Run[];
  #numSlots = 0;

  constructor(output: ImageOutputStream, numRuns: number, blockBytes = BLOCK_BYTES) {
    this.#output = output;
    this.#blockBytes = blockBytes;
    this.#runs = Array.from({ length: numRuns }, () => ({ length: 0, tail: new Uint8Array(blockBytes), slots: [] }));
  }

  lengthOf(run: number): number {
    return this.#runs[run]!.length;
  }

  /** How many bytes the runs before this one have. */
  offsetOf(run: number): number {
    return this.#runs.slice(0, run).reduce((sum, { length }) => sum + length, 0);
  }

  async append(index: number, bytes: Uint8Array): Promise<void> {
    const run = this.#runs[index]!;
    for (let done = 0; done < bytes.length; ) {
      const filled = run.length % this.#blockBytes;
      const part = bytes.subarray(done, done + this.#blockBytes - filled);
      run.tail.set(part, filled);
      done += part.length;
      run.length += part.length;
      if (filled + part.length < this.#blockBytes) return;
      await this.#output.writeAt(this.#numSlots * this.#blockBytes, run.tail);
      run.slots.push(this.#numSlots++);
    }
  }

  /** Leaves the runs end to end from `start` on. Each block is moved at most twice. */
  async finish(start: number, onShare: (share: number) => void): Promise<void> {
    const block = new Uint8Array(this.#blockBytes);
    await this.#sortBlocks(block, (share) => onShare(share / 2));
    // Every block moves toward the end of the file, so starting with the last overwrites none that is still needed.
    let slot = this.#numSlots;
    for (const [index, { length, tail, slots }] of [...this.#runs.entries()].reverse()) {
      const position = start + this.offsetOf(index);
      await this.#output.writeAt(position + slots.length * block.length, tail.subarray(0, length % block.length));
      for (let i = slots.length - 1; i >= 0; i--) {
        await this.#output.writeAt(position + i * block.length, await this.#read(--slot, block));
        onShare(1 - slot / this.#numSlots / 2);
      }
    }
  }

  /** Follows each cycle of the permutation, with its first block set aside. */
  async #sortBlocks(block: Uint8Array, onShare: (share: number) => void): Promise<void> {
    const sources = this.#runs.flatMap(({ slots }) => slots);
    const aside = new Uint8Array(block.length);
    let numMoved = 0;
    for (const [first, source] of sources.entries()) {
      if (source === first) continue;
      await this.#read(first, aside);
      for (let slot = first; sources[slot] !== slot; ) {
        const from = sources[slot]!;
        await this.#output.writeAt(slot * block.length, from === first ? aside : await this.#read(from, block));
        sources[slot] = slot;
        slot = from;
        onShare(++numMoved / sources.length);
      }
    }
  }

  /** Copies the block, since a stream in memory may give a view of the bytes that are about to be overwritten. */
  async #read(slot: number, target: Uint8Array): Promise<Uint8Array> {
    target.set(await this.#output.readFullyAt(slot * target.length, target.length));
    return target;
  }
}
