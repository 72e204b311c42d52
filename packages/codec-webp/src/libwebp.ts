import { IIOError } from "@scanline/core";

/** One of the modules in `generated/`: Emscripten's glue, and the WebAssembly as base64. */
interface Build {
  createModule(overrides: object): Promise<unknown>;
  readonly wasm: string;
}

/** What the builds' memory can grow to, less their own stack, tables and rows. */
export const MAX_HEAP_BYTES = 2 ** 31 - 2 ** 24;

/** libwebp works on R, G, B, A bytes. */
export const RGBA_BYTES = 4;

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * A build of libwebp, compiled on first use. Each image gets an instance of its own, so that no file can leave
 * damage or pixels behind for the next, and a huge one does not pin its memory.
 */
export class LibWebP<Api> {
  readonly #build: Build;
  #module: WebAssembly.Module | undefined;

  constructor(build: Build) {
    this.#build = build;
  }

  async instantiate(): Promise<Api> {
    // Synchronous, since a Node 20 that awaits WebAssembly with an otherwise empty event loop can deadlock.
    this.#module ??= new WebAssembly.Module(decodeBase64(this.#build.wasm));
    const module = this.#module;
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    };
    return (await this.#build.createModule({ instantiateWasm, printErr() {} })) as Api;
  }
}

/** Calls libwebp, which fails by returning null, by trapping, or by throwing a C++ exception. */
export function attempt<T>(call: () => T | null, code: "CORRUPT" | "UNSUPPORTED", reason: string): T {
  let cause: unknown;
  try {
    const result = call();
    if (result) return result;
  } catch (error) {
    cause = error;
  }
  throw new IIOError(code, reason, { cause });
}
