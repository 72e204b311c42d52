import type { Dimension, Point, Rectangle } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { SampleArray } from "../image/samples.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { ReadOptions } from "../param/read-param.js";
import type { Tiling } from "../param/write-param.js";
import type { CodecContext } from "../pipeline/context.js";
import type { ImageInputStream } from "../stream/input-stream.js";

/** Work that a file asks for, which {@link ReadContext.spend} weighs against the file's size. */
export interface Expense {
  /** How many bytes will be decoded or filled. */
  readonly bytes: number;
  /**
   * `pixels`, the default, are free up to 128 MiB or `maxImageBytes`, whichever is less. The `frame`s of an animation
   * are free up to `maxImageBytes`. `metadata` that images share may pass `maxMetadataBytes` by 32 times the file's size.
   */
  readonly kind?: "pixels" | "frame" | "metadata";
  /** Makes expenses of one kind add up over the file, each image counting once. Without it, an expense stands alone. */
  readonly imageIndex?: number;
  /** Divides the cost of pixels, for a format whose real files compress better than `maxExpansion`. Default: 1. */
  readonly discount?: number;
  /** How many bytes of the file may pay for the work. Default: all. */
  readonly fileBytes?: number;
}

/** What core gives a reader for the duration of one call. */
export interface ReadContext extends CodecContext {
  /**
   * The file, big-endian and at position 0 on each call. Flush it up to a position when neither this image's metadata
   * nor a later image needs the earlier bytes. A pipe can then be read in little memory.
   */
  readonly input: ImageInputStream;
  /**
   * Throws `LIMIT_EXCEEDED` when the file is too small for some work, by `limits.maxExpansion`. Await it before
   * decoding if a few bytes of the format can describe a large blank image. It may read ahead in a pipe.
   */
  spend(expense: Expense): Promise<void>;
}

/** The spacing of the pixels of an interlaced pass. Both default to 1. */
export interface Periods {
  readonly periodX?: number;
  readonly periodY?: number;
}

/** `width` by `height` decoded pixels of the image's own type, from `x`, `y` on. What lies outside the image is ignored. */
export interface PixelBlock extends Rectangle, Periods {
  readonly data: SampleArray;
  /** The index in `data` of the top left pixel. Default: 0. */
  readonly offset?: number;
  /** Samples from one row to the one below; negative when stored bottom up. Default: no padding. */
  readonly rowStride?: number;
}

/** One decode. The codec hands over pixels; core crops, subsamples, converts, fires events and stops on cancellation. */
export interface DecodeJob extends ReadContext {
  readonly param: ReadOptions;
  /** The part of the image that is wanted. Pixels outside it may be put, and are ignored. */
  readonly region: Rectangle;
  /** The first and last pass that are wanted. */
  readonly minPass: number;
  readonly maxPass: number;
  /** Whether there is an update listener. If not, of several passes that refine the same pixels only the last need be put. */
  readonly wantsEveryPass: boolean;
  /** True for a lazy image, which must buffer rows that come before their turn. Otherwise every order costs the same. */
  readonly wantsRowOrder: boolean;
  /**
   * Whether any pixel of an area is wanted, given the subsampling too. Unless the image has `randomAccess`, an area
   * that is not wanted counts as progress.
   */
  wants(area: Rectangle & Periods): boolean;
  /**
   * Hands over pixels, in any order; top to bottom takes the least memory. Put each wanted pixel once per pass. Always
   * await it. Other calls on the file may run meanwhile, so keep a decode's state in that decode.
   */
  put(block: PixelBlock): Promise<void>;
  /** Begins a pass over evenly spaced pixels, by default all of them. Returns whether the pass is wanted. */
  startPass(pass: number, lattice?: Point & Periods): boolean;
  /** Ends the current pass. */
  endPass(): void;
  /** Reports progress from 0 to 1, and turns off core's estimate. Use it when the pixels put are a poor measure. */
  progress(fraction: number): void;
}

/** What a read asks of an image. */
export interface VariantRequest {
  readonly param: ReadOptions;
  /** True for `readRaster`, which wants no colour conversion. */
  readonly raw: boolean;
  /** Whether a listener paints the pixels as they arrive. If so, avoid reading far ahead before the decode. */
  readonly hasUpdateListener: boolean;
  /** Whether there is a progress listener. Its events start only once the variant and its type are known. */
  readonly hasProgressListener: boolean;
  /** Another name for `hasUpdateListener`. */
  readonly isWatched: boolean;
  /** Another name for `hasProgressListener`. */
  readonly isFollowed: boolean;
}

/**
 * One image of a file, as its header describes it: all that a reader has to provide. Core keeps what these methods
 * return, and may call one again after it failed or was cancelled.
 */
export interface StoredImage {
  readonly width: number;
  readonly height: number;
  /** A function when finding the type takes more of the file than finding the size, or may fail. */
  readonly type: ImageTypeSpecifier | ((context: ReadContext) => Promise<ImageTypeSpecifier>);
  /** Decodes the pixels. Leave `input` at the end of the file after a whole decode of its last image. */
  decode(job: DecodeJob): Promise<void>;
  readonly tiling?: Tiling;
  /** Whether a region can be decoded without going through the pixels before it. */
  readonly randomAccess?: boolean;
  /** For interlaced and progressive images; `Infinity` when the header does not say. */
  readonly numPasses?: number;
  /** On the first image: how many the file has, when its header says. Use a function when that takes more reading. */
  readonly numImages?: number | ((context: ReadContext) => Promise<number>);
  /** The first byte that this image and later ones need. With `seekForwardOnly`, core frees those before. */
  readonly firstNeededByte?: number;
  /** The image after this one, or null. A format of one image leaves it out. */
  next?(context: ReadContext): Promise<StoredImage | null>;
  /** Usually called after `decode`. Damage thrown from here becomes a warning when pixels are being read. */
  readMetadata?(context: ReadContext): Promise<IIOMetadata | null>;
  /** On the first image: the metadata of the file as a whole. */
  readStreamMetadata?(context: ReadContext): Promise<IIOMetadata | null>;
  readThumbnails?(context: ReadContext): Promise<readonly StoredImage[]>;
  /**
   * Spends in advance what reading a region of this size would, from the headers alone. `reader.checkExpansion` calls
   * it, so that a file of many costly images is refused before the first is decoded.
   */
  checkExpansion?(size: Dimension, context: ReadContext): Promise<void>;
  /**
   * What to decode in this image's place, when the param changes its size or type: `sourceRenderSize`,
   * `composite: false`, or `raw`. Its own `readMetadata`, if any, replaces this image's.
   */
  variant?(request: VariantRequest, context: ReadContext): Promise<StoredImage>;
}
