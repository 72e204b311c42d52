import type { Dimension, ImageInputStream, ImageReader } from "@scanline/core";
import { Contents, unlessDamage } from "./contents.js";
import { io } from "./io.js";
import { MeteredStream, type Network } from "./network.js";

export type Source = File | URL;

/** One of a file's images, at the size at which it is shown upright. */
export interface Layer extends Dimension {
  readonly index: number;
}

/** One page or frame. */
export interface Page extends Layer {
  /** Its smaller copies, the largest first. */
  readonly overviews: readonly Layer[];
  readonly hasMask: boolean;
}

/** Their decoders take a whole picture in one call, which may last seconds. */
const BLOCKING_FORMATS = ["webp", "avif", "heic"];
const FIRST_TRANSPOSING_ORIENTATION = 5;

export function nameOf(source: Source): string {
  if (source instanceof File) return source.name;
  const name = source.pathname.split("/").at(-1) || source.hostname;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** An open file and its reader. Overviews and masks belong to its pages, and are no pages themselves. */
export class ImageFile {
  /** The number of pages or frames, or -1 until it is known. */
  count = -1;
  /** Null for a format in which every image is a page or a frame. */
  readonly #contents: Contents | null;

  private constructor(
    readonly source: Source,
    readonly input: ImageInputStream,
    readonly reader: ImageReader,
    /** Whether the orientation is applied. In the other formats it may lie at the end of the file. */
    readonly autoOrient: boolean,
    /** Whether the decoder would block the page. */
    readonly isBlocking: boolean,
    hasParts: boolean,
  ) {
    this.#contents = hasParts ? new Contents(reader) : null;
  }

  static async open(source: Source, network: Network, signal: AbortSignal): Promise<ImageFile> {
    const input = new MeteredStream(await io.createImageInputStream(source), network);
    const reader = await sniff(input, signal);
    const isBlocking = BLOCKING_FORMATS.includes(await reader.getFormatName());
    const writer = await io.getImageWriter(reader);
    const autoOrient = isBlocking || writer?.getOriginatingProvider()?.info.honorsOrientation === true;
    const sequence = writer?.getCapabilities().sequence;
    const hasParts = isBlocking || sequence === "pages" || sequence === "sizes";
    return new ImageFile(source, input, reader, autoOrient, isBlocking, hasParts);
  }

  /** @param position - Among the pages or frames. */
  async page(position: number): Promise<Page> {
    const { index = position, overviews = [], hasMask = false } = (await this.#contents?.at(position)) ?? {};
    const layers = await Promise.all(overviews.map((each) => this.#layer(each)));
    return { ...(await this.#layer(index)), overviews: layers.sort((a, b) => b.width - a.width), hasMask };
  }

  async #layer(index: number): Promise<Layer> {
    const [width, height] = [await this.reader.getWidth(index), await this.reader.getHeight(index)];
    const { orientation = 1 } = (this.autoOrient && (await this.metadata(index))?.standard) || {};
    return orientation >= FIRST_TRANSPOSING_ORIENTATION
      ? { index, width: height, height: width }
      : { index, width, height };
  }

  /** Broken metadata does not cost the picture. A read reports it as a warning. */
  metadata(index: number) {
    return this.reader.getImageMetadata(index).catch(unlessDamage);
  }

  /** @param allowSearch - Whether to go through the file, where its header does not say. */
  async countImages(allowSearch = true): Promise<void> {
    if (this.count >= 0) return;
    if (!this.#contents) this.count = (await this.reader.getNumImages(allowSearch).catch(unlessDamage)) ?? -1;
    else if (allowSearch) this.count = await this.#contents.count();
  }

  close(): void {
    this.reader.dispose();
    void this.input.close();
  }
}

/** Finds the reader. Closing the stream is what stops a download that has stalled before its first bytes. */
async function sniff(input: ImageInputStream, signal: AbortSignal): Promise<ImageReader> {
  const close = () => void input.close();
  signal.addEventListener("abort", close);
  try {
    signal.throwIfAborted();
    return await io.createImageReader(input);
  } catch (error) {
    close();
    throw error;
  } finally {
    signal.removeEventListener("abort", close);
  }
}
