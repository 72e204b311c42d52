import type { DeflateKernels } from "@scanline/codec-support";
import { KernelPool } from "@scanline/core/support";
import { wasm } from "./generated/deflate.js";

export const deflateKernels: KernelPool<DeflateKernels> = /* @__PURE__ */ new KernelPool(wasm);
