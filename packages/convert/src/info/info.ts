import { DEFAULT_LIMITS, type Dimension, IIOError, ImageIO, type ImageReader, type ImageSource } from "@scanline/core";
import { withEndpoints } from "../endpoints.js";
import { hasImage, isFaultOfFile } from "../has-image.js";
import { checkOptions, givenEntries, unknownOption } from "../options/check.js";
import type { ConvertOptions } from "../options/types.js";
import { turnSize } from "../orientation.js";
import { type FileInfo, type ImageInfo, reportMetadata, reportType } from "./report.js";

/** The options of {@link info}. */
export type InfoOptions = Pick<ConvertOptions, "limits" | "signal" | "io">;

const INFO_OPTIONS = ["limits", "signal", "io"];

/** Gives the result, or undefined and a warning when the file is at fault. */
type Attempt = <T>(work: () => Promise<T>) => Promise<T | undefined>;

async function reportImage(reader: ImageReader, index: number, attempt: Attempt): Promise<ImageInfo> {
  const [width, height] = [await reader.getWidth(index), await reader.getHeight(index)];
  const type = await attempt(() => reader.getRawImageType(index));
  const tiling = (await reader.isImageTiled(index))
    ? { tileWidth: await reader.getTileWidth(index), tileHeight: await reader.getTileHeight(index) }
    : null;
  const metadata = await attempt(() => reader.getImageMetadata(index));
  return { width, height, type: type ? reportType(type) : null, tiling, metadata: reportMetadata(metadata?.standard) };
}

async function reportImages(reader: ImageReader, maxBytes: number, attempt: Attempt): Promise<ImageInfo[]> {
  const images: ImageInfo[] = [];
  let numBytes = 0;
  do {
    const image = await reportImage(reader, images.length, attempt);
    images.push(image);
    // The report holds the text of all images at once, so they share the limit for one.
    const { text, xmp, exif, iptc } = image.metadata;
    numBytes += JSON.stringify([text, xmp, exif, iptc]).length;
    if (images.length > 1 && numBytes > maxBytes) {
      const reason = `the metadata of all images is over ${maxBytes} bytes; raise limits.maxMetadataBytes to allow it`;
      throw new IIOError("LIMIT_EXCEEDED", reason);
    }
  } while (await attempt(() => hasImage(reader, images.length)));
  return images;
}

function uprightSize(images: readonly ImageInfo[]): Dimension {
  const main =
    images.find(({ metadata }) => !metadata.isOverview && metadata.role !== "overview" && metadata.role !== "mask") ??
    images[0]!;
  return turnSize(main, main.metadata.orientation ?? 1);
}

/**
 * Describes a file from its headers, without decoding pixels. Past the first image's size, what is broken or
 * unsupported is a warning.
 */
export function info(source: ImageSource, options?: InfoOptions): Promise<FileInfo> {
  return withEndpoints([source], options, async (endpoints) => {
    const { io = ImageIO, signal, limits } = checkOptions(options).options;
    const unknown = givenEntries(options ?? {}).find(([name]) => !INFO_OPTIONS.includes(name));
    if (unknown) throw unknownOption(unknown[0], INFO_OPTIONS);
    const warnings = new Set<string>();
    const attempt: Attempt = (work) =>
      work().catch((error: unknown) => {
        if (!isFaultOfFile(error)) throw error;
        warnings.add(error.message);
        return undefined;
      });
    const input = await endpoints.input(source).open();
    const reader = await io.createImageReader(input);
    // Going forward only frees what was read, which a caller's own stream may need again.
    reader.setInput(input, input !== source);
    reader.setDefaults({ signal, limits });
    reader.addIIOReadWarningListener({ warningOccurred: ({ warning }) => warnings.add(warning) });
    const images = await reportImages(reader, limits?.maxMetadataBytes ?? DEFAULT_LIMITS.maxMetadataBytes, attempt);
    const { width, height } = images[0]!;
    const format = await reader.getFormatName();
    return { format, width, height, upright: uprightSize(images), images, warnings: [...warnings] };
  });
}
