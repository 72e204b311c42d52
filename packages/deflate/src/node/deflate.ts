import { constants, deflateSync, deflate as deflateWithCallback } from "node:zlib";
import { plainBytes } from "../bytes.js";
import type { DeflateOptions } from "../types.js";

/** Up to here, the work takes less time than the trip to the thread pool. */
const MAX_SYNC_BYTES = 16 * 1024;

export async function deflate(data: Uint8Array, { level, strategy }: DeflateOptions): Promise<Uint8Array> {
  // Room for data that does not compress, so that one trip to the pool is enough.
  const chunkSize = data.length + (data.length >>> 8) + 128;
  const options = { level, strategy: strategy === "rle" ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY, chunkSize };
  if (data.length <= MAX_SYNC_BYTES) return plainBytes(deflateSync(data, options));
  return new Promise((resolve, reject) => {
    deflateWithCallback(data, options, (error, bytes) => (error ? reject(error) : resolve(plainBytes(bytes))));
  });
}
