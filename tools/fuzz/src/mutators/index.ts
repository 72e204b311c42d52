import type { Random } from "../random.js";
import type { Target } from "../target.js";
import { type Mutator, mutateBytes, mutateField } from "./bytes.js";
import { mutateGif } from "./gif.js";
import { avif, heic, heif } from "./heif.js";
import { ico } from "./ico.js";
import { mutateJpeg } from "./jpeg.js";
import { mutatePng } from "./png.js";
import { tiff } from "./tiff.js";
import { webp } from "./webp.js";

const BMP_HEADER_BYTES = 138;
const MAX_STEPS = 3;

/** All of a BMP's header fields are little-endian and start on even offsets. */
const mutateBmp: Mutator = (file, random) => {
  const bytes = Buffer.from(file);
  const end = random.oneIn(2) ? BMP_HEADER_BYTES : 54;
  mutateField(bytes, 2 + 2 * random.below(end / 2 - 1), random.pick([2, 4]), true, random);
  return random.oneIn(3) ? mutateBytes(file, random) : bytes;
};

export const TARGETS: Readonly<Record<string, Target>> = {
  avif,
  bmp: { mutate: mutateBmp },
  gif: { mutate: mutateGif },
  heic,
  heif,
  ico,
  jpeg: { mutate: mutateJpeg },
  png: { mutate: mutatePng },
  tiff,
  wbmp: { mutate: mutateBytes },
  webp,
};

export const FORMATS = Object.keys(TARGETS);

/** A few changes, most of which keep the file's framing whole. */
export function mutate(format: string, seed: Buffer, random: Random): Buffer {
  let file = seed;
  for (let steps = 1 + random.below(MAX_STEPS); steps > 0; steps--) {
    file = (random.oneIn(8) ? mutateBytes : TARGETS[format]!.mutate)(file, random);
  }
  return file;
}
