import { crc32, deflateSync, inflateSync } from "node:zlib";
import type { Random } from "../random.js";
import { type Mutator, mutateBytes, mutateParts } from "./bytes.js";
import { mutateTiff } from "./tiff.js";

const SIGNATURE_BYTES = 8;

interface Chunk {
  readonly type: string;
  readonly data: Buffer;
}

function splitChunks(file: Buffer): Chunk[] {
  const chunks = [];
  for (let at = SIGNATURE_BYTES; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    chunks.push({
      type: file.toString("latin1", at + 4, at + 8),
      data: file.subarray(at + 8, at + 8 + file.readUInt32BE(at)),
    });
  }
  return chunks;
}

function joinChunk({ type, data }: Chunk): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type, "latin1"), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Changes the filtered rows, under a valid Adler-32. */
function mutateRows(data: Buffer, start: number, random: Random): Buffer {
  try {
    return Buffer.concat([
      data.subarray(0, start),
      deflateSync(mutateBytes(inflateSync(data.subarray(start)), random)),
    ]);
  } catch {
    return mutateBytes(data, random);
  }
}

function mutateData({ type, data }: Chunk, random: Random): Buffer {
  if (random.oneIn(4)) return mutateBytes(data, random);
  if (type === "IDAT" || type === "fdAT") return mutateRows(data, type === "fdAT" ? 4 : 0, random);
  return (type === "eXIf" ? mutateTiff : mutateBytes)(data, random);
}

/** Every chunk gets its true length and CRC. */
export const mutatePng: Mutator = (file, random) => {
  const chunks = mutateParts(splitChunks(file), random, (chunk) => ({ ...chunk, data: mutateData(chunk, random) }));
  return Buffer.concat([file.subarray(0, SIGNATURE_BYTES), ...chunks.map(joinChunk)]);
};
