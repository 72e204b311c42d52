import { IIOError, type ImageInputStream } from "@scanline/core";
import { viewOf } from "@scanline/core/support";

// The container, as in RFC 9649 section 2.

export const FILE_HEADER_SIZE = 12;
export const CHUNK_HEADER_SIZE = 8;
const FOURCC_SIZE = 4;

/** RFC 9649 section 2.4. */
export const MAX_FILE_SIZE = 2 ** 32 - 2;

/** Where a chunk's payload lies in a file. */
export interface ChunkLocation {
  readonly fourCC: string;
  readonly offset: number;
  readonly size: number;
}

/** A chunk in memory, with its payload in pieces. */
export interface Chunk {
  readonly fourCC: string;
  readonly parts: readonly Uint8Array[];
}

const fourCCAt = (bytes: Uint8Array, offset: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + FOURCC_SIZE));

const padded = (size: number): number => size + (size % 2);

const sizeOf = ({ parts }: Chunk): number => parts.reduce((sum, { length }) => sum + length, 0);

const lengthOf = (chunks: readonly Chunk[]): number =>
  chunks.reduce((sum, chunk) => sum + CHUNK_HEADER_SIZE + padded(sizeOf(chunk)), 0);

export const fileSizeOf = (chunks: readonly Chunk[]): number => FILE_HEADER_SIZE + lengthOf(chunks);

/** Where the next chunk starts. */
export const endOf = ({ offset, size }: ChunkLocation): number => offset + padded(size);

/** Checks the file header, and returns where it says that the file ends. */
export async function readFileEnd(input: ImageInputStream): Promise<number> {
  const header = await input.readFullyAt(0, FILE_HEADER_SIZE);
  if (fourCCAt(header, 0) !== "RIFF" || fourCCAt(header, CHUNK_HEADER_SIZE) !== "WEBP") {
    throw new IIOError("CORRUPT", "the file does not start with RIFF and WEBP", { offset: 0 });
  }
  return CHUNK_HEADER_SIZE + viewOf(header).getUint32(FOURCC_SIZE, true);
}

/** The chunks from `start` to `end`, of which only the headers are read. */
export async function* walkChunks(input: ImageInputStream, start: number, end: number): AsyncGenerator<ChunkLocation> {
  for (let position = start; position + CHUNK_HEADER_SIZE <= end; ) {
    const header = await input.readFullyAt(position, CHUNK_HEADER_SIZE);
    const size = viewOf(header).getUint32(FOURCC_SIZE, true);
    const chunk = { fourCC: fourCCAt(header, 0), offset: position + CHUNK_HEADER_SIZE, size };
    if (chunk.offset + size > end) {
      throw new IIOError("CORRUPT", `a chunk of ${size} bytes reaches past the end of the RIFF data`, {
        offset: position,
      });
    }
    yield chunk;
    position = endOf(chunk);
  }
}

function putHeader(target: Uint8Array, position: number, fourCC: string, size: number): void {
  target.set(new TextEncoder().encode(fourCC), position);
  viewOf(target).setUint32(position + FOURCC_SIZE, size, true);
}

/** The start of a file of `fileSize` bytes. */
export function createFileHeader(fileSize: number): Uint8Array {
  const header = new TextEncoder().encode("RIFFsizeWEBP");
  viewOf(header).setUint32(FOURCC_SIZE, fileSize - CHUNK_HEADER_SIZE, true);
  return header;
}

/** The bytes of these chunks. A `target` must have their length, and be zeroed. */
export function joinChunks(
  chunks: readonly Chunk[],
  target: Uint8Array = new Uint8Array(lengthOf(chunks)),
): Uint8Array {
  let position = 0;
  for (const chunk of chunks) {
    putHeader(target, position, chunk.fourCC, sizeOf(chunk));
    position += CHUNK_HEADER_SIZE;
    for (const part of chunk.parts) {
      target.set(part, position);
      position += part.length;
    }
    position = padded(position);
  }
  return target;
}

/** A whole file of these chunks. A `target` must have its size, and be zeroed. */
export function assemble(
  chunks: readonly Chunk[],
  target: Uint8Array = new Uint8Array(fileSizeOf(chunks)),
): Uint8Array {
  target.set(createFileHeader(target.length));
  joinChunks(chunks, target.subarray(FILE_HEADER_SIZE));
  return target;
}
