import { type KernelExports, KernelPool, type Workspace } from "@scanline/core/support";
import { wasm } from "../generated/lzw-decode.js";

interface Kernels extends KernelExports {
  readonly bitPosition: WebAssembly.Global;
  readonly outputLength: WebAssembly.Global;
  start(minCodeSize: number, numColors: number): void;
  decode(input: number, fromBit: number, inputLength: number, output: number, filled: number, wanted: number): number;
}

/** Why the kernel stopped. */
export const Status = { OUTPUT_FULL: 0, NEEDS_INPUT: 1, ENDED: 2, BAD_CODE: 3 } as const;

/** The first code must fit 12 bits. */
export const MAX_MIN_CODE_SIZE = 11;
const MAX_STRING_LENGTH = 4096;
/** The part of a code that waits for more input. */
const MAX_LEFTOVER_BYTES = 3;

const pool = new KernelPool<Kernels>(wasm);

export interface LzwSettings {
  readonly minCodeSize: number;
  readonly numColors: number;
  /** The most bytes added between two times that the input runs out. */
  readonly inputCapacity: number;
  /** The most indices wanted at once. */
  readonly outputCapacity: number;
}

/** Turns the codes of one image into indices, a piece at a time. */
export class LzwDecoder {
  readonly #workspace: Workspace<Kernels>;
  readonly #input: number;
  readonly #output: number;
  #inputLength = 0;
  #bitPosition = 0;
  #outputLength = 0;

  static use<T>(settings: LzwSettings, work: (decoder: LzwDecoder) => Promise<T>): Promise<T> {
    return pool.use((workspace) => work(new LzwDecoder(workspace, settings)));
  }

  private constructor(workspace: Workspace<Kernels>, settings: LzwSettings) {
    this.#workspace = workspace;
    this.#input = workspace.allocate(settings.inputCapacity + MAX_LEFTOVER_BYTES);
    this.#output = workspace.allocate(settings.outputCapacity + MAX_STRING_LENGTH);
    workspace.kernels.start(settings.minCodeSize, settings.numColors);
  }

  /** The indices that have not been dropped. */
  get indices(): Uint8Array {
    return this.#workspace.view(this.#output, this.#outputLength);
  }

  add(bytes: Uint8Array): void {
    this.#workspace.bytes.set(bytes, this.#input + this.#inputLength);
    this.#inputLength += bytes.length;
  }

  /** Decodes until there are at least `wanted` indices, and returns a {@link Status}. */
  decode(wanted: number): number {
    const { kernels, bytes } = this.#workspace;
    const [input, output] = [this.#input, this.#output];
    const status = kernels.decode(input, this.#bitPosition, this.#inputLength, output, this.#outputLength, wanted);
    this.#bitPosition = kernels.bitPosition.value;
    this.#outputLength = kernels.outputLength.value;
    if (status === Status.NEEDS_INPUT) {
      const used = this.#bitPosition >> 3;
      bytes.copyWithin(input, input + used, input + this.#inputLength);
      this.#inputLength -= used;
      this.#bitPosition &= 7;
    }
    return status;
  }

  /** Drops the first indices. */
  drop(count: number): void {
    this.#workspace.bytes.copyWithin(this.#output, this.#output + count, this.#output + this.#outputLength);
    this.#outputLength -= count;
  }
}
