import { crc32 } from "node:zlib";
import { ByteArrayImageOutputStream, ImageIO } from "@scanline/core";
import { bufferedPicture } from "./picture.js";

/** A PNG's signature and IHDR. */
const PNG_HEADER_BYTES = 33;

type Write = () => Promise<Uint8Array>;

async function pixels(format: string, scale: number): Promise<Write> {
  const image = await bufferedPicture(4000, 3000 * scale);
  return () => ImageIO.encode(image, format);
}

async function images(format: string, scale: number): Promise<Write> {
  const image = await bufferedPicture(64, 64);
  return async () => {
    const [writer, output] = [await ImageIO.createImageWriter(format), new ByteArrayImageOutputStream()];
    writer.setOutput(output);
    await writer.prepareWriteSequence();
    for (let i = 0; i < 500 * scale; i++) {
      await writer.writeToSequence(image, { sourceRegion: { x: i % 32, y: 0, width: 32, height: 32 } });
    }
    await writer.endWriteSequence();
    return output.toBytes();
  };
}

/** Text chunks, which unlike padding must be kept. */
async function chunks(format: string, scale: number): Promise<Write> {
  const file = await ImageIO.encode(await bufferedPicture(64, 64), format);
  const chunk = Buffer.from("\0\0\0\x07tEXtTitle\0aCRC!", "latin1");
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const many = Buffer.alloc(chunk.length * 2000 * scale, chunk);
  const image = await ImageIO.read(
    Buffer.concat([file.subarray(0, PNG_HEADER_BYTES), many, file.subarray(PNG_HEADER_BYTES)]),
  );
  return () => ImageIO.encode(image, format);
}

/** Into a destination that is already mapped: what a fresh page costs varies tenfold with the system's state. */
export async function readerOf(file: Uint8Array): Promise<() => Promise<void>> {
  const destination = await ImageIO.read(file);
  return async () => {
    const reader = await ImageIO.createImageReader(await ImageIO.createImageInputStream(file));
    for await (const _ of reader.readAll([{ destination }]));
  };
}

/** Jobs that can be made any number of times as large. */
export const GROWTH_JOBS = [
  ...["png", "jpeg", "tiff", "gif", "bmp"].map((format) => ({
    format,
    what: "pixels, from 12 million",
    prepare: pixels,
    showsMemory: false,
  })),
  ...["png", "gif", "tiff"].map((format) => ({
    format,
    what: "frames or pages, from 500",
    prepare: images,
    showsMemory: true,
  })),
  { format: "png", what: "chunks, from 2,000", prepare: chunks, showsMemory: true },
];
