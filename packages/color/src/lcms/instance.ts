import { type EmscriptenOptions, instantiateEmscripten } from "@scanline/core/support";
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

/** Bounds what a profile can make Little CMS allocate. 15 MiB of this is its stack, which is hardly touched. */
const MAX_MEMORY = 64 << 20;

/** Starts Little CMS. */
export function instantiate(): LittleCMS {
  const imports: EmscriptenOptions["imports"] = {
    emscripten_memcpy_js(target, source, length) {
      new Uint8Array(lcms.memory.buffer).copyWithin(target!, source!, source! + length!);
    },
    // The clock only dates new profiles, and none is ever saved.
    emscripten_date_now: () => 0,
    _tzset_js() {},
    _gmtime_js() {},
  };
  const lcms: LittleCMS = instantiateEmscripten(wasm, { imports, maxMemory: () => MAX_MEMORY });
  lcms.emscripten_stack_init();
  lcms.__wasm_call_ctors();
  return lcms;
}
