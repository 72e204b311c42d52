import { existsSync, readFileSync } from "node:fs";
import {
  BufferedImage,
  ByteArrayImageOutputStream,
  type ImageIOInstance,
  type ImageTypeInit,
  ImageTypeSpecifier,
  type WriteOptions,
} from "@scanline/core";
import { Random } from "./random.js";

/** Small files give more cases a second. */
const MAX_SEED_BYTES = 24_000;

const TYPES: readonly ImageTypeInit[] = [
  { colorSpace: "gray", bitsPerSample: 1 },
  { colorSpace: "gray", bitsPerSample: 16 },
  {
    colorSpace: "palette",
    bitsPerSample: 4,
    palette: Uint8Array.from({ length: 64 }, (_, i) => (i % 4 === 3 ? 255 : i * 4)),
  },
  { colorSpace: "rgb" },
  { colorSpace: "rgb", alpha: "straight" },
  { colorSpace: "cmyk" },
];

const metadata = {
  resolution: { x: 72, y: 96 },
  orientation: 6,
  xmp: "<x/>",
  text: [{ keyword: "Comment", value: "é" }],
  delayMs: 50,
};

function sample(init: ImageTypeInit, random: Random): BufferedImage {
  const image = new BufferedImage({ width: 35, height: 19, type: new ImageTypeSpecifier(init) });
  const { data } = image.raster;
  for (let i = 0; i < data.length; i++)
    data[i] = random.oneIn(3) ? random.below(2 ** image.type.bitDepth) : (data[i - 1] ?? 0);
  return image;
}

async function write(
  io: ImageIOInstance,
  format: string,
  images: BufferedImage[],
  param: WriteOptions,
): Promise<Buffer> {
  const [writer, output] = [await io.createImageWriter(format), new ByteArrayImageOutputStream()];
  writer.setOutput(output);
  if (images.length === 1 || !writer.canWriteSequence())
    await writer.write({ image: images[0], thumbnails: images.slice(1) }, param);
  else {
    await writer.prepareWriteSequence();
    for (const image of images) await writer.writeToSequence(image, param);
    await writer.endWriteSequence();
  }
  return Buffer.from(output.toBytes());
}

/** Each type in each of the writer's compressions, plain and with every feature. */
export async function writtenSeeds(io: ImageIOInstance, format: string): Promise<Buffer[]> {
  if (!(await io.getWriterFormatNames()).includes(format)) return [];
  const compressionTypes = (await io.createImageWriter(format)).getDefaultWriteParam().getCompressionTypes() ?? [null];
  const features = { metadata, progressive: true, tiling: { tileWidth: 16, tileHeight: 16 } };
  const random = new Random(1);
  const writes = TYPES.flatMap((type) =>
    compressionTypes.flatMap((compressionType) => [
      write(io, format, [sample(type, random)], { compressionType }),
      write(io, format, [sample(type, random), sample(type, random)], { compressionType, ...features }),
    ]),
  );
  // A writer may refuse a pair, such as G4 in colour.
  return (await Promise.allSettled(writes)).flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
}

/** Other programs' files, when the reference folder lies beside the repository. */
export function corpusSeeds(format: string, maxBytes = MAX_SEED_BYTES): Buffer[] {
  return ["corpus", "formats"].flatMap((folder) => {
    const manifest = new URL(`../../../../shared/${folder}/${format}/manifest.json`, import.meta.url);
    const entries: { file: string }[] = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : [];
    return entries.map(({ file }) => readFileSync(new URL(file, manifest))).filter(({ length }) => length <= maxBytes);
  });
}
