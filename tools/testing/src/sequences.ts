import {
  type BufferedImage,
  ByteArrayImageOutputStream,
  type ImageIOInstance,
  type RenderedImage,
  type WriteOptions,
} from "@scanline/core";
import { visibleRGBA8 } from "./pictures.js";
import { sha256 } from "./shared.js";

/** A short text that is the same for two images that look the same. */
export const pixelsOf = (image: BufferedImage): string =>
  `${image.width}x${image.height} ${sha256(visibleRGBA8(image))}`;

/** Every image of a file. */
export async function readImages(io: ImageIOInstance, bytes: Uint8Array): Promise<BufferedImage[]> {
  const reader = await io.createImageReader(await io.createImageInputStream(bytes));
  const images: BufferedImage[] = [];
  for await (const { image } of reader.readAll()) images.push(image);
  return images;
}

/** A file of several images, each with the param that `paramOf` gives for its index. */
export async function encodeSequence(
  io: ImageIOInstance,
  images: readonly RenderedImage[],
  format: string,
  paramOf: (index: number) => WriteOptions = () => ({}),
): Promise<Uint8Array> {
  const writer = await io.createImageWriter(format);
  const output = new ByteArrayImageOutputStream();
  writer.setOutput(output);
  await writer.prepareWriteSequence();
  for (const [index, image] of images.entries()) await writer.writeToSequence(image, paramOf(index));
  await writer.endWriteSequence();
  return output.toBytes();
}
