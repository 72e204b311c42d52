import { BufferedImage, ByteArrayImageOutputStream } from "@scanline/core";
import { io } from "../src/io.js";

export const [RED, GREEN, BLUE] = [0, 1, 2].map((band) => [0, 0, 0].with(band, 255));

export const flat = (color, width = 64, height = 48) =>
  BufferedImage.from({ width, height, channels: 3, data: Buffer.alloc(width * height * 3, Buffer.from(color)) });

export async function sequence(format, images, paramOf = (_index) => ({})) {
  const writer = await io.createImageWriter(format);
  const output = new ByteArrayImageOutputStream();
  writer.setOutput(output);
  await writer.prepareWriteSequence(null);
  for (const [index, image] of images.entries()) await writer.writeToSequence(image, paramOf(index));
  await writer.endWriteSequence();
  return output.toBytes();
}

export const gray = (value) => [value, value, value];
