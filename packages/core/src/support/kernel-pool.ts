import { loadWasm, type WasmSource } from "./wasm.js";
import { type KernelExports, Workspace } from "./workspace.js";

const MAX_IDLE = 2;
/** WebAssembly memory never shrinks, so an instance that a huge image has grown is not kept. */
const MAX_IDLE_BYTES = 32 << 20;

/** Compiles a kernel module on first use, and lends its instances to one job each. */
export class KernelPool<Kernels extends KernelExports> {
  readonly #source: WasmSource;
  readonly #idle: Workspace<Kernels>[] = [];

  constructor(source: WasmSource) {
    this.#source = source;
  }

  /** Runs `work` with a workspace. Nothing may touch its memory afterwards; a kernel's globals keep their values. */
  async use<T>(work: (workspace: Workspace<Kernels>) => T | Promise<T>): Promise<T> {
    const workspace = this.#idle.pop() ?? this.#instantiate();
    // After a failure, work in flight may still hold views, so that instance is not lent again.
    const result = await work(workspace);
    if (this.#idle.length < MAX_IDLE && workspace.numUsed <= MAX_IDLE_BYTES) {
      workspace.clear();
      this.#idle.push(workspace);
    }
    return result;
  }

  #instantiate(): Workspace<Kernels> {
    const { exports } = new WebAssembly.Instance(loadWasm(this.#source));
    return new Workspace(exports as unknown as Kernels);
  }
}
