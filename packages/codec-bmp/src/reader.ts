import {
  type DecodeJob,
  IIOMetadata,
  ImageReader,
  ImageTypeSpecifier,
  type ReadContext,
  type StoredImage,
} from "@scanline/core";
import { typeOfFields } from "./bit-fields.js";
import { RleDecoder } from "./decode-rle.js";
import { UncompressedDecoder } from "./decode-uncompressed.js";
import { EmbeddedImage } from "./embedded.js";
import { type Header, readHeader } from "./header.js";
import { BMP_METADATA } from "./metadata.js";

/** Reads Windows and OS/2 bitmaps. */
export class BMPImageReader extends ImageReader {
  protected override readonly declaredOptions = {};

  /** Parses and checks the header, which any other call would do when it needs it. */
  async readHeader(): Promise<void> {
    await this.getWidth(0);
  }

  /** True: a raster has palette indices, or R, G, B and A at the file's depths. */
  override canReadRaster(): boolean {
    return true;
  }

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const header = await readHeader(context);
    const { width, height, compression, profile } = header;
    const { type, decode } = pixelsOf(header);
    return {
      width,
      height,
      type,
      randomAccess: compression === "none" || compression === "bitfields",
      async decode(job) {
        const end = await decode(job);
        await job.input.seek(Math.max(end, profile ? profile.offset + profile.length : 0));
      },
      readMetadata: (context) => readMetadata(header, context),
    };
  }
}

interface Pixels extends Pick<StoredImage, "type"> {
  /** Returns the position after the pixels. */
  decode(job: DecodeJob): Promise<number>;
}

function pixelsOf(header: Header): Pixels {
  if (header.compression === "jpeg" || header.compression === "png") {
    const embedded = new EmbeddedImage(header);
    return { type: (context) => embedded.readType(context), decode: (job) => embedded.decode(job) };
  }
  const isRle = header.compression.startsWith("rle");
  return {
    type: (context) => readType(header, context),
    decode: (job) => (isRle ? new RleDecoder(header, job) : new UncompressedDecoder(header, job)).decode(),
  };
}

async function readType({ fields, bitsPerPixel, colorTable }: Header, { input }: ReadContext) {
  if (fields.length > 0) return typeOfFields(fields);
  const { offset, numEntries, entrySize } = colorTable;
  const table = await input.readFullyAt(offset, numEntries * entrySize);
  const palette = new Uint8Array(numEntries * 4);
  for (let i = 0, at = 0; i < numEntries; i++, at += entrySize) {
    palette.set([table[at + 2]!, table[at + 1]!, table[at]!, 255], i * 4);
  }
  return new ImageTypeSpecifier({ colorSpace: "palette", bitsPerSample: bitsPerPixel, palette });
}

async function readMetadata(header: Header, context: ReadContext): Promise<IIOMetadata> {
  const { headerSize, bitsPerPixel, compression, isTopDown: topDown, xPixelsPerMeter, yPixelsPerMeter } = header;
  const iccProfile = await readProfile(header, context);
  const layout = { headerSize, bitsPerPixel, compression, topDown };
  return new IIOMetadata(BMP_METADATA, {
    ...layout,
    xPixelsPerMeter,
    yPixelsPerMeter,
    ...(iccProfile && { iccProfile }),
  });
}

async function readProfile({ profile }: Header, { input, checkLimit, warn }: ReadContext): Promise<Uint8Array | null> {
  if (!profile) return null;
  // A length that is plain wrong is damage, which must not cost the pixels as a limit would.
  if ((await input.readAt(profile.offset + profile.length - 1, 1)).length === 0) {
    warn("broken-profile", "the ICC profile reaches past the end of the file, and was left out");
    return null;
  }
  checkLimit("maxMetadataBytes", profile.length, "the ICC profile");
  return (await input.readFullyAt(profile.offset, profile.length)).slice();
}
