import type { Dimension, ImageInputStream, ImageReader } from "@scanline/core";
import { io } from "./io.js";
import { MeteredStream, type Network } from "./network.js";

export type Source = File | URL;

/** One page or frame, at the size at which it is shown upright. */
export interface Page extends Dimension {
  readonly index: number;
}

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

/** An open file and its reader. */
export class ImageFile {
  /** The number of images, or -1 until it is known. */
  count = -1;

  private constructor(
    readonly source: Source,
    readonly reader: ImageReader,
    /** Whether viewers turn this format's pictures. In the others, the orientation may lie at the end of the file. */
    readonly autoOrient: boolean,
  ) {}

  static async open(source: Source, network: Network, signal: AbortSignal): Promise<ImageFile> {
    const input = new MeteredStream(await io.createImageInputStream(source), network);
    const reader = await sniff(input, signal);
    const writer = await io.getImageWriter(reader);
    return new ImageFile(source, reader, writer?.getOriginatingProvider()?.info.honorsOrientation ?? false);
  }

  async page(index: number): Promise<Page> {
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
    if (this.count < 0) this.count = (await this.reader.getNumImages(allowSearch).catch(unlessDamage)) ?? -1;
  }

  close(): void {
    this.reader.dispose();
    void this.reader.getInput()?.close();
  }
}

function unlessDamage(error: { code?: unknown }): null {
  if (error.code === "CORRUPT" || error.code === "EOF") return null;
  throw error;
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
