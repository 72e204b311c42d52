import type { Dimension, Point } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { Raster } from "../image/raster.js";
import type { RenderedImage } from "../image/rendered-image.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { WriteOptions } from "../param/write-param.js";
import type { CodecContext } from "../pipeline/context.js";
import type { ImageOutputStream } from "../stream/output-stream.js";

/** What core gives a writer for the duration of one call. */
export interface WriteContext extends CodecContext {
  /**
   * The file, which starts at position 0. At the start of each call it is big-endian and positioned at its end. Flush
   * the bytes that you will not seek back to, so that a pipe gets them at once.
   */
  readonly output: ImageOutputStream;
}

/**
 * One image to encode. Core has applied the region, subsampling and bands, and has converted the colours to sRGB if the
 * format cannot describe them. It also fires the events and stops on cancellation.
 */
export interface EncodeJob extends WriteContext, Dimension {
  /** Validated, with `compressionType` in lower case. */
  readonly param: WriteOptions;
  readonly type: ImageTypeSpecifier;
  /** In the writer's `metadataFormat` if it has one, and corrected for these pixels. */
  readonly metadata: IIOMetadata | null;
  readonly streamMetadata: IIOMetadata | null;
  /** No more than `getNumThumbnailsSupported` allows. */
  readonly thumbnails: readonly RenderedImage[];
  /** True when every sample is 0, because the pixels will come through `replacePixels`. */
  readonly isBlank: boolean;
  /**
   * The same job with its pixels converted to unsigned gray or RGB of up to 16 bits, with straight alpha or none. Core
   * converts the colours to sRGB if the profile does not suit the new type, so take `metadata` from the job that this
   * returns. It warns of what is lost, and throws `UNSUPPORTED` when the samples are data and not colours.
   */
  as(type: ImageTypeSpecifier): EncodeJob;
  /**
   * Whole rows, which are valid until the next call. Do not change them, since they may be the caller's own array.
   * Reading from top to bottom is cheapest.
   */
  getRows(y: number, height: number): Promise<Raster>;
  /** All rows from the top, in bands of `height` rows or of a size that core picks. */
  bands(height?: number): AsyncIterable<Raster>;
  /** Reports progress from 0 to 1, for when the share of rows read so far would be a poor measure. */
  progress(fraction: number): void;
  /** Calls `write` for one of `thumbnails`, and fires that thumbnail's events around it. */
  writeThumbnail(thumbnailIndex: number, write: (thumbnail: RenderedImage) => Promise<void>): Promise<void>;
}

/** A file of several images that is being written. */
export interface SequenceEncoder {
  encode(job: EncodeJob): Promise<void>;
  end(context: WriteContext): Promise<void>;
}

/** An image of an existing file whose pixels are being replaced. */
export interface PixelEditor extends Dimension {
  readonly type: ImageTypeSpecifier;
  /** Stores the job's pixels, which have this type and lie inside the image, from `position` on. */
  replace(job: EncodeJob, position: Point): Promise<void>;
  end(context: WriteContext): Promise<void>;
}

/** An existing file that is being edited. Core checks indices and the order of calls, and reopens it after a failure. */
export interface FileEditor {
  readonly numImages: number;
  insert(imageIndex: number, job: EncodeJob): Promise<void>;
  remove(imageIndex: number, context: WriteContext): Promise<void>;
  replaceImageMetadata(imageIndex: number, metadata: IIOMetadata | null, context: WriteContext): Promise<void>;
  replaceStreamMetadata(metadata: IIOMetadata | null, context: WriteContext): Promise<void>;
  editPixels(imageIndex: number, context: WriteContext): Promise<PixelEditor>;
}
