import type { ByteRange, CodecContext, ImageInputStream } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import {
  type Directory,
  type Entry,
  type Header,
  type Ifd,
  type Layout,
  offsetSize,
  type ParseGuards,
  parseDirectory,
  parseFromStream,
  parseHeader,
  parseIfd,
  parseNumbers,
} from "@scanline/exif";
import { corrupt, endsEarly } from "../errors.js";
import { isCodingTag, Tag } from "../tags.js";

/** A call on a file that is being read, or read back for an edit. */
export interface FileContext extends CodecContext {
  readonly input: ImageInputStream;
}

/** The IFD of one image. */
export interface Page {
  readonly ifd: Ifd;
  readonly layout: Layout;
}

const MAX_HEADER_BYTES = 16;
/** Several times the largest colour map. */
const MAX_CODING_BYTES = 2 ** 21;
/** Values up to this size, short offset tables too, cost less to fetch now than in a request of their own. */
const MAX_PREFETCHED_VALUE = 32 * 1024;

export async function readHeader({ input }: FileContext): Promise<Header> {
  const bytes = await input.readAt(0, MAX_HEADER_BYTES);
  const header = parseHeader(bytes);
  if (header) return header;
  throw bytes.length < MAX_HEADER_BYTES ? endsEarly("the header is cut short") : corrupt("there is no TIFF header", 0);
}

const imageDirectoryGuard = ({ checkLimit }: CodecContext): Pick<ParseGuards, "checkEntries"> => ({
  checkEntries: (count) => checkLimit("maxIfdEntries", count, "the number of entries in a directory"),
});

export async function readPage(
  context: FileContext,
  layout: Layout,
  position: number,
  guard = imageDirectoryGuard(context),
): Promise<Page> {
  return { layout, ifd: await parseFromStream(parseIfd(position, layout, guard), context.input) };
}

export const describesImage = ({ ifd: { entries } }: Page): boolean =>
  entries.has(Tag.ImageWidth) && entries.has(Tag.ImageLength);

/** Runs `read` on the directory at `position`. Damage gives null and a warning, since the other images are whole. */
export async function unlessBroken<T>(
  context: FileContext,
  position: number,
  read: () => Promise<T>,
): Promise<T | null> {
  try {
    return await read();
  } catch (error) {
    if (!isDamage(error)) throw error;
    context.warn("broken-ifd", "the images from byte {position} on are lost: {reason}", {
      position,
      reason: error.reason,
    });
    return null;
  }
}

/** The next page of the chain, or null. A loop or a broken link ends the chain with a warning. */
export async function readNextPage(context: FileContext, page: Page, isKnown: (position: number) => boolean) {
  const position = page.ifd.next;
  if (position === 0) return null;
  if (isKnown(position)) {
    context.warn("ifd-loop", "the chain of images loops back to byte {position}", { position });
    return null;
  }
  return unlessBroken(context, position, async () => {
    const next = await readPage(context, page.layout, position);
    if (describesImage(next)) return next;
    throw corrupt("the directory describes no image");
  });
}

/** The positions that a page's SubIFDs field lists. Each may be the start of a chain. */
export async function readSubIfdPositions(context: FileContext, { ifd, layout }: Page): Promise<number[]> {
  const entry = ifd.entries.get(Tag.SubIFDs);
  if (!entry) return [];
  // A count that runs past the end of the file is damage, and must not be reported as too many images.
  if (entry.count > 1) await parseFromStream(parseNumbers(entry, layout, entry.count - 1, 1), context.input);
  context.checkLimit("maxImages", entry.count, "the number of images");
  return parseFromStream(parseNumbers(entry, layout), context.input);
}

export const subIfdsField = (value: readonly number[], { bigTiff }: Layout): Directory => ({
  [Tag.SubIFDs]: { type: bigTiff ? "long8" : "long", value },
});

/** An absurd count in an Exif, GPS or other nested directory comes from a stale pointer. The image is still read. */
export const nestedDirectoryGuard = ({ limits }: CodecContext): Pick<ParseGuards, "checkEntries"> => ({
  checkEntries(count) {
    if (count > limits.maxIfdEntries) throw corrupt(`it points to a directory that claims ${count} entries`);
  },
});

/** Parses the values of some of a page's entries. */
export function readEntries(
  context: FileContext,
  { ifd, layout }: Page,
  entries: readonly Entry[],
  guards: Omit<ParseGuards, "checkEntries">,
): Promise<Directory> {
  const chosen = { ...ifd, entries: new Map(entries.map((entry) => [entry.tag, entry])) };
  return parseFromStream(
    parseDirectory(chosen, layout, { ...nestedDirectoryGuard(context), ...guards }),
    context.input,
  );
}

/** Reads a few small fields. A broken one is an error if the pixels depend on it, and is otherwise left out. */
export function readCodingFields(
  context: FileContext,
  page: Page,
  keeps: (tag: number) => boolean,
): Promise<Directory> {
  const entries = [...page.ifd.entries.values()].filter(({ tag }) => keeps(tag));
  return readEntries(context, page, entries, {
    checkBytes(total) {
      if (total > MAX_CODING_BYTES) throw corrupt("its value is too long");
    },
    onBrokenField(tag, reason) {
      if (isCodingTag(tag)) throw corrupt(`tag ${tag} is broken: ${reason}`, page.ifd.position);
    },
  });
}

const valueRanges = ({ ifd }: Page): ByteRange[] =>
  [...ifd.entries.values()]
    .map(({ position, count, valueSize }) => ({ position, length: count * valueSize }))
    .filter(({ position, length }) => length > 0 && Number.isSafeInteger(position + length));

export function prefetchValues({ input }: FileContext, page: Page): void {
  input.prefetch(valueRanges(page).filter(({ length }) => length <= MAX_PREFETCHED_VALUE));
}

/** Where the last of an IFD and its values ends. */
export const endOfPage = (page: Page): number =>
  valueRanges(page).reduce(
    (end, { position, length }) => Math.max(end, position + length),
    page.ifd.nextPointer + offsetSize(page.layout),
  );
