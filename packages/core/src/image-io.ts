import { oncePerInstall } from "#discovery";
import { check, isObject } from "./checks.js";
import { IIOError } from "./errors.js";
import type { BufferedImage } from "./image/buffered-image.js";
import { type ImageIOReadOptions, readOnce, writeOnce } from "./one-shot.js";
import type { WriteOptions } from "./param/write-param.js";
import type { ImageReader } from "./read/image-reader.js";
import { WRITE_USAGE } from "./registry/hints.js";
import {
  type CodecKey,
  createReader,
  createWriter,
  instantiate,
  listAll,
  providersBy,
  requireReaderFor,
  requireWriter,
  sniff,
  transcodersBetween,
} from "./registry/lookup.js";
import { openStream } from "./registry/open-stream.js";
import type { Plugin } from "./registry/plugin.js";
import type { IIOServiceProvider, ImageTranscoder, StreamOptions } from "./registry/providers.js";
import { type DiscoveryOptions, IIORegistry } from "./registry/registry.js";
import { ByteArrayImageInputStream, ByteArrayImageOutputStream, isBinary } from "./stream/byte-array-streams.js";
import { holdingErrors } from "./stream/hold-errors.js";
import { type ImageInputStream, isImageInputStream } from "./stream/input-stream.js";
import { type ImageOutputStream, isImageOutputStream } from "./stream/output-stream.js";
import { releaseSource } from "./stream/release-source.js";
import type { ImageWriter, WritableImage } from "./write/image-writer.js";

/**
 * A path, a URL object, bytes, a `Blob`, a `Response`, a web or Node stream, a `FileHandle`, an `ImageInputStream`, or
 * whatever else an installed provider opens. A string is always a path.
 */
export type ImageSource = string | object;

/** A path, a file URL, a web or Node stream, a `FileHandle`, an `ImageOutputStream`, or whatever else a provider opens. */
export type ImageDestination = string | object;

/** The event adapters by name. Their packages add to it by declaration merging. */
export interface EventAdapters {
  readonly [name: string]: unknown;
}

/** A plug-in, or a preset's list of them. */
export type Plugins = Plugin | readonly Plugins[];

/** A call that fails before it has opened its source has no stream whose `close` would release that source. */
function releasingOnFailure<T>(source: unknown, call: Promise<T>): Promise<T> {
  return call.catch(async (error) => {
    await releaseSource(source);
    throw error;
  });
}

/** Finds readers, writers and streams in one registry, and reads and writes images in one call. */
export class ImageIOInstance {
  readonly registry: IIORegistry;
  #useCache = true;
  #cacheDirectory: string | null = null;

  constructor(registry: IIORegistry) {
    this.registry = registry;
  }

  /** Registers plug-ins, for bundles and browsers, where none can be discovered. */
  use(...plugins: Plugins[]): this {
    for (const plugin of plugins) {
      if (Array.isArray(plugin)) this.use(...plugin);
      else this.registry.registerPlugin(plugin as Plugin);
    }
    return this;
  }

  /** Turns discovery on or off, or names its root. Throws after the first look-up, which runs discovery. */
  setDiscovery(discovery: boolean | DiscoveryOptions): void {
    this.registry.setDiscovery(discovery);
  }

  /** Finds the plug-ins that a package, by default the application, depends on. */
  scanForPlugins(options?: DiscoveryOptions): Promise<void> {
    return this.registry.scanForPlugins(options);
  }

  /**
   * Decodes an image, and detects its format from the content. An `ImageInputStream` stays open. The unread part of any
   * other stream is discarded, after a failure too.
   */
  async read(source: ImageSource, param?: ImageIOReadOptions | null): Promise<BufferedImage> {
    const open = (options: StreamOptions) => this.createImageInputStream(source, options);
    const read = () => readOnce(this.registry, isImageInputStream(source) ? source : open, param);
    return releasingOnFailure(source, holdingErrors(source, read));
  }

  /** Writes an image. The format is a name or a media type. A file is replaced only once the new one is complete. */
  async write(
    image: WritableImage,
    formatName: string,
    destination: ImageDestination,
    param?: WriteOptions | null,
  ): Promise<void> {
    check(typeof formatName === "string", `the format name must be a string: ${WRITE_USAGE}`);
    const open = (options: StreamOptions) => this.createImageOutputStream(destination, options);
    return holdingErrors(destination, () =>
      writeOnce(this.registry, { image, formatName, param }, isImageOutputStream(destination) ? destination : open),
    );
  }

