import { check } from "../checks.js";
import { illegalState, unsupported } from "../errors.js";
import { boundsOf, type Dimension, ORIGIN, type Rectangle } from "../geometry.js";
import { ImageTypeSpecifier } from "../image/image-type.js";
import { checkRectangle, type Raster } from "../image/raster.js";
import type { IIOImage, RenderedImage } from "../image/rendered-image.js";
import { IIOMetadata, type MetadataFormat } from "../metadata/metadata.js";
import { ImageWriteParam, toWriteOptions, type WriteCapabilities, type WriteOptions } from "../param/write-param.js";
import { CORE, LISTENERS } from "../pipeline/processor.js";
import type { ImageTranscoder } from "../registry/providers.js";
import { type ImageOutputStream, isImageOutputStream } from "../stream/output-stream.js";
import type { EncodeJob, FileEditor, SequenceEncoder, WriteContext } from "./encode-job.js";
import { FileEditing } from "./file-editing.js";
import { FileWriting } from "./file-writing.js";
import { foreignCompressionType, snapshotParam } from "./foreign-param.js";
import { blankImage } from "./row-source.js";
import { contextFor, type WriteCall, type WriterHost } from "./write-call.js";
import { checkThumbnails, metadataToWrite, toWriteSource, type WriteSource } from "./write-source.js";
import { WriterEventSource } from "./writer-events.js";

/** What can be written. */
export type WritableImage = RenderedImage | IIOImage;

type Param = WriteOptions | null;
type Metadata = IIOMetadata | null;
type EmptyImage = [
  imageType: ImageTypeSpecifier,
  width: number,
  height: number,
  imageMetadata?: Metadata,
  thumbnails?: readonly RenderedImage[] | null,
  param?: Param,
];

interface Session {
  readonly host: WriterHost;
  readonly writing: FileWriting;
  readonly editing: FileEditing;
}

type Work<T> = (call: WriteCall, session: Session) => Promise<T>;

function emptySource({ options }: WriteCall, ...[type, width, height, metadata, thumbnails]: EmptyImage): WriteSource {
  check(type instanceof ImageTypeSpecifier, "imageType must be an ImageTypeSpecifier");
  checkRectangle("the image", boundsOf({ width, height }));
  const image = blankImage(type, { width, height });
  return {
    image,
    origin: ORIGIN,
    isBlank: true,
    thumbnails: checkThumbnails(thumbnails),
    metadata: metadataToWrite(options, metadata),
  };
}

function convert(metadata: IIOMetadata, format: MetadataFormat<unknown> | undefined): Metadata {
  check(metadata instanceof IIOMetadata, "the metadata must be an IIOMetadata");
  return format ? metadata.as(format) : null;
}

/**
 * Writes the images of one format. A codec implements `encode`, and may add `startSequence` and `openEditor`.
 * Overlapping calls run one after another.
 */
export abstract class ImageWriter extends WriterEventSource implements ImageTranscoder {
  /** The optional settings that this writer understands. */
  protected readonly capabilities: WriteCapabilities = {};
  /** The format that the metadata of a job is converted to. */
  protected readonly metadataFormat?: MetadataFormat<unknown>;
  /** The format that stream metadata is converted to. */
  protected readonly streamMetadataFormat?: MetadataFormat<unknown>;
  #session: Session | null = null;

  /** Writes a whole file of one image. */
  protected abstract encode(job: EncodeJob): Promise<void>;

  /** Begins a file of several images. Having it enables the sequence methods. */
  protected startSequence?(context: WriteContext, streamMetadata: Metadata): Promise<SequenceEncoder>;

  /** Opens the file in the output. Having it enables inserting, removing, replacing and empty images. */
  protected openEditor?(context: WriteContext): Promise<FileEditor>;

  /** Sets the stream to write to. The writer never closes it. */
  setOutput(output: ImageOutputStream | null): void {
    check(
      output == null || isImageOutputStream(output),
      "the output must be a stream from ImageIO.createImageOutputStream",
    );
    this.#session = output ? this.#createSession(output) : null;
  }

  /** The stream being written, or null. */
  getOutput(): ImageOutputStream | null {
    return this.#session?.host.output ?? null;
  }

  /** What the format can hold, and the settings that this writer understands. */
  getCapabilities(): WriteCapabilities {
    return this.capabilities;
  }

  /** A new param that knows what this writer can do. */
  getDefaultWriteParam(): ImageWriteParam {
    return new ImageWriteParam(this.capabilities);
  }

  /** Empty metadata for a file, or null when the format has none. */
  getDefaultStreamMetadata(param?: Param): Metadata {
    return this.convertStreamMetadata(IIOMetadata.of(), param);
  }

  /** Empty metadata for an image, or null when the format has none. */
  getDefaultImageMetadata(imageType?: ImageTypeSpecifier | null, param?: Param): Metadata {
    return this.convertImageMetadata(IIOMetadata.of(), imageType, param);
  }

