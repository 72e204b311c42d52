import { check, checkInteger, checkOneOf } from "../checks.js";
import { illegalState, unsupported } from "../errors.js";
import type { IIOProgressEvent, IIOWriteWarningEvent } from "../events.js";
import { IIOMetadata } from "../metadata/metadata.js";
import { checkStandard, type StandardMetadata } from "../metadata/standard.js";
import type { ImageInputStream } from "../stream/input-stream.js";
import type { ImageWriter } from "../write/image-writer.js";
import type { WriteCapabilities } from "./capabilities.js";
import { checkCallbacks, checkIIOOptions, type IIOOptions, IIOParam } from "./iio-param.js";

/** The size of an image's tiles. */
export interface Tiling {
  readonly tileWidth: number;
  readonly tileHeight: number;
}

/** The options of a write. A codec's package adds its own under the format's name, by declaration merging. */
export interface WriteOptions extends IIOOptions {
  /** One of the writer's compression types, in any letter case. */
  compressionType?: string | null | undefined;
  /** From 0 to 1. 0 gives the smallest file. 1 gives the best picture or, with lossless compression, the fastest write. */
  compressionQuality?: number | null | undefined;
  tiling?: Tiling | null | undefined;
  /** Writes an interlaced or progressive file. */
  progressive?: boolean | null | undefined;
  /** Adds successively smaller copies of the image, in tiles, so that a reader can zoom without fetching all of it. */
  pyramid?: boolean | null | undefined;
  /** The file that the pixels came from. To avoid further loss, a lossy writer copies its coded data or defaults to its quality. */
  original?: OriginalFile | null | undefined;
  /** Written in place of the image's own metadata; null writes none. */
  metadata?: IIOMetadata | StandardMetadata | null | undefined;
  onProgress?: ((event: IIOProgressEvent<ImageWriter>) => void) | null | undefined;
  onWarning?: ((event: IIOWriteWarningEvent) => void) | null | undefined;
}

/** The file that an image was read from, which has the format that is being written. */
export interface OriginalFile {
  /** The file starts at position 0. Read it with `readAt`, since a reader is using it too. */
  readonly input: ImageInputStream;
  /** Whether the pixels to write are the file's own, so that its coded data may be copied. */
  readonly isUnchanged: boolean;
  /** The Exif orientation that was applied to the pixels, or 1. */
  readonly orientation: number;
}

export type { WriteCapabilities };

/** Validates a param and copies it, with the compression type in lower case. */
export function toWriteOptions(param: WriteOptions | null | undefined, capabilities?: WriteCapabilities): WriteOptions {
  if (param == null) return {};
  checkIIOOptions(param);
  checkCallbacks(param);
  const { compressionQuality: quality, tiling, metadata } = param;
  check(
    quality == null || (typeof quality === "number" && quality >= 0 && quality <= 1),
    "compressionQuality must be from 0 to 1",
  );
  if (tiling != null) {
    checkInteger("tiling.tileWidth", tiling.tileWidth, 1);
    checkInteger("tiling.tileHeight", tiling.tileHeight, 1);
  }
  if (metadata != null && !(metadata instanceof IIOMetadata)) checkStandard(metadata);
  if (param.compressionType == null) return { ...param };
  const compressionType = String(param.compressionType).toLowerCase();
  const needed = capabilities?.missingCompressionTypes?.get(compressionType);
  check(!needed, `compressionType ${compressionType} needs ${needed}`);
  if (capabilities?.compressionTypes) checkOneOf("compressionType", compressionType, capabilities.compressionTypes);
  return { ...param, compressionType };
}

type Feature = "compression" | "tiling" | "progressive";

const UNSET: Record<Feature, WriteOptions> = {
  compression: { compressionType: null, compressionQuality: null },
  tiling: { tiling: null },
  progressive: { progressive: null },
};

export interface ImageWriteParam extends WriteOptions {}

