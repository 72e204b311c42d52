import {
  ByteArrayImageInputStream,
  type EncodeJob,
  IIOError,
  ImageTypeSpecifier,
  ImageWriter,
  type MetadataFormat,
  type WriteCapabilities,
} from "@scanline/core";
import { findBitstream, loadChunks } from "./bitstream.js";
import { createModule, wasm } from "./generated/encoder.js";
import { createVP8X, Feature, MAX_SIZE } from "./headers.js";
import { attempt, LibWebP, RGBA_BYTES } from "./libwebp.js";
import { WEBP_METADATA, type WebPMetadata } from "./metadata.js";
import { toConfig, type WebPConfig } from "./options.js";
import { assemble, type Chunk } from "./riff.js";

interface Encoder {
  encode(rgba: Uint8Array, width: number, height: number, config: WebPConfig): Uint8Array | null;
}

const libwebp = new LibWebP<Encoder>({ createModule, wasm });

/** The share of the progress that goes to gathering the rows. libwebp reports none of its own. */
const GATHERING_SHARE = 0.5;

/** Writes still WebP images, lossy and lossless. libwebp encodes each one whole, in one call. */
export class WebPImageWriter extends ImageWriter {
  protected override formatName = "webp";
  protected override readonly capabilities: WriteCapabilities = { compressionTypes: ["lossy", "lossless"] };
  protected override readonly metadataFormat: MetadataFormat<WebPMetadata> = WEBP_METADATA;

  protected async encode(original: EncodeJob): Promise<void> {
    const config = toConfig(original.param);
    const { width, height, output } = original;
    if (width > MAX_SIZE || height > MAX_SIZE) {
      throw new IIOError(
        "UNSUPPORTED",
        `the format holds ${MAX_SIZE}x${MAX_SIZE} pixels at most, not ${width}x${height}`,
      );
    }
    original.checkLimit("maxImageBytes", width * height * RGBA_BYTES, `encoding the whole ${width}x${height} image`);
    const job = original.as(ImageTypeSpecifier.RGBA8);
    const rgba = await gatherRows(job);
    const encoder = await libwebp.instantiate();
    await job.checkpoint();
    const reason = `the ${width}x${height} image is too large for libwebp at this quality and effort`;
    const plain = attempt(() => encoder.encode(rgba, width, height, config), "UNSUPPORTED", reason);
    await output.write(await withMetadata(plain, job.metadata?.as(WEBP_METADATA).native ?? {}));
  }
}

async function gatherRows(job: EncodeJob): Promise<Uint8Array> {
  const { width, height } = job;
  const rgba = new Uint8Array(width * height * RGBA_BYTES);
  job.progress(0);
  for await (const band of job.bands()) {
    rgba.set(band.data as Uint8Array, band.minY * width * RGBA_BYTES);
    job.progress((GATHERING_SHARE * (band.minY + band.height)) / height);
  }
  return rgba;
}

/** Rebuilds libwebp's file with metadata chunks, in the order of RFC 9649 section 2.7. */
async function withMetadata(plain: Uint8Array, { iccProfile, exif, xmp }: WebPMetadata): Promise<Uint8Array> {
  let features = 0;
  const optional = (fourCC: string, feature: number, data: Uint8Array | undefined): Chunk[] => {
    if (!data?.length) return [];
    features |= feature;
    return [{ fourCC, parts: [data] }];
  };
  const before = optional("ICCP", Feature.ICC, iccProfile);
  const after = [
    ...optional("EXIF", Feature.EXIF, exif),
    ...optional("XMP ", Feature.XMP, new TextEncoder().encode(xmp)),
  ];
  if (features === 0) return plain;
  const input = new ByteArrayImageInputStream(plain);
  const bitstream = await findBitstream(input, plain.length);
  const header = createVP8X(bitstream, features | (bitstream.hasAlpha ? Feature.ALPHA : 0));
  return assemble([header, ...before, ...(await loadChunks(input, bitstream)), ...after]);
}
