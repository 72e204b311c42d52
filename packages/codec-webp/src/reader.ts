import { IIOError, IIOMetadata, ImageReader, type ReadContext, type StoredImage } from "@scanline/core";
import { type Bitstream, findBitstream } from "./bitstream.js";
import { Feature, type Header, readHeader } from "./headers.js";
import { WEBP_METADATA } from "./metadata.js";
import { decode, typeOf } from "./read/decode.js";
import { readAnimation } from "./read/frames.js";
import { MetadataChunks } from "./read/metadata-chunks.js";
import { FILE_HEADER_SIZE, readFileEnd, walkChunks } from "./riff.js";

/** Reads WebP stills and animations, lossy and lossless. libwebp decodes each image or frame whole, in one call. */
export class WebPImageReader extends ImageReader {
  protected override formatName = "webp";
  protected override readonly declaredOptions = {};

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const { input } = context;
    const end = await readFileEnd(input);
    const { value: first } = await walkChunks(input, FILE_HEADER_SIZE, end).next();
    if (!first) throw new IIOError("CORRUPT", "the file has no chunks", { offset: FILE_HEADER_SIZE });
    const canvas = await readHeader(input, first);
    return (canvas.features ?? 0) & Feature.ANIMATION ? readAnimation(context, canvas, end) : stillImage(canvas, end);
  }
}

function stillImage(canvas: Header, end: number): StoredImage {
  let found: Bitstream | undefined;
  const bitstream = async ({ input }: ReadContext) =>
    (found ??= matching(canvas, await findBitstream(input, FILE_HEADER_SIZE, end)));
  return {
    width: canvas.width,
    height: canvas.height,
    numImages: 1,
    type: async (context) => typeOf(await bitstream(context)),
    async decode(job) {
      await decode(job, await bitstream(job));
      await job.input.seek(end);
    },
    readMetadata: async (context) =>
      new IIOMetadata(WEBP_METADATA, await new MetadataChunks().read(context, FILE_HEADER_SIZE, end)),
  };
}

function matching(canvas: Header, bitstream: Bitstream): Bitstream {
  const [size, canvasSize] = [bitstream, canvas].map(({ width, height }) => `${width}x${height}`);
  if (size !== canvasSize) throw new IIOError("CORRUPT", `the image is ${size} and its canvas ${canvasSize}`);
  return { ...bitstream, hasAlpha: bitstream.hasAlpha || canvas.hasAlpha };
}
