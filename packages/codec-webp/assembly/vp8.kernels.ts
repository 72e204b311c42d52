// scanline-build: inline every call

// The lossy encoder's innermost routines. icodec's build translates libwebp's SSE code, which leaves shuffles and
// multiplications that WebAssembly does slowly. These give the same results. scripts/embed.mjs puts their code in place
// of libwebp's, so they have its parameters, and may use no call, global or static data of their own.

export { residualCost } from "./cost";
export { squaredError, textureError } from "./distortion";
export { collectHistogram } from "./histogram";
export { quantizeBlock, quantizePair } from "./quantize";
export { forwardTransform, forwardTransformPair, inverseTransform } from "./transforms";

/** C's `memcpy`, which Emscripten's leaves to JavaScript from 512 bytes on. */
export function copyBytes(target: usize, source: usize, length: usize): usize {
  memory.copy(target, source, length);
  return target;
}
