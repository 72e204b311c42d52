import { Block, type Span } from "./block.js";
import type { Settings } from "./options.js";
import type { RemoteFile } from "./remote-file.js";

/** Small blocks count as this size, which keeps their number low enough for a linear search. */
const MIN_COST = 16 * 1024;

export const costOf = ({ start, end }: Span): number => Math.max(end - start, MIN_COST);

/** Downloads blocks, a few at a time, and keeps those that were used last. */
export class BlockCache {
  /** The total size of all blocks so far, evicted ones included. */
  bytesRequested = 0;
  readonly #file: RemoteFile;
  readonly #settings: Settings;
  /** The least recently used first. */
  readonly #blocks = new Set<Block>();
  #queue: Block[] = [];
  #running = 0;
  #cost = 0;

  constructor(file: RemoteFile, settings: Settings) {
    this.#file = file;
    this.#settings = settings;
  }

  /** The block that has, or will have, the byte at `position`. */
  find(position: number): Block | undefined {
    for (const block of this.#blocks) if (block.start <= position && position < block.end) return block;
    return undefined;
  }

  /** Where the first block after `position` starts. */
  nextStart(position: number): number {
    let next = Infinity;
    for (const { start } of this.#blocks) if (start > position) next = Math.min(next, start);
    return next;
  }

  /** Makes a block the last to be evicted. */
  keep(block: Block): void {
    this.#blocks.delete(block);
    this.#blocks.add(block);
  }

  /** Keeps a block, and puts its request before those that are only hints. */
  demand(block: Block): void {
    this.keep(block);
    if (this.#queue.includes(block)) this.#queue = [block, ...this.#queue.filter((other) => other !== block)];
  }

  /** Adds a block and queues its request, unless its download is under way already. */
  add(span: Span, streak: number, download?: AsyncIterable<Uint8Array>): Block {
    const block = new Block(span, streak);
    this.bytesRequested += block.size;
    this.#cost += costOf(block);
    this.#evict();
    this.#blocks.add(block);
    if (download) void this.#run(block, download);
    else this.#queue.push(block);
    this.#startQueued();
    return block;
  }

  clear(reason: unknown): void {
    this.#queue = [];
    for (const block of this.#blocks) this.#remove(block, reason);
  }

  #startQueued(): void {
    while (this.#running < this.#settings.concurrency && this.#queue.length > 0) {
      const block = this.#queue.shift()!;
      if (!block.hasFailed) void this.#run(block);
    }
  }

  async #run(block: Block, download?: AsyncIterable<Uint8Array>): Promise<void> {
    this.#running++;
    await block.fill((signal) => download ?? this.#file.download(block.start, block.end, signal));
    this.#running--;
    // Forget a failed block, so that a later read requests it again.
    if (block.hasFailed) this.#remove(block);
    this.#startQueued();
  }

  #evict(): void {
    for (const block of this.#blocks) {
      if (this.#cost <= this.#settings.cacheBytes) return;
      if (!block.isInUse) this.#remove(block);
    }
  }

  #remove(block: Block, reason?: unknown): void {
    if (this.#blocks.delete(block)) this.#cost -= costOf(block);
    block.cancel(reason);
  }
}
