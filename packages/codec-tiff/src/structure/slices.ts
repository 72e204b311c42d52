// One directory can describe several images of the same size: the slices of a volume (ImageDepth), or a stack that
// ImageJ or tifffile stored as uncompressed images one after another, with a directory for only the first.
import { IIOError } from "@scanline/core";
import { hasLength, isDamage } from "@scanline/core/support";
import { claimedStackSize } from "../metadata/stack-descriptions.js";
import { Compression, numberAt, Tag, textAt } from "../tags.js";
import { type Coding, planeBytes, readCoding } from "./coding.js";
import { type FileContext, type Page, readCodingFields } from "./ifd-chain.js";
import { offsetsEntryOf, type SegmentTable, storedTable } from "./segment-table.js";

/** The images that one directory describes. */
export interface Slices {
  readonly count: number;
  /** How many slices each tile holds, one below the other. */
  readonly tileDepth: number;
  /** The strips or tiles that hold a slice. */
  tableOf(slice: number): SegmentTable;
}

const isCount = (value: number | undefined): value is number => Number.isSafeInteger(value) && value! > 0;

/** The table lists all layers of tiles of the first plane, then all of the next, as libtiff's `TIFFComputeTile` has it. */
export function volumeOf(page: Page, { fields, grid, planes }: Coding): Slices {
  const table = storedTable(page);
  const [depth, declaredTileDepth] = [numberAt(fields, Tag.ImageDepth), numberAt(fields, Tag.TileDepth)];
  if (!isCount(depth) || depth === 1) return { count: 1, tileDepth: 1, tableOf: () => table };
  const tileDepth = grid.isTiled && isCount(declaredTileDepth) ? declaredTileDepth : 1;
  const numListed = Math.floor((offsetsEntryOf(page.ifd)?.count ?? 0) / (grid.count * planes.length));
  const numLayers = Math.max(1, Math.min(Math.ceil(depth / tileDepth), numListed));
  return {
    count: Math.min(depth, numLayers * tileDepth),
    tileDepth,
    tableOf: (slice) => ({
      read(context, first, count) {
        const layer = Math.floor(first / grid.count) * numLayers + Math.floor(slice / tileDepth);
        return table.read(context, layer * grid.count + (first % grid.count), count);
      },
    }),
  };
}

/** The largest count up to `claimed` for which `fits` is true, or else 1. */
async function largestFitting(claimed: number, fits: (count: number) => Promise<boolean>): Promise<number> {
  let [low, high] = [1, claimed];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (await fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

async function readStack(context: FileContext, page: Page): Promise<Slices | null> {
  const fields = await readCodingFields(context, page, (tag) => tag === Tag.ImageDescription);
  const description = textAt(fields, Tag.ImageDescription);
  if (!description) return null;
  const { grid, planes, type, compression } = await readCoding(context, page);
  const claimed = claimedStackSize(description, grid.width * grid.height * type.numBands);
  if (!isCount(claimed) || claimed === 1 || compression !== Compression.None || grid.isTiled) return null;
  const table = storedTable(page);
  const [first] = await table.read(context, 0, 1);
  if (!first) return null;
  const sliceBytes = planes.reduce((sum, plane) => sum + planeBytes(plane, grid.height), 0);
  // A program that copies one slice often keeps the description. What follows the pixels is then the directory.
  const limit = page.ifd.position > first.position ? page.ifd.position : Number.POSITIVE_INFINITY;
  const count = await largestFitting(claimed, async (numSlices) => {
    const end = first.position + numSlices * sliceBytes;
    return end <= limit && (await hasLength(context.input, end));
  });
  if (count > 1 && count < claimed)
    context.warn("missing-slices", "the file holds only {count} of its {claimed} slices", { count, claimed });
  return {
    count,
    tileDepth: 1,
    tableOf: (slice) => ({
      read: async (...args) =>
        (await table.read(...args)).map(({ position, length }) => ({
          position: position + slice * sliceBytes,
          length,
        })),
    }),
  };
}

/**
 * The images of a directory that describes more than one, or else null.
 * @param isOnlyPage - Whether the main chain has no other directory.
 */
export async function readSlices(context: FileContext, page: Page, isOnlyPage: boolean): Promise<Slices | null> {
  try {
    const isVolume = page.ifd.entries.has(Tag.ImageDepth);
    if (!isVolume && !isOnlyPage) return null;
    const slices = isVolume ? volumeOf(page, await readCoding(context, page)) : await readStack(context, page);
    return slices && slices.count > 1 ? slices : null;
  } catch (error) {
    // Reading the first slice reports the same fault. Listing the file's images must not.
    if (isDamage(error) || (error instanceof IIOError && error.code === "UNSUPPORTED")) return null;
    throw error;
  }
}
