import { IIOError } from "@scanline/core";
import { KernelPool, type Workspace } from "@scanline/core/support";
import { wasm } from "./generated/inflate.js";
import type { InflateOptions, Pieces } from "./types.js";

/** See assembly/inflate.kernels.ts. */
interface InflateKernels {
  readonly memory: WebAssembly.Memory;
  start(raw: boolean, outputStart: number, outputEnd: number): void;
  setInput(start: number, end: number): void;
  inflate(): number;
  numUnread(): number;
  getOutput(): number;
  slideWindow(): void;
}

const pool = new KernelPool<InflateKernels>(wasm);

// See assembly/status.ts.
const ENDED = 1;
const NEEDS_INPUT = 2;
const OUTPUT_FULL = 3;
const WANTS_PAUSE = 4;
const FIRST_FAULT = 5;
const FAULTS = [
  "its header is wrong",
  "it needs a preset dictionary",
  "a block is of an unknown type",
  "a stored block has a wrong length",
  "a block's codes are invalid",
  "it holds a code that has no meaning",
  "a match starts before the data",
  "its checksum is wrong",
];

const WINDOW_BYTES = 32 * 1024;
const MAX_MATCH = 258;
/** Under a millisecond's work, which stays in the processor's cache until it is used. */
const MAX_CHUNK_BYTES = 256 * 1024;
/** More than the longest step takes, which is the head of a block. */
const MIN_CHUNK_BYTES = 4 * 1024;

/** Lends a workspace until `giveBack` is called, since a generator outlives any callback. */
const borrowWorkspace = () =>
  new Promise<{ workspace: Workspace<InflateKernels>; giveBack: () => void }>((lend, reject) => {
    pool.use((workspace) => new Promise<void>((giveBack) => lend({ workspace, giveBack }))).catch(reject);
  });

/** The compressed bytes in the kernel's memory. */
class InputBuffer {
  readonly #workspace: Workspace<InflateKernels>;
  readonly #start: number;
  readonly #capacity: number;
  #length = 0;
  #numDropped = 0;

  constructor(workspace: Workspace<InflateKernels>, capacity: number) {
    this.#workspace = workspace;
    this.#start = workspace.allocate(capacity);
    this.#capacity = capacity;
  }

  /** How much of the stream the kernel has read. */
  get numRead(): number {
    return this.#numDropped + this.#length - this.#workspace.kernels.numUnread();
  }

  /** Hands parts to the kernel, and stops each time that it is to read them. */
  *feed(parts: readonly Uint8Array[]): Generator<void> {
    for (const part of parts) {
      for (let at = 0; at < part.length; ) {
        if (this.#length === this.#capacity) yield* this.#handOver();
        const taken = part.subarray(at, at + this.#capacity - this.#length);
        this.#workspace.bytes.set(taken, this.#start + this.#length);
        this.#length += taken.length;
        at += taken.length;
      }
    }
    yield* this.#handOver();
  }

  *#handOver(): Generator<void> {
    const { bytes, kernels } = this.#workspace;
    const end = this.#start + this.#length;
    kernels.setInput(this.#start, end);
    yield;
    this.#numDropped = this.numRead;
    this.#length = kernels.numUnread();
    bytes.copyWithin(this.#start, end - this.#length, end);
  }
}

/** Inflates on the calling thread, a chunk for each pull. */
export async function* inflateChunks(source: Pieces, options: InflateOptions): AsyncGenerator<Uint8Array, number> {
  const { raw = false, expectedLength = MAX_CHUNK_BYTES, transient } = options;
  const chunkBytes =
    expectedLength < MAX_CHUNK_BYTES ? Math.max(MIN_CHUNK_BYTES, Math.ceil(expectedLength)) : MAX_CHUNK_BYTES;
  const { workspace, giveBack } = await borrowWorkspace();
  try {
    const input = new InputBuffer(workspace, chunkBytes);
    const output = workspace.allocate(WINDOW_BYTES + chunkBytes + MAX_MATCH);
    const { bytes, kernels } = workspace;
    kernels.start(raw, output, output + WINDOW_BYTES + chunkBytes);
    for await (const piece of source) {
      for (const _ of input.feed(ArrayBuffer.isView(piece) ? [piece] : piece)) {
        for (let status = 0; status !== NEEDS_INPUT; ) {
          const start = kernels.getOutput();
          status = kernels.inflate();
          const chunk = bytes.subarray(start, kernels.getOutput());
          if (chunk.length > 0) yield transient ? chunk : chunk.slice();
          if (status === ENDED) return input.numRead;
          if (status >= FIRST_FAULT) throw damaged(status);
          if (status === OUTPUT_FULL) kernels.slideWindow();
          if (status === WANTS_PAUSE) await new Promise((resolve) => setTimeout(resolve));
        }
      }
    }
    throw new IIOError("EOF", "the compressed data ends early");
  } finally {
    giveBack();
  }
}

const damaged = (status: number): IIOError =>
  new IIOError("CORRUPT", `the compressed data is damaged: ${FAULTS[status - FIRST_FAULT]}`);
