import { brand } from "../brand.js";
import { check } from "../checks.js";
import type { ColorEngine } from "../color/engine.js";
import { IIOError, messageOf } from "../errors.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { Limits } from "../limits.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { WriteOptions } from "../param/write-param.js";
import type { ImageReader } from "../read/image-reader.js";
import type { ImageInputStream } from "../stream/input-stream.js";
import type { ImageOutputStream } from "../stream/output-stream.js";
import type { ImageWriter } from "../write/image-writer.js";
import { checkProviderInfo, type ProviderCategory, type ProviderInfo } from "./manifest.js";
import type { IIORegistry } from "./registry.js";

/** The package that a provider comes from. */
export interface ProviderOrigin {
  readonly name: string;
  readonly version?: string;
}

/** The registry's entry for a plug-in's class or function. It loads that code on first use. */
export abstract class IIOServiceProvider<Implementation = unknown> {
  static {
    brand(IIOServiceProvider, "IIOServiceProvider");
  }

  abstract get category(): ProviderCategory;
  /** What the provider handles. */
  readonly info: ProviderInfo;
  readonly origin: ProviderOrigin | null;
  readonly #loader: () => Implementation | Promise<Implementation>;
  #loading: Promise<Implementation> | undefined;
  #failure: IIOError | null = null;
  #registry: IIORegistry | null = null;

  constructor(info: ProviderInfo, loader: () => Implementation | Promise<Implementation>, origin?: ProviderOrigin) {
    this.info = info;
    this.#loader = loader;
    this.origin = origin ?? null;
    checkProviderInfo(this.#category(), info);
    check(typeof loader === "function", "a provider takes a function that returns its implementation");
  }

  #category(): ProviderCategory {
    return this.category;
  }

  /** The package's name, or null. */
  getVendorName(): string | null {
    return this.origin?.name ?? null;
  }

  /** The package's version, or null. */
  getVersion(): string | null {
    return this.origin?.version ?? null;
  }

  /** A short description to show to users. */
  getDescription(): string {
    const { description, formatNames, name, accepts } = this.info;
    return description ?? `${formatNames?.[0] ?? name ?? accepts?.join(", ")} ${this.category}`;
  }

  /** The registry that the provider was last added to. Its codecs look there for embedded formats, such as JPEG in TIFF. */
  getRegistry(): IIORegistry | null {
    return this.#registry;
  }

  /** Called when the provider joins a registry. */
  onRegistration(registry: IIORegistry): void {
    this.#registry = registry;
  }

  /** Called when the provider leaves a registry. */
  onDeregistration(_registry: IIORegistry): void {}

  /** Why loading failed, or null. */
  getFailure(): IIOError | null {
    return this.#failure;
  }

  /** Loads the class or function, once. Fails with `PLUGIN`. */
  load(): Promise<Implementation> {
    this.#loading ??= this.attempt(async () => {
      const implementation = await this.#loader();
      check(typeof implementation === "function", "its entry does not export the class or function that it names");
      return implementation;
    });
    return this.#loading;
  }

  /** Runs the plug-in's code, and records its failure. */
  protected async attempt<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (cause) {
      const from = this.origin ? ` of ${this.origin.name}` : "";
      this.#failure = new IIOError(
        "PLUGIN",
        `the ${this.getDescription()}${from} cannot be loaded: ${messageOf(cause)}`,
        { cause },
      );
      throw this.#failure;
    }
  }
}

/** A provider that names formats. */
export abstract class ImageReaderWriterSpi<Implementation = unknown> extends IIOServiceProvider<Implementation> {
  /** The format's names, the usual one first. */
  getFormatNames(): string[] {
    return [...(this.info.formatNames ?? [])];
  }

  /** The format's suffixes, without the dot. */
  getFileSuffixes(): string[] {
    return [...(this.info.suffixes ?? [])];
  }

  /** The format's media types. */
  getMIMETypes(): string[] {
    return [...(this.info.mimeTypes ?? [])];
  }
}

/** A reader's class. */
export interface ImageReaderClass {
  new (provider: ImageReaderSpi): ImageReader;
  /** For a provider with `probe`: whether the file at the stream's position has this reader's format. */
  canDecodeInput?(input: ImageInputStream): Promise<boolean>;
}

/** The provider of a reader. */
export class ImageReaderSpi extends ImageReaderWriterSpi<ImageReaderClass> {
  readonly #signatures =
    this.info.signatures?.map((hex) => hex.match(/../g)!.map((byte) => Number.parseInt(byte, 16))) ?? [];

  get category(): "reader" {
    return "reader";
  }

