import { type Dimension, IIOError } from "@scanline/core";
import { bytesOf, loadWasm } from "@scanline/core/support";
import { type CodedPicture, extractPicture } from "@scanline/heif";
import { AV1 } from "./av1.js";
import { wasm } from "./generated/encoder.js";
import { createModule } from "./generated/encoder-glue.js";
import { MAX_EFFORT, type Settings, type Subsampling } from "./options.js";

interface Module {
  encode(rgba: Uint8Array, width: number, height: number, options: object): Uint8Array | null;
}

/** Encodes RGBA samples, whose alpha must be opaque. */
export type Encoder = (rgba: Uint8Array | Uint16Array, size: Dimension, settings: Settings) => CodedPicture;

const SUBSAMPLINGS: readonly Subsampling[] = ["4:0:0", "4:2:0", "4:2:2", "4:4:4"];

/** The binding wants every field. A `tune` of 0 optimizes for SSIM from quality 50 on, and for PSNR below. */
const FIXED_OPTIONS = {
  qualityAlpha: -1,
  tileRowsLog2: 0,
  tileColsLog2: 0,
  chromaDeltaQ: false,
  sharpness: 0,
  tune: 0,
  denoiseLevel: 0,
  enableSharpYUV: false,
};

/** A new instance of libavif with libaom's encoder. Each image gets its own, so that a huge one does not pin memory. */
export async function createEncoder(): Promise<Encoder> {
  const compiled = loadWasm(wasm);
  const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => {
    const instance = new WebAssembly.Instance(compiled, imports);
    receive(instance);
    return instance.exports;
  };
  const module = (await createModule({ instantiateWasm, print() {}, printErr() {} })) as Module;
  return (rgba, { width, height }, { quality, effort, subsampling, bitDepth }) => {
    const options = { quality, bitDepth, speed: MAX_EFFORT - effort, subsample: SUBSAMPLINGS.indexOf(subsampling) };
    let cause: unknown;
    try {
      const file = module.encode(bytesOf(rgba), width, height, { ...FIXED_OPTIONS, ...options });
      if (file) return extractPicture(file, AV1);
    } catch (error) {
      cause = error;
    }
    const reason = `the encoder ran out of memory for ${width}x${height} pixels; write smaller tiles with the tiling option`;
    throw new IIOError("UNSUPPORTED", reason, { cause });
  };
}
