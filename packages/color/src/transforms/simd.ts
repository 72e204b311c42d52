import { loadWasm } from "@scanline/core/support";
import { type Curve, decodeSRGB, type Matrix } from "../colorimetry.js";
import { wasm } from "../generated/matrix.js";
import { MAX_PIXELS, type Transform } from "./transform.js";

interface Kernels {
  readonly memory: WebAssembly.Memory;
  convertMatrix(pixels: number, count: number, pixelBytes: number, terms: number, encoding: number, max: number): void;
}

const NUM_SAMPLES = 256;
const LANES = 4;
/** Linear light has 14 bits, so that the darkest sRGB levels are five steps apart. */
const MAX_LIGHT = 1 << 14;

// Addresses. The kernel has no data of its own, and all of these fit one page of memory.
const TERMS = 0;
const PIXELS = TERMS + 3 * NUM_SAMPLES * LANES * Float32Array.BYTES_PER_ELEMENT;
const ENCODING = PIXELS + MAX_PIXELS * 4;

/** All transforms share one instance, which is safe because a call never waits. */
let shared: { kernels: Kernels; bytes: Uint8Array; terms?: Float32Array } | undefined;

function instantiate() {
  const kernels = new WebAssembly.Instance(loadWasm(wasm)).exports as unknown as Kernels;
  kernels.memory.grow(1);
  const bytes = new Uint8Array(kernels.memory.buffer);
  for (let sample = 1; sample < NUM_SAMPLES; sample++) {
    const lightFrom = (level: number) => Math.ceil(Math.min(1, decodeSRGB((level - 0.5) / 255)) * MAX_LIGHT);
    bytes.fill(sample, ENCODING + lightFrom(sample), ENCODING + lightFrom(sample + 1) + 1);
  }
  return { kernels, bytes };
}

/** For each band and sample, what it adds to linear sRGB. */
function termsOf(curves: readonly Curve[], matrix: Matrix): Float32Array {
  const terms = new Float32Array(3 * NUM_SAMPLES * LANES);
  for (const [band, column] of matrix.entries()) {
    for (let sample = 0; sample < NUM_SAMPLES; sample++) {
      const light = curves[band]!(sample / 255) * MAX_LIGHT;
      for (let lane = 0; lane < 3; lane++) terms[(band * NUM_SAMPLES + sample) * LANES + lane] = column[lane]! * light;
    }
  }
  return terms;
}

/** Converts 8-bit RGB or RGBA in WebAssembly SIMD. `matrix` leads from linear RGB to linear sRGB. */
export function simdTransform(curves: readonly Curve[], matrix: Matrix, pixelBytes: number): Transform {
  const terms = termsOf(curves, matrix);
  shared ??= instantiate();
  const state = shared;
  const { kernels, bytes } = state;
  return (source, target, count) => {
    if (state.terms !== terms) bytes.set(new Uint8Array(terms.buffer), TERMS);
    state.terms = terms;
    const length = count * pixelBytes;
    bytes.set(source.subarray(0, length), PIXELS);
    kernels.convertMatrix(PIXELS, count, pixelBytes, TERMS, ENCODING, MAX_LIGHT);
    target.set(bytes.subarray(PIXELS, PIXELS + length));
  };
}
