/** Emscripten's glue, and the compiled module where the bytes that the glue carries may not be compiled. */
export interface Libheif {
  createModule(overrides: object): unknown;
  readonly wasm?: WebAssembly.Module;
}

/** libheif-js is under the LGPL, so it stays an import that users can replace. This build of it names no Node module. */
export const loadLibheif = async (): Promise<Libheif> => ({
  createModule: (await import("libheif-js/libheif-wasm/libheif-bundle.mjs")).default,
});
