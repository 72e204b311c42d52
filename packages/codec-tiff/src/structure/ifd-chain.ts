import type { ByteRange, CodecContext, ImageInputStream } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import {
  type Directory,
  type Header,
  type Ifd,
  type Layout,
  offsetSize,
  type ParseGuards,
  parseDirectory,
  parseFromStream,
  parseHeader,
  parseIfd,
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

const entryGuard = ({ checkLimit }: CodecContext): Pick<ParseGuards, "checkEntries"> => ({
  checkEntries: (count) => checkLimit("maxIfdEntries", count, "the number of entries in a directory"),
});

export async function readPage(context: FileContext, layout: Layout, position: number): Promise<Page> {
  return { layout, ifd: await parseFromStream(parseIfd(position, layout, entryGuard(context)), context.input) };
}

/** The page after one, or null. A loop or a broken link ends the chain with a warning, since the pages so far are whole. */
export async function readNextPage(context: FileContext, page: Page, isKnown: (position: number) => boolean) {
  const position = page.ifd.next;
  if (position === 0) return null;
  if (isKnown(position)) {
    context.warn("ifd-loop", "the chain of images loops back to byte {position}", { position });
    return null;
  }
  try {
    const next = await readPage(context, page.layout, position);
    const { entries } = next.ifd;
    if (entries.has(Tag.ImageWidth) && entries.has(Tag.ImageLength)) return next;
    throw corrupt("the directory describes no image");
  } catch (error) {
    if (!isDamage(error)) throw error;
    context.warn("broken-ifd", "the images from byte {position} on are lost: {reason}", {
      position,
      reason: error.reason,
    });
    return null;
  }
}

function readSome(
  context: FileContext,
  { ifd, layout }: Page,
  keeps: (tag: number) => boolean,
  guards: Omit<ParseGuards, "checkEntries">,
) {
  const entries = new Map([...ifd.entries].filter(([tag]) => keeps(tag)));
  return parseFromStream(
    parseDirectory({ ...ifd, entries }, layout, { ...entryGuard(context), ...guards }),
    context.input,
  );
}

/** Fields that the pixels depend on, so that a broken one is an error. */
export function readCodingFields(
  context: FileContext,
  page: Page,
  keeps: (tag: number) => boolean,
): Promise<Directory> {
  return readSome(context, page, keeps, {
    checkBytes(total) {
      if (total > MAX_CODING_BYTES) throw corrupt("its value is too long");
    },
    onBrokenField(tag, reason) {
      if (isCodingTag(tag)) throw corrupt(`tag ${tag} is broken: ${reason}`, page.ifd.position);
    },
  });
}

/** All fields, but for those that say where the pixels lie, and the bytes that they take. */
export async function readFields(context: FileContext, page: Page): Promise<{ fields: Directory; numBytes: number }> {
  const { checkLimit, limits, warn } = context;
  // Photoshop's layers are images, often larger than the one that is being read, and no reason to refuse that.
  const hasLargeLayers = (page.ifd.entries.get(Tag.ImageSourceData)?.count ?? 0) > limits.maxMetadataBytes / 2;
  if (hasLargeLayers)
    warn("layers-dropped", "Photoshop's layers were left out; raise limits.maxMetadataBytes to keep them");
  let numBytes = 0;
  const fields = await readSome(context, page, (tag) => !(hasLargeLayers && tag === Tag.ImageSourceData), {
    checkBytes(total) {
      checkLimit("maxMetadataBytes", total, "the metadata");
      numBytes = total;
    },
    onBrokenField: (tag, reason) => warn("broken-field", "tag {tag} was left out: {reason}", { tag, reason }),
  });
  return { fields, numBytes };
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
