import {
  type Dimension,
  type EncodeJob,
  ImageTypeSpecifier,
  ImageWriter,
  type MetadataFormat,
  type WriteCapabilities,
} from "@scanline/core";
import { type CodedPicture, HEIF_METADATA, type HeifMetadata, serializeImage } from "@scanline/heif";
import { AV1 } from "./av1.js";
import { planGrid } from "./grid.js";
import { LOSSLESS_QUALITY, OPTIONS, type Settings, settingsFor } from "./options.js";
import { RGBA_BANDS, TileSamples } from "./tile-samples.js";

const BRANDS = ["avif", "mif1", "miaf"];
const IDENTITY_MATRIX = 0;
const BT601_MATRIX = 6;

/** Writes still AVIF images, lossy and lossless. The encoder loads with the first write. */
export class AVIFImageWriter extends ImageWriter {
  protected override formatName = "avif";
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["lossy", "lossless"],
    hasQuality: true,
    canWriteTiles: true,
    alpha: true,
    metadata: ["orientation", "resolution", "cicp", "iccProfile", "exif", "xmp", "iptc"],
    options: OPTIONS,
  };
  protected override readonly metadataFormat: MetadataFormat<HeifMetadata> = HEIF_METADATA;

  protected async encode(original: EncodeJob): Promise<void> {
    const { width, height, type, param, output } = original;
    const { color, alpha } = settingsFor(original);
    const tiling = planGrid(original, param.tiling);
    // MIAF lets a grid subsample chroma only if its sides are even.
    const isOddGrid = tiling && (width % 2 === 1 || height % 2 === 1) && color.subsampling !== "4:0:0";
    const settings = { color: isOddGrid ? { ...color, subsampling: "4:4:4" as const } : color, alpha };
    const job = original.as(
      new ImageTypeSpecifier({
        colorSpace: color.subsampling === "4:0:0" ? "gray" : "rgb",
        alpha: type.hasTransparency ? "straight" : "none",
        bitsPerSample: color.bitDepth,
      }),
    );
    const size = { width: tiling?.tileWidth ?? width, height: tiling?.tileHeight ?? height };
    const pictures = await encodeTiles(job, size, settings);
    // The library stores G, B and R as they are when nothing else would be lost, and else BT.601's YCbCr.
    const isPlainRGB = color.quality === LOSSLESS_QUALITY && settings.color.subsampling === "4:4:4";
    const parts = serializeImage({
      width,
      height,
      brands: BRANDS,
      coding: AV1,
      tiling,
      matrix: isPlainRGB ? IDENTITY_MATRIX : BT601_MATRIX,
      isFullRange: true,
      metadata: job.metadata?.as(HEIF_METADATA).native,
      ...pictures,
    });
    for (const part of parts) await output.write(part);
  }
}

/** Encodes the colours and the alpha of each tile. Alpha is left out when every pixel is opaque. */
async function encodeTiles(job: EncodeJob, size: Dimension, settings: Record<"color" | "alpha", Settings>) {
  const { width, height, type } = job;
  const numBytes = Math.max(size.width, width) * size.height * RGBA_BANDS * (type.bitDepth > 8 ? 2 : 1);
  job.checkLimit("maxImageBytes", numBytes, `encoding ${width}x${size.height} pixels at once`);
  const numTiles = Math.ceil(width / size.width) * Math.ceil(height / size.height);
  const encode = await (await import("./encoder.js")).createEncoder();
  const samples = new TileSamples(size, type);
  const color: CodedPicture[] = [];
  /** Undefined for an opaque tile. */
  const alpha: (CodedPicture | undefined)[] = [];
  job.progress(0);
  for await (const rows of job.bands(size.height)) {
    for (let left = 0; left < width; left += size.width) {
      if (type.alpha !== "none") {
        await samples.fill(rows, left, new Array(3).fill(type.numColorBands), job.checkpoint);
        alpha.push(samples.isFull ? undefined : encode(samples.rgba, size, settings.alpha));
      }
      await samples.fill(rows, left, type.colorSpace === "gray" ? [0, 0, 0] : [0, 1, 2], job.checkpoint);
      color.push(encode(samples.rgba, size, settings.color));
      job.progress(color.length / numTiles);
    }
  }
  if (!alpha.some(Boolean)) return { color };
  const opaque = alpha.includes(undefined) && encode(samples.rgba.fill(2 ** type.bitDepth - 1), size, settings.alpha);
  return { color, alpha: alpha.map((picture) => picture ?? (opaque as CodedPicture)) };
}
