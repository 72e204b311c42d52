import type { BufferedImage } from "./image/buffered-image.js";
import type { ImageReader } from "./read/image-reader.js";
import type { ImageWriter } from "./write/image-writer.js";

/** The base of all events. */
export interface IIOEvent<Source> {
  /** The reader or writer. */
  readonly source: Source;
}

/** Progress through one image or thumbnail. */
export interface IIOProgressEvent<Source> extends IIOEvent<Source> {
  /** From 0 to 100. Each event has a higher value than the one before. */
  readonly percentageDone: number;
}

/** A problem that did not stop the operation. */
export interface IIOWarningEvent<Source> extends IIOEvent<Source> {
  /** A stable name in kebab case, such as `metadata-dropped`, for programs to test. */
  readonly code: string;
  /** The message, for people. It may contain text from the file, so escape it before you put it in a page. */
  readonly warning: string;
}

/** A warning from a writer. */
export interface IIOWriteWarningEvent extends IIOWarningEvent<ImageWriter> {
  readonly imageIndex: number;
}

/** A grid of pixels in the image being decoded: every `periodX`th column from `minX`, in every `periodY`th row from `minY`. */
export interface IIOGridEvent extends IIOEvent<ImageReader> {
  /** The image or thumbnail that is being decoded into. */
  readonly image: BufferedImage;
  readonly minX: number;
  readonly minY: number;
  readonly periodX: number;
  readonly periodY: number;
  readonly bands: readonly number[];
}

/** Pixels that have just been written. `width` and `height` count the grid's columns and rows, not the area that they span. */
export interface IIOUpdateEvent extends IIOGridEvent {
  readonly width: number;
  readonly height: number;
}

/** The start of a pass, and the pixels that it will write. */
export interface IIOPassEvent extends IIOGridEvent {
  readonly pass: number;
  readonly minPass: number;
  readonly maxPass: number;
}

/** An event about a thumbnail's pixels. `thumbnail` is Java's name; `image` is the same object, named as in the other events. */
export interface IIOThumbnailEvent extends IIOEvent<ImageReader> {
  readonly thumbnail: BufferedImage;
  readonly image: BufferedImage;
}

/** The progress of the images and thumbnails of a read or a write. */
export interface IIOProgressListener<Source> {
  imageStarted?(event: IIOEvent<Source> & { readonly imageIndex: number }): void;
  imageProgress?(event: IIOProgressEvent<Source>): void;
  imageComplete?(event: IIOEvent<Source>): void;
  thumbnailStarted?(event: IIOEvent<Source> & { readonly imageIndex: number; readonly thumbnailIndex: number }): void;
  thumbnailProgress?(event: IIOProgressEvent<Source>): void;
  thumbnailComplete?(event: IIOEvent<Source>): void;
}

/** Reports a read's progress. Each "started" event is followed by one "complete" event, or by `readAborted` on cancellation or failure. */
export interface IIOReadProgressListener extends IIOProgressListener<ImageReader> {
  sequenceStarted?(event: IIOEvent<ImageReader> & { readonly minIndex: number }): void;
  sequenceComplete?(event: IIOEvent<ImageReader>): void;
  readAborted?(event: IIOEvent<ImageReader>): void;
}

/** Is told of a read's pixels as they are decoded. */
export interface IIOReadUpdateListener {
  passStarted?(event: IIOPassEvent): void;
  imageUpdate?(event: IIOUpdateEvent): void;
  passComplete?(event: IIOEvent<ImageReader> & { readonly image: BufferedImage }): void;
  thumbnailPassStarted?(event: IIOPassEvent & IIOThumbnailEvent): void;
  thumbnailUpdate?(event: IIOUpdateEvent & IIOThumbnailEvent): void;
  thumbnailPassComplete?(event: IIOThumbnailEvent): void;
}

/** Is told of damage that did not stop a read. */
export interface IIOReadWarningListener {
  warningOccurred?(event: IIOWarningEvent<ImageReader>): void;
}

/** Reports a write's progress. Each "started" event is followed by one "complete" event, or by `writeAborted` on cancellation or failure. */
export interface IIOWriteProgressListener extends IIOProgressListener<ImageWriter> {
  writeAborted?(event: IIOEvent<ImageWriter>): void;
}

/** Is told of what a write had to change or leave out. */
export interface IIOWriteWarningListener {
  warningOccurred?(event: IIOWriteWarningEvent): void;
}
