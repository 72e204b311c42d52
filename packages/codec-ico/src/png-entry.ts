import type { DecodeJob, ImageReader, ImageTypeSpecifier, ReadContext, StandardMetadata } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import type { Entry } from "./directory.js";

const BAND_PIXELS = 64 * 1024;
const IEND = 0x49454e44;

/** The chunk's name is followed by its checksum alone. */
const endsWithIEND = (bytes: Uint8Array): boolean =>
  bytes.length >= 8 && viewOf(bytes).getUint32(bytes.length - 8) === IEND;

/** An entry that is a whole PNG file, which that format's plug-in reads. */
export class PngEntry {
  constructor(
    private readonly entry: Entry,
    private readonly imageIndex: number,
  ) {}

  readType(context: ReadContext): Promise<ImageTypeSpecifier> {
    return this.#withReader(context, (reader) => reader.getRawImageType(0));
  }

  readStandardMetadata(context: ReadContext): Promise<StandardMetadata> {
    return this.#withReader(context, async (reader) => (await reader.getImageMetadata(0))?.standard ?? {});
  }

  decode(job: DecodeJob): Promise<void> {
    const { region, param } = job;
    const numRows = Math.ceil(BAND_PIXELS / region.width);
    return this.#withReader(job, async (reader) => {
      const image = await reader.readAsRenderedImage(0, { sourceRegion: region, allowPartial: param.allowPartial });
      for (let y = 0; y < region.height; y += numRows) {
        const band = await image.getData({
          x: 0,
          y,
          width: region.width,
          height: Math.min(numRows, region.height - y),
        });
        await job.put({ ...region, y: region.y + y, height: band.height, data: band.data });
      }
    });
  }

  async #withReader<T>(context: ReadContext, work: (reader: ImageReader) => Promise<T>): Promise<T> {
    const reader = await context.openEmbedded("png", await this.#readBytes(context));
    try {
      return await work(reader);
    } finally {
      reader.dispose();
    }
  }

  async #readBytes({ input, limits, checkLimit, spend }: ReadContext): Promise<Uint8Array> {
    const { offset, length } = this.entry;
    const maxLength = Math.min(Math.floor(limits.maxImageBytes) + 1, 2 ** 32);
    let bytes = await input.readAt(offset, Math.min(length, maxLength));
    // Browsers ignore the directory's length, so files in which it is too short have gone unnoticed.
    if (bytes.length === length && !endsWithIEND(bytes)) bytes = await input.readAt(offset, maxLength);
    checkLimit("maxImageBytes", bytes.length, "a PNG entry");
    // Thousands of entries can point to one large PNG file, which is then parsed for each.
    await spend({ kind: "metadata", imageIndex: this.imageIndex, bytes: bytes.length });
    return bytes;
  }
}
