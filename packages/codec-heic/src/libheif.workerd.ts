import wasm from "libheif-js/libheif-wasm/libheif.wasm";
import type { Libheif } from "./libheif.js";

/** workerd compiles only the .wasm files that a Worker imports. The glue without the bytes needs Node's `fs` to bundle. */
export const loadLibheif = async (): Promise<Libheif> => ({
  createModule: (await import("libheif-js/libheif-wasm/libheif-bundle.mjs")).default,
  wasm,
});
