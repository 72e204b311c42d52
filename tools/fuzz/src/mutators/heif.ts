import { BufferedImage, type ImageIOInstance, ImageTypeSpecifier } from "@scanline/core";
import { heicOf } from "@scanline/heic-samples";
import { withoutVideoDecoders } from "../flat-decoders.js";
import type { Random } from "../random.js";
import type { Target } from "../target.js";
import { type Mutator, mutateBytes, mutateField, mutateParts } from "./bytes.js";

const HEADER_BYTES = 8;
/** The boxes that hold others, and how many bytes of fields come first. */
const CONTAINERS: Readonly<Record<string, number>> = {
  ...{ meta: 4, iinf: 6, iref: 4, iprp: 0, ipco: 0, grpl: 0 },
  ...{ moov: 0, trak: 0, mdia: 0, minf: 0, stbl: 0, stsd: 8 },
};
/** Types that give a box, a reference or an item another meaning. */
const TYPES = "clap irot imir lsel ispe colr auxC dimg auxl thmb cdsc prem idat free grid iden tmap Exif mime".split(
  " ",
);
/** Where an `infe` box of version 2 has the item's type. */
const ITEM_TYPE_OFFSET = 8;
const CLAP_FIELDS = 8;

interface Box {
  readonly type: string;
  readonly data: Buffer;
}

function split(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + HEADER_BYTES <= bytes.length; ) {
    const size = Math.max(HEADER_BYTES, bytes.readUInt32BE(at) || bytes.length - at);
    boxes.push({
      type: bytes.toString("latin1", at + 4, at + HEADER_BYTES),
      data: bytes.subarray(at + HEADER_BYTES, at + size),
    });
    at += size;
  }
  return boxes;
}

function join(boxes: readonly Box[]): Buffer {
  const parts = boxes.flatMap(({ type, data }) => {
    const header = Buffer.from(`....${type}`, "latin1");
    header.writeUInt32BE(HEADER_BYTES + data.length);
    return [header, data];
  });
  return Buffer.concat(parts);
}

function cleanAperture(random: Random): Box {
  const data = Buffer.alloc(4 * CLAP_FIELDS);
  for (let i = 0; i < CLAP_FIELDS; i++) data.writeInt32BE(i % 2 ? 1 + random.below(2) : random.below(40) - 8, 4 * i);
  return { type: "clap", data };
}

function mutateBox({ type, data }: Box, random: Random): Box {
  const start = CONTAINERS[type];
  if (start !== undefined && !random.oneIn(12)) {
    const children = mutateParts(split(data.subarray(start)), random, (child) => mutateBox(child, random));
    return { type, data: Buffer.concat([data.subarray(0, start), join(children)]) };
  }
  if (random.oneIn(12)) return random.oneIn(2) ? cleanAperture(random) : { type: random.pick(TYPES), data };
  if (random.oneIn(2)) return { type, data: mutateBytes(data, random) };
  const bytes = Buffer.from(data);
  if (type === "infe" && bytes.length > ITEM_TYPE_OFFSET && random.oneIn(2))
    bytes.write(random.pick(TYPES), ITEM_TYPE_OFFSET);
  else mutateField(bytes, random.below(bytes.length), random.pick([1, 2, 4]), false, random);
  return { type, data: bytes };
}

/** Items point at the file by offset. So a box that changes its length moves to the end, and leaves a `free` box behind. */
const mutateHeif: Mutator = (file, random) => {
  const boxes = split(file);
  const types = random.oneIn(5) ? ["mdat", "moov"] : ["meta"];
  const index = boxes.findIndex(({ type }) => types.includes(type));
  const old = boxes[index];
  if (!old) return mutateBytes(file, random);
  const changed = mutateBox(old, random);
  if (old.type === "mdat" || changed.data.length === old.data.length) return join(boxes.with(index, changed));
  return join([...boxes.with(index, { ...old, type: "free" }), changed]);
};

function sample(width: number, height: number, colorSpace: "gray" | "rgb", bitsPerSample: number): BufferedImage {
  const image = new BufferedImage({
    width,
    height,
    type: new ImageTypeSpecifier({ colorSpace, bitsPerSample, alpha: "straight" }),
  });
  const { data } = image.raster;
  for (let i = 0; i < data.length; i++) data[i] = ((i * i) >> 9) & 0xf0;
  return image;
}

const metadata = {
  orientation: 5,
  xmp: "<x/>",
  exif: Buffer.from("4d4d002a000000080001011200030000000100060000", "hex"),
};

/** An AVIF tile is at least 64 pixels wide, so the usual seeds make no grid. */
const avifSeeds = async (io: ImageIOInstance) => [
  await io.encode(sample(70, 4, "rgb", 8), "avif", { tiling: { tileWidth: 64, tileHeight: 64 }, metadata }),
];

const heicSeeds = () => [
  heicOf(sample(5, 3, "gray", 8)),
  heicOf(sample(16, 9, "rgb", 10), { metadata }),
  heicOf(sample(19, 17, "gray", 12), { tiling: { tileWidth: 16, tileHeight: 16 }, metadata }),
];

export const avif: Target = { mutate: mutateHeif, seeds: avifSeeds, maxSeedBytes: 4000 };
export const heic: Target = { mutate: mutateHeif, seeds: heicSeeds, maxSeedBytes: 6000 };

/** Our own parsers and kernel alone, which take a fraction of the time that the video decoders do. */
export const heif: Target = {
  mutate: mutateHeif,
  formats: ["avif", "heic"],
  seeds: async (io) => [...(await avifSeeds(io)), ...heicSeeds()],
  maxSeedBytes: 4000,
  createIO: withoutVideoDecoders,
};
