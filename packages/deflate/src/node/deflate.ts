import { promises } from "node:stream";
import { constants, createDeflate, deflateSync, deflate as deflateWithCallback, type ZlibOptions } from "node:zlib";
import { concat, inSteps, plainBytes } from "../bytes.js";
import type { DeflateOptions } from "../types.js";

/** Up to here, the work takes less time than the trip to the thread pool. */
const MAX_SYNC_BYTES = 16 * 1024;

const MAX_ONE_STEP_BYTES = 4 * 2 ** 20;
const STEP_BYTES = 256 * 1024;

async function deflateInSteps(
  data: Uint8Array,
  zlibOptions: ZlibOptions,
  options: DeflateOptions,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const stream = createDeflate({ ...zlibOptions, chunkSize: STEP_BYTES });
  await promises.pipeline(inSteps(data, STEP_BYTES, options), stream, async (output: AsyncIterable<Uint8Array>) => {
    for await (const part of output) parts.push(part);
  });
  return plainBytes(concat(parts));
}

export async function deflate(data: Uint8Array, given: DeflateOptions): Promise<Uint8Array> {
  const { level, strategy } = given;
  // Room for data that does not compress, so that one trip to the pool is enough.
  const chunkSize = data.length + (data.length >>> 8) + 128;
  const options = { level, strategy: strategy === "rle" ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY, chunkSize };
  if (data.length <= MAX_SYNC_BYTES) return plainBytes(deflateSync(data, options));
  if (data.length > MAX_ONE_STEP_BYTES) return deflateInSteps(data, options, given);
  return new Promise((resolve, reject) => {
    deflateWithCallback(data, options, (error, bytes) => (error ? reject(error) : resolve(plainBytes(bytes))));
  });
}
