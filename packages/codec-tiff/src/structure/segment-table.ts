import type { ByteRange } from "@scanline/core";
import { type Directory, type Entry, type Ifd, type Layout, parseFromStream, parseNumbers } from "@scanline/exif";
import { corrupt, endsEarly } from "../errors.js";
import { Tag } from "../tags.js";
import type { Grid } from "./grid.js";
import type { FileContext, Page } from "./ifd-chain.js";

/** Where segments lie: all of the first plane, then all of the next. */
export interface SegmentTable {
  /** Up to `count` of them from index `first`; fewer when the table is too short. */
  read(context: FileContext, first: number, count: number): Promise<ByteRange[]>;
}

/** The length of a segment that the file gives none for. */
export const UNKNOWN_LENGTH = 2 ** 52;

/** How GDAL marks a segment that it never wrote. */
export const isSparse = ({ position, length }: ByteRange): boolean => position === 0 && length === 0;

const isPosition = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < UNKNOWN_LENGTH;

/** Early tiled files use the tags for strips. */
export const offsetsEntryOf = ({ entries }: Ifd): Entry | undefined =>
  entries.get(Tag.TileOffsets) ?? entries.get(Tag.StripOffsets);

function offsetsOf(ifd: Ifd): Entry {
  const offsets = offsetsEntryOf(ifd);
  if (!offsets) throw corrupt("the image has neither strips nor tiles", ifd.position);
  return offsets;
}

export const segmentCountOf = ({ ifd }: Page): number => offsetsOf(ifd).count;

/** The table in a file, which is read a part at a time. */
export function storedTable({ ifd, layout }: Page): SegmentTable {
  // All the data of an old-style JPEG image may be in its interchange format.
  if (!offsetsEntryOf(ifd) && ifd.entries.has(Tag.JPEGInterchangeFormat)) return tableOver([]);
  const offsets = offsetsOf(ifd);
  const byteCounts = ifd.entries.get(Tag.TileByteCounts) ?? ifd.entries.get(Tag.StripByteCounts);
  return {
    async read({ input }, first, count) {
      const part = async (entry: Entry | undefined) => {
        const numThere = Math.min(count, (entry?.count ?? 0) - first);
        return numThere > 0 ? parseFromStream(parseNumbers(entry!, layout, first, numThere), input) : [];
      };
      const [positions, lengths] = await Promise.all([part(offsets), part(byteCounts)]);
      if (!positions.every(isPosition) || !lengths.every(isPosition)) throw corrupt("a strip or tile lies nowhere");
      // Writers that stream a lone strip leave its length at 0.
      const isUnset = offsets.count === 1 && lengths[0] === 0 && positions[0] !== 0;
      return positions.map((position, i) => ({
        position,
        length: isUnset ? UNKNOWN_LENGTH : (lengths[i] ?? UNKNOWN_LENGTH),
      }));
    },
  };
}

export const tableOver = (ranges: readonly ByteRange[]): SegmentTable => ({
  read: async (_context, first, count) => ranges.slice(first, first + count),
});

/** What an object and its two numbers take in memory. */
const BYTES_PER_RANGE = 48;
const RANGES_PER_STEP = 16_384;

export function checkTableSize(context: Pick<FileContext, "checkLimit">, count: number): void {
  if (count > RANGES_PER_STEP)
    context.checkLimit("maxImageBytes", count * BYTES_PER_RANGE, "the table of strips or tiles");
}

/** Where a length is missing, a segment runs up to the next. None runs past the end of the file. */
function withTrueLengths(ranges: readonly ByteRange[], fileLength: number): ByteRange[] {
  return ranges.map((range, index) => {
    const { position, length } = range;
    if (position + length <= fileLength) return range;
    const next = ranges[index + 1]?.position ?? 0;
    const end = length === UNKNOWN_LENGTH && next > position ? Math.min(next, fileLength) : fileLength;
    return { position, length: Math.max(0, end - position) };
  });
}

/** A whole table, for an edit. */
export async function readRanges(context: FileContext, page: Page, count: number): Promise<ByteRange[]> {
  checkTableSize(context, count);
  const table = storedTable(page);
  const ranges: ByteRange[] = [];
  while (ranges.length < count) {
    const part = await table.read(context, ranges.length, Math.min(RANGES_PER_STEP, count - ranges.length));
    if (part.length === 0) throw endsEarly(`the image lists ${ranges.length} of its ${count} strips or tiles`);
    ranges.push(...part);
  }
  return withTrueLengths(ranges, await context.input.length());
}

/** The fields that hold a table. */
export function tableFields(ranges: readonly ByteRange[], { isTiled }: Grid, { bigTiff }: Layout): Directory {
  const type = bigTiff ? "long8" : "long";
  return {
    [isTiled ? Tag.TileOffsets : Tag.StripOffsets]: { type, value: ranges.map(({ position }) => position) },
    [isTiled ? Tag.TileByteCounts : Tag.StripByteCounts]: { type, value: ranges.map(({ length }) => length) },
  };
}

export const TABLE_TAGS: readonly number[] = [
  Tag.StripOffsets,
  Tag.StripByteCounts,
  Tag.TileOffsets,
  Tag.TileByteCounts,
];
