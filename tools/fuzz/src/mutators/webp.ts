import { BufferedImage, type ImageIOInstance, type WriteOptions } from "@scanline/core";
import type { Random } from "../random.js";
import type { Target } from "../target.js";
import { type Mutator, mutateBytes, mutateField, mutateParts } from "./bytes.js";
import { mutateTiff } from "./tiff.js";

const RIFF_HEADER_BYTES = 12;
const FRAME_HEADER_BYTES = 16;

function joinChunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.from(type, "latin1"), Buffer.alloc(4), data, Buffer.alloc(data.length % 2)]);
  bytes.writeUInt32LE(data.length, 4);
  return bytes;
}

function splitChunks(bytes: Buffer): { type: string; data: Buffer }[] {
  const chunks = [];
  for (let at = 0; at + 8 <= bytes.length; ) {
    const length = bytes.readUInt32LE(at + 4);
    chunks.push({ type: bytes.toString("latin1", at, at + 4), data: bytes.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length % 2);
  }
  return chunks;
}

const fileOf = (chunks: Buffer[]): Buffer => joinChunk("RIFF", Buffer.concat([Buffer.from("WEBP"), ...chunks]));

/** Every chunk gets its true length. */
function mutateChunks(bytes: Buffer, random: Random): Buffer[] {
  const changed = mutateParts(splitChunks(bytes), random, ({ type, data }) => ({
    type,
    data: (type === "EXIF" ? mutateTiff : type === "ANMF" ? mutateFrame : mutateBytes)(data, random),
  }));
  return changed.map(({ type, data }) => joinChunk(type, data));
}

/** Changes the chunks inside a frame, its flags, or one of its five 24-bit fields. */
const mutateFrame: Mutator = (frame, random) => {
  if (frame.length < FRAME_HEADER_BYTES) return mutateBytes(frame, random);
  const [header, rest] = [Buffer.from(frame.subarray(0, FRAME_HEADER_BYTES)), frame.subarray(FRAME_HEADER_BYTES)];
  if (random.oneIn(2)) return Buffer.concat([header, ...mutateChunks(rest, random)]);
  if (random.oneIn(2)) header[random.pick([0, 3, FRAME_HEADER_BYTES - 1])] = random.below(4);
  else mutateField(header, 3 * random.below(5) + random.below(2), 2, true, random);
  return Buffer.concat([header, rest]);
};

/** An ANMF chunk of 5x3 pixels, whose position and flags depend on its index. */
async function frameAt(io: ImageIOInstance, index: number, param: WriteOptions, channels: 3 | 4): Promise<Buffer> {
  const data = Uint8Array.from({ length: 5 * 3 * channels }, (_, i) => (i + index) * 37);
  const still = Buffer.from(
    await io.encode(BufferedImage.from({ width: 5, height: 3, channels, data }), "webp", param),
  );
  const chunks = splitChunks(still.subarray(RIFF_HEADER_BYTES)).filter(({ type }) => type !== "VP8X");
  const header = Buffer.of(index, 0, 0, index % 2, 0, 0, 4, 0, 0, 2, 0, 0, 50, 0, 0, index);
  return joinChunk("ANMF", Buffer.concat([header, ...chunks.map(({ type, data }) => joinChunk(type, data))]));
}

/** Tiny animations with every blend and disposal, of each kind of frame, with and without metadata. */
async function animations(io: ImageIOInstance): Promise<Buffer[]> {
  const files = [];
  for (const compressionType of ["lossy", "lossless"]) {
    for (const channels of [3, 4] as const) {
      const frames = await Promise.all([0, 1, 2, 3].map((index) => frameAt(io, index, { compressionType }, channels)));
      const opening = (flags: number) => joinChunk("VP8X", Buffer.of(flags, 0, 0, 0, 13, 0, 0, 7, 0, 0));
      const anim = joinChunk("ANIM", Buffer.of(1, 2, 3, 4, 2, 0));
      const [profile, xmp] = [joinChunk("ICCP", Buffer.from("icc")), joinChunk("XMP ", Buffer.from("<x/>"))];
      files.push(fileOf([opening(0x12), anim, ...frames]), fileOf([opening(0x36), profile, anim, ...frames, xmp]));
    }
  }
  return files;
}

export const webp: Target = {
  mutate: (file, random) => fileOf(mutateChunks(file.subarray(RIFF_HEADER_BYTES), random)),
  seeds: animations,
  maxSeedBytes: 2000,
};
