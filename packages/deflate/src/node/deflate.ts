import { once } from "node:events";
import { constants, createDeflate, deflateSync, deflate as deflateWithCallback, type ZlibOptions } from "node:zlib";
import { plainBytes } from "../bytes.js";
import { WINDOW_BITS } from "../format.js";
import type { Band, DeflateOptions } from "../types.js";
import { EMPTY_ADLER32, joinAdler32 } from "./adler32.js";
import { release } from "./release.js";

/** Up to here, the work takes less time than the trip to the thread pool. */
const MAX_SYNC_BYTES = 16 * 1024;
/** The size of Node's thread pool, and one band ready for the first thread to come free. */
const MAX_BANDS_IN_FLIGHT = 5;
/** Shorter blocks than zlib's default follow the changes down a page better, which saves about 1% on screenshots. */
const BAND_MEM_LEVEL = 6;

const HEADER = Uint8Array.of(0x78, 0x9c);
const EMPTY_FINAL_BLOCK = [0x03, 0x00];
const ADLER32_BYTES = 4;

function zlibOptions(data: Uint8Array, { level, strategy }: DeflateOptions): ZlibOptions {
  // Room for data that does not compress, so that one trip to the pool is enough.
  const chunkSize = data.length + (data.length >>> 8) + 128;
  return { level, strategy: strategy === "rle" ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY, chunkSize };
}

export async function deflate(data: Uint8Array, options: DeflateOptions): Promise<Uint8Array> {
  if (data.length <= MAX_SYNC_BYTES) return plainBytes(deflateSync(data, zlibOptions(data, options)));
  return new Promise((resolve, reject) => {
    deflateWithCallback(data, zlibOptions(data, options), (error, bytes) =>
      error ? reject(error) : resolve(plainBytes(bytes)),
    );
  });
}

interface DeflatedBand {
  /** Blocks that end on a byte, none of them final. */
  readonly blocks: Uint8Array;
  readonly adler32: number;
  readonly length: number;
}

/**
 * Deflates a band as a zlib stream of its own, flushed before it ends, and takes that apart. This is the only way to
 * have node:zlib compute an Adler-32.
 */
async function deflateBand(band: Band, dictionary: Uint8Array | undefined): Promise<DeflatedBand> {
  const { data } = band;
  const { length } = data;
  const memLevel = band.strategy === "rle" ? undefined : BAND_MEM_LEVEL;
  const stream = createDeflate({ dictionary, memLevel, flush: constants.Z_SYNC_FLUSH, ...zlibOptions(data, band) });
  const parts: Buffer[] = [];
  let numFlushed = 0;
  stream.on("data", (part) => parts.push(part));
  stream.write(data, () => {
    numFlushed = parts.reduce((sum, part) => sum + part.length, stream.readableLength);
    stream.end();
  });
  await once(stream, "end");
  const whole = Buffer.concat(parts);
  parts.forEach(release);
  if (band.transfer) release(data);
  // With a dictionary, its checksum follows the header.
  const blocks = plainBytes(whole.subarray(HEADER.length + (dictionary ? ADLER32_BYTES : 0), numFlushed));
  return { blocks, adler32: whole.readUInt32BE(whole.length - ADLER32_BYTES), length };
}

/** Deflates bands side by side, each primed with the end of the one before, and gives them in order. */
async function* deflateEach(bands: AsyncIterable<Band> | Iterable<Band>): AsyncGenerator<DeflatedBand> {
  const inFlight: Promise<DeflatedBand>[] = [];
  let window: Uint8Array | undefined;
  for await (const band of bands) {
    if (band.data.length === 0) continue;
    const result = deflateBand(band, band.strategy === "rle" ? undefined : window);
    // It may fail before its turn, or after the caller has left.
    result.catch(() => {});
    inFlight.push(result);
    window = new Uint8Array(band.data.subarray(-(1 << WINDOW_BITS)));
    if (inFlight.length === MAX_BANDS_IN_FLIGHT) yield inFlight.shift()!;
  }
  yield* inFlight;
}

export async function* deflateBands(bands: AsyncIterable<Band> | Iterable<Band>): AsyncGenerator<Uint8Array, void> {
  let checksum = EMPTY_ADLER32;
  yield HEADER.slice();
  for await (const { blocks, adler32, length } of deflateEach(bands)) {
    checksum = joinAdler32(checksum, adler32, length);
    yield blocks;
  }
  yield Uint8Array.of(...EMPTY_FINAL_BLOCK, checksum >>> 24, checksum >>> 16, checksum >>> 8, checksum);
}
