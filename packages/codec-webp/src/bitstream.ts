import { ByteArrayImageInputStream, IIOError, type ImageInputStream } from "@scanline/core";
import { type Header, readHeader } from "./headers.js";
import { type Chunk, type ChunkLocation, FILE_HEADER_SIZE, walkChunks } from "./riff.js";

const BLOCK_SIZE = 256 * 1024;

/** The compressed picture in a still file or in a frame. */
export interface Bitstream extends Header {
  readonly isLossless: boolean;
  /** A VP8L chunk, or a VP8 chunk after its ALPH chunk, if it has one. */
  readonly chunks: readonly ChunkLocation[];
  /** The bytes in those chunks. */
  readonly size: number;
}

/** Finds the bitstream among the chunks from `start` to `end`. */
export async function findBitstream(input: ImageInputStream, start: number, end: number): Promise<Bitstream> {
  let alpha: ChunkLocation | undefined;
  for await (const chunk of walkChunks(input, start, end)) {
    if (chunk.fourCC === "ALPH") alpha ??= chunk;
    if (chunk.fourCC === "VP8 ") return describe(input, chunk, alpha);
    if (chunk.fourCC === "VP8L") return describe(input, chunk);
  }
  throw new IIOError("CORRUPT", "the image has no VP8 or VP8L chunk", { offset: end });
}

async function describe(input: ImageInputStream, image: ChunkLocation, alpha?: ChunkLocation): Promise<Bitstream> {
  const header = await readHeader(input, image);
  return {
    ...header,
    hasAlpha: header.hasAlpha || alpha !== undefined,
    isLossless: image.fourCC === "VP8L",
    chunks: alpha ? [alpha, image] : [image],
    size: image.size + (alpha?.size ?? 0),
  };
}

/** Reads a bitstream's chunks, and reports the share of their bytes that has arrived. */
export async function loadChunks(
  input: ImageInputStream,
  { chunks, size: total }: Bitstream,
  progress?: (fraction: number) => void,
): Promise<Chunk[]> {
  const loaded: Chunk[] = [];
  let numArrived = 0;
  for (const { fourCC, offset, size } of chunks) {
    const parts: Uint8Array[] = [];
    for (let done = 0; done < size; ) {
      const part = await input.readAt(offset + done, Math.min(BLOCK_SIZE, size - done), 1);
      if (part.length === 0) {
        throw new IIOError("EOF", `the ${fourCC.trim()} chunk ends after ${done} of ${size} bytes`, { offset });
      }
      parts.push(part);
      done += part.length;
      numArrived += part.length;
      progress?.(numArrived / total);
    }
    loaded.push({ fourCC, parts });
  }
  return loaded;
}

/** The chunks that hold the picture of a file that libwebp wrote. */
export async function extractChunks(file: Uint8Array): Promise<{ chunks: Chunk[]; hasAlpha: boolean }> {
  const input = new ByteArrayImageInputStream(file);
  const bitstream = await findBitstream(input, FILE_HEADER_SIZE, file.length);
  return { chunks: await loadChunks(input, bitstream), hasAlpha: bitstream.hasAlpha };
}
