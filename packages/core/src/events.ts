import type { BufferedImage } from "./image/buffered-image.js";
import type { ImageReader } from "./read/image-reader.js";
import type { ImageWriter } from "./write/image-writer.js";

/** What every event has. */
export interface IIOEvent<Source> {
  /** The reader or writer. */
  readonly source: Source;
}

/** Progress through one image or thumbnail. */
export interface IIOProgressEvent<Source> extends IIOEvent<Source> {
  /** From 0 to 100, and higher each time. */
  readonly percentageDone: number;
}

/** A fault that did not stop the operation. */
export interface IIOWarningEvent<Source> extends IIOEvent<Source> {
  /** A stable name in kebab case, to branch on. */
  readonly code: string;
  /** For people. It may quote the file: show it as text. */
  readonly warning: string;
}

/** A warning from a writer. */
export interface IIOWriteWarningEvent extends IIOWarningEvent<ImageWriter> {
  readonly imageIndex: number;
}

/** A lattice of pixels in the image being decoded. */
export interface IIOGridEvent extends IIOEvent<ImageReader> {
  /** The destination, or the thumbnail. */
  readonly image: BufferedImage;
  readonly minX: number;
  readonly minY: number;
  readonly periodX: number;
  readonly periodY: number;
  readonly bands: readonly number[];
}

/** Pixels that have just been written. `width` and `height` count pixels, which lie a period apart. */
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

/** An event of a thumbnail's pixels, which has the thumbnail under Java's name and under that of the other events. */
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

/** Follows a read. Whatever starts ends with one complete event or, when cancelled or failed, `readAborted`. */
export interface IIOReadProgressListener extends IIOProgressListener<ImageReader> {
  sequenceStarted?(event: IIOEvent<ImageReader> & { readonly minIndex: number }): void;
  sequenceComplete?(event: IIOEvent<ImageReader>): void;
  readAborted?(event: IIOEvent<ImageReader>): void;
}

/** Follows the pixels of a read as they arrive. */
export interface IIOReadUpdateListener {
  passStarted?(event: IIOPassEvent): void;
  imageUpdate?(event: IIOUpdateEvent): void;
  passComplete?(event: IIOEvent<ImageReader> & { readonly image: BufferedImage }): void;
  thumbnailPassStarted?(event: IIOPassEvent & IIOThumbnailEvent): void;
  thumbnailUpdate?(event: IIOUpdateEvent & IIOThumbnailEvent): void;
  thumbnailPassComplete?(event: IIOThumbnailEvent): void;
}

/** Hears of damage that a read got past. */
export interface IIOReadWarningListener {
  warningOccurred?(event: IIOWarningEvent<ImageReader>): void;
}

/** Follows a write. Whatever starts ends with one complete event or, when cancelled or failed, `writeAborted`. */
export interface IIOWriteProgressListener extends IIOProgressListener<ImageWriter> {
  writeAborted?(event: IIOEvent<ImageWriter>): void;
}

/** Hears of what a write had to change or leave out. */
export interface IIOWriteWarningListener {
  warningOccurred?(event: IIOWriteWarningEvent): void;
}
