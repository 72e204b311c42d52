import { type DeflateKernels, KernelPool } from "@scanline/codec-support";
import { wasm } from "./generated/deflate.js";

export const deflateKernels: KernelPool<DeflateKernels> = /* @__PURE__ */ new KernelPool(wasm);
