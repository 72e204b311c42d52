import { IIOError } from "../errors.js";

const PAGE_BYTES = 1 << 16;
const VECTOR_BYTES = 16;
/** A kernel may load and store this far beyond either end of a block, so its SIMD loops need no scalar loop for the rest. */
const GUARD_BYTES = 64;
/** Addresses cross into JavaScript as signed 32-bit integers. */
const MAX_ADDRESS = 2 ** 31 - PAGE_BYTES;
/** V8 may collect the whole heap each time a large memory grows. So memory doubles, by at most this much; unused pages cost nothing. */
const MAX_SPARE_BYTES = 64 << 20;

export interface KernelExports {
  readonly memory: WebAssembly.Memory;
}

/** An instance of a kernel module, whose memory one decode or encode has to itself. */
export class Workspace<Kernels extends KernelExports> {
  readonly kernels: Kernels;
  /** The first address that blocks may use. The module's own tables lie below it. */
  readonly #base: number;
  #top: number;
  #bytes: Uint8Array<ArrayBuffer>;

  constructor(kernels: Kernels) {
    this.kernels = kernels;
    this.#bytes = new Uint8Array(kernels.memory.buffer);
    this.#base = this.#bytes.length + GUARD_BYTES;
    this.#top = this.#base;
  }

  /** All of the memory. {@link Workspace.allocate} may detach every view of it, so make views afterwards. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes;
  }

  /** The bytes up to the end of the last block. */
  get numUsed(): number {
    return this.#top;
  }

  /** The address of `length` zeroed bytes, aligned for vectors and with a guard on each side. Check the limits first. */
  allocate(length: number): number {
    const address = this.#top;
    const top = address + Math.ceil(length / VECTOR_BYTES) * VECTOR_BYTES + GUARD_BYTES;
    if (!(length >= 0 && top <= MAX_ADDRESS)) throw outOfMemory(length);
    if (top > this.#bytes.length) this.#grow(top, length);
    this.#top = top;
    return address;
  }

  view(address: number, length: number): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(address, address + length);
  }

  /** Frees and zeroes every block, so that no image can show bytes of an earlier one. */
  clear(): void {
    this.#bytes.fill(0, this.#base - GUARD_BYTES, this.#top);
    this.#top = this.#base;
  }

  #grow(top: number, length: number): void {
    const { memory } = this.kernels;
    const size = this.#bytes.length;
    const roomy = Math.min(size * 2, size + MAX_SPARE_BYTES, MAX_ADDRESS);
    try {
      memory.grow(Math.ceil((Math.max(top, roomy) - size) / PAGE_BYTES));
    } catch (cause) {
      throw outOfMemory(length, cause);
    }
    this.#bytes = new Uint8Array(memory.buffer);
  }
}

const outOfMemory = (length: number, cause?: unknown): IIOError =>
  new IIOError("LIMIT_EXCEEDED", `WebAssembly memory cannot hold ${length} more bytes`, { cause });
