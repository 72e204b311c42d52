import { decodeBase64 } from "./bytes.js";
import { type KernelExports, Workspace } from "./workspace.js";

const MAX_IDLE = 2;
/** WebAssembly memory never shrinks, so an instance that a huge image has grown is let go. */
const MAX_IDLE_BYTES = 32 << 20;

/** Compiles a kernel module on first use, and lends its instances to one job each. */
export class KernelPool<Kernels extends KernelExports> {
  readonly #base64: string;
  readonly #idle: Workspace<Kernels>[] = [];
  #module: WebAssembly.Module | undefined;

  constructor(base64: string) {
    this.#base64 = base64;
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

  /** Synchronous, since a Node 20 that awaits WebAssembly with an otherwise empty event loop can deadlock. */
  #instantiate(): Workspace<Kernels> {
    this.#module ??= new WebAssembly.Module(decodeBase64(this.#base64));
    const { exports } = new WebAssembly.Instance(this.#module);
    return new Workspace(exports as unknown as Kernels);
  }
}
