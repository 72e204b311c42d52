import type { Random } from "../random.js";

/** Gives a changed copy. */
export type Mutator = (bytes: Buffer, random: Random) => Buffer;

const EDGES = [
  0,
  1,
  2,
  3,
  4,
  7,
  8,
  9,
  12,
  15,
  16,
  17,
  24,
  32,
  63,
  64,
  65,
  0x7f,
  0x80,
  0xff,
  0x100,
  0x3fff,
  0x7fff,
  0x8000,
  0xffff,
  0x10000,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
/** Headers decide the most. */
const HEADER_BYTES = 64;
const MAX_RUN = 32;

/** Sets an integer field to an edge, or to a neighbour of its value. */
export function mutateField(bytes: Buffer, at: number, size: number, isLittle: boolean, random: Random): void {
  if (at + size > bytes.length) return;
  const old = isLittle ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  const value = (random.oneIn(3) ? old + random.below(9) - 4 : random.pick(EDGES)) >>> 0;
  bytes[isLittle ? "writeUIntLE" : "writeUIntBE"](value % 2 ** (8 * size), at, size);
}

export const mutateBytes: Mutator = (original, random) => {
  const bytes = Buffer.from(original);
  const at = random.below(random.oneIn(2) ? Math.min(HEADER_BYTES, bytes.length) : bytes.length);
  const end = Math.min(bytes.length, at + 1 + random.below(MAX_RUN));
  switch (random.below(12)) {
    case 0:
      return bytes.subarray(0, random.below(bytes.length));
    case 1:
      return Buffer.concat([bytes.subarray(0, at), bytes.subarray(end)]);
    case 2:
      return Buffer.concat([bytes.subarray(0, end), bytes.subarray(at)]);
    case 3:
      return bytes.fill(random.pick([0, 0xff, random.below(256)]), at, end);
    case 4:
    case 5:
    case 6:
      return bytes.fill((bytes[at] ?? 0) ^ (1 << random.below(8)), at, Math.min(at + 1, end));
    default:
      mutateField(bytes, at, random.pick([1, 1, 2, 4]), random.oneIn(2), random);
      return bytes;
  }
};

/** Drops, repeats or moves one of a file's parts, or most often changes it. */
export function mutateParts<Part>(parts: readonly Part[], random: Random, change: (part: Part) => Part): Part[] {
  const result = [...parts];
  if (parts.length === 0) return result;
  const index = random.below(parts.length);
  const action = random.below(10);
  if (action > 2) return result.with(index, change(parts[index]!));
  if (action !== 0) result.splice(index, 1);
  if (action !== 1) result.splice(random.below(result.length + 1), 0, parts[index]!);
  return result;
}
