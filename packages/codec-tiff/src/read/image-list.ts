import { IIOError } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { type Entry, offsetSize } from "@scanline/exif";
import { GRID_TAGS, gridOf } from "../structure/coding.js";
import type { Grid } from "../structure/grid.js";
import {
  describesImage,
  type FileContext,
  nestedDirectoryGuard,
  type Page,
  readCodingFields,
  readNextPage,
  readPage,
  readSubIfdPositions,
  unlessBroken,
} from "../structure/ifd-chain.js";
import { offsetsEntryOf } from "../structure/segment-table.js";
import { readSlices, type Slices } from "../structure/slices.js";
import { isFullImage, SUBFILE_TAGS, type Subfile, subfileOf } from "../structure/subfile.js";
import { Compression, numberAt, Photometric, Tag } from "../tags.js";
import { SegmentCount } from "./costs.js";

/** What is known of a directory once it is listed. Reading no more than this keeps a long chain cheap to walk. */
interface Outline extends Subfile {
  readonly page: Page;
  readonly grid: Grid;
  readonly compression: number;
  /** Whether it holds a camera's undeveloped sensor data. */
  readonly isSensorData: boolean;
}

/** One image of a file. */
export interface ListedImage extends Outline {
  readonly index: number;
  /** For a SubIFD, the image whose directory lists it. */
  readonly owner?: ListedImage;
  /** The nearest full image that this one comes after in its chain, or lies under. It may be the image itself. */
  readonly fullIndex: number | undefined;
  /** For the second and later images of one directory. */
  readonly slice?: { readonly index: number; readonly of: Slices };
}

const SENSOR_PHOTOMETRICS: readonly number[] = [Photometric.ColorFilterArray, Photometric.LinearRaw];

async function readOutline(context: FileContext, page: Page): Promise<Outline> {
  // Listing must not fail on a broken photometric interpretation, so only values inside their entries are read.
  const isInline = ({ count, valueSize }: Entry) => valueSize > 0 && count * valueSize <= offsetSize(page.layout);
  const fields = await readCodingFields(
    context,
    page,
    (tag) =>
      tag === Tag.Compression ||
      GRID_TAGS.includes(tag) ||
      (SUBFILE_TAGS.includes(tag) && isInline(page.ifd.entries.get(tag)!)),
  );
  return {
    ...subfileOf(fields),
    page,
    grid: gridOf(fields),
    compression: numberAt(fields, Tag.Compression) ?? Compression.None,
    isSensorData: SENSOR_PHOTOMETRICS.includes(numberAt(fields, Tag.PhotometricInterpretation) ?? 0),
  };
}

/** Some writers of pyramids leave NewSubfileType unset. A smaller SubIFD of the same shape is an overview all the same. */
function isScaledDown({ width, height }: Grid, owner: Grid): boolean {
  const skew = Math.abs(width * owner.height - height * owner.width);
  return width * height < owner.width * owner.height && skew <= owner.width + owner.height;
}

/**
 * A file's images, found as they are asked for. The directories of the main chain come first, so that their indices are
 * those of libtiff and other readers. After them come, for each image in turn, its further slices and its SubIFDs.
 */
export class ImageList {
  readonly images: ListedImage[] = [];
  /** Whether a SubIFD with sensor data has been found. Those are not listed, since they are no pictures. */
  hasHiddenSensorData = false;
  readonly #positions = new Set<number>();
  readonly #segments = new SegmentCount();
  #hasChainEnded = false;
  /** How many images have been searched for slices and SubIFDs. */
  #numExpanded = 0;

  static async open(context: FileContext, first: Page): Promise<ImageList> {
    const list = new ImageList();
    list.#add(await readOutline(context, first), undefined);
    return list;
  }

  /** The image at an index, or undefined when the file has fewer. */
  async find(context: FileContext, index: number): Promise<ListedImage | undefined> {
    while (index >= this.images.length && this.#numExpanded < this.images.length) {
      await (this.#hasChainEnded ? this.#expandNext(context) : this.#extendChain(context));
    }
    return this.images[index];
  }

  /** The number of images. Past `limits.maxImages` the count stops, since core refuses such a file. */
  async count(context: FileContext): Promise<number> {
    await this.find(context, context.limits.maxImages);
    return this.images.length;
  }

  /** All images up to the first that cannot be listed. That fault must not fail the read of an earlier image. */
  async findAll(context: FileContext): Promise<readonly ListedImage[]> {
    try {
      await this.count(context);
    } catch (error) {
      if (!(isDamage(error) || (error instanceof IIOError && error.code === "LIMIT_EXCEEDED"))) throw error;
    }
    return this.images;
  }

  #add(
    outline: Outline,
    precedingFullIndex: number | undefined,
    place: Pick<ListedImage, "owner" | "slice"> = {},
  ): void {
    const index = this.images.length;
    this.images.push({ ...outline, ...place, index, fullIndex: isFullImage(outline) ? index : precedingFullIndex });
    this.#positions.add(outline.page.ifd.position);
  }

  async #extendChain(context: FileContext): Promise<void> {
    const last = this.images.at(-1)!;
    const page = await readNextPage(context, last.page, (position) => this.#positions.has(position));
    if (page) {
      await this.#segments.add(context, page);
      this.#add(await readOutline(context, page), last.fullIndex);
    }
    this.#hasChainEnded = !page;
  }

  /** The list changes only after all reads, so that a cancelled call can be repeated. */
  async #expandNext(context: FileContext): Promise<void> {
    const image = this.images[this.#numExpanded]!;
    if (!image.slice) {
      const slices = await readSlices(context, image.page, image.index === 0 && image.page.ifd.next === 0);
      const children = await this.#readSubIfds(context, image.page);
      // Core refuses the image after the last that the limit allows, so more need not be listed.
      const numSlices = Math.min(slices?.count ?? 1, context.limits.maxImages + 2 - this.images.length);
      for (let index = 1; index < numSlices; index++) {
        this.#add(image, image.fullIndex, { owner: image.owner, slice: { index, of: slices! } });
      }
      for (const child of children) this.#addSubIfd(child, image);
    }
    this.#numExpanded++;
  }

  #addSubIfd(child: Outline, owner: ListedImage): void {
    this.hasHiddenSensorData ||= child.isSensorData;
    if (child.isSensorData) return;
    const isReduced = child.isReduced || (isFullImage(owner) && isScaledDown(child.grid, owner.grid));
    this.#add({ ...child, isReduced }, owner.fullIndex, { owner });
  }

  /** Writers list their SubIFDs, or chain them, or do both. */
  async #readSubIfds(context: FileContext, page: Page): Promise<Outline[]> {
    if (!page.ifd.entries.has(Tag.SubIFDs)) return [];
    const children: Outline[] = [];
    const seen = new Set<number>();
    const starts = await unlessBroken(context, page.ifd.position, () => readSubIfdPositions(context, page));
    for (const start of starts ?? []) {
      await unlessBroken(context, start, async () => {
        for (let position = start; position > 0 && !seen.has(position) && !this.#positions.has(position); ) {
          context.checkLimit("maxImages", seen.add(position).size, "the number of images");
          const child = await readPage(context, page.layout, position, nestedDirectoryGuard(context));
          if (describesImage(child) && offsetsEntryOf(child.ifd)) children.push(await readOutline(context, child));
          position = child.ifd.next;
        }
      });
    }
    for (const child of children) await this.#segments.add(context, child.page);
    return children;
  }
}
