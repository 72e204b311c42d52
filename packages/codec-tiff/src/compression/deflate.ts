import { MAX_LEVEL } from "@scanline/codec-support";
import type { CodecContext } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { deflate, type Inflated, inflate, inflateStream } from "@scanline/deflate";
import { planeBytes } from "../structure/coding.js";
import type { CompressionScheme, DecompressionScheme, DecompressWhole, Pieces, Setup } from "./scheme.js";

/** A few milliseconds' work. */
const MAX_KERNEL_BYTES = 2 ** 20;
const MAX_MATCH = 258;

/** A stream that has all its rows, and lacks only its end, costs no pixel. */
function tolerateMissingEnd(fault: unknown, missing: number, { warn }: CodecContext): void {
  if (missing > 0 || !isDamage(fault) || fault.code !== "EOF") throw fault;
  warn("missing-checksum", "a Deflate stream ends before its checksum");
}

async function* deliver(inflating: Promise<Inflated>, length: number, context: CodecContext): Pieces {
  const { data, fault } = await inflating;
  yield data;
  if (fault) tolerateMissingEnd(fault, length - data.length, context);
}

/** For a promise that the decode may end without awaiting. */
function unwatched<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/**
 * Large segments are inflated side by side by the platform. For small ones, a stream, a fresh buffer and a trip to
 * another thread cost more than they gain, so a kernel inflates them in their turn.
 */
function wholeDecompressor({ workspace, coding, plane, context }: Setup): DecompressWhole {
  const segmentBytes = planeBytes(plane, coding.grid.segmentHeight);
  if (segmentBytes > MAX_KERNEL_BYTES) {
    return (compressed, length) =>
      deliver(unwatched(compressed.then((bytes) => inflate(bytes, length))), length, context);
  }
  const capacity = segmentBytes + MAX_MATCH;
  const [input, output] = [workspace.allocate(capacity), workspace.allocate(capacity)];
  async function* inTurn(compressed: Promise<Uint8Array>, length: number): Pieces {
    const bytes = await compressed;
    const start = bytes.subarray(0, capacity);
    workspace.bytes.set(start, input);
    if (workspace.kernels.inflateExactly(input, start.length, output, length)) yield workspace.view(output, length);
    else yield* deliver(inflate(bytes, length), length, context);
  }
  return (compressed, length) => inTurn(unwatched(compressed), length);
}

export const deflateDecompression: DecompressionScheme = {
  takesPredictor: true,
  hasChecksum: true,

  decompressor: ({ context }) =>
    async function* (compressed, length) {
      let missing = length;
      try {
        for await (const chunk of inflateStream(compressed, { expectedLength: length, transient: true })) {
          yield chunk.subarray(0, missing);
          missing -= chunk.length;
          // Some writers fill the last strip to its full height.
          if (missing < 0) return;
          await context.checkpoint();
        }
      } catch (error) {
        tolerateMissingEnd(error, missing, context);
      }
    },

  wholeDecompressor,
};

export const deflateCompression: CompressionScheme = {
  maxGrowth: 1.01,
  takesPredictor: true,

  compressor({ plane, context }, quality) {
    const level = quality === undefined ? undefined : Math.round(MAX_LEVEL - quality * (MAX_LEVEL - 1));
    const pixelBytes = Math.ceil((plane.bits.length * plane.bits[0]!) / 8);
    return (rows, onShare) =>
      deflate(rows, {
        level,
        pixelBytes,
        rowBytes: plane.rowBytes,
        onStep(numDone) {
          onShare?.(numDone / rows.length);
          return context.checkpoint();
        },
      });
  },
};
