import { loadWasm } from "@scanline/core/support";
import { wasm } from "../generated/lcms.js";

/** The functions of Little CMS that are used. Pointers and handles are numbers, and 0 means failure. */
export interface LittleCMS {
  readonly memory: WebAssembly.Memory;
  emscripten_stack_init(): void;
  __wasm_call_ctors(): void;
  malloc(size: number): number;
  free(address: number): void;
  cmsOpenProfileFromMem(address: number, size: number): number;
  cmsCloseProfile(profile: number): void;
  cmsCreateTransform(from: number, format: number, to: number, toFormat: number, intent: number, flags: number): number;
  cmsDeleteTransform(transform: number): void;
  cmsDoTransform(transform: number, input: number, output: number, count: number): void;
}

const PAGE_BYTES = 1 << 16;
/** Bounds what a profile can make Little CMS allocate. 15 MiB of this is its stack, which is hardly touched. */
const MAX_MEMORY = 64 << 20;

/** Starts Little CMS without Emscripten's JavaScript, which names Node's modules and so breaks bundlers. */
export function instantiate(): LittleCMS {
  const module = loadWasm(wasm);
  const provided: Record<string, (...values: number[]) => unknown> = {
    emscripten_memcpy_js(target, source, length) {
      new Uint8Array(lcms.memory.buffer).copyWithin(target!, source!, source! + length!);
    },
    emscripten_resize_heap(size) {
      const wanted = size! >>> 0;
      if (wanted > MAX_MEMORY) return 0;
      lcms.memory.grow(Math.ceil((wanted - lcms.memory.buffer.byteLength) / PAGE_BYTES));
      return 1;
    },
    // The clock only dates new profiles, and none is ever saved.
    emscripten_date_now: () => 0,
    _tzset_js() {},
    _gmtime_js() {},
  };
  // The other imports are for files, C++ exceptions and failed assertions.
  const trap = (name: string) => () => {
    throw new WebAssembly.RuntimeError(`Little CMS called ${name}`);
  };
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    imports[group] = { ...imports[group], [name]: provided[name] ?? trap(name) };
  }
  const lcms = new WebAssembly.Instance(module, imports).exports as unknown as LittleCMS;
  lcms.emscripten_stack_init();
  lcms.__wasm_call_ctors();
  return lcms;
}
