import type { CodecContext } from "@scanline/core";
import { type KernelExports, KernelPool } from "@scanline/core/support";
import { depthFor, MAX_SUB_BLOCK, passesOf } from "../format.js";
import { wasm } from "../generated/lzw-encode.js";
import { subBlocks } from "./blocks.js";
import { bandRowsOf, type IndexedPixels } from "./pixels.js";

interface Kernels extends KernelExports {
  start(minCodeSize: number): void;
  encode(input: number, count: number, output: number): number;
  finish(output: number): number;
}

/** Takes the next bytes of a file. */
export type Sink = (bytes: Uint8Array) => unknown;

/** Appendix F: even two colours start with codes of 3 bits. */
const LEAST_MIN_CODE_SIZE = 2;
/** Beyond 2 bytes an index: the codes that start and end the data. */
const EXTRA_BYTES = 16;

const pool = new KernelPool<Kernels>(wasm);

/** Writes the minimum code size and the LZW codes, in sub-blocks. */
export function writeImageData(image: IndexedPixels, interlaced: boolean, context: CodecContext, sink: Sink) {
  const minCodeSize = Math.max(LEAST_MIN_CODE_SIZE, depthFor(image.palette.length / 4));
  const capacity = bandRowsOf(image) * image.width;
  return pool.use(async (workspace) => {
    const { kernels } = workspace;
    const input = workspace.allocate(capacity);
    const output = workspace.allocate(MAX_SUB_BLOCK + capacity * 2 + EXTRA_BYTES);
    let length = 0;
    kernels.start(minCodeSize);
    await sink(Uint8Array.of(minCodeSize));
    for await (const indices of interlaced ? inPasses(image, context) : image.bands()) {
      workspace.bytes.set(indices, input);
      length += kernels.encode(input, indices.length, output + length);
      const numWhole = length - (length % MAX_SUB_BLOCK);
      await sink(subBlocks(workspace.view(output, numWhole)));
      workspace.bytes.copyWithin(output, output + numWhole, output + length);
      length -= numWhole;
    }
    length += kernels.finish(output + length);
    await sink(subBlocks(workspace.view(output, length)));
    await sink(Uint8Array.of(0));
  });
}

/** The rows in the order of an interlaced file, for which all must be held. */
async function* inPasses(image: IndexedPixels, { checkLimit, checkpoint }: CodecContext): AsyncGenerator<Uint8Array> {
  const { width, height } = image;
  checkLimit("maxImageBytes", width * height, "an interlaced image");
  const indices = new Uint8Array(width * height);
  let length = 0;
  for await (const band of image.bands()) {
    indices.set(band, length);
    length += band.length;
  }
  for (const { y, periodY } of passesOf(height, true)) {
    for (let row = y; row < height; row += periodY) {
      await checkpoint();
      yield indices.subarray(row * width, (row + 1) * width);
    }
  }
}
