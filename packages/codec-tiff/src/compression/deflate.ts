import type { CodecContext } from "@scanline/core";
import { deflate, type Inflated, inflate, inflateStream } from "@scanline/deflate";
import { isDamage } from "../errors.js";
import type { Pieces, Scheme } from "./scheme.js";

const DEFAULT_LEVEL = 6;
const MAX_LEVEL = 9;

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

export const deflateScheme: Scheme = {
  maxGrowth: 1.01,
  hasChecksum: true,

  decompressor: ({ context }) =>
    async function* (compressed, length) {
      let missing = length;
      try {
        for await (const chunk of inflateStream(compressed)) {
          yield chunk.subarray(0, missing);
          missing -= chunk.length;
          // Some writers fill the last strip to its full height.
          if (missing < 0) return;
        }
      } catch (error) {
        tolerateMissingEnd(error, missing, context);
      }
    },

  concurrent: {
    decompress(compressed, length, context) {
      const inflating = compressed.then((bytes) => inflate(bytes, length));
      // The decode may end before it gets here.
      inflating.catch(() => {});
      return deliver(inflating, length, context);
    },
  },

  compressor(_setup, quality) {
    const level = quality === undefined ? DEFAULT_LEVEL : Math.round(MAX_LEVEL - quality * (MAX_LEVEL - 1));
    return (rows) => deflate(rows, { level });
  },
};
