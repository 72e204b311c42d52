import { type DecodeJob, IIOMetadata, type ReadContext, type StoredImage, type Tiling } from "@scanline/core";
import { schemeOf } from "../compression/schemes.js";
import { TIFF_METADATA } from "../metadata/format.js";
import { byteOrderOf, TIFF_STREAM_METADATA } from "../metadata/stream.js";
import { type Coding, GRID_TAGS, gridOf, readCoding } from "../structure/coding.js";
import type { Grid } from "../structure/grid.js";
import { endOfPage, type Page, readCodingFields, readFields, readNextPage } from "../structure/ifd-chain.js";
import { storedTable, UNKNOWN_LENGTH } from "../structure/segment-table.js";
import { Compression, numberAt, Tag } from "../tags.js";
import { decodeRegion } from "./decode.js";

/** A compressed strip of more pixels than this makes a region cost far more than its own size. */
const MAX_EASY_STRIP_PIXELS = 2 ** 22;

/** The place in the chain of each IFD that has been met. */
type Chain = Map<number, number>;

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
    if (!chain.has(page.ifd.position)) chain.set(page.ifd.position, chain.size);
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
    const chain = this.#chain;
    const index = chain.get(this.#page.ifd.position)!;
    const page = await readNextPage(context, this.#page, (position) => (chain.get(position) ?? index + 1) <= index);
    return page && openPage(context, page, chain);
  }

  async readMetadata(context: ReadContext): Promise<IIOMetadata> {
    const fields = await readFields(context, this.#page);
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

export async function openPage(context: ReadContext, page: Page, chain: Chain = new Map()): Promise<StoredImage> {
  const fields = await readCodingFields(context, page, (tag) => tag === Tag.Compression || GRID_TAGS.includes(tag));
  return new StoredPage(page, chain, gridOf(fields), numberAt(fields, Tag.Compression) ?? Compression.None);
}
