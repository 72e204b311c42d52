import { check, checkIndex } from "../checks.js";
import { IIOError, illegalArgument, illegalState } from "../errors.js";
import { boundsOf, intersect, ORIGIN, type Rectangle } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import { checkRectangle } from "../image/raster.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { moveMapping, narrowMapping } from "../pipeline/regions.js";
import type { FileExtent } from "../pipeline/windows.js";
import type { EncodeJob, FileEditor, PixelEditor, WriteContext } from "./encode-job.js";
import { encodeImage } from "./encoding.js";
import { convertStreamMetadata, type FileWriting } from "./file-writing.js";
import { contextFor, type WriteCall } from "./write-call.js";
import { checkMetadata, sourceMapping, type WriteSource } from "./write-source.js";

interface OpenFile {
  readonly editor: FileEditor;
  readonly file: FileExtent;
}

interface Replacement {
  readonly pixels: PixelEditor;
  readonly file: FileExtent;
  readonly imageIndex: number;
  readonly region: Rectangle;
}

/** Which call left an image waiting for its pixels. */
export type EmptyKind = "WriteEmpty" | "InsertEmpty";

const APPEND = -1;

function asStoredType(job: EncodeJob, type: ImageTypeSpecifier): EncodeJob {
  try {
    return job.as(type);
  } catch (error) {
    throw error instanceof IIOError && error.code === "UNSUPPORTED" ? illegalArgument(error.reason) : error;
  }
}

/** Syncs, so that a finished edit is in the file even if the stream is never closed. */
async function finish({ host: { output } }: WriteCall, { origin, length }: FileExtent): Promise<void> {
  await output.seek(origin + length);
  await output.sync({ automatic: true });
}

/** Edits the file in one output, keeping Java's rules on indices and on the order of calls. */
export class FileEditing {
  readonly #writing: FileWriting;
  readonly #openEditor: (context: WriteContext) => Promise<FileEditor>;
  #open: OpenFile | undefined;
  #replacement: Replacement | undefined;
  #empty: EmptyKind | undefined;

  constructor(writing: FileWriting, openEditor: (context: WriteContext) => Promise<FileEditor>) {
    this.#writing = writing;
    this.#openEditor = openEditor;
  }

  /** Drops the cached editor, because the file is about to change. Throws while pixels are being replaced. */
  invalidate(): void {
    this.#checkNotReplacing();
    this.#open = undefined;
  }

  /** Throws unless the file has the image or, for an insertion, has a place for it. Returns the index. */
  async locate(call: WriteCall, imageIndex: number, isInsertion = false): Promise<number> {
    const { numImages } = (await this.#openFile(call)).editor;
    checkIndex("image", imageIndex, isInsertion ? APPEND : 0, isInsertion ? numImages : numImages - 1);
    return imageIndex === APPEND ? numImages : imageIndex;
  }

  async insert(call: WriteCall, index: number, source: WriteSource): Promise<void> {
    const imageIndex = await this.locate(call, index, true);
    await this.#edit(call, ({ editor, file }) =>
      encodeImage(call, { source, file, imageIndex }, (job) => editor.insert(imageIndex, job)),
    );
  }

  async remove(call: WriteCall, imageIndex: number): Promise<void> {
    await this.locate(call, imageIndex);
    await this.#edit(call, ({ editor, file }) => editor.remove(imageIndex, contextFor(call, file, imageIndex)));
  }

  async replaceImageMetadata(call: WriteCall, imageIndex: number, given: IIOMetadata | null): Promise<void> {
    await this.locate(call, imageIndex);
    const metadata = checkMetadata(given) && call.host.writer.convertImageMetadata(given!, null);
    await this.#edit(call, ({ editor, file }) =>
      editor.replaceImageMetadata(imageIndex, metadata, contextFor(call, file, imageIndex)),
    );
  }

  async replaceStreamMetadata(call: WriteCall, given: IIOMetadata | null): Promise<void> {
    const metadata = convertStreamMetadata(call, given);
    await this.#edit(call, ({ editor, file }) => editor.replaceStreamMetadata(metadata, contextFor(call, file)));
  }

  async prepareEmpty(kind: EmptyKind, write: () => Promise<void>): Promise<void> {
    if (this.#empty) throw illegalState(`prepare${this.#empty} is in progress: call end${this.#empty} first`);
    await write();
    this.#empty = kind;
  }

  endEmpty(kind: EmptyKind): void {
    if (this.#empty !== kind) throw illegalState(`prepare${kind} is not in progress`);
    this.#checkNotReplacing();
    this.#empty = undefined;
  }

  async prepareReplacePixels(call: WriteCall, imageIndex: number, region: Rectangle): Promise<void> {
    this.#checkNotReplacing();
    await this.locate(call, imageIndex);
    checkRectangle("the region", region);
    const { editor, file } = await this.#openFile(call);
    const pixels = await editor.editPixels(imageIndex, contextFor(call, file, imageIndex));
    this.#replacement = { pixels, file, imageIndex, region: intersect(region, boundsOf(pixels)) };
  }

  /** @param sourceFor - Makes the source. Its argument is the type that a bare raster's samples are taken to have. */
  async replacePixels(call: WriteCall, sourceFor: (type: ImageTypeSpecifier) => WriteSource): Promise<void> {
    const { pixels, file, imageIndex, region } = this.#requireReplacement();
    const source = { ...sourceFor(pixels.type), metadata: null };
    const { options } = call;
    const placed = narrowMapping(
      moveMapping(sourceMapping(source, options), options.destinationOffset ?? ORIGIN),
      region,
    );
    check(placed, "no pixel lands in the region given to prepareReplacePixels");
    const { x, y } = placed.destRegion;
    const request = { source, file, imageIndex, mapping: moveMapping(placed, ORIGIN) };
    await encodeImage(call, request, (job) => pixels.replace(asStoredType(job, pixels.type), { x, y }));
  }

  async endReplacePixels(call: WriteCall): Promise<void> {
    const { pixels, file, imageIndex } = this.#requireReplacement();
    const open = this.#open;
    this.#replacement = undefined;
    this.#open = undefined;
    await pixels.end(contextFor(call, file, imageIndex));
    await finish(call, file);
    this.#open = open;
  }

  #checkNotReplacing(): void {
    if (this.#replacement) throw illegalState("pixels are being replaced: call endReplacePixels first");
  }

  #requireReplacement(): Replacement {
    if (!this.#replacement) throw illegalState("no pixels are being replaced: call prepareReplacePixels first");
    return this.#replacement;
  }

  /** The editor is kept between edits, unless someone else has changed the length of the file. */
  async #openFile(call: WriteCall): Promise<OpenFile> {
    this.#writing.checkNoSequence();
    const { origin } = this.#writing;
    const file = { origin, length: (await call.host.output.length()) - origin };
    if (this.#open?.file.length !== file.length)
      this.#open = { file, editor: await this.#openEditor(contextFor(call, file)) };
    return this.#open;
  }

  /** `change` returns false when it was aborted. After that or a failure, the next edit parses the file again. */
  async #edit(call: WriteCall, change: (open: OpenFile) => Promise<unknown>): Promise<void> {
    const open = await this.#openFile(call);
    this.invalidate();
    if ((await change(open)) !== false) this.#open = open;
    await finish(call, open.file);
  }
}
