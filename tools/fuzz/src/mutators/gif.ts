import { type Mutator, mutateBytes, mutateParts } from "./bytes.js";

const [EXTENSION, IMAGE] = [0x21, 0x2c];
const [SCREEN_BYTES, DESCRIPTOR_BYTES] = [13, 10];

const tableBytes = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

/** The header, each extension and image, and the trailer. An image's code size counts as the start of its data. */
function splitBlocks(file: Buffer): { head: Buffer; data: Buffer }[] {
  let at = SCREEN_BYTES + tableBytes(file[10]);
  const blocks = [{ head: file.subarray(0, at), data: file.subarray(at, at) }];
  while (file[at] === EXTENSION || file[at] === IMAGE) {
    const start = at + (file[at] === IMAGE ? DESCRIPTOR_BYTES + tableBytes(file[at + 9]) : 2);
    let end = file[at] === IMAGE ? start + 1 : start;
    while (file[end]) end += 1 + file[end]!;
    blocks.push({ head: file.subarray(at, start), data: file.subarray(start, end + 1) });
    at = end + 1;
  }
  return [...blocks, { head: file.subarray(at), data: file.subarray(at, at) }];
}

/** Changes descriptors and data block by block, so that later frames are reached as often as the first. */
export const mutateGif: Mutator = (file, random) => {
  const blocks = mutateParts(splitBlocks(file), random, ({ head, data }) => {
    if (data.length > 0 && random.oneIn(2)) return { head, data: mutateBytes(data, random) };
    return {
      head: Buffer.concat([mutateBytes(head.subarray(0, SCREEN_BYTES), random), head.subarray(SCREEN_BYTES)]),
      data,
    };
  });
  return Buffer.concat(blocks.flatMap(({ head, data }) => [head, data]));
};
