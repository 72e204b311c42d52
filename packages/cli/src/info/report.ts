import {
  DEFAULT_LIMITS,
  IIOError,
  type ImageIOInstance,
  type ImageReader,
  type ImageSource,
  type ImageTypeSpecifier,
  type StandardMetadata,
  type StreamOptions,
  type Tiling,
} from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { hasImage } from "../reading.js";
import { listExifFields } from "./exif.js";

// These shapes are what `info --json` prints, so their fields are as permanent as the flags.

interface TypeReport extends Pick<ImageTypeSpecifier, "colorSpace" | "alpha" | "bitsPerSample" | "sampleFormat"> {
  readonly description: string;
}

export interface MetadataReport extends Omit<StandardMetadata, "iccProfile" | "exif"> {
  readonly iccProfile?: { readonly byteLength: number };
  readonly exif?: { readonly byteLength: number; readonly fields: Record<string, string> };
}

export interface ImageReport {
  readonly width: number;
  readonly height: number;
  /** Null when the codec cannot decode the image. */
  readonly type: TypeReport | null;
  readonly tiling: Tiling | null;
  readonly metadata: MetadataReport;
}

export interface FileReport {
  readonly format: string;
  /** The size of the first image. */
  readonly width: number;
  readonly height: number;
  readonly images: readonly ImageReport[];
  readonly warnings: readonly string[];
}

/** Gives the result, or undefined and a warning when the file is at fault. */
type Attempt = <T>(work: () => Promise<T>) => Promise<T | undefined>;

function reportType(type: ImageTypeSpecifier): TypeReport {
  const { colorSpace, alpha, bitsPerSample, sampleFormat } = type;
  return { description: String(type), colorSpace, alpha, bitsPerSample, sampleFormat };
}

const reportMetadata = ({ iccProfile, exif, ...rest }: StandardMetadata = {}): MetadataReport => ({
  ...rest,
  iccProfile: iccProfile && { byteLength: iccProfile.length },
  exif: exif && { byteLength: exif.length, fields: listExifFields(exif) },
});

async function reportImage(reader: ImageReader, index: number, attempt: Attempt): Promise<ImageReport> {
  const [width, height] = [await reader.getWidth(index), await reader.getHeight(index)];
  const type = await attempt(() => reader.getRawImageType(index));
  const tiling = (await reader.isImageTiled(index))
    ? { tileWidth: await reader.getTileWidth(index), tileHeight: await reader.getTileHeight(index) }
    : null;
  const metadata = await attempt(() => reader.getImageMetadata(index));
  return { width, height, type: type ? reportType(type) : null, tiling, metadata: reportMetadata(metadata?.standard) };
}

async function reportImages(reader: ImageReader, maxBytes: number, attempt: Attempt): Promise<ImageReport[]> {
  const images: ImageReport[] = [];
  let numBytes = 0;
  do {
    const image = await reportImage(reader, images.length, attempt);
    images.push(image);
    // Pages can share one text, which a small file would multiply here.
    numBytes += JSON.stringify([image.metadata.text, image.metadata.xmp, image.metadata.exif]).length;
    if (images.length > 1 && numBytes > maxBytes) {
      const reason = `the metadata of all images is over ${maxBytes} bytes; raise limits.maxMetadataBytes to allow it`;
      throw new IIOError("LIMIT_EXCEEDED", reason);
    }
  } while (await attempt(() => hasImage(reader, images.length)));
  return images;
}

/** Describes a file from its headers. Past the first image's size, what is broken or unsupported is a warning. */
export async function reportFile(
  io: ImageIOInstance,
  source: ImageSource,
  options: StreamOptions,
): Promise<FileReport> {
  const warnings = new Set<string>();
  const attempt: Attempt = (work) =>
    work().catch((error: unknown) => {
      if (!(error instanceof IIOError && (error.code === "UNSUPPORTED" || isDamage(error)))) throw error;
      warnings.add(error.message);
      return undefined;
    });
  await using input = await io.createImageInputStream(source, { ...options, oneShot: true });
  await using reader = await io.createImageReader(input);
  reader.setInput(input, true);
  reader.setDefaults(options);
  reader.addIIOReadWarningListener({ warningOccurred: ({ warning }) => warnings.add(warning) });
  const maxBytes = options.limits?.maxMetadataBytes ?? DEFAULT_LIMITS.maxMetadataBytes;
  const images = await reportImages(reader, maxBytes, attempt);
  const { width, height } = images[0]!;
  return { format: await reader.getFormatName(), width, height, images, warnings: [...warnings] };
}
