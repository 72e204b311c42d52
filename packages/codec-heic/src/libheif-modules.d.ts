// libheif-js has no declarations for these files.

declare module "libheif-js/libheif-wasm/libheif-bundle.*" {
  const createModule: (overrides: object) => unknown;
  export default createModule;
}

declare module "libheif-js/libheif-wasm/libheif.wasm" {
  const compiled: WebAssembly.Module;
  export default compiled;
}
