import type { EncodeJob, FileEditor, IIOMetadata, PixelEditor, WriteContext } from "@scanline/core";
import { offsetSize } from "@scanline/exif";
import { layoutOf } from "../metadata/stream.js";
import { type Page, readHeader, readNextPage, readPage } from "../structure/ifd-chain.js";
import { isStructuralTag, Tag } from "../tags.js";
import { descriptiveFields } from "../write/page-plan.js";
import { insertPage } from "../write/page-writer.js";
import { type EditContext, type Link, readingBack, TiffFile } from "../write/tiff-file.js";
import { changeLayout } from "./change-layout.js";
import { editPixels } from "./pixel-editor.js";
import { replaceIfd } from "./replace-ifd.js";

/** Whether an image is an overview or a mask is its place in the file, which new metadata keeps unless it says otherwise. */
const survivesNewMetadata = (tag: number): boolean =>
  isStructuralTag(tag) || tag === Tag.NewSubfileType || tag === Tag.SubfileType;

class TiffEditor implements FileEditor {
  readonly #file: TiffFile;
  #endsSoundly: boolean;

  constructor(file: TiffFile, endsSoundly: boolean) {
    this.#file = file;
    this.#endsSoundly = endsSoundly;
  }

  get numImages(): number {
    return this.#file.links.length;
  }

  async insert(imageIndex: number, job: EncodeJob): Promise<void> {
    await this.#prepare(job);
    await insertPage(this.#file, imageIndex, job);
  }

  async remove(imageIndex: number, context: WriteContext): Promise<void> {
    await this.#prepare(context);
    await this.#file.splice(context.output, imageIndex, 1);
  }

  async replaceImageMetadata(imageIndex: number, metadata: IIOMetadata | null, context: WriteContext): Promise<void> {
    const change = { fieldsFor: () => descriptiveFields(metadata), keeps: survivesNewMetadata };
    await replaceIfd(await this.#prepare(context), this.#file, imageIndex, change);
  }

  async replaceStreamMetadata(metadata: IIOMetadata | null, context: WriteContext): Promise<void> {
    await changeLayout(await this.#prepare(context), this.#file, layoutOf(metadata, this.#file.layout));
  }

  async editPixels(imageIndex: number, context: WriteContext): Promise<PixelEditor> {
    return editPixels(await this.#prepare(context), this.#file, imageIndex);
  }

  /** A last pointer that loops or dangles could come to mean something after an edit, so it is cleared first. */
  async #prepare(context: WriteContext): Promise<EditContext> {
    if (!this.#endsSoundly) await this.#file.splice(context.output, this.numImages, 0);
    this.#endsSoundly = true;
    return readingBack(context);
  }
}

/** Walks the chain of the file in the output. An empty output is a file of no images. */
export async function openEditor(writeContext: WriteContext): Promise<FileEditor> {
  const context = readingBack(writeContext);
  const length = await context.output.length();
  if (length === 0) return new TiffEditor(new TiffFile(layoutOf(null), [], true), false);
  const { firstIfd, ...layout } = await readHeader(context);
  const links = new Map<number, Link>();
  let endsSoundly = true;
  let page: Page | null = firstIfd === 0 ? null : await readPage(context, layout, firstIfd);
  while (page) {
    const { position, next, nextPointer } = page.ifd;
    context.checkLimit("maxImages", links.set(position, { position, nextPointer }).size, "the number of images");
    endsSoundly = next === 0 && nextPointer + offsetSize(layout) <= length;
    page = await readNextPage(context, page, (known) => links.has(known));
  }
  return new TiffEditor(new TiffFile(layout, [...links.values()], true), endsSoundly);
}
