import type { Target } from "../target.js";
import { type Mutator, mutateBytes, mutateParts } from "./bytes.js";
import { mutateTiff } from "./tiff.js";

const RIFF_HEADER_BYTES = 12;

function joinChunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.from(type, "latin1"), Buffer.alloc(4), data, Buffer.alloc(data.length % 2)]);
  bytes.writeUInt32LE(data.length, 4);
  return bytes;
}

/** Every chunk, and the file, gets its true length. */
const mutateWebp: Mutator = (file, random) => {
  const chunks = [];
  for (let at = RIFF_HEADER_BYTES; at + 8 <= file.length; ) {
    const length = file.readUInt32LE(at + 4);
    chunks.push({ type: file.toString("latin1", at, at + 4), data: file.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length % 2);
  }
  const changed = mutateParts(chunks, random, ({ type, data }) => ({
    type,
    data: (type === "EXIF" ? mutateTiff : mutateBytes)(data, random),
  }));
  return joinChunk(
    "RIFF",
    Buffer.concat([Buffer.from("WEBP"), ...changed.map(({ type, data }) => joinChunk(type, data))]),
  );
};

export const webp: Target = { mutate: mutateWebp };
