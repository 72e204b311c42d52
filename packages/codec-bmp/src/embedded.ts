import { type DecodeJob, IIOError, type ImageReader, type ImageTypeSpecifier, type ReadContext } from "@scanline/core";
import { rowsPerBand } from "./format.js";
import type { Header } from "./header.js";

/** A whole PNG or JPEG file in the place of the pixels, which that format's plug-in reads. */
export class EmbeddedImage {
  readonly #header: Header;
  #bytes: Uint8Array | undefined;

  constructor(header: Header) {
    this.#header = header;
  }

  readType(context: ReadContext): Promise<ImageTypeSpecifier> {
    return this.#withReader(context, (reader) => reader.getRawImageType(0));
  }

  /** Returns the position after the pixels. */
  async decode(job: DecodeJob): Promise<number> {
    const { region, param } = job;
    await this.#withReader(job, async (reader) => {
      const image = await reader.readAsRenderedImage(0, { sourceRegion: region, allowPartial: param.allowPartial });
      const bandRows = rowsPerBand(region.width * image.type.bytesPerPixel);
      for (let y = 0; y < region.height; y += bandRows) {
        const height = Math.min(bandRows, region.height - y);
        const { data } = await image.getData({ x: 0, y, width: region.width, height });
        await job.put({ ...region, y: region.y + y, height, data });
      }
    });
    return this.#header.pixelOffset + this.#bytes!.length;
  }

  async #withReader<T>(context: ReadContext, work: (reader: ImageReader) => Promise<T>): Promise<T> {
    const { compression, width, height, pixelOffset } = this.#header;
    this.#bytes ??= await this.#readBytes(context);
    const reader = await context.openEmbedded(compression, this.#bytes);
    try {
      reader.setInput(reader.getInput(), false, true);
      const size = `${await reader.getWidth(0)}x${await reader.getHeight(0)}`;
      if (size === `${width}x${height}`) return await work(reader);
      const reason = `the embedded ${compression} image is ${size}, not ${width}x${height}`;
      throw new IIOError("CORRUPT", reason, { offset: pixelOffset });
    } finally {
      reader.dispose();
    }
  }

  async #readBytes({ input, limits, checkLimit }: ReadContext): Promise<Uint8Array> {
    const { pixelOffset, sizeImage } = this.#header;
    const length = Math.min(sizeImage || 2 ** 32, Math.floor(limits.maxImageBytes) + 1);
    const bytes = await input.readAt(pixelOffset, length);
    checkLimit("maxImageBytes", bytes.length, "the embedded file");
    return bytes;
  }
}
