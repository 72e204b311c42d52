import { loadWasm, type WasmSource } from "./wasm.js";

/** The options of {@link instantiateEmscripten}. */
export interface EmscriptenOptions {
  /** Gives the bytes that the module's memory may grow to. Past that, its `malloc` fails. Default: no bound. */
  readonly maxMemory?: () => number;
  /** The imports that the module may call. Any other traps, since those are for files, C++ exceptions and exits. */
  readonly imports?: Readonly<Record<string, (...values: number[]) => unknown>>;
  /** For a minified module: the short name of each export, and of the import `resizeHeap`. */
  readonly names?: Readonly<Record<string, string>>;
}

const PAGE_BYTES = 1 << 16;

/**
 * Starts a module that Emscripten built, without Emscripten's JavaScript, which names Node's modules and so breaks
 * bundlers. It gives the exports, and the caller runs the module's constructors.
 */
export function instantiateEmscripten<Library extends { readonly memory: WebAssembly.Memory }>(
  source: WasmSource,
  { maxMemory, imports, names }: EmscriptenOptions = {},
): Library {
  const module = loadWasm(source);
  function resizeHeap(size: number): number {
    const wanted = size >>> 0;
    if (maxMemory && wanted > maxMemory()) return 0;
    library.memory.grow(Math.ceil((wanted - library.memory.buffer.byteLength) / PAGE_BYTES));
    return 1;
  }
  const trap = (name: string) => () => {
    throw new WebAssembly.RuntimeError(`the module called ${name}`);
  };
  const provided = { [names?.resizeHeap ?? "emscripten_resize_heap"]: resizeHeap, ...imports };
  const groups: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    groups[group] = { ...groups[group], [name]: provided[name] ?? trap(name) };
  }
  const { exports } = new WebAssembly.Instance(module, groups);
  const named = names && Object.entries(names).map(([name, minified]) => [name, exports[minified]]);
  const library: Library = named ? Object.fromEntries(named) : exports;
  return library;
}
