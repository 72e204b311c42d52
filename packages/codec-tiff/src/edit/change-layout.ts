import { type ByteRange, IIOMetadata } from "@scanline/core";
import { type Directory, type Layout, serializeIfd } from "@scanline/exif";
import { corrupt, unsupported } from "../errors.js";
import { STEP_BYTES } from "../kernels.js";
import { TIFF_METADATA } from "../metadata/format.js";
import { byteOrderOf } from "../metadata/stream.js";
import { gridOf } from "../structure/coding.js";
import { type Page, readPage, readSubIfdPositions, subIfdsField } from "../structure/ifd-chain.js";
import { FieldReader } from "../structure/read-fields.js";
import { isSparse, readRanges, segmentCountOf, tableFields } from "../structure/segment-table.js";
import { numberAt, Tag } from "../tags.js";
import { withValidOpaqueFields } from "../write/opaque-fields.js";
import { append, type EditContext, endOf, HEADER_ROOM, type Link, type TiffFile } from "../write/tiff-file.js";
import { readSegments, recode, refuseSlices } from "./segments.js";

/** The first size that the offsets of a classic TIFF cannot reach. */
export const CLASSIC_LIMIT = 2 ** 32;
const OLD_JPEG_TAGS = [Tag.JPEGInterchangeFormat, Tag.JPEGQTables, Tag.JPEGDCTables, Tag.JPEGACTables];

async function copyToEnd({ output }: EditContext, { position, length }: ByteRange): Promise<ByteRange> {
  const start = Math.max(HEADER_ROOM, await output.length());
  for (let done = 0; done < length; done += STEP_BYTES) {
    await append(output, await output.readFullyAt(position + done, Math.min(STEP_BYTES, length - done)));
  }
  return { position: start, length };
}

/** Appends a file's IFDs in another layout. Their pixel data stays where it is, unless it must change or move. */
class LayoutChange {
  readonly #context: EditContext;
  readonly #from: Layout;
  readonly #to: Layout;
  readonly #fields = new FieldReader();
  readonly #visited = new Set<number>();

  constructor(context: EditContext, from: Layout, to: Layout) {
    this.#context = context;
    this.#from = from;
    this.#to = to;
  }

  /** Copies the last IFD first, so that each can point to the copy of the next. */
  async copyChain(positions: readonly number[]): Promise<Link[]> {
    const links: Link[] = [];
    for (const position of positions.toReversed()) {
      links.push(await this.#copy(await this.#read(position), links.at(-1)?.position ?? 0));
    }
    return links.reverse();
  }

  #read(position: number): Promise<Page> {
    if (this.#visited.has(position)) throw corrupt("two images share a directory", position);
    this.#context.checkLimit("maxImages", this.#visited.add(position).size, "the number of images");
    return readPage(this.#context, this.#from, position);
  }

  async #copy(page: Page, next: number): Promise<Link> {
    if (OLD_JPEG_TAGS.some((tag) => page.ifd.entries.has(tag)))
      throw unsupported("old-style JPEG images cannot be moved");
    const { output } = this.#context;
    const { fields } = await this.#fields.read(this.#context, page);
    const table = tableFields(await this.#segments(page, fields), gridOf(fields), this.#to);
    const children = await this.#children(page);
    const position = await endOf(output);
    const source = {
      warn: this.#context.warn,
      metadata: new IIOMetadata(TIFF_METADATA, { fields, byteOrder: byteOrderOf(this.#from) }),
    };
    const all = withValidOpaqueFields(source, { ...fields, ...table, ...children }, this.#to, position);
    const { bytes, nextPointer } = serializeIfd(all, this.#to, { position, next });
    if (!this.#to.bigTiff && position + bytes.length >= CLASSIC_LIMIT)
      throw unsupported("a file of 4 GB must be a BigTIFF");
    await output.writeAt(position, bytes);
    return { position, nextPointer };
  }

  async #segments(page: Page, fields: Directory): Promise<ByteRange[]> {
    const context = this.#context;
    const { littleEndian } = this.#to;
    if (littleEndian !== this.#from.littleEndian && (numberAt(fields, Tag.BitsPerSample) ?? 1) > 8) {
      await refuseSlices(context, page, this.#visited.size === 1 && page.ifd.next === 0);
      const source = await readSegments(context, page);
      if (source.coding.subsampling.x * source.coding.subsampling.y > 1)
        throw unsupported("subsampled YCbCr cannot change its byte order");
      return (await recode(context, source, { ...source.coding, littleEndian }, true)).ranges;
    }
    const ranges = await readRanges(context, page, segmentCountOf(page));
    for (const [index, range] of ranges.entries()) {
      const isUnderHeader = this.#to.bigTiff && range.position < HEADER_ROOM && !isSparse(range);
      if (isUnderHeader) ranges[index] = await copyToEnd(context, range);
    }
    return ranges;
  }

  /** Writers both list child images and chain them. The copy only lists them, which is enough for any reader. */
  async #children(page: Page): Promise<Directory> {
    const value: number[] = [];
    for (let position of await readSubIfdPositions(this.#context, page)) {
      while (position > 0 && !this.#visited.has(position)) {
        const child = await this.#read(position);
        value.push((await this.#copy(child, 0)).position);
        position = child.ifd.next;
      }
    }
    return value.length > 0 ? subIfdsField(value, this.#to) : {};
  }
}

/** Changes a file's byte order or the size of its offsets. It takes effect in one write of the header. */
export async function changeLayout(context: EditContext, file: TiffFile, layout: Layout): Promise<void> {
  if (layout.bigTiff === file.layout.bigTiff && layout.littleEndian === file.layout.littleEndian) return;
  const links = await new LayoutChange(context, file.layout, layout).copyChain(
    file.links.map(({ position }) => position),
  );
  await file.replaceChain(context.output, layout, links);
}

/** Makes a file a BigTIFF if it would otherwise not hold so many more bytes. */
export async function makeRoom(context: EditContext, file: TiffFile, numBytes: number): Promise<void> {
  if ((await endOf(context.output)) + numBytes >= CLASSIC_LIMIT)
    await changeLayout(context, file, { ...file.layout, bigTiff: true });
}
