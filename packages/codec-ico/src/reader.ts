import {
  IIOMetadata,
  type ImageInputStream,
  ImageReader,
  ImageTypeSpecifier,
  type ReadContext,
  type StoredImage,
} from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { decodeBitmap } from "./bitmap-entry.js";
import { type Entry, isIcon, readDirectory } from "./directory.js";
import { type ImageHeader, readImageHeader } from "./image-header.js";
import { colorOf, ICO_METADATA } from "./metadata.js";
import { PngEntry } from "./png-entry.js";

/** Reads Windows icons and cursors. Each entry is an image, in the order of the file's directory. */
export class ICOImageReader extends ImageReader {
  protected override readonly declaredOptions = {};

  /** Whether the file at the stream's position is an icon or a cursor, whose signature alone says little. */
  static canDecodeInput(input: ImageInputStream): Promise<boolean> {
    return isIcon(input);
  }

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const file = new IconFile(await readDirectory(context));
    return file.readImage(0, context);
  }
}

class IconFile {
  #mainIndex: number | undefined;

  constructor(private readonly entries: readonly Entry[]) {}

  async readImage(imageIndex: number, { input }: ReadContext): Promise<StoredImage> {
    const entry = this.entries[imageIndex]!;
    const header = await readSoundHeader(input, entry);
    const { width, height } = header ?? entry;
    const png = header?.encoding === "png" ? new PngEntry(entry, imageIndex) : null;
    // Entries may all point to the same bytes, so their sizes add up.
    const spend = (context: ReadContext) => context.spend({ imageIndex, bytes: width * height * 4 });
    return {
      width,
      height,
      type: png ? (context) => png.readType(context) : ImageTypeSpecifier.RGBA8,
      numImages: this.entries.length,
      checkExpansion: (_, context) => spend(context),
      decode: async (job) => {
        // This throws for a damaged entry, which is listed all the same so that the others can be read.
        const sound = header ?? (await readImageHeader(job.input, entry));
        await spend(job);
        await (sound.encoding === "bmp"
          ? decodeBitmap(entry, sound, job)
          : new PngEntry(entry, imageIndex).decode(job));
        await job.input.seek(entry.offset + entry.length);
      },
      readMetadata: async (context) => {
        this.#mainIndex ??= await this.#findMain(context);
        return new IIOMetadata(ICO_METADATA, {
          ...(header && { encoding: header.encoding, bitsPerPixel: header.bitsPerPixel }),
          ...(entry.hotspot && { hotspot: entry.hotspot }),
          ...(imageIndex !== this.#mainIndex && { parentIndex: this.#mainIndex }),
          ...(png && colorOf(await readColorFields(png, context))),
        });
      },
      next: async (context) => (imageIndex + 1 < this.entries.length ? this.readImage(imageIndex + 1, context) : null),
    };
  }

  /** The first of the largest and then deepest entries. Many directories leave the depth 0, so the headers tell it. */
  async #findMain({ input }: ReadContext): Promise<number> {
    let best = { index: 0, area: 0, depth: 0 };
    for (const [index, entry] of this.entries.entries()) {
      const header = await readSoundHeader(input, entry);
      const { width, height } = header ?? entry;
      const [area, depth] = [width * height, header?.bitsPerPixel ?? 0];
      if (area > best.area || (area === best.area && depth > best.depth)) best = { index, area, depth };
    }
    return best.index;
  }
}

const unlessDamaged = <T>(reading: Promise<T>): Promise<T | null> =>
  reading.catch((error) => (isDamage(error) ? null : Promise.reject(error)));

const readSoundHeader = (input: ImageInputStream, entry: Entry): Promise<ImageHeader | null> =>
  unlessDamaged(readImageHeader(input, entry));

/** An entry's role must be known even when its PNG is damaged. Decoding it reports the damage. */
const readColorFields = async (png: PngEntry, context: ReadContext) =>
  (await unlessDamaged(png.readStandardMetadata(context))) ?? {};
