import type { CodecContext } from "@scanline/core";
import { hasLength, isDamage } from "@scanline/core/support";
import { type Directory, type Entry, parseFromStream, parseIfd, parseNumbers } from "@scanline/exif";
import { isCodingTag, isStructuralTag, Tag } from "../tags.js";
import { type FileContext, nestedDirectoryGuard, type Page, readEntries } from "./ifd-chain.js";

/** Fields, and the bytes of the file that they take. */
export interface SizedFields {
  readonly fields: Directory;
  readonly numBytes: number;
}

/** Smaller values are quicker to parse again than to remember. */
const MIN_SHARED_BYTES = 1024;
const POINTER_TAGS: readonly number[] = [Tag.ExifIFD, Tag.GPSIFD];

const sizeOf = ({ count, valueSize }: Entry): number => count * valueSize;
const mayBeShared = (entry: Entry): boolean => sizeOf(entry) >= MIN_SHARED_BYTES || POINTER_TAGS.includes(entry.tag);

/** Photoshop's layers are images, often larger than the one being read. They are no reason to refuse that one. */
const isLargeLayers = ({ tag, count }: Entry, { limits }: CodecContext): boolean =>
  tag === Tag.ImageSourceData && count > limits.maxMetadataBytes / 2;

const metadataEntries = (context: CodecContext, { ifd }: Page): Entry[] =>
  [...ifd.entries.values()].filter(
    (entry) => (isCodingTag(entry.tag) || !isStructuralTag(entry.tag)) && !isLargeLayers(entry, context),
  );

/** The size of a page's large values, from its entries alone. A value that runs past the end of the file is not read. */
export async function sizeOfLargeFields(context: FileContext, page: Page): Promise<number> {
  let total = 0;
  for (const entry of metadataEntries(context, page).filter(mayBeShared)) {
    if (await hasLength(context.input, entry.position + sizeOf(entry))) total += sizeOf(entry);
  }
  return total;
}

/**
 * Programs that rewrite a TIFF often copy the Exif pointer without its directory, so that it points into the pixels.
 * Such bytes are recognized by their field types, most of which do not exist.
 */
async function isStalePointer(context: FileContext, { layout }: Page, entry: Entry): Promise<boolean> {
  if (!POINTER_TAGS.includes(entry.tag) || entry.count !== 1) return false;
  try {
    const [position = 0] = await parseFromStream(parseNumbers(entry, layout), context.input);
    const ifd = await parseFromStream(parseIfd(position, layout, nestedDirectoryGuard(context)), context.input);
    const entries = [...ifd.entries.values()];
    return entries.filter(({ valueSize }) => valueSize === 0).length > entries.length / 2;
  } catch (error) {
    if (isDamage(error)) return true;
    throw error;
  }
}

/** Reads the metadata of a file's pages. A value that several pages point to is parsed at most twice. */
export class FieldReader {
  /** By the bytes of the entry. Null marks an entry that has been seen once. */
  readonly #shared = new Map<string, SizedFields | null>();
  #numBytesHeld = 0;

  /** All of a page's fields, except those that give the positions of image data. */
  async read(context: FileContext, page: Page): Promise<SizedFields> {
    if ([...page.ifd.entries.values()].some((entry) => isLargeLayers(entry, context)))
      context.warn("layers-dropped", "Photoshop's layers were left out; raise limits.maxMetadataBytes to keep them");
    const entries = metadataEntries(context, page);
    const small = entries.filter((entry) => !mayBeShared(entry));
    let { fields, numBytes } = await parse(context, page, small, 0);
    for (const entry of entries.filter(mayBeShared)) {
      const part = await this.#readShared(context, page, entry, numBytes);
      fields = Object.assign(fields, part.fields);
      numBytes += part.numBytes;
      context.checkLimit("maxMetadataBytes", numBytes, "the metadata");
    }
    return { fields, numBytes };
  }

  async #readShared(context: FileContext, page: Page, entry: Entry, numBytesBefore: number): Promise<SizedFields> {
    const key = entry.bytes.join();
    const known = this.#shared.get(key);
    if (known) return known;
    if (await isStalePointer(context, page, entry)) {
      warnOfBrokenField(context, entry.tag, "it points to no directory");
      return { fields: {}, numBytes: 0 };
    }
    const part = await parse(context, page, [entry], numBytesBefore);
    const isKept = known === null && this.#numBytesHeld + part.numBytes <= context.limits.maxMetadataBytes;
    if (isKept) this.#numBytesHeld += part.numBytes;
    this.#shared.set(key, isKept ? part : null);
    return part;
  }
}

function warnOfBrokenField({ warn }: CodecContext, tag: number, reason: string): void {
  warn("broken-field", "tag {tag} was left out: {reason}", { tag, reason });
}

async function parse(context: FileContext, page: Page, entries: Entry[], numBytesBefore: number): Promise<SizedFields> {
  let numBytes = 0;
  const fields = await readEntries(context, page, entries, {
    checkBytes(total) {
      context.checkLimit("maxMetadataBytes", numBytesBefore + total, "the metadata");
      numBytes = total;
    },
    onBrokenField: (tag, reason) => warnOfBrokenField(context, tag, reason),
  });
  return { fields, numBytes };
}
