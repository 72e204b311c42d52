import type { Target } from "../target.js";
import { type Mutator, mutateBytes, mutateField, mutateParts } from "./bytes.js";
import { mutatePng } from "./png.js";

const HEADER_BYTES = 6;
const ENTRY_BYTES = 16;
const BITMAP_HEADER_BYTES = 40;
const PNG_FIRST_BYTE = 0x89;

const mutateImage: Mutator = (image, random) => {
  if (image[0] === PNG_FIRST_BYTE) return mutatePng(image, random);
  if (random.oneIn(4)) return mutateBytes(image, random);
  const bytes = Buffer.from(image);
  mutateField(bytes, 2 * random.below(BITMAP_HEADER_BYTES / 2), random.pick([2, 4]), true, random);
  return bytes;
};

/** The directory gets each entry's true offset and length, and then sometimes one wrong field. */
const mutateIco: Mutator = (file, random) => {
  const entries = [];
  const count = file.length < HEADER_BYTES ? 0 : file.readUInt16LE(4);
  for (let at = HEADER_BYTES; entries.length < count && at + ENTRY_BYTES <= file.length; at += ENTRY_BYTES) {
    const offset = file.readUInt32LE(at + 12);
    const image = file.subarray(offset, offset + file.readUInt32LE(at + 8));
    entries.push({ fields: file.subarray(at, at + ENTRY_BYTES), image });
  }
  if (entries.length === 0) return mutateBytes(file, random);
  const changed = mutateParts(entries, random, ({ fields, image }) => ({ fields, image: mutateImage(image, random) }));
  const directory = Buffer.concat([file.subarray(0, HEADER_BYTES), ...changed.map(({ fields }) => fields)]);
  directory.writeUInt16LE(changed.length, 4);
  let offset = directory.length;
  for (const [index, { image }] of changed.entries()) {
    directory.writeUInt32LE(image.length, HEADER_BYTES + index * ENTRY_BYTES + 8);
    directory.writeUInt32LE(offset, HEADER_BYTES + index * ENTRY_BYTES + 12);
    offset += image.length;
  }
  if (random.oneIn(4))
    mutateField(directory, 2 * random.below(directory.length / 2), random.pick([2, 4]), true, random);
  return Buffer.concat([directory, ...changed.map(({ image }) => image)]);
};

export const ico: Target = { mutate: mutateIco, maxSeedBytes: 5000 };
