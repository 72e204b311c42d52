import type { Libheif } from "./libheif.js";

/** Jest cannot load an ES module, so this is the script form. The build turns the import into a plain `require`. */
export const loadLibheif = async (): Promise<Libheif> => ({
  createModule: (await import("libheif-js/libheif-wasm/libheif-bundle.js")) as unknown as Libheif["createModule"],
});