  /** The number of bytes that {@link ImageReaderSpi.matchesSignature} needs. */
  get signatureLength(): number {
    return Math.max(0, ...this.#signatures.map((signature) => signature.length));
  }

  /** Whether a file that starts with these bytes may have this reader's format. */
  matchesSignature(start: Uint8Array): boolean {
    if (this.#signatures.length === 0) return this.info.probe === true;
    const matches = (byte: number, i: number) => i < start.length && (Number.isNaN(byte) || byte === start[i]);
    return this.#signatures.some((signature) => signature.every(matches));
  }

  /** Whether the file at the stream's position has this reader's format. The stream does not move. */
  async canDecodeInput(input: ImageInputStream): Promise<boolean> {
    if (!this.matchesSignature(await input.readAt(input.getStreamPosition(), this.signatureLength))) return false;
    if (!this.info.probe) return true;
    const readerClass = await this.load();
    const byteOrder = input.getByteOrder();
    input.mark();
    try {
      return (await readerClass.canDecodeInput?.(input)) === true;
    } catch (error) {
      if (error instanceof IIOError && error.code !== "EOF" && error.code !== "CORRUPT") throw error;
      return false;
    } finally {
      input.setByteOrder(byteOrder);
      await input.reset();
    }
  }

  /** A new reader. */
  async createReaderInstance(): Promise<ImageReader> {
    const Reader = await this.load();
    return this.attempt(() => withMethod(new Reader(this), "setInput", "ImageReader"));
  }
}

/** The provider of a writer. */
export class ImageWriterSpi extends ImageReaderWriterSpi<new (provider: ImageWriterSpi) => ImageWriter> {
  get category(): "writer" {
    return "writer";
  }

  /** A new writer. */
  async createWriterInstance(): Promise<ImageWriter> {
    const Writer = await this.load();
    return this.attempt(() => withMethod(new Writer(this), "setOutput", "ImageWriter"));
  }
}

function withMethod<T>(instance: T, method: keyof T, className: string): T {
  check(typeof instance[method] === "function", `its class is not an ${className}`);
  return instance;
}

/** Converts metadata to a writer's format. Every writer is also a transcoder, which converts through the standard view. */
export interface ImageTranscoder {
  convertStreamMetadata(inData: IIOMetadata, param?: WriteOptions | null): IIOMetadata | null;
  convertImageMetadata(
    inData: IIOMetadata,
    imageType?: ImageTypeSpecifier | null,
    param?: WriteOptions | null,
  ): IIOMetadata | null;
}

/** The provider of a transcoder, which can carry more between two formats than the standard view holds. */
export class ImageTranscoderSpi extends IIOServiceProvider<new () => ImageTranscoder> {
  get category(): "transcoder" {
    return "transcoder";
  }

  /** A new transcoder. */
  async createTranscoderInstance(): Promise<ImageTranscoder> {
    const Transcoder = await this.load();
    return this.attempt(() => withMethod(new Transcoder(), "convertImageMetadata", "ImageTranscoder"));
  }
}

/** How a stream is to be opened. A provider ignores what does not concern it. */
export interface StreamOptions {
  /** Where temporary files go; null is the system's folder. */
  readonly cacheDir?: string | null;
  readonly limits?: Partial<Limits> | null;
  readonly signal?: AbortSignal | null | undefined;
  /** For a path: write to a temporary file. `commit` replaces the old file with it; closing without `commit` deletes it. */
  readonly replace?: boolean;
  /** The stream is used for only one read or write. A small file cache may stay in memory, and closing an input discards the rest of its source. */
  readonly oneShot?: boolean;
}

/** Opens a stream over a source or destination, or gives null to leave it to the next provider. */
export type StreamFactory<Stream> = (target: unknown, options: StreamOptions) => Stream | null | Promise<Stream | null>;

/** The provider of a function that opens input streams. */
export class ImageInputStreamSpi extends IIOServiceProvider<StreamFactory<ImageInputStream>> {
  get category(): "input-stream" {
    return "input-stream";
  }
}

/** The provider of a function that opens output streams. */
export class ImageOutputStreamSpi extends IIOServiceProvider<StreamFactory<ImageOutputStream>> {
  get category(): "output-stream" {
    return "output-stream";
  }
}

/** The provider of a function or class that offers a reader's or writer's events through another API, such as `EventTarget`. */
export class EventAdapterSpi extends IIOServiceProvider {
  get category(): "event-adapter" {
    return "event-adapter";
  }
}

/** The provider of the function that converts colours from one space to another. */
export class ColorSpi extends IIOServiceProvider<ColorEngine> {
  get category(): "color" {
    return "color";
  }
}

/** The provider of a function that adds to a codec, such as a compression for TIFF. That codec defines the function's interface. */
export class ExtensionSpi extends IIOServiceProvider {
  get category(): "extension" {
    return "extension";
  }
}

/** The provider class of each category. */
export interface ProvidersByCategory {
  reader: ImageReaderSpi;
  writer: ImageWriterSpi;
  transcoder: ImageTranscoderSpi;
  "input-stream": ImageInputStreamSpi;
  "output-stream": ImageOutputStreamSpi;
  "event-adapter": EventAdapterSpi;
  color: ColorSpi;
  extension: ExtensionSpi;
}
