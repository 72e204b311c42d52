import {
  type DecodeJob,
  type Dimension,
  IIOMetadata,
  type ReadContext,
  type StoredImage,
  type Tiling,
} from "@scanline/core";
import { type Directory, filterFields } from "@scanline/exif";
import { decompressionOf } from "../compression/decompressions.js";
import { TIFF_METADATA } from "../metadata/format.js";
import { withoutStackDescription } from "../metadata/stack-descriptions.js";
import { FILE_WIDE_TAGS } from "../metadata/standard.js";
import { byteOrderOf, TIFF_STREAM_METADATA } from "../metadata/stream.js";
import { type Coding, readCoding } from "../structure/coding.js";
import { endOfPage, type Page } from "../structure/ifd-chain.js";
import { FieldReader, sizeOfLargeFields } from "../structure/read-fields.js";
import { UNKNOWN_LENGTH } from "../structure/segment-table.js";
import { volumeOf } from "../structure/slices.js";
import { Compression } from "../tags.js";
import { warnOfCameraRaw } from "./camera-raw.js";
import { decodeSlice } from "./decode-slice.js";
import { ImageList, type ListedImage } from "./image-list.js";
import { Roles } from "./roles.js";

/** A compressed strip of more pixels than this makes a region cost far more than its own size. */
const MAX_EASY_STRIP_PIXELS = 2 ** 22;

/** What the images of one file share. */
interface OpenFile {
  readonly list: ImageList;
  readonly roles: Roles;
  readonly fields: FieldReader;
}

function hasRandomAccess({ grid, compression }: ListedImage): boolean {
  if (compression === Compression.OldJpeg) return false;
  const hasSmallStrips = grid.count > 1 && grid.segmentWidth * grid.segmentHeight <= MAX_EASY_STRIP_PIXELS;
  return grid.isTiled || compression === Compression.None || hasSmallStrips;
}

/** One image of a file. Its type and metadata are read when they are asked for. */
class StoredPage implements StoredImage {
  readonly width: number;
  readonly height: number;
  readonly tiling: Tiling | undefined;
  readonly randomAccess: boolean;
  readonly numImages: StoredImage["numImages"];
  readonly #image: ListedImage;
  readonly #file: OpenFile;
  #coding: Coding | undefined;

  constructor(image: ListedImage, file: OpenFile) {
    const { grid, page } = image;
    this.width = grid.width;
    this.height = grid.height;
    this.tiling = grid.isTiled ? { tileWidth: grid.segmentWidth, tileHeight: grid.segmentHeight } : undefined;
    this.randomAccess = hasRandomAccess(image);
    this.numImages = page.ifd.next === 0 ? (context) => file.list.count(context) : undefined;
    this.#image = image;
    this.#file = file;
  }

  readonly type = async (context: ReadContext) => (await this.#readCoding(context)).type;

  decode(job: DecodeJob): Promise<void> {
    return this.#decode(job, false);
  }

  async variant({ raw }: { raw: boolean }, context: ReadContext): Promise<StoredImage> {
    await warnOfCameraRaw(context, this.#file.list, this.#image);
    const { type, compression } = await this.#readCoding(context);
    // An unsupported compression is refused before the image is allocated.
    if (compression !== Compression.OldJpeg) decompressionOf(context, compression);
    return raw ? { width: this.width, height: this.height, type, decode: (job) => this.#decode(job, true) } : this;
  }

  async next(context: ReadContext): Promise<StoredImage | null> {
    const image = await this.#file.list.find(context, this.#image.index + 1);
    return image ? new StoredPage(image, this.#file) : null;
  }

  async checkExpansion(_size: Dimension, context: ReadContext): Promise<void> {
    await this.#spendOnMetadata(context, await sizeOfLargeFields(context, this.#image.page));
  }

  async readMetadata(context: ReadContext): Promise<IIOMetadata> {
    const { page, owner, slice } = this.#image;
    await this.checkExpansion(this, context);
    const { fields, numBytes } = await this.#file.fields.read(context, page);
    await this.#spendOnMetadata(context, numBytes);
    const role = await this.#file.roles.of(context, this.#image);
    return new IIOMetadata(TIFF_METADATA, {
      fields: {
        ...(role.parentIndex === undefined && (await this.#inheritedFields(context))),
        ...(slice ? withoutStackDescription(fields) : fields),
      },
      byteOrder: byteOrderOf(page.layout),
      ...role,
      ...(role.parentIndex !== undefined && { isSubIfd: owner !== undefined }),
    });
  }

  async readStreamMetadata(): Promise<IIOMetadata> {
    const { layout } = this.#image.page;
    return new IIOMetadata(TIFF_STREAM_METADATA, { byteOrder: byteOrderOf(layout), bigTiff: layout.bigTiff });
  }

  /** Pages may share values, so the metadata of all of them together is bounded by the file's size. */
  #spendOnMetadata(context: ReadContext, bytes: number): Promise<void> {
    return context.spend({ kind: "metadata", imageIndex: this.#image.page.ifd.position, bytes });
  }

  /** In a file that starts with a thumbnail, the thumbnail's directory holds the Exif and orientation of the picture. */
  async #inheritedFields(context: ReadContext): Promise<Directory> {
    const { owner } = this.#image;
    if (!owner?.isReduced) return {};
    const { fields } = await this.#file.fields.read(context, owner.page);
    return filterFields(fields, (tag) => FILE_WIDE_TAGS.includes(tag));
  }

  async #readCoding(context: ReadContext): Promise<Coding> {
    this.#coding ??= await readCoding(context, this.#image.page);
    return this.#coding;
  }

  async #decode(job: DecodeJob, raw: boolean): Promise<void> {
    const { page, slice } = this.#image;
    const coding = await this.#readCoding(job);
    const dataEnd = await decodeSlice(job, coding, slice?.of ?? volumeOf(page, coding), slice?.index ?? 0, raw);
    if (page.ifd.next !== 0) return;
    // Nothing marks the end of a TIFF. Another file can start after all that the last image refers to.
    const end = Math.max(dataEnd, endOfPage(page));
    const length = await job.input.length();
    await job.input.seek(Math.min(end, length < 0 ? UNKNOWN_LENGTH : length));
  }
}

export async function openFirstImage(context: ReadContext, first: Page): Promise<StoredImage> {
  const list = await ImageList.open(context, first);
  return new StoredPage(list.images[0]!, { list, roles: new Roles(list), fields: new FieldReader() });
}
