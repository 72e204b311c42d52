import { type KernelExports, Workspace } from "./workspace.js";

const MAX_IDLE = 2;
/** WebAssembly memory never shrinks, so an instance that a huge image has grown is let go. */
const MAX_IDLE_BYTES = 32 << 20;

function decodeHex(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

/** Compiles a kernel module on first use, and lends its instances to one job each. */
export class KernelPool<Kernels extends KernelExports> {
  readonly #hex: string;
  readonly #idle: Workspace<Kernels>[] = [];
  #module: WebAssembly.Module | undefined;

  constructor(hex: string) {
    this.#hex = hex;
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
    this.#module ??= new WebAssembly.Module(decodeHex(this.#hex));
    const { exports } = new WebAssembly.Instance(this.#module);
    return new Workspace(exports as unknown as Kernels);
  }
}
