import { type DecodeJob, type Dimension, IIOError } from "@scanline/core";
import { type InflateOptions, inflateStream } from "@scanline/deflate";
import { filteredBytes, type Pass, passesOf } from "../pixel-format.js";
import type { ChunkHead } from "./chunk-source.js";
import { CompressedData } from "./compressed-data.js";
import { isEndOfChunks } from "./faults.js";
import type { PNGFile } from "./png-file.js";
import { decodeKernels, RowDecoder } from "./row-decoder.js";

/** How much data after the last row is inflated to reach the checksum. More may be a bomb, so only the CRCs are checked. */
const MAX_SURPLUS_BYTES = 1024 * 1024;

/** The passes that must be decoded. The last of them is cut off below the region. */
function neededPasses(passes: readonly Pass[], { region, maxPass }: DecodeJob): Pass[] {
  const needed = passes.filter(({ index }) => index <= maxPass);
  const last = needed.pop()!;
  const height = Math.min(last.height, Math.ceil((region.y + region.height - last.y) / last.periodY));
  return height > 0 ? [...needed, { ...last, height }] : needed;
}

async function* piecesOf(data: CompressedData): AsyncGenerator<Uint8Array[]> {
  for (let piece = await data.read(); piece; piece = await data.read()) yield piece;
}

/**
 * Inflates into `take` until that returns false.
 * @returns The length of the compressed stream, or 0 when it was left before its end.
 */
async function inflateInto(
  take: (chunk: Uint8Array) => Promise<boolean>,
  data: CompressedData,
  options: InflateOptions,
): Promise<number> {
  const chunks = inflateStream(piecesOf(data), options);
  try {
    for (;;) {
      const { done, value } = await chunks.next();
      if (done) return value;
      if (!(await take(value))) return 0;
    }
  } finally {
    await chunks.return(0);
  }
}

/**
 * Decodes the image whose data starts at a chunk, no further than the job needs.
 * @returns Whether the data was read to its end, and all its checksums verified.
 */
export function decodeImage(file: PNGFile, size: Dimension, first: ChunkHead, job: DecodeJob): Promise<boolean> {
  const { header } = file;
  const passes = passesOf(header, size);
  const needed = neededPasses(passes, job);
  const expectedLength = filteredBytes(header, passes);
  const isWhole = filteredBytes(header, needed) === expectedLength;
  return decodeKernels.use(async (workspace) => {
    const rows = new RowDecoder(workspace, header, needed, job);
    const data = new CompressedData(file, first, job);
    let numSurplus = 0;
    const take = async (chunk: Uint8Array) => {
      numSurplus += await rows.push(chunk);
      // A row may be longer than many chunks.
      await job.checkpoint();
      return isWhole ? numSurplus <= MAX_SURPLUS_BYTES : !rows.isDone;
    };
    try {
      const streamLength = await inflateInto(take, data, { raw: header.isCgBI, expectedLength, transient: true });
      if (rows.isDone && !isWhole) return false;
      while (await data.read());
      if (!rows.isDone) throw new IIOError("EOF", "the pixel data ends before the last row", { offset: first.offset });
      if (numSurplus > 0 || streamLength < data.length) job.warn("surplus-data", "there is data after the last row");
    } catch (error) {
      if (!rows.isDone || !isEndOfChunks(error)) throw error;
      job.warn("cut-short", `all rows are there, but ${error.reason}`);
    }
    return true;
  });
}
