/// <reference path="./pako.d.ts" />
import zlib, { type ZStream } from "pako/lib/zlib/inflate.js";
import { concat } from "./bytes.js";
import { chunkBytesFor, cutShort, damaged, WINDOW_BITS } from "./format.js";
import type { InflateOptions, Pieces } from "./types.js";

const Z_NO_FLUSH = 0;
const Z_OK = 0;
const Z_STREAM_END = 1;
const Z_BUF_ERROR = -5;

/** About a millisecond's work. */
const CHUNK_BYTES = 128 * 1024;

/** Inflates on the calling thread, a chunk for each pull. */
export async function* inflateChunks(source: Pieces, options: InflateOptions): AsyncGenerator<Uint8Array, number> {
  const stream: ZStream = { next_in: 0, avail_in: 0, total_in: 0, output: new Uint8Array(), next_out: 0, avail_out: 0 };
  zlib.inflateInit2(stream, options.raw ? -WINDOW_BITS : WINDOW_BITS);
  for await (const piece of source) {
    const input = concat([piece].flat());
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    do {
      if (stream.avail_out === 0) {
        const output = new Uint8Array(chunkBytesFor(options, CHUNK_BYTES));
        Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      }
      const start = stream.next_out;
      const status = zlib.inflate(stream, Z_NO_FLUSH);
      if (stream.next_out > start) yield stream.output.subarray(start, stream.next_out);
      if (status === Z_STREAM_END) return stream.total_in;
      if (status !== Z_OK && status !== Z_BUF_ERROR) throw damaged(stream.msg || "it needs a preset dictionary");
    } while (stream.avail_out === 0);
  }
  throw cutShort();
}
