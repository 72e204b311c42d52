import {
  type DecodeJob,
  IIOError,
  type ImageInputStream,
  ImageReader,
  type ReadContext,
  type StoredImage,
} from "@scanline/core";
import { packedRowBytes, unpackRows } from "@scanline/core/support";
import { BILEVEL, encodeHeader, type Header, readHeader } from "./header.js";

const BAND_PIXELS = 256 * 1024;
/** How much of a stream of unknown length is read to see where it ends: enough for 500 megapixels. */
const MAX_PROBE_BYTES = 64 * 2 ** 20;

/** Reads wireless bitmaps as 1-bit gray. */
export class WBMPImageReader extends ImageReader {
  protected override readonly declaredOptions = {};

  /**
   * Whether the file at the stream's position is a wireless bitmap. Many formats start with two zeros, so the header
   * must be in its shortest form and the file must end exactly where the header says.
   */
  static async canDecodeInput(input: ImageInputStream): Promise<boolean> {
    const start = input.getStreamPosition();
    const header = await readHeader(input).catch((error) => {
      if (error instanceof IIOError && ["EOF", "CORRUPT", "UNSUPPORTED"].includes(error.code)) return null;
      throw error;
    });
    await input.seek(start);
    if (!header || header.headerLength !== encodeHeader(header).length) return false;
    const length = await input.length();
    if (length >= 0) return length - start === header.fileLength;
    return header.fileLength <= MAX_PROBE_BYTES && (await input.readAt(start + header.fileLength - 1, 2)).length === 1;
  }

  /** True: a raster has 0 for black and 1 for white. */
  override canReadRaster(): boolean {
    return true;
  }

  protected async readFirstImage({ input }: ReadContext): Promise<StoredImage> {
    const header = await readHeader(input);
    const { width, height } = header;
    return { width, height, type: BILEVEL, randomAccess: true, decode: (job) => decode(header, job) };
  }
}

async function decode({ height, headerLength, stride, fileLength }: Header, job: DecodeJob): Promise<void> {
  const { input, region } = job;
  const x = region.x - (region.x % 8);
  const width = region.x + region.width - x;
  const rowBytes = packedRowBytes(width, 1);
  const bandRows = Math.min(region.height, Math.ceil(BAND_PIXELS / (stride * 8)));
  job.checkLimit("maxImageBytes", width, "a row");
  const data = new Uint8Array(width * bandRows);
  for (let y = region.y, end = y + region.height; y < end; ) {
    const position = headerLength + y * stride + x / 8;
    // Whole rows are put as soon as they have arrived.
    const bytes = await input.readAt(position, (Math.min(bandRows, end - y) - 1) * stride + rowBytes, rowBytes);
    if (bytes.length < rowBytes)
      throw new IIOError("EOF", `the pixel data ends before row ${y + 1} of ${height} is whole`);
    const numRows = 1 + Math.floor((bytes.length - rowBytes) / stride);
    unpackRows(bytes, data, { bitsPerSample: 1, samplesPerRow: width, numRows, stride });
    await job.put({ x, y, width, height: numRows, data });
    await input.seek(position);
    await input.flush();
    y += numRows;
  }
  await input.seek(fileLength);
}
