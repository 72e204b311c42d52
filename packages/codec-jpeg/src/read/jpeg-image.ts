import { isSmallFile } from "@scanline/codec-support";
import {
  type DecodeJob,
  type Dimension,
  IIOMetadata,
  type ReadContext,
  type ReadOptions,
  type StoredImage,
  type VariantRequest,
} from "@scanline/core";
import { deriveMetadata } from "@scanline/core/support";
import { readOrientation } from "@scanline/exif";
import type { JPEGColorModel } from "../color-model.js";
import { BLOCK_SIZE } from "../frame.js";
import type { JPEGSegment } from "../markers.js";
import { listAttachments, TRAILER } from "../metadata/attachments.js";
import { swapsAxes } from "../metadata/exif.js";
import { JPEG_METADATA } from "../metadata/format.js";
import { parseMetadata } from "../metadata/parse.js";
import { compact, type JPEGMetadata } from "../metadata/types.js";
import { toReadSettings } from "../options.js";
import type { Header } from "./header.js";
import { scaleFrame } from "./sample-plane.js";
import { storedFrame } from "./stored-frame.js";
import { openThumbnails } from "./thumbnails.js";
import { hasTrailer, startsTrailer } from "./trailer.js";

const REDUCED_BLOCK_SIZES = [1, 2, 4];

/** The image of a JPEG file, with its metadata and its variants. */
export class JPEGImage implements StoredImage {
  readonly width: number;
  readonly height: number;
  readonly type: StoredImage["type"];
  readonly numPasses: number | undefined;
  readonly decode: (job: DecodeJob) => Promise<void>;
  readonly #header: Header;
  #segments: JPEGSegment[] | undefined;
  #hasSeenTrailer = false;

  constructor(header: Header) {
    this.#header = header;
    const plain = this.#keepingMetadata(storedFrame(header));
    ({
      width: this.width,
      height: this.height,
      type: this.type,
      numPasses: this.numPasses,
      decode: this.decode,
    } = plain);
  }

  /** Metadata alone is read from the header, so the end of a large file is not looked at. */
  async readMetadata(context: ReadContext): Promise<IIOMetadata> {
    return this.#readMetadata(context, isSmallFile(await context.input.length()));
  }

  async readThumbnails(context: ReadContext): Promise<StoredImage[]> {
    return openThumbnails(await this.#parseMetadata(context), context);
  }

  async variant({ param, raw, hasUpdateListener }: VariantRequest, context: ReadContext): Promise<StoredImage> {
    const model = raw ? "raw" : this.#modelFor(toReadSettings(param).colorTransform);
    const size = param.sourceRenderSize && (await this.#asStored(param.sourceRenderSize, param, context));
    const blockSize = (size && REDUCED_BLOCK_SIZES.find((reduced) => this.#covers(reduced, size))) ?? BLOCK_SIZE;
    // A lazy image gets its metadata before it is decoded, so a trailer that only the decode finds has to be a warning.
    let hasReportedNoAttachments = false;
    const onEnd = (following: Uint8Array, { warn }: DecodeJob) => {
      if (!startsTrailer(following)) return;
      this.#hasSeenTrailer = true;
      if (hasReportedNoAttachments) warn("metadata-dropped", `left out ${TRAILER}`);
    };
    const image = this.#keepingMetadata(storedFrame(this.#header, model, blockSize, onEnd));
    // A read of all the pixels goes to the end of the file anyway. One that is being painted should not wait for it.
    if (param.sourceRegion || hasUpdateListener) return image;
    const scale = { x: this.width / image.width, y: this.height / image.height };
    const readMetadata = async (context: ReadContext) => {
      const metadata = await this.#readMetadata(context, true);
      hasReportedNoAttachments = !metadata.standard.attachments;
      if (blockSize === BLOCK_SIZE) return metadata;
      return deriveMetadata(metadata, { width: image.width, height: image.height, scale });
    };
    return { ...image, readMetadata };
  }

  async #readMetadata(context: ReadContext, looksForTrailer: boolean): Promise<IIOMetadata> {
    const { frame, colorModel } = this.#header;
    const coding = { progressive: frame.isProgressive, colorModel, components: frame.components };
    const native = await this.#parseMetadata(context);
    const attachments = listAttachments(native);
    if (attachments.length === 0 && (this.#hasSeenTrailer || (looksForTrailer && (await hasTrailer(context))))) {
      attachments.push(TRAILER);
    }
    return new IIOMetadata(JPEG_METADATA, compact({ coding, ...native, attachments }));
  }

  #modelFor(colorTransform: boolean | undefined): JPEGColorModel {
    if (colorTransform === undefined || this.#header.frame.components.length !== 3) return this.#header.colorModel;
    return colorTransform ? "ycbcr" : "rgb";
  }

  #covers(blockSize: number, size: Dimension): boolean {
    const { width, height } = scaleFrame(this.#header.frame, blockSize);
    return width >= size.width && height >= size.height;
  }

  /** With `autoOrient`, a size is that of the upright picture. */
  async #asStored(size: Dimension, { autoOrient }: ReadOptions, context: ReadContext): Promise<Dimension> {
    const isTurned = autoOrient && swapsAxes(readOrientation((await this.#parseMetadata(context)).exif));
    return isTurned ? { width: size.height, height: size.width } : size;
  }

  /** Loads the metadata before decoding. Core asks for it afterwards, when a pipe has discarded its bytes. */
  #keepingMetadata(image: StoredImage): StoredImage {
    const decode = async (job: DecodeJob) => {
      if (job.param.consumeInput && this.#metadataBytes <= job.limits.maxMetadataBytes) await this.#loadSegments(job);
      await image.decode(job);
    };
    return { ...image, decode };
  }

  get #metadataBytes(): number {
    return this.#header.metadata.reduce((sum, { length }) => sum + length, 0);
  }

  async #loadSegments({ input, checkLimit }: ReadContext): Promise<JPEGSegment[]> {
    checkLimit("maxMetadataBytes", this.#metadataBytes, "the metadata");
    if (this.#segments) return this.#segments;
    const segments: JPEGSegment[] = [];
    for (const { marker, position, length } of this.#header.metadata) {
      segments.push({ marker, data: new Uint8Array(await input.readFullyAt(position, length)) });
    }
    this.#segments = segments;
    return segments;
  }

  async #parseMetadata(context: ReadContext): Promise<JPEGMetadata> {
    return parseMetadata(await this.#loadSegments(context), context.warn);
  }
}
