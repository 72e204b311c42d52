import type { WasmSource } from "@scanline/core/support";
import { EmscriptenInstance, type ModuleNames } from "./instance.js";

/** WebAssembly memory never shrinks, so an instance that a huge image has grown is not kept. */
const MAX_IDLE_BYTES = 48 << 20;
const WORD_BYTES = 4;

/** The state of a new instance. Its memory holds the static data, then the stack, then the heap. */
interface Snapshot {
  /** Up to the last byte that is not 0. */
  readonly data: Uint8Array;
  /** Where the stack ends and the heap starts. */
  readonly heapStart: number;
  /** The address of the variable in which `sbrk` keeps the end of the heap, which never goes down. */
  readonly heapEndAddress: number;
}

const stackPointerOf = ({ exports }: EmscriptenInstance) => exports.stackPointer as WebAssembly.Global<"i32">;

function takeSnapshot(instance: EmscriptenInstance): Snapshot {
  const heapStart = stackPointerOf(instance).value;
  const words = instance.words(0, heapStart / WORD_BYTES);
  const heapEndAddress = words.indexOf(heapStart) * WORD_BYTES;
  if (heapEndAddress < 0) throw new Error("the module must start with an empty heap");
  let numWords = words.length;
  while (words[numWords - 1] === 0) numWords--;
  return { data: instance.bytes.slice(0, numWords * WORD_BYTES), heapStart, heapEndAddress };
}

/**
 * Lends instances of a module to one job each. Fresh memory is slow to touch, so one instance is kept, and put back to
 * its first state after each job: no file leaves damage or pixels behind for the next. The module must have been
 * through `exportStackPointer` of build/patch.mjs.
 */
export class EmscriptenPool {
  readonly #source: WasmSource;
  readonly #names: ModuleNames;
  #snapshot: Snapshot | undefined;
  #idle: EmscriptenInstance | undefined;

  constructor(source: WasmSource, names: ModuleNames) {
    this.#source = source;
    this.#names = names;
  }

  /** Runs `work`, which need not free anything. Nothing may touch the instance's memory afterwards. */
  async use<T>(work: (instance: EmscriptenInstance) => Promise<T>): Promise<T> {
    const instance = this.#idle ?? new EmscriptenInstance(this.#source, this.#names);
    this.#idle = undefined;
    this.#snapshot ??= takeSnapshot(instance);
    const { data, heapStart, heapEndAddress } = this.#snapshot;
    // After a trap or any other failure, the instance is not lent again.
    const result = await work(instance);
    const { bytes } = instance;
    if (!this.#idle && bytes.length <= MAX_IDLE_BYTES && !instance.isOutOfMemory) {
      bytes.fill(0, data.length, instance.words(heapEndAddress, 1)[0]).set(data);
      stackPointerOf(instance).value = heapStart;
      this.#idle = instance;
    }
    return result;
  }
}