  /** A copy of a file's metadata in this format, or null when the format has none. */
  convertStreamMetadata(inData: IIOMetadata, _param?: Param): Metadata {
    return convert(inData, this.streamMetadataFormat);
  }

  /** A copy of an image's metadata in this format, or null when the format has none. */
  convertImageMetadata(inData: IIOMetadata, _imageType?: ImageTypeSpecifier | null, _param?: Param): Metadata {
    return convert(inData, this.metadataFormat);
  }

  /** How many thumbnails an image can have, or -1 when that is not known. */
  getNumThumbnailsSupported(
    _imageType?: ImageTypeSpecifier | null,
    _param?: Param,
    _streamMetadata?: Metadata,
    _imageMetadata?: Metadata,
  ): number {
    return 0;
  }

  /** Pairs of smallest and largest thumbnail sizes, or null for any. */
  getPreferredThumbnailSizes(
    _imageType?: ImageTypeSpecifier | null,
    _param?: Param,
    _streamMetadata?: Metadata,
    _imageMetadata?: Metadata,
  ): Dimension[] | null {
    return null;
  }

  /** Whether an `IIOImage` may hold a bare raster. */
  canWriteRasters(): boolean {
    return false;
  }

  /** Appends a whole file of one image at the stream's position. */
  write(image: WritableImage, param?: Param): Promise<void>;
  /** Appends a whole file of one image, with the file's own metadata. */
  write(streamMetadata: Metadata, image: WritableImage, param?: Param): Promise<void>;
  write(first: WritableImage | Metadata, second?: WritableImage | Param, third?: Param): Promise<void> {
    const hasMetadata = first == null || first instanceof IIOMetadata;
    const [streamMetadata, image, param] = hasMetadata ? [first, second, third] : [null, first, second];
    return this.#run(param as Param, (call, { writing, editing }) => {
      const source = this.#sourceOf(image as WritableImage, call);
      editing.invalidate();
      return writing.write(call, streamMetadata, source);
    });
  }

  /** Whether a file can hold several images. */
  canWriteSequence(): boolean {
    return this.startSequence !== undefined;
  }

  /** Begins a file of several images at the stream's position. */
  prepareWriteSequence(streamMetadata?: Metadata): Promise<void> {
    return this.#inSequence(undefined, (call, { writing, editing }) => {
      editing.invalidate();
      return writing.startSequence(call, streamMetadata);
    });
  }

  /** Adds an image to the sequence. */
  writeToSequence(image: WritableImage, param?: Param): Promise<void> {
    return this.#inSequence(param ?? null, (call, { writing }) =>
      writing.addToSequence(call, () => this.#sourceOf(image, call)),
    );
  }

  /** Completes the file of the sequence. */
  endWriteSequence(): Promise<void> {
    return this.#inSequence(undefined, (call, { writing }) => writing.endSequence(call));
  }

  /** Whether `replaceStreamMetadata` works. */
  canReplaceStreamMetadata(): Promise<boolean> {
    return this.#canEdit();
  }

  /** Replaces the metadata of the file in the output. */
  replaceStreamMetadata(streamMetadata: Metadata): Promise<void> {
    return this.#edit(undefined, (call, { editing }) => editing.replaceStreamMetadata(call, streamMetadata));
  }

  /** Whether `replaceImageMetadata` works for an image. */
  canReplaceImageMetadata(imageIndex: number): Promise<boolean> {
    return this.#canEdit(imageIndex);
  }

  /** Replaces the metadata of an image in the output; null removes it. */
  replaceImageMetadata(imageIndex: number, imageMetadata: Metadata): Promise<void> {
    return this.#edit(undefined, (call, { editing }) => editing.replaceImageMetadata(call, imageIndex, imageMetadata));
  }

  /** Whether `writeInsert` works at an index; -1 is the end. */
  canInsertImage(imageIndex: number): Promise<boolean> {
    return this.#canEdit(imageIndex, true);
  }

  /** Inserts an image into the file in the output, at an index or with -1 at the end. */
  writeInsert(imageIndex: number, image: WritableImage, param?: Param): Promise<void> {
    return this.#edit(param ?? null, (call, { editing }) =>
      editing.insert(call, imageIndex, this.#sourceOf(image, call)),
    );
  }

  /** Whether `removeImage` works for an image. */
  canRemoveImage(imageIndex: number): Promise<boolean> {
    return this.#canEdit(imageIndex);
  }

  /** Removes an image from the file in the output. The file need not shrink. */
  removeImage(imageIndex: number): Promise<void> {
    return this.#edit(undefined, (call, { editing }) => editing.remove(call, imageIndex));
  }

  /** Whether `prepareWriteEmpty` works. */
  canWriteEmpty(): Promise<boolean> {
    return this.#canEdit();
  }

  /** Appends a whole file of one blank image, to be filled with `replacePixels`. */
  prepareWriteEmpty(streamMetadata: Metadata, ...image: EmptyImage): Promise<void> {
    return this.#edit(image[5] ?? null, (call, { writing, editing }) =>
      editing.prepareEmpty("WriteEmpty", () => {
        editing.invalidate();
        return writing.write(call, streamMetadata, emptySource(call, ...image));
      }),
    );
  }

  /** Completes what `prepareWriteEmpty` began. */
  endWriteEmpty(): Promise<void> {
    return this.#edit(undefined, async (_call, { editing }) => editing.endEmpty("WriteEmpty"));
  }

  /** Whether `prepareInsertEmpty` works at an index; -1 is the end. */
  canInsertEmpty(imageIndex: number): Promise<boolean> {
    return this.#canEdit(imageIndex, true);
  }

  /** Inserts a blank image, to be filled with `replacePixels`. */
  prepareInsertEmpty(imageIndex: number, ...image: EmptyImage): Promise<void> {
    return this.#edit(image[5] ?? null, (call, { editing }) =>
      editing.prepareEmpty("InsertEmpty", () => editing.insert(call, imageIndex, emptySource(call, ...image))),
    );
  }

  /** Completes what `prepareInsertEmpty` began. */
  endInsertEmpty(): Promise<void> {
    return this.#edit(undefined, async (_call, { editing }) => editing.endEmpty("InsertEmpty"));
  }

  /** Whether `replacePixels` works for an image. */
  canReplacePixels(imageIndex: number): Promise<boolean> {
    return this.#canEdit(imageIndex);
  }

  /** Begins replacing pixels of an image in the output. They are clipped to `region`. */
  prepareReplacePixels(imageIndex: number, region: Rectangle): Promise<void> {
    return this.#edit(undefined, (call, { editing }) => editing.prepareReplacePixels(call, imageIndex, region));
  }

  /** Stores pixels at the param's `destinationOffset`. */
  replacePixels(image: RenderedImage | Raster, param?: Param): Promise<void> {
    return this.#edit(param ?? null, (call, { editing }) =>
      editing.replacePixels(call, (type) => toWriteSource(image, call.options, this.canWriteRasters() && type)),
    );
  }

  /** Completes what `prepareReplacePixels` began. */
  endReplacePixels(): Promise<void> {
    return this.#edit(undefined, (call, { editing }) => editing.endReplacePixels(call));
  }

  override reset(): void {
    super.reset();
    this.setOutput(null);
  }

  #createSession(output: ImageOutputStream): Session {
    const host = { ...this[CORE], writer: this, listeners: this[LISTENERS], capabilities: this.capabilities, output };
    const writing = new FileWriting({
      encode: (job) => this.encode(job),
      startSequence: (context, streamMetadata) => this.startSequence!(context, streamMetadata),
      isEditable: this.openEditor !== undefined,
    });
    return { host, writing, editing: new FileEditing(writing, (context) => this.openEditor!(context)) };
  }

  #sourceOf(image: WritableImage, { options }: WriteCall): WriteSource {
    return toWriteSource(image, options, this.canWriteRasters() && options.destinationType);
  }

  #requireSession(): Session {
    if (!this.#session) throw illegalState("the writer has no output: call setOutput first");
    return this.#session;
  }

  async #run<T>(param: Param | undefined, work: Work<T>, abortable = true): Promise<T> {
    const session = this.#requireSession();
    const given = snapshotParam(param);
    const ignoredType = foreignCompressionType(given, this.capabilities.compressionTypes);
    const options = toWriteOptions(ignoredType ? { ...given, compressionType: null } : given, this.capabilities);
    const { queue } = this[CORE];
    const start = async (operation: WriteCall["operation"]) => {
      const call = { host: session.host, operation, options };
      if (ignoredType) {
        const { warn } = contextFor(call, { origin: 0, length: 0 });
        warn("option-ignored", `compressionType ${ignoredType} is ignored, since it is for another writer`);
      }
      return work(call, session);
    };
    return abortable ? queue.runAbortable(options, start) : queue.run(start);
  }

  /** @param param - Undefined for a call that takes no param. Such a call writes no pixels, so `abort()` ignores it. */
  async #runOptional<T>(isSupported: boolean, feature: string, param: Param | undefined, work: Work<T>): Promise<T> {
    this.#requireSession();
    if (!isSupported) throw unsupported(`the ${this.formatName} writer cannot ${feature}`);
    return this.#run(param, work, param !== undefined);
  }

  #inSequence(param: Param | undefined, work: Work<void>): Promise<void> {
    return this.#runOptional(this.startSequence !== undefined, "write several images", param, work);
  }

  #edit<T>(param: Param | undefined, work: Work<T>): Promise<T> {
    return this.#runOptional(this.openEditor !== undefined, "edit a file", param, work);
  }

  async #canEdit(imageIndex?: number, isInsertion = false): Promise<boolean> {
    this.#requireSession();
    if (!this.openEditor) return false;
    if (imageIndex !== undefined)
      await this.#edit(undefined, (call, { editing }) => editing.locate(call, imageIndex, isInsertion));
    return true;
  }
}
