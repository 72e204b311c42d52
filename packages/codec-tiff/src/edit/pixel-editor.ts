import type {
  EncodeJob,
  ImageTypeSpecifier,
  PixelEditor,
  Point,
  Raster,
  Rectangle,
  SampleArray,
  WriteContext,
} from "@scanline/core";
import { compressionOf } from "../compression/compressions.js";
import { decompressionOf } from "../compression/decompressions.js";
import { segmentBytesOf } from "../structure/coding.js";
import { type Page, readCodingFields, readPage } from "../structure/ifd-chain.js";
import { TABLE_TAGS, tableFields } from "../structure/segment-table.js";
import { SUBFILE_TAGS, subfileOf } from "../structure/subfile.js";
import { isCodingTag, Tag } from "../tags.js";
import { type EditContext, readingBack, type TiffFile } from "../write/tiff-file.js";
import { replaceIfd } from "./replace-ifd.js";
import {
  appendingTo,
  copyRows,
  createPixels,
  decodePixels,
  type Rows,
  readSegments,
  refuseSlices,
  type Segments,
} from "./segments.js";
import { toWritableCoding } from "./writable-coding.js";

/** Changed segments are kept in memory up to this size, so that many small edits neither bloat the file nor degrade a JPEG. */
const MAX_HELD_BYTES = 32 * 2 ** 20;
/** GDAL puts an image's mask between the image and its first overview. */
const MASK_AND_OVERVIEW = 2;

function intersect(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

async function hasOverviews(context: EditContext, file: TiffFile, index: number, { ifd }: Page): Promise<boolean> {
  if (ifd.entries.has(Tag.SubIFDs)) return true;
  for (const { position } of file.links.slice(index + 1, index + 1 + MASK_AND_OVERVIEW)) {
    const next = await readPage(context, file.layout, position);
    const { isReduced, isMask } = subfileOf(await readCodingFields(context, next, (tag) => SUBFILE_TAGS.includes(tag)));
    if (isReduced || !isMask) return isReduced;
  }
  return false;
}

/** Appends each changed segment. The image changes only at the end, all at once. */
class SegmentReplacer implements PixelEditor {
  readonly width: number;
  readonly height: number;
  readonly type: ImageTypeSpecifier;
  readonly #file: TiffFile;
  readonly #imageIndex: number;
  readonly #stored: Segments;
  /** Set by the first replacement. */
  #segments: Segments | undefined;
  /** The pixels of segments that are newer than `#segments` says, the longest unchanged first. */
  readonly #held = new Map<number, SampleArray>();
  #quality: number | undefined;

  constructor(file: TiffFile, imageIndex: number, stored: Segments) {
    ({ width: this.width, height: this.height } = stored.coding.grid);
    this.type = stored.coding.type;
    this.#file = file;
    this.#imageIndex = imageIndex;
    this.#stored = stored;
  }

  async replace(job: EncodeJob, { x, y }: Point): Promise<void> {
    const context = readingBack(job);
    this.#segments ??= await toWritableCoding(context, this.#stored);
    this.#quality = job.param.compressionQuality ?? this.#quality;
    const { grid } = this.#segments.coding;
    const region = { x, y, width: job.width, height: job.height };
    const { numBands } = this.type;
    let band: Raster | undefined;
    for (const index of grid.indicesUnder(region)) {
      const part = intersect(grid.areaOf(index), region);
      if (part.x === x) band = await job.getRows(part.y - y, part.height);
      await this.#paste(context, index, part, {
        data: band!.data,
        offset: (part.x - x) * numBands,
        rowStride: job.width * numBands,
      });
      if (this.#held.size > this.#maxHeld)
        await this.#release(context, this.#held.size - Math.floor(this.#maxHeld / 2));
    }
  }

  async end(writeContext: WriteContext): Promise<void> {
    if (!this.#segments) return;
    const context = readingBack(writeContext);
    const { coding, ranges } = this.#segments;
    await this.#release(context, this.#held.size);
    const isRecoded = coding !== this.#stored.coding;
    await replaceIfd(context, this.#file, this.#imageIndex, {
      fieldsFor: (layout) => ({ ...(isRecoded && coding.fields), ...tableFields(ranges, coding.grid, layout) }),
      keeps: (tag) => !TABLE_TAGS.includes(tag) && !(isRecoded && isCodingTag(tag)),
    });
  }

  get #maxHeld(): number {
    return Math.max(2, MAX_HELD_BYTES / segmentBytesOf(this.#stored.coding));
  }

  async #paste(context: EditContext, index: number, part: Rectangle, source: Rows): Promise<void> {
    const segments = this.#segments!;
    const area = segments.coding.grid.areaOf(index);
    const isCovered = part.width === area.width && part.height === area.height;
    const data =
      this.#held.get(index) ??
      (isCovered ? createPixels(context, segments.coding, index) : await decodePixels(context, segments, index));
    const { numBands } = this.type;
    const offset = ((part.y - area.y) * area.width + part.x - area.x) * numBands;
    copyRows(source, { data, offset, rowStride: area.width * numBands }, part.width * numBands, part.height);
    this.#held.delete(index);
    this.#held.set(index, data);
    await context.checkpoint();
  }

  /** Appends the oldest segments. They leave memory only once all are stored, so that a failure loses none. */
  async #release(context: EditContext, count: number): Promise<void> {
    const oldest = [...this.#held].slice(0, count);
    await appendingTo(context, this.#segments!, this.#quality, async (store) => {
      for (const [index, data] of oldest) await store(index, data);
    });
    for (const [index] of oldest) this.#held.delete(index);
  }
}

export async function editPixels(context: EditContext, file: TiffFile, index: number): Promise<PixelEditor> {
  const page = await readPage(context, file.layout, file.positionOf(index));
  await refuseSlices(context, page, file.links.length === 1);
  const segments = await readSegments(context, page);
  // An unsupported compression is refused before anything is written.
  compressionOf(context, segments.coding.compression);
  decompressionOf(context, segments.coding.compression);
  if (await hasOverviews(context, file, index, page))
    context.warn("stale-overviews", "the image's overviews will still show the old pixels");
  return new SegmentReplacer(file, index, segments);
}
