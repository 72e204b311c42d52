import {
  BufferedImage,
  ByteArrayImageOutputStream,
  IIOMetadata,
  type ImageIOInstance,
  ImageTypeSpecifier,
} from "@scanline/core";
import type { Target } from "../target.js";
import { type Mutator, mutateBytes, mutateField } from "./bytes.js";

const BIG_TIFF = 43;
const MAX_DIRECTORIES = 16;
/** SubIFDs, Exif, GPS and Interoperability. */
const POINTER_TAGS = [330, 34665, 34853, 40965];
/** The tags that decide how pixels are laid out. */
const LAYOUT_TAGS = [
  256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 284, 292, 317, 320, 322, 323, 324, 325, 338, 339, 347, 530, 254,
  32997, 32998,
];

class Structure {
  readonly bytes: Buffer;
  readonly isLittle: boolean;
  readonly wordSize: number;
  readonly directories: number[];
  readonly entries: number[] = [];
  readonly links: number[] = [];

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.isLittle = bytes[0] === 0x49;
    this.wordSize = this.read(2, 2) === BIG_TIFF ? 8 : 4;
    this.directories = [this.read(this.low(this.wordSize), 4)];
    for (const directory of this.directories) if (directory > 0) this.#visit(directory);
  }

  read(at: number, size: number): number {
    return at + size > this.bytes.length ? 0 : this.bytes[this.isLittle ? "readUIntLE" : "readUIntBE"](at, size);
  }

  write(at: number, size: number, value: number): void {
    if (at + size <= this.bytes.length) this.bytes[this.isLittle ? "writeUIntLE" : "writeUIntBE"](value, at, size);
  }

  /** Where the low 32 bits of a word are. */
  low(at: number): number {
    return this.isLittle ? at : at + this.wordSize - 4;
  }

  #visit(directory: number): void {
    const isBig = this.wordSize === 8;
    const count = isBig ? this.read(this.low(directory), 4) : this.read(directory, 2);
    const follow = (at: number) =>
      this.directories.length < MAX_DIRECTORIES && this.directories.push(this.read(this.low(at), 4));
    let at = directory + (isBig ? 8 : 2);
    for (let i = 0; i < count && at < this.bytes.length; i++, at += 4 + 2 * this.wordSize) {
      this.entries.push(at);
      if (POINTER_TAGS.includes(this.read(at, 2))) follow(at + 4 + this.wordSize);
    }
    this.links.push(at);
    follow(at);
  }
}

/** Changes one part of a directory entry, what it points to, or the link to the next directory. */
export const mutateTiff: Mutator = (file, random) => {
  const tiff = new Structure(Buffer.from(file));
  const { bytes, isLittle, wordSize } = tiff;
  if (tiff.entries.length === 0 || random.oneIn(4)) return mutateBytes(file, random);
  const entry = random.pick(tiff.entries);
  const value = entry + 4 + wordSize;
  const size = random.pick([2, 4]);
  const actions = [
    () => tiff.write(entry, 2, random.pick([...LAYOUT_TAGS, ...POINTER_TAGS])),
    () => tiff.write(entry + 2, 2, random.below(20)),
    () => mutateField(bytes, entry + 4 + random.below(wordSize / 4) * 4, 4, isLittle, random),
    () => mutateField(bytes, value, size, isLittle, random),
    () => mutateField(bytes, value, 2, isLittle, random),
    () => mutateField(bytes, tiff.read(tiff.low(value), 4) + random.below(4) * size, size, isLittle, random),
    () => tiff.write(tiff.low(random.pick([value, ...tiff.links])), 4, random.pick(tiff.directories)),
  ];
  random.pick(actions)();
  return bytes;
};

function ramp(side: number): BufferedImage {
  const data = Uint8Array.from({ length: side * side * 4 }, (_, i) => i * 7);
  return new BufferedImage({ width: side, height: side, type: ImageTypeSpecifier.RGBA8, data });
}

/** Two pages, the first with an overview. That has to be a SubIFD, since it is written after the second page. */
async function withSubIfd(io: ImageIOInstance): Promise<Uint8Array> {
  const [writer] = await io.getImageWritersByFormatName("tiff");
  const output = new ByteArrayImageOutputStream();
  writer!.setOutput(output);
  await writer!.prepareWriteSequence(null);
  for (const side of [8, 8]) await writer!.writeToSequence(ramp(side));
  await writer!.writeToSequence({ image: ramp(4), metadata: IIOMetadata.of({ role: "overview", parentIndex: 0 }) });
  await writer!.endWriteSequence();
  return output.toBytes();
}

/** Three slices under one directory. The writer would correct the description, so it gets its name afterwards. */
async function imageJStack(io: ImageIOInstance): Promise<Uint8Array> {
  const metadata = { text: [{ keyword: "Description", value: "imagej=1\nimages=3\n" }] };
  const first = Buffer.from(await io.encode(ramp(4), "tiff", { compressionType: "none", metadata }));
  first.write("ImageJ", first.indexOf("imagej"));
  return Buffer.concat([first, ramp(4).raster.data as Uint8Array, ramp(4).raster.data as Uint8Array]);
}

export const tiff: Target = {
  mutate: mutateTiff,
  seeds(io) {
    const tiling = { tileWidth: 16, tileHeight: 16 };
    const pyramid = { pyramid: true, tiling, tiff: { mask: true }, metadata: { noData: 0 } };
    return Promise.all([io.encode(ramp(20), "tiff", pyramid), withSubIfd(io), imageJStack(io)]);
  },
};
