import { type DecodeJob, IIOMetadata, type ReadContext, type StoredImage, type Tiling } from "@scanline/core";
import { schemeOf } from "../compression/schemes.js";
import { TIFF_METADATA } from "../metadata/format.js";
import { byteOrderOf, TIFF_STREAM_METADATA } from "../metadata/stream.js";
import { type Coding, GRID_TAGS, gridOf, readCoding } from "../structure/coding.js";
import type { Grid } from "../structure/grid.js";
import { endOfPage, type Page, readCodingFields, readFields, readNextPage } from "../structure/ifd-chain.js";
import { storedTable, UNKNOWN_LENGTH } from "../structure/segment-table.js";
import { Compression, numberAt, Tag } from "../tags.js";
import { FileCosts } from "./costs.js";
import { decodeRegion } from "./decode.js";

/** A compressed strip of more pixels than this makes a region cost far more than its own size. */
const MAX_EASY_STRIP_PIXELS = 2 ** 22;

/** What the pages of a file have in common. */
class Chain {
  /** The place in the chain of each IFD that has been met. */
  readonly places = new Map<number, number>();
  readonly costs = new FileCosts();
}

function hasRandomAccess({ isTiled, count, segmentWidth, segmentHeight }: Grid, compression: number): boolean {
  return (
    isTiled || compression === Compression.None || (count > 1 && segmentWidth * segmentHeight <= MAX_EASY_STRIP_PIXELS)
  );
}

/** One image of a file. Only its size is read at first, so that walking a long chain stays cheap. */
class StoredPage implements StoredImage {
  readonly width: number;
  readonly height: number;
  readonly tiling: Tiling | undefined;
  readonly randomAccess: boolean;
  readonly numImages: number | undefined;
  readonly #page: Page;
  readonly #chain: Chain;
  #coding: Coding | undefined;

  constructor(page: Page, chain: Chain, grid: Grid, compression: number) {
    this.width = grid.width;
    this.height = grid.height;
    this.tiling = grid.isTiled ? { tileWidth: grid.segmentWidth, tileHeight: grid.segmentHeight } : undefined;
    this.randomAccess = hasRandomAccess(grid, compression);
    this.numImages = page.ifd.next === 0 ? 1 : undefined;
    this.#page = page;
    this.#chain = chain;
    if (!chain.places.has(page.ifd.position)) chain.places.set(page.ifd.position, chain.places.size);
  }

  readonly type = async (context: ReadContext) => (await this.#readCoding(context)).type;

  decode(job: DecodeJob): Promise<void> {
    return this.#decode(job, false);
  }

  async variant({ raw }: { raw: boolean }, context: ReadContext): Promise<StoredImage> {
    const { type, compression } = await this.#readCoding(context);
    // An unsupported compression is refused before the image is allocated.
    schemeOf(compression);
    return raw ? { width: this.width, height: this.height, type, decode: (job) => this.#decode(job, true) } : this;
  }

  async next(context: ReadContext): Promise<StoredImage | null> {
    const { places, costs } = this.#chain;
    const index = places.get(this.#page.ifd.position)!;
    const page = await readNextPage(context, this.#page, (position) => (places.get(position) ?? index + 1) <= index);
    if (!page) return null;
    await costs.countSegments(context, page);
    return openPage(context, page, this.#chain);
  }

  async readMetadata(context: ReadContext): Promise<IIOMetadata> {
    const { fields, numBytes } = await readFields(context, this.#page);
    await this.#chain.costs.countMetadata(context, this.#page, numBytes);
    return new IIOMetadata(TIFF_METADATA, { fields, byteOrder: byteOrderOf(this.#page.layout) });
  }

  async readStreamMetadata(): Promise<IIOMetadata> {
    const { layout } = this.#page;
    return new IIOMetadata(TIFF_STREAM_METADATA, { byteOrder: byteOrderOf(layout), bigTiff: layout.bigTiff });
  }

  async #readCoding(context: ReadContext): Promise<Coding> {
    this.#coding ??= await readCoding(context, this.#page);
    return this.#coding;
  }

  async #decode(job: DecodeJob, raw: boolean): Promise<void> {
    const dataEnd = await decodeRegion(job, await this.#readCoding(job), storedTable(this.#page), raw);
    if (this.#page.ifd.next !== 0) return;
    // Nothing marks the end of a TIFF. Another file can start after all that the last image refers to.
    const end = Math.max(dataEnd, endOfPage(this.#page));
    const length = await job.input.length();
    await job.input.seek(Math.min(end, length < 0 ? UNKNOWN_LENGTH : length));
  }
}

export async function openPage(context: ReadContext, page: Page, chain = new Chain()): Promise<StoredImage> {
  const fields = await readCodingFields(context, page, (tag) => tag === Tag.Compression || GRID_TAGS.includes(tag));
  return new StoredPage(page, chain, gridOf(fields), numberAt(fields, Tag.Compression) ?? Compression.None);
}