/**
 * The fields of {@link WriteOptions}, with Java's getters and validating setters. A plain object with those fields works too.
 * Unlike Java's, a setter needs no `MODE_EXPLICIT` first: it fails only in `MODE_DISABLED`.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged field is optional, and codecs add their own.
export class ImageWriteParam extends IIOParam {
  /** The feature is off. */
  static readonly MODE_DISABLED = 0;
  /** The feature is on, with the writer's settings. */
  static readonly MODE_DEFAULT = 1;
  /** The feature is on, with this param's settings. */
  static readonly MODE_EXPLICIT = 2;
  /** The writer decides. Every feature starts in this mode. */
  static readonly MODE_COPY_FROM_METADATA = 3;

  readonly #capabilities: WriteCapabilities | undefined;
  readonly #modes: Partial<Record<Feature, number>> = {};

  /** Without an argument, the param accepts every setting. One from `getDefaultWriteParam` refuses what its writer cannot do. */
  constructor(capabilities?: WriteCapabilities) {
    super();
    this.#capabilities = capabilities;
  }

  protected update(fields: WriteOptions): void {
    toWriteOptions({ ...this, ...fields }, this.#capabilities);
    Object.assign(this, fields);
  }

  /** Whether the writer has compression settings. */
  canWriteCompressed(): boolean {
    return !this.#capabilities || this.#capabilities.compressionTypes !== undefined;
  }

  /** Whether the writer can write tiles. */
  canWriteTiles(): boolean {
    return !this.#capabilities || this.#capabilities.canWriteTiles === true;
  }

  /** Whether the writer can write interlaced or progressive files. */
  canWriteProgressive(): boolean {
    return !this.#capabilities || this.#capabilities.canWriteProgressive === true;
  }

  /** The writer's compression types, the default first; null when it names none. */
  getCompressionTypes(): string[] | null {
    return this.#capabilities?.compressionTypes?.slice() ?? null;
  }

  /** Sets the mode, and clears the compression settings. `MODE_DISABLED` picks `none` where the writer has it. */
  setCompressionMode(mode: number): void {
    const isOff = mode === ImageWriteParam.MODE_DISABLED && this.getCompressionTypes()?.includes("none");
    this.#setMode("compression", mode, isOff ? { compressionType: "none" } : {});
  }

  /** One of the `MODE_` constants. */
  getCompressionMode(): number {
    return this.#mode("compression");
  }

  /** Picks one of {@link ImageWriteParam.getCompressionTypes}, in any letter case. */
  setCompressionType(compressionType: string | null): void {
    this.#set("compression", { compressionType });
  }

  /** The compression type, or null for the writer's choice. */
  getCompressionType(): string | null {
    return this.compressionType ?? null;
  }

  /** Sets the quality, from 0 to 1. */
  setCompressionQuality(compressionQuality: number): void {
    this.#set("compression", { compressionQuality });
  }

  /** The quality, or null for the writer's choice. */
  getCompressionQuality(): number | null {
    return this.compressionQuality ?? null;
  }

  /** Clears the compression type and quality. */
  unsetCompression(): void {
    this.#set("compression", UNSET.compression);
  }

  /** Sets the mode, and clears the tile size. `MODE_DEFAULT` picks 256 by 256. */
  setTilingMode(mode: number): void {
    this.#setMode(
      "tiling",
      mode,
      mode === ImageWriteParam.MODE_DEFAULT ? { tiling: { tileWidth: 256, tileHeight: 256 } } : {},
    );
  }

  /** One of the `MODE_` constants. */
  getTilingMode(): number {
    return this.#mode("tiling");
  }

  /** Sets the tile size. The grid's offsets must be 0, since no writer supports others. */
  setTiling(tileWidth: number, tileHeight: number, tileGridXOffset = 0, tileGridYOffset = 0): void {
    if (tileGridXOffset !== 0 || tileGridYOffset !== 0) throw unsupported("the tile grid cannot be offset");
    this.#set("tiling", { tiling: { tileWidth, tileHeight } });
  }

  /** Clears the tile size. */
  unsetTiling(): void {
    this.#set("tiling", UNSET.tiling);
  }

  /** The tile width, which must have been set. */
  getTileWidth(): number {
    return this.#tiling().tileWidth;
  }

  /** The tile height, which must have been set. */
  getTileHeight(): number {
    return this.#tiling().tileHeight;
  }

  /** `MODE_DEFAULT` writes an interlaced or progressive file. There is no explicit mode. */
  setProgressiveMode(mode: number): void {
    check(mode !== ImageWriteParam.MODE_EXPLICIT, "progressive writing has no explicit mode");
    const isDecided = mode !== ImageWriteParam.MODE_COPY_FROM_METADATA;
    this.#setMode("progressive", mode, isDecided ? { progressive: mode === ImageWriteParam.MODE_DEFAULT } : {});
  }

  /** One of the `MODE_` constants. */
  getProgressiveMode(): number {
    return this.#mode("progressive");
  }

  #tiling(): Tiling {
    if (!this.tiling) throw illegalState("no tile size has been set");
    return this.tiling;
  }

  #mode(feature: Feature): number {
    const can = {
      compression: this.canWriteCompressed(),
      tiling: this.canWriteTiles(),
      progressive: this.canWriteProgressive(),
    };
    if (!can[feature]) throw unsupported(`this writer has no ${feature} setting`);
    return this.#modes[feature] ?? ImageWriteParam.MODE_COPY_FROM_METADATA;
  }

  #setMode(feature: Feature, mode: number, fields: WriteOptions): void {
    this.#mode(feature);
    checkInteger("mode", mode, ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_COPY_FROM_METADATA);
    this.update({ ...UNSET[feature], ...fields });
    this.#modes[feature] = mode;
  }

  #set(feature: Feature, fields: WriteOptions): void {
    if (this.#mode(feature) === ImageWriteParam.MODE_DISABLED) throw illegalState(`${feature} is disabled`);
    this.update(fields);
    this.#modes[feature] = ImageWriteParam.MODE_EXPLICIT;
  }
}