  /** Encodes an image in memory. */
  async encode(
    image: WritableImage,
    formatName: string,
    param?: WriteOptions | null,
  ): Promise<Uint8Array<ArrayBuffer>> {
    const output = new ByteArrayImageOutputStream();
    await this.write(image, formatName, output, param);
    const bytes = await output.toBytesInSteps();
    param?.signal?.throwIfAborted();
    return bytes;
  }

  /** Opens a source for a reader. Close it when done; with `oneShot`, that also discards the rest of the source. */
  async createImageInputStream(source: ImageSource, options?: StreamOptions): Promise<ImageInputStream> {
    if (isImageInputStream(source)) return source;
    if (isBinary(source)) return new ByteArrayImageInputStream(source);
    const open = () => openStream(this.registry, "input-stream", source, this.#streamOptions(options));
    return releasingOnFailure(options?.oneShot && source, holdingErrors(source, open));
  }

  /** Opens a destination for a writer. A file keeps its contents, to be edited, unless `replace` is set. */
  async createImageOutputStream(destination: ImageDestination, options?: StreamOptions): Promise<ImageOutputStream> {
    if (isImageOutputStream(destination)) return destination;
    check(destination != null, `there is no destination: ${WRITE_USAGE}`);
    return holdingErrors(destination, () =>
      openStream(this.registry, "output-stream", destination, this.#streamOptions(options)),
    );
  }

  /** True when a stream that cannot seek is cached in a temporary file, if a provider can; false for memory. */
  getUseCache(): boolean {
    return this.#useCache;
  }

  /** Chooses between a temporary file, the default, and memory for streams that cannot seek. */
  setUseCache(useCache: boolean): void {
    this.#useCache = Boolean(useCache);
  }

  /** Where temporary files go; null is the system's folder. */
  getCacheDirectory(): string | null {
    return this.#cacheDirectory;
  }

  /** Sets where temporary files go. The folder must exist when a stream is opened. */
  setCacheDirectory(cacheDirectory: string | null): void {
    check(cacheDirectory === null || typeof cacheDirectory === "string", "the cache directory must be a path or null");
    this.#cacheDirectory = cacheDirectory;
  }

  /** New readers for the file at the stream's position, the preferred first. The stream does not move. */
  async getImageReaders(input: ImageInputStream): Promise<ImageReader[]> {
    return instantiate(await sniff(this.registry, input), createReader);
  }

  /** The preferred reader for the file at the stream's position, with its input set. Throws, with the reason, when there is none. */
  async createImageReader(input: ImageInputStream): Promise<ImageReader> {
    const reader = await requireReaderFor(this.registry, input);
    reader.setInput(input);
    return reader;
  }

  /** The preferred writer of a format. Throws, with the reason, when there is none. */
  createImageWriter(formatName: string): Promise<ImageWriter> {
    return requireWriter(this.registry, formatName);
  }

  /** New readers for a format name or a media type, in any letter case. */
  getImageReadersByFormatName(formatName: string): Promise<ImageReader[]> {
    return this.#readersBy("formatNames", formatName);
  }

  /** New readers for a suffix, in any letter case. */
  getImageReadersBySuffix(fileSuffix: string): Promise<ImageReader[]> {
    return this.#readersBy("suffixes", fileSuffix);
  }

  /** New readers for a media type, in any letter case. */
  getImageReadersByMIMEType(mimeType: string): Promise<ImageReader[]> {
    return this.#readersBy("mimeTypes", mimeType);
  }

  /** New writers for a format name or a media type, in any letter case. */
  getImageWritersByFormatName(formatName: string): Promise<ImageWriter[]> {
    return this.#writersBy("formatNames", formatName);
  }

  /** New writers for a suffix, in any letter case. */
  getImageWritersBySuffix(fileSuffix: string): Promise<ImageWriter[]> {
    return this.#writersBy("suffixes", fileSuffix);
  }

  /** New writers for a media type, in any letter case. */
  getImageWritersByMIMEType(mimeType: string): Promise<ImageWriter[]> {
    return this.#writersBy("mimeTypes", mimeType);
  }

  /** A writer for a reader's format, from the same package if it has one; else null. */
  async getImageWriter(reader: ImageReader): Promise<ImageWriter | null> {
    return (await instantiate(await this.#counterparts(reader, "writer"), createWriter, 1))[0] ?? null;
  }

  /** A reader for a writer's format, from the same package if it has one; else null. */
  async getImageReader(writer: ImageWriter): Promise<ImageReader | null> {
    return (await instantiate(await this.#counterparts(writer, "reader"), createReader, 1))[0] ?? null;
  }

  /** The transcoders from a reader's metadata to a writer's: the registered ones, then the writer itself. */
  async getImageTranscoders(reader: ImageReader, writer: ImageWriter): Promise<ImageTranscoder[]> {
    check(
      isObject(reader as unknown) && isObject(writer as unknown),
      "getImageTranscoders takes a reader and a writer",
    );
    return transcodersBetween(this.registry, [await reader.getFormatName()], writer);
  }

  /** The function or class that a provider offers under a name. */
  async getEventAdapter<Name extends string>(name: Name): Promise<EventAdapters[Name]> {
    const [provider] = await this.registry.getServiceProviders("event-adapter", ({ info }) => info.name === name);
    if (!provider)
      throw new IIOError("PLUGIN", `there is no event adapter ${JSON.stringify(name)}: see @scanline/event-adapters`);
    return (await provider.load()) as EventAdapters[Name];
  }

  /** The formats that can be read. Like the other lists, it loads no codec. */
  getReaderFormatNames(): Promise<string[]> {
    return listAll(this.registry, "reader", "formatNames");
  }

  /** The suffixes of the formats that can be read. */
  getReaderFileSuffixes(): Promise<string[]> {
    return listAll(this.registry, "reader", "suffixes");
  }

  /** The media types that can be read. */
  getReaderMIMETypes(): Promise<string[]> {
    return listAll(this.registry, "reader", "mimeTypes");
  }

  /** The formats that can be written. */
  getWriterFormatNames(): Promise<string[]> {
    return listAll(this.registry, "writer", "formatNames");
  }

  /** The suffixes of the formats that can be written. */
  getWriterFileSuffixes(): Promise<string[]> {
    return listAll(this.registry, "writer", "suffixes");
  }

  /** The media types that can be written. */
  getWriterMIMETypes(): Promise<string[]> {
    return listAll(this.registry, "writer", "mimeTypes");
  }

  #streamOptions(options: StreamOptions | undefined) {
    return { useCache: this.#useCache, cacheDir: this.#cacheDirectory, ...options };
  }

  async #readersBy(key: CodecKey, value: string): Promise<ImageReader[]> {
    return instantiate(await providersBy(this.registry, "reader", key, value), createReader);
  }

  async #writersBy(key: CodecKey, value: string): Promise<ImageWriter[]> {
    return instantiate(await providersBy(this.registry, "writer", key, value), createWriter);
  }

  async #counterparts<Category extends "reader" | "writer">(codec: ImageReader | ImageWriter, category: Category) {
    check(typeof codec?.getOriginatingProvider === "function", "a reader or a writer is needed");
    const own = codec.getOriginatingProvider();
    const providers = own ? await providersBy(this.registry, category, "formatNames", own.getFormatNames()[0]!) : [];
    const isSibling = (provider: IIOServiceProvider) => Number(provider.getVendorName() === own?.getVendorName());
    return providers.sort((a, b) => isSibling(b) - isSibling(a));
  }
}

/** The shared entry point. On Node it finds the installed plug-ins on first use. */
export const ImageIO: ImageIOInstance = oncePerInstall(
  "ImageIO",
  () => new ImageIOInstance(IIORegistry.getDefaultInstance()),
);

/** The options of {@link createImageIO}. */
export interface CreateImageIOOptions {
  readonly plugins?: Plugins;
  /** Default: on, unless `plugins` is given. */
  readonly discovery?: boolean | DiscoveryOptions;
}

/** An `ImageIO` with a registry and cache settings of its own. */
export function createImageIO({ plugins, discovery = !plugins }: CreateImageIOOptions = {}): ImageIOInstance {
  return new ImageIOInstance(new IIORegistry(discovery)).use(plugins ?? []);
}
