import type { EncodeJob, FileEditor, IIOMetadata, PixelEditor, WriteContext } from "@scanline/core";
import { offsetSize } from "@scanline/exif";
import { layoutOf } from "../metadata/stream.js";
import { type Page, readHeader, readNextPage, readPage } from "../structure/ifd-chain.js";
import { isStructuralTag, Tag } from "../tags.js";
import { withValidOpaqueFields } from "../write/opaque-fields.js";
import { descriptiveFields, planPage } from "../write/page-plan.js";
import { insertPage } from "../write/page-writer.js";
import { type EditContext, type Link, readingBack, TiffFile } from "../write/tiff-file.js";
import { changeLayout } from "./change-layout.js";
import { PageFieldCorrector } from "./page-field-corrector.js";
import { editPixels } from "./pixel-editor.js";
import { type IfdChange, replaceIfd } from "./replace-ifd.js";
import { refuseSlices } from "./segments.js";

/** An overview or a mask stays one when its metadata is replaced, unless the new metadata says otherwise. */
const survivesNewMetadata = (tag: number): boolean =>
  isStructuralTag(tag) || tag === Tag.NewSubfileType || tag === Tag.SubfileType;

/** The slices of a stack that has one directory are found only while it is the file's only directory. */
async function refuseStack(context: EditContext, file: TiffFile): Promise<void> {
  const page = await readPage(context, file.layout, file.positionOf(0));
  if (!page.ifd.entries.has(Tag.ImageDepth)) await refuseSlices(context, page, true);
}

class TiffEditor implements FileEditor {
  readonly #file: TiffFile;
  readonly #pageFields = new PageFieldCorrector();
  #hasValidEnd: boolean;

  constructor(file: TiffFile, hasValidEnd: boolean) {
    this.#file = file;
    this.#hasValidEnd = hasValidEnd;
  }

  get numImages(): number {
    return this.#file.links.length;
  }

  async insert(imageIndex: number, job: EncodeJob): Promise<void> {
    const context = await this.#prepare(job);
    const file = this.#file;
    if (file.links.length === 1) await refuseStack(context, file);
    await insertPage(file, imageIndex, planPage(job));
    await this.#pageFields.correct(context, file);
  }

  async remove(imageIndex: number, context: WriteContext): Promise<void> {
    const editing = await this.#prepare(context);
    await this.#file.splice(context.output, imageIndex, 1);
    await this.#pageFields.correct(editing, this.#file);
  }

  async replaceImageMetadata(imageIndex: number, metadata: IIOMetadata | null, context: WriteContext): Promise<void> {
    const change: IfdChange = {
      fieldsFor: (layout, position) =>
        withValidOpaqueFields({ warn: context.warn, metadata }, descriptiveFields(metadata), layout, position),
      keeps: survivesNewMetadata,
    };
    await replaceIfd(await this.#prepare(context), this.#file, imageIndex, change);
  }

  async replaceStreamMetadata(metadata: IIOMetadata | null, context: WriteContext): Promise<void> {
    await changeLayout(await this.#prepare(context), this.#file, layoutOf(metadata, this.#file.layout));
  }

  async editPixels(imageIndex: number, context: WriteContext): Promise<PixelEditor> {
    return editPixels(await this.#prepare(context), this.#file, imageIndex);
  }

  /** A last pointer that loops or dangles could point to appended data after an edit, so it is cleared first. */
  async #prepare(context: WriteContext): Promise<EditContext> {
    if (!this.#hasValidEnd) await this.#file.splice(context.output, this.numImages, 0);
    this.#hasValidEnd = true;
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
  let hasValidEnd = true;
  let page: Page | null = firstIfd === 0 ? null : await readPage(context, layout, firstIfd);
  while (page) {
    const { position, next, nextPointer } = page.ifd;
    context.checkLimit("maxImages", links.set(position, { position, nextPointer }).size, "the number of images");
    hasValidEnd = next === 0 && nextPointer + offsetSize(layout) <= length;
    page = await readNextPage(context, page, (known) => links.has(known));
  }
  return new TiffEditor(new TiffFile(layout, [...links.values()], true), hasValidEnd);
}
